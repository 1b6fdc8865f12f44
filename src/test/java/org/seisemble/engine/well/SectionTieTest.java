package org.seisemble.engine.well;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seisemble.core.RandomStream;
import org.seisemble.core.Wavelet;
import org.seisemble.engine.gibbs.ZeroOffset;
import org.seisemble.numeric.Convolution;
import org.seisemble.numeric.Sinc;
import org.seisemble.numeric.Spectrum;
import org.seisemble.numeric.Traces;
import org.seisemble.stats.Moments;

class SectionTieTest {
  private static final int SAMPLES = 300;
  private static final int MARGIN = 25;
  private static final Wavelet TRUE =
      Wavelets.rotated(Wavelet.ricker(28, 0.004), Math.toRadians(50)).times(1000);

  private static FineLog log(int seed) {
    RandomStream random = new RandomStream(seed, 0, "log");
    float[] values = new float[4 * (SAMPLES + 2 * MARGIN)];
    double scatter = 0;
    for (int k = 0; k < values.length; k++) {
      scatter = 0.96 * scatter + 0.03 * random.nextGaussian();
      values[k] = (float) (3000 * Math.exp(scatter));
    }
    return new FineLog(values, 4);
  }

  private static double[] delay(int well, double stretch) {
    return IntStream.range(0, SAMPLES)
        .mapToDouble(i -> 2 * (well - 1) + stretch * 40 * Math.sin(i / 40.0 + 2 * well))
        .toArray();
  }

  /** Returns a trace whose noise has the wavelet's band and a tenth of its energy. */
  private static float[] trace(int seed, double[] delay) {
    Wavelet centred =
        new Wavelet(
            Traces.widen(Sinc.window(Traces.narrow(TRUE.samples()), 0.5, TRUE.samples().length)),
            TRUE.zero());
    float[] signal = ZeroOffset.trace(log(seed).delayed(delay), centred);
    float[] noise = ZeroOffset.trace(log(-seed - 1).delayed(delay), centred);
    return Traces.narrow(Traces.plus(Traces.widen(signal), 0.33, Traces.widen(noise)));
  }

  private static TieProblem problem(
      int first, int wells, double stretch, double mostStretch, int others) {
    boolean[] counted = new boolean[SAMPLES];
    Arrays.fill(counted, 20, SAMPLES - 20, true);
    return new TieProblem(
        IntStream.range(0, 30).mapToObj(k -> trace(5000 + k, new double[SAMPLES])).toList(),
        IntStream.range(0, wells)
            .mapToObj(
                w ->
                    new TieProblem.WellAndTrace(
                        log(first + w).delayed(new double[SAMPLES + 2 * MARGIN]),
                        log(first + w),
                        trace(first + w + others, delay(w, stretch))))
            .toList(),
        counted,
        0.004,
        new TieProblem.Settings(
            new WaveletShape.FromData(Optional.empty()),
            Optional.empty(),
            10,
            mostStretch,
            true,
            false));
  }

  @Test
  void aKnownWaveletShiftAndStretchComeBack() {
    SectionTie tie = SectionTie.of(problem(1, 3, 0.02, 0.05, 0));
    Wavelet found = tie.times(tie.match().scale()).physical();
    for (int lag = -15; lag <= 15; lag++) {
      assertThat(found.at(lag)).isCloseTo(TRUE.at(lag), within(130.0));
    }
    assertThat(Arrays.stream(tie.wavelet().samples()).sum()).isCloseTo(0, within(1e-9));
    for (int w = 0; w < 3; w++) {
      assertThat(
              Traces.rms(
                  Arrays.copyOfRange(
                      Traces.minus(tie.wells().get(w).delay(), delay(w, 0.02)), 20, 280)))
          .isLessThan(0.25);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.01})
  void theStretchKeepsToItsBound(double most) {
    assertThat(SectionTie.of(problem(1, 3, 0.04, most, 0)).wells())
        .allSatisfy(well -> assertThat(well.stretch()).isCloseTo(most, within(1e-9)));
  }

