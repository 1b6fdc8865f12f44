package org.seisemble.numeric;

import java.util.Random;
import java.util.stream.IntStream;

/** Sections of parallel events at exact fractional times. */
public final class PlaneWaves {
  /** The period of the events' Ricker wavelet, in samples. */
  public static final double PERIOD = 1 / (30 * 0.004);

  private PlaneWaves() {}

  /** Returns events of random strength that deepen by a slope, in samples a trace. */
  public static float[][] section(int traces, int samples, double slope, long seed) {
    int margin = 12 + (int) Math.abs(slope * traces);
    double[] strengths = normal(samples + 2 * margin, seed);
    float[][] section = new float[traces][samples];
    for (int j = 0; j < traces; j++) {
      for (int i = 0; i < samples; i++) {
        double centre = i + margin - slope * j;
        for (int event = (int) centre - 10; event <= centre + 10; event++) {
          double square = Math.pow(Math.PI * (centre - event) / PERIOD, 2);
          section[j][i] += (float) (strengths[event] * (1 - 2 * square) * Math.exp(-square));
        }
      }
    }
    return section;
  }

  /** Returns a section in which a share of each trace's energy is added white noise. */
  public static float[][] noisy(float[][] clean, double share) {
    Random random = new Random(11);
    float[][] noisy = new float[clean.length][clean[0].length];
    for (int j = 0; j < clean.length; j++) {
      double deviation = Math.sqrt(Traces.energy(clean[j]) / clean[j].length * share / (1 - share));
      for (int i = 0; i < clean[j].length; i++) {
        noisy[j][i] = (float) (clean[j][i] + deviation * random.nextGaussian());
      }
    }
    return noisy;
  }

  /** Returns unit normal numbers. */
  public static double[] normal(int count, long seed) {
    Random random = new Random(seed);
    return IntStream.range(0, count).mapToDouble(i -> random.nextGaussian()).toArray();
  }
}
