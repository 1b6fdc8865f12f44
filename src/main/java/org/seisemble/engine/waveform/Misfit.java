package org.seisemble.engine.waveform;

/**
 * How forecasts are compared with a window's data. Each sample has a weight, and each channel a
 * strength that is solved for, near 1.
 *
 * @param weights one over the deviation of each sample's error; 0 where it does not count
 * @param channels the prior's deviation of a channel's strength
 * @param volumes what a strength of 1 costs each channel by its {@link Volume}
 */
record Misfit(float[][] data, float[][] weights, double channels, double[] volumes) {
  /** The least and the most deviation of the channels' strengths. */
  static final double EVEN = 0.003;

  private static final double UNEVEN = 0.3;

  Misfit(float[][] data, float[][] weights, double channels) {
    this(data, weights, channels, new double[data.length]);
  }

  Misfit withVolumes(double[] others) {
    return new Misfit(data, weights, channels, others);
  }

  Misfit weighted(float[][] others) {
    return new Misfit(data, others, channels, volumes);
  }

  /** Returns the weighted energy of a forecast's trace. */
  double energy(float[][] forecast, int x) {
    return product(forecast[x], forecast[x], weights[x]);
  }

  private static double product(float[] a, float[] b, float[] weights) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] == 0 ? 0 : (double) (a[i] * weights[i]) * (b[i] * weights[i]);
    }
    return sum;
  }

  /** Returns the precision of a channel's strength. */
  double precision(float[][] forecast, int x) {
    return energy(forecast, x) + volumes[x] + 1 / (channels * channels);
  }

  /** Returns a channel's most probable strength. */
  double strength(float[][] forecast, int x) {
    double prior = 1 / (channels * channels);
    return (product(data[x], forecast[x], weights[x]) + prior) / precision(forecast, x);
  }

  /** Returns what a forecast leaves of the data; NaN where they are muted. */
  float[][] residual(float[][] forecast) {
    float[][] residual = new float[forecast.length][forecast[0].length];
    for (int x = 0; x < residual.length; x++) {
      float strength = (float) strength(forecast, x);
      for (int i = 0; i < residual[x].length; i++) {
        residual[x][i] = data[x][i] - strength * forecast[x][i];
      }
    }
    return residual;
  }

  /** Returns minus twice the logarithm of the likelihood, but for a constant. */
  double of(float[][] forecast) {
    float[][] residual = residual(forecast);
    double sum = 0;
    for (int x = 0; x < residual.length; x++) {
      double strength = strength(forecast, x);
      double odd = (strength - 1) / channels;
      sum +=
          product(residual[x], residual[x], weights[x])
              + odd * odd
              + volumes[x] * strength * strength;
    }
    return sum;
  }

  /** Gives the strengths the deviation that makes the data most probable (MacKay's rule). */
  Misfit withLikeliestChannels(float[][] forecast) {
    double squares = 0;
    double known = 0;
    for (int x = 0; x < forecast.length; x++) {
      double odd = strength(forecast, x) - 1;
      double energy = energy(forecast, x) * channels * channels;
      squares += odd * odd;
      known += energy / (1 + energy);
    }
    double deviation = Math.sqrt((squares + channels * channels) / (known + 1));
    return new Misfit(data, weights, Math.max(EVEN, Math.min(UNEVEN, deviation)), volumes);
  }
}
