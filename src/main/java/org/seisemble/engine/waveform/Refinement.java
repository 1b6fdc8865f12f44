package org.seisemble.engine.waveform;

import java.util.OptionalDouble;
import org.seisemble.engine.kalman.Problem;
import org.seisemble.engine.reflectivity.Layers;

/**
 * What all gathers of a job share when they are inverted on fine cells.
 *
 * @param problem the middle gather's. Its survey has a low-passed wavelet, or where none is known a
 *     low-passed spike at the wavelet's delay.
 * @param lag how long after the water's time the seabed's reflection is picked; NaN where it is not
 *     recorded, and every gather starts from the job's water
 */
public record Refinement(Problem problem, boolean waveletKnown, double lag, int ensembles) {

  /** Tells whether nothing shows the wavelet's phase and polarity. */
  public boolean blind() {
    return !waveletKnown && Double.isNaN(lag);
  }

  /** Returns a low-passed gather, with the job's layers hung from its own seabed. */
  public Recording recording(double[] offsets, float[][] data) {
    Layers model = problem.model();
    double water = model.vp()[0];
    OptionalDouble time =
        Double.isNaN(lag)
            ? OptionalDouble.empty()
            : new SeabedScan(data, offsets, problem.time(), water, problem.band().period())
                .under(lag);
    double least = 2 * Math.max(problem.survey().sourceDepth(), problem.survey().receiverDepth());
    double seabed = time.orElse(0) * water / 2;
    return recording(seabed > least ? model.under(seabed) : model, offsets, data);
  }

  /** Returns it with other layers as the prior's mean. */
  public Recording recording(Layers model, double[] offsets, float[][] data) {
    return new Recording(
        problem.model(),
        model,
        problem.deviations(),
        problem.survey().withOffsets(offsets),
        waveletKnown,
        !Double.isNaN(lag),
        problem.band(),
        problem.time(),
        SoftMute.applied(data, problem.band().period() / problem.time().step()),
        problem.noiseKnown() ? problem.noise() : 0);
  }
}
