package org.seisemble.engine.waveform;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.seisemble.engine.reflectivity.Derivatives;
import org.seisemble.numeric.Cholesky;
import org.seisemble.numeric.Traces;

/**
 * Asks whether layers that were fitted by their vp alone are all that a gather needs. It is a score
 * test: what freeing vs, density and the nuisances would gain, beyond what vp still can.
 */
public final class Adequacy {
  /** Noise alone gains under one for each unknown that is freed; this is the margin on that. */
  private static final double MARGIN = 20;

  private Adequacy() {}

  /** Takes a recording whose model is the fitted layers. */
  public static boolean holds(Recording recording) {
    Unknowns unknowns = new Unknowns(recording, Cells.own(recording));
    double[] values = unknowns.mean();
    values[unknowns.direct] = 1;
    Window window = new Window(unknowns, values, recording.time().last());
    Forecast forecast = new Forecast(window, values);
    Misfit plain =
        new Misfit(
            recording.data(), new float[forecast.gather.length][window.time.count()], Misfit.EVEN);
    float[][] weights =
        ErrorModel.weights(forecast, plain.residual(forecast.gather), x -> true, false);
    Evidence evidence = Evidence.of(forecast, plain.weighted(weights));
    Prior prior = new Prior(unknowns, FirstGain.NONE);
    prior.release();
    double[][] precision = prior.precision;
    int[] velocities =
        IntStream.range(1, recording.model().count()).map(Derivatives::column).toArray();
    double all = gain(evidence, precision, IntStream.range(0, unknowns.count).toArray());
    return all - gain(evidence, precision, velocities)
        < unknowns.count - velocities.length + MARGIN;
  }

  /** Returns what a step of some of the unknowns gains. */
  private static double gain(Evidence evidence, double[][] precision, int[] free) {
    double[][] rows = new double[free.length][free.length];
    for (int a = 0; a < free.length; a++) {
      for (int b = 0; b <= a; b++) {
        rows[a][b] = evidence.information()[free[a]][free[b]] + precision[free[a]][free[b]];
      }
    }
    double[] pull = Arrays.stream(free).mapToDouble(k -> evidence.pull()[k]).toArray();
    return Traces.dot(pull, new Cholesky(rows).solve(pull));
  }
}
