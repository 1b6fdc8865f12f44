package org.seisemble.engine.poststack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.seisemble.core.RandomStream;
import org.seisemble.engine.statics.solve.Correction;
import org.seisemble.engine.well.LogSpectrum;
import org.seisemble.numeric.Spectrum;
import org.seisemble.numeric.Traces;

class WellKrigingTest {
  private static final int AGES = 60;
  private static final double MEMORY = Math.exp(-1.0 / 4);
  private static final double ERROR = 0.05;

  /**
   * The solver stops at a share of the prior's deviation, so large residuals are solved closely.
   */
  private static final double SCALE = 100;

  /** An autoregression of unit variance, half of it with a range of 24 traces and half of 800. */
  static List<Spectrum> spectra() {
    Spectrum half =
        Spectrum.of(AGES, frequency -> LogSpectrum.autoregression(4, Math.cos(frequency)) / 2);
    return IntStream.range(0, LateralRanges.RANGES.length)
        .mapToObj(j -> half.times(j == 4 || j == 8 ? 1 : 0))
        .toList();
  }

  static double covariance(double distance, int lag) {
    return Math.pow(MEMORY, Math.abs(lag))
        * (LateralRanges.bell(distance, 24) + LateralRanges.bell(distance, 800))
        / 2;
  }

  private record Sample(double x, double y, int age, double value) {}

  @Test
  void partialAndDeviatedLogsAreKrigedAsTheDenseSystemDoes() {
    RandomStream random = new RandomStream(1, 0, "logs");
    List<Sample> samples = new ArrayList<>();
    List<WellKriging.Path> paths = new ArrayList<>();
    List<float[]> residuals = new ArrayList<>();
    for (int well = 0; well < 3; well++) {
      float[][] log = new float[3][AGES];
      Arrays.stream(log).forEach(curve -> Arrays.fill(curve, Float.NaN));
      for (int age = 8 * well; age < AGES - 5 * well; age++) {
        log[0][age] = 30 * well + (well == 1 ? age / 3f : 0);
        log[1][age] = 10 * well * well;
        log[2][age] = (float) (SCALE * (Math.sin(age / 5.0 + well) + 0.3 * random.nextGaussian()));
        samples.add(new Sample(log[0][age], log[1][age], age, log[2][age]));
      }
      paths.add(new WellKriging.Path(log[0], log[1]));
      residuals.add(log[2]);
    }
    WellKriging kriging = new WellKriging(paths, spectra(), Spectrum.of(AGES, any -> ERROR));
    SmoothMember.Weights weights = kriging.solve(residuals);
    float[] found = new float[AGES];
    kriging.new Correction(weights.wells()).addTo(found, 35, 5);

    SimpleMatrix matrix = SimpleMatrix.identity(samples.size()).scale(ERROR);
    for (int a = 0; a < samples.size(); a++) {
      for (int b = 0; b < samples.size(); b++) {
        Sample one = samples.get(a);
        Sample other = samples.get(b);
        matrix.set(
            a,
            b,
            matrix.get(a, b)
                + covariance(Math.hypot(one.x - other.x, one.y - other.y), one.age - other.age));
      }
    }
    SimpleMatrix dense =
        matrix.solve(new SimpleMatrix(samples.stream().mapToDouble(Sample::value).toArray()));
    assertThat(weights.converged()).isTrue();
    assertThat(Traces.rms(Traces.widen(found))).isGreaterThan(0.4 * SCALE);
    for (int age = 0; age < AGES; age++) {
      double expected = 0;
      for (int a = 0; a < samples.size(); a++) {
        expected +=
            dense.get(a)
                * covariance(
                    Math.hypot(samples.get(a).x - 35, samples.get(a).y - 5),
                    samples.get(a).age - age);
      }
      assertThat((double) found[age]).isCloseTo(expected, within(0.05 * SCALE));
    }
  }
}
