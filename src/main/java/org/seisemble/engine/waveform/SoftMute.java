package org.seisemble.engine.waveform;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.seisemble.numeric.Smoother;

/** Finds a mute that was tapered, or filtered afterwards, and so left no zeros. */
final class SoftMute {
  /** A trace is muted until it reaches this share of its usual rms. */
  private static final double MUTED = 0.35;

  /** Its usual rms is its median, and at least this share of the stronger traces'. */
  private static final double WEAKEST = 0.5;

  /** The mute is the median over this many traces to each side. */
  private static final int REACH = 4;

  private SoftMute() {}

  /** Returns a gather with NaN before the mute. The period is in samples. */
  static float[][] applied(float[][] data, double period) {
    Smoother smoother = new Smoother(period / 2);
    float[][] local = new float[data.length][];
    double[] medians = new double[data.length];
    for (int x = 0; x < data.length; x++) {
      float[] power = new float[data[x].length];
      for (int i = 0; i < power.length; i++) {
        power[i] = Float.isNaN(data[x][i]) ? 0 : data[x][i] * data[x][i];
      }
      float[] own = smoother.mean(power);
      local[x] = own;
      medians[x] =
          share(
              IntStream.range(0, own.length).filter(i -> power[i] > 0).mapToDouble(i -> own[i]),
              0.5);
    }
    double least = WEAKEST * WEAKEST * share(Arrays.stream(medians), 0.75);
    int[] starts = new int[data.length];
    for (int x = 0; x < data.length; x++) {
      while (starts[x] < local[x].length
          && local[x][starts[x]] < MUTED * MUTED * Math.max(least, medians[x])) {
        starts[x]++;
      }
    }
    float[][] muted = new float[data.length][];
    for (int x = 0; x < data.length; x++) {
      int reach = Math.min(REACH, Math.min(x, data.length - 1 - x));
      muted[x] = data[x].clone();
      Arrays.fill(
          muted[x],
          0,
          (int) share(Arrays.stream(starts, x - reach, x + reach + 1).asDoubleStream(), 0.5),
          Float.NaN);
    }
    return muted;
  }

  /** Returns the value that a share of the others lie under, or 0 where there is none. */
  private static double share(DoubleStream values, double share) {
    double[] sorted = values.sorted().toArray();
    return sorted.length == 0 ? 0 : sorted[(int) (share * sorted.length)];
  }
}