  @Test
  void aLogThatNeedsNoStretchGetsAlmostNone() {
    assertThat(SectionTie.of(problem(1, 3, 0, 0.05, 0)).wells())
        .allSatisfy(well -> assertThat(well.stretch()).isLessThan(0.005));
  }

  @Test
  void theErrorsOfTheDelaysAreAboutThoseStated() {
    Moments surprises = new Moments();
    for (int seed = 0; seed < 12; seed++) {
      SectionTie tie = SectionTie.of(problem(10 * seed, 3, 0.02, 0.05, 0));
      for (int w = 0; w < 3; w++) {
        double[] deviation = tie.errors().delayDeviation(w, SAMPLES);
        for (int i = 20; i < SAMPLES - 20; i += 10) {
          surprises.add((tie.wells().get(w).delay()[i] - delay(w, 0.02)[i]) / deviation[i]);
        }
      }
    }
    assertThat(surprises.rms()).isBetween(0.6, 1.4);
  }

  @Test
  void freedomFakesAMatchWithAnUnrelatedTraceButNotOnHeldBackSamples() {
    Moments fitted = new Moments();
    Moments heldBack = new Moments();
    for (int seed = 0; seed < 25; seed++) {
      TieProblem problem = problem(seed, 1, 0, 0.05, 700);
      SectionTie tie = SectionTie.of(problem);
      SectionTie.HeldBack test = tie.heldBack(problem).orElseThrow();
      assertThat(test.match().correlation()).isLessThan(test.chance());
      fitted.add(tie.match().correlation());
      heldBack.add(test.match().correlation());
    }
    assertThat(fitted.mean()).isGreaterThan(0.15);
    assertThat(heldBack.mean()).isCloseTo(0, within(0.08));
    TieProblem real = problem(1, 1, 0.02, 0.05, 0);
    assertThat(SectionTie.of(real).heldBack(real).orElseThrow().match().correlation())
        .isGreaterThan(0.85);
  }

  @Test
  void absorptionIsTakenOutAndASteadySpectrumIsLeftAlone() {
    RandomStream random = new RandomStream(2, 0, "absorption");
    List<float[]> fading = new ArrayList<>();
    for (int k = 0; k < 30; k++) {
      double[] reflectivity = random.gaussians(SAMPLES);
      double[] high = new Convolution(Wavelet.ricker(32, 0.004), SAMPLES).apply(reflectivity);
      double[] low = new Convolution(Wavelet.ricker(24, 0.004), SAMPLES).apply(reflectivity);
      fading.add(
          Traces.narrow(
              IntStream.range(0, SAMPLES)
                  .mapToDouble(i -> high[i] + (low[i] - high[i]) * i / SAMPLES)
                  .toArray()));
    }
    Balance balance = Balance.ofAbsorption(fading);
    assertThat(fall(fading)).isGreaterThan(0.15);
    assertThat(fall(fading.stream().map(balance::apply).toList())).isCloseTo(0, within(0.04));
    assertThat(Balance.ofAbsorption(problem(1, 0, 0, 0, 0).sample()).tilt()).isEmpty();
  }

  /** Returns the share by which the mean frequency falls from the first third to the last. */
  private static double fall(List<float[]> traces) {
    double[] centres =
        IntStream.of(0, 200)
            .mapToDouble(
                from ->
                    Spectrum.power(
                            traces.stream()
                                .map(t -> Arrays.copyOfRange(t, from, from + 100))
                                .toList(),
                            256)
                        .centre())
            .toArray();
    return 1 - centres[1] / centres[0];
  }

  @Test
  void aSampleOfAFineLogIsItsBackusAverage() {
    FineLog beds =
        new FineLog(new float[] {2000, 4000, 2000, 4000, 3000, 3000, 3000, Float.NaN}, 4);
    assertThat(beds.delayed(new double[2])).containsExactly((float) Math.sqrt(8e6), 3000);
  }
}
