package org.seisemble.synthetic;

import org.seisemble.core.Axis;
import org.seisemble.core.RandomStream;
import org.seisemble.numeric.Traces;

/**
 * The stacked traces of a {@link FaciesEarth}. The wavelet's phase changes with frequency, and it
 * loses its high frequencies with time. An interbed multiple, trains of dipping noise, random noise
 * and a gain that varies with time and place are added.
 */
final class FieldRecording {
  private static final double FINE = 0.001;

  /** The wavelet's half length, in fine samples. */
  private static final int REACH = 140;

  private static final double Q = 110;
  private static final double MULTIPLE = -0.1;

  /** The rms reflection coefficient of each kind of noise, for one fine sample. */
  private static final double COHERENT = 0.003;

  private static final double RANDOM = 0.0045;
  private static final double WHITE = 0.0006;

  /** The slopes of the trains of noise along and across the survey, in seconds a kilometre. */
  private static final double[][] SLOPES = {{0.09, 0.03}, {-0.06, 0.07}, {0.01, -0.04}};

  private static final int TRAIN_SAMPLES = 8192;

  private final long seed;
  private final Axis time;
  private final Axis fine;
  private final int ratio;
  private final double[][] wavelets;
  private final double[][] trains = new double[SLOPES.length][];
  private final LateralNoise[] strengths = new LateralNoise[SLOPES.length];
  private final LateralNoise gain;

  FieldRecording(long seed, Axis time) {
    this.seed = seed;
    this.time = time;
    ratio = (int) Math.round(time.step() / FINE);
    fine = new Axis(time.first() - REACH * FINE, FINE, ratio * (time.count() - 1) + 2 * REACH + 1);
    RandomStream random = new RandomStream(seed, 0, "recording");
    wavelets = wavelets(Math.toRadians(100 * random.nextDouble() - 50));
    for (int k = 0; k < SLOPES.length; k++) {
      trains[k] = random.gaussians(TRAIN_SAMPLES);
      strengths[k] = new LateralNoise(random, 500);
    }
    gain = new LateralNoise(random, 1500);
  }

  /** Returns the wavelet that reaches each sample, reversed in time. */
  private double[][] wavelets(double turn) {
    double[][] all = new double[time.count()][2 * REACH + 1];
    double[] cosine = new double[2 * REACH + 1];
    for (int hertz = 1; hertz < 100; hertz++) {
      double low = StrictMath.pow(hertz / 8.0, 3);
      double band = low / Math.sqrt(1 + low * low) / (1 + StrictMath.pow(hertz / 58.0, 10));
      double phase = turn + 0.35 * StrictMath.pow((hertz - 30) / 25.0, 2);
      for (int k = -REACH; k <= REACH; k++) {
        double taper = 1 - StrictMath.pow((double) k / REACH, 4);
        cosine[k + REACH] = taper * taper * StrictMath.cos(phase - 2 * Math.PI * hertz * k * FINE);
      }
      for (int i = 0; i < all.length; i++) {
        double kept = band * StrictMath.exp(-Math.PI * hertz * (time.at(i) - time.first()) / Q);
        for (int k = 0; k < cosine.length; k++) {
          all[i][k] += kept * cosine[k] / 50;
        }
      }
    }
    return all;
  }

  /** Returns the trace at a place. Its number picks its random noise. */
  float[] trace(int number, FaciesEarth.Column column, double along, double across) {
    RandomStream random = new RandomStream(seed, number, "trace noise");
    double[] waves = LateralNoise.waves(along, across);
    double[] series = Traces.plus(reflectivity(column), RANDOM, random.gaussians(fine.count()));
    for (int k = 0; k < SLOPES.length; k++) {
      double strength = COHERENT * strengths[k].at(waves) / Math.sqrt(SLOPES.length);
      long delay = Math.round((SLOPES[k][0] * along + SLOPES[k][1] * across) / 1000 / FINE);
      for (int i = 0; i < series.length; i++) {
        series[i] += strength * trains[k][Math.floorMod(i - delay, TRAIN_SAMPLES)];
      }
    }
    double scale = 20_000 * StrictMath.exp(0.06 * gain.at(waves));
    float[] trace = new float[time.count()];
    for (int i = 0; i < trace.length; i++) {
      double sum = WHITE * random.nextGaussian();
      for (int k = 0; k <= 2 * REACH; k++) {
        sum += wavelets[i][k] * series[ratio * i + k];
      }
      trace[i] = (float) (scale * (1 + 0.7 * (time.at(i) - time.first())) * sum);
    }
    return trace;
  }

  /** Returns the primaries, and their echo between the first two horizons. */
  private double[] reflectivity(FaciesEarth.Column column) {
    double[] series = new double[fine.count()];
    double above = column.impedance(fine.first() - FINE / 2, FINE);
    for (int i = 0; i < series.length; i++) {
      double below = column.impedance(fine.at(i) + FINE / 2, FINE);
      series[i] = (below - above) / (below + above);
      above = below;
    }
    int lag = (int) Math.round(column.firstInterval() / FINE);
    for (int i = series.length - 1; i >= REACH + 2 * lag; i--) {
      series[i] += MULTIPLE * series[i - lag];
    }
    return series;
  }
}
