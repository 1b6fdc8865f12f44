package org.seisemble.engine.velan.scan;

import java.util.Random;
import org.seisemble.core.Axis;

/** A gather of Ricker wavelets along hyperbolas, with offsets from 40 m in steps of 50 m. */
public record Hyperbolas(float[][] traces, float[] offsets) {
  public static final Axis TIME = new Axis(0, 0.004, 600);

  /** Each event is a time, a velocity and an amplitude. The noise is white. */
  public static Hyperbolas of(int fold, double noise, long seed, double[]... events) {
    Random random = new Random(seed);
    var gather = new Hyperbolas(new float[fold][TIME.count()], new float[fold]);
    for (int x = 0; x < fold; x++) {
      gather.offsets[x] = 40 + 50 * x;
      for (int i = 0; i < TIME.count(); i++) {
        double value = noise * random.nextGaussian();
        for (double[] event : events) {
          double phase =
              Math.PI * 25 * (TIME.at(i) - Math.hypot(event[0], gather.offsets[x] / event[1]));
          value += event[2] * (1 - 2 * phase * phase) * Math.exp(-phase * phase);
        }
        gather.traces[x][i] = (float) value;
      }
    }
    return gather;
  }
}
