package org.seisemble.engine.kalman;

import java.util.Arrays;
import org.seisemble.engine.reflectivity.Layers;
import org.seisemble.stats.Moments;

/**
 * The noise of a gather, from before anything can have come back from the seabed.
 *
 * @param deviation as {@link Problem#noise} has it
 * @param measured whether anything was recorded so early; else it is a share of the data's rms
 */
public record NoiseEstimate(double deviation, boolean measured) {
  /** The noise is at least this share of the data's rms, for the errors of the modelling. */
  private static final double LEAST = 0.05;

  public static NoiseEstimate of(Problem problem) {
    Layers model = problem.model();
    double[] offsets = problem.survey().offsets();
    double fastest = Arrays.stream(model.vp()).max().orElseThrow();
    double lead = problem.survey().delay() - 2 * problem.period();
    double seabed = 2 * model.top()[1] / model.vp()[0];
    Moments early = new Moments();
    Moments all = new Moments();
    for (int x = 0; x < offsets.length; x++) {
      float[] trace = problem.data()[x];
      double end = StrictMath.hypot(seabed, offsets[x] / fastest) + lead;
      for (int i = 0; i < trace.length; i++) {
        if (!Float.isNaN(trace[i])) {
          all.add(trace[i]);
          if (problem.time().at(i) < end) {
            early.add(trace[i]);
          }
        }
      }
    }
    boolean measured = early.rms() > 0;
    double rms = measured ? Math.max(early.rms(), LEAST * all.rms()) : 6 * LEAST * all.rms();
    return new NoiseEstimate(rms / problem.band().noiseKept(), measured);
  }
}
