package org.seisemble.engine.poststack;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.core.RandomStream;
import org.seisemble.numeric.Fourier;
import org.seisemble.numeric.Spectrum;
import org.seisemble.numeric.Traces;

/**
 * A Gaussian field in the flattened frame, as a sum of waves. Each has a wavenumber drawn from one
 * range's spectrum, and two random series down the trace, for its cosine and its sine. So a member
 * has a value at any place, the same whichever task asks, and needs no grid and no halo.
 */
final class RandomField {
  private static final int WAVES = 64;
  private static final int FEWEST_WAVES = 4;
  private static final double NEGLIGIBLE = 2e-3;
  private static final int STEPS = 4096;
  private static final float[] COSINES =
      Traces.narrow(
          IntStream.range(0, STEPS)
              .mapToDouble(k -> StrictMath.cos(2 * Math.PI * k / STEPS))
              .toArray());

  /** The share of a range's power that a wave keeps at each frequency. */
  interface Share {
    /** Takes wavenumbers in the range's own deviations. */
    double[] of(int range, double along, double across);
  }

  /** Its wavenumbers are in turns a trace. */
  private record Wave(double along, double across, float[] cosine, float[] sine) {}

  private final List<Wave> waves = new ArrayList<>();
  private final int count;

  /** Draws a field whose ranges have some spectra, thinned by a share. */
  RandomField(List<Spectrum> spectra, Share share, RandomStream random) {
    count = spectra.get(0).size();
    Fourier fourier = Fourier.ofSize(2 * count);
    double total = Resolution.sum(spectra).mean();
    for (int j = 0; j < spectra.size(); j++) {
      double part = spectra.get(j).mean() / total;
      // A regional range is all but constant over a survey, and a few waves serve it.
      int each =
          j >= LateralRanges.REGIONAL
              ? FEWEST_WAVES
              : (int) Math.max(FEWEST_WAVES, WAVES * Math.sqrt(part) / 2);
      for (int wave = 0; part > NEGLIGIBLE && wave < each; wave++) {
        double along = random.nextGaussian();
        double across = random.nextGaussian();
        double[] power = Traces.times(spectra.get(j).values(), share.of(j, along, across));
        double turns = 1 / (2 * Math.PI * LateralRanges.RANGES[j]);
        waves.add(
            new Wave(
                turns * along,
                turns * across,
                series(power, 1.0 / each, fourier, random),
                series(power, 1.0 / each, fourier, random)));
      }
    }
  }

  /** Returns a series with a share of some power, from a transform twice as long. */
  static float[] series(double[] power, double share, Fourier fourier, RandomStream random) {
    double[] parts = new double[2 * power.length];
    for (int k = 0; k < power.length; k++) {
      double deviation = Math.sqrt((k == 0 ? 2 : 1) * share * power.length * power[k]);
      parts[2 * k] = deviation * random.nextGaussian();
      parts[2 * k + 1] = deviation * random.nextGaussian();
    }
    return fourier.inverse(parts, power.length);
  }

  /** Returns the cosine of an angle in turns, to a thousandth. */
  static float cosine(double turns) {
    return COSINES[(int) (Math.round(turns * STEPS) & (STEPS - 1))];
  }

  /** Returns the field down a trace. */
  float[] at(double x, double y) {
    float[] sum = new float[count];
    for (Wave wave : waves) {
      double phase = wave.along * x + wave.across * y;
      add(cosine(phase), wave.cosine, cosine(phase - 0.25), wave.sine, sum);
    }
    return sum;
  }

  static void add(float first, float[] one, float second, float[] other, float[] sum) {
    for (int k = 0; k < sum.length; k++) {
      sum[k] += first * one[k] + second * other[k];
    }
  }
}
