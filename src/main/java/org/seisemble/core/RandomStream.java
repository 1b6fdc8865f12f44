package org.seisemble.core;

import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Random numbers that depend on a seed, a member and a purpose alone, so that a member gives the
 * same result wherever and whenever it runs. Not safe to share between threads.
 */
public final class RandomStream {
  private final XoRoShiRo128PlusPlus bits;
  private final ZigguratSampler.NormalizedGaussian normal;

  /** Starts the stream of one member for one purpose. */
  public RandomStream(long seed, int member, String purpose) {
    long key = mix(mix(seed) + member);
    for (int i = 0; i < purpose.length(); i++) {
      key = mix(key + purpose.charAt(i));
    }
    bits = new XoRoShiRo128PlusPlus(mix(key), mix(~key));
    normal = ZigguratSampler.NormalizedGaussian.of(bits);
  }

  private static long mix(long value) {
    return new SplitMix64(value).nextLong();
  }

  /** Returns 64 random bits. */
  public long nextLong() {
    return bits.nextLong();
  }

  /** Returns a whole number from 0 up to, and not including, the bound. */
  public int nextInt(int bound) {
    return bits.nextInt(bound);
  }

  /** Returns a uniform number in [0, 1). */
  public double nextDouble() {
    return bits.nextDouble();
  }

  /** Returns a normal number with mean 0 and deviation 1. */
  public double nextGaussian() {
    return normal.sample();
  }

  /** Fills an array with uniform numbers strictly between 0 and 1. */
  public void fill(float[] uniform) {
    for (int i = 0; i < uniform.length; i += 2) {
      long word = bits.nextLong();
      uniform[i] = ((int) (word >>> 40) | 1) * 0x1p-24f;
      if (i + 1 < uniform.length) {
        uniform[i + 1] = (((int) word >>> 8) | 1) * 0x1p-24f;
      }
    }
  }

  /** Returns some normal numbers with mean 0 and deviation 1. */
  public double[] gaussians(int count) {
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      values[i] = nextGaussian();
    }
    return values;
  }
}
