package org.seisemble.engine.well;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seisemble.core.Axis;
import org.seisemble.core.Wavelet;
import org.seisemble.numeric.Convolution;

class WaveletsTest {
  private static final Wavelet RICKER = Wavelet.ricker(25, 0.004);

  private final Random random = new Random(6);

  @ParameterizedTest
  @CsvSource({"0.004, 0.004", "0.001, 0.004", "0.004, 0.001", "0.003, 0.002", "0.002, 0.003"})
  void aResampledRickerWaveletIsTheOneOfTheNewInterval(double from, double to) {
    Wavelet given = Wavelet.ricker(25, from);
    Axis time = new Axis(-given.zero() * from, from, given.samples().length);
    assertThat(lags(Wavelets.resampled(time, given.samples(), to)))
        .containsExactly(lags(Wavelet.ricker(25, to)), within(from == to ? 1e-12 : 0.01));
  }

  @Test
  void aWaveletThatStartsLateAndOffTheSamplesKeepsItsTimes() {
    Wavelet fine = Wavelet.ricker(25, 0.001);
    Axis time = new Axis(0.08 - fine.zero() * 0.001, 0.001, fine.samples().length);
    assertThat(lags(Wavelets.resampled(time, fine.samples(), 0.004)))
        .containsExactly(lags(new Wavelet(RICKER.samples(), RICKER.zero() - 20)), within(0.01));
  }

  @ParameterizedTest
  @ValueSource(doubles = {90, -90, 30, 180})
  void aTurnAdvancesTheCarrierUnderItsEnvelope(double degrees) {
    double angle = Math.toRadians(degrees);
    assertThat(lags(Wavelets.rotated(toneBurst(0), angle)))
        .containsExactly(lags(toneBurst(angle)), within(1e-4));
  }

  @Test
  void aHalfTurnIsAChangeOfSignAndSoAreTwoQuarterTurns() {
    double[] flipped = lags(RICKER.times(-1));
    assertThat(lags(Wavelets.rotated(RICKER, Math.PI))).containsExactly(flipped, within(1e-12));
    assertThat(lags(Wavelets.rotated(Wavelets.rotated(RICKER, Math.PI / 2), Math.PI / 2)))
        .containsExactly(flipped, within(0.01));
    assertThat(Wavelets.rotated(RICKER, 0)).isSameAs(RICKER);
  }

  @ParameterizedTest
  @CsvSource({
    "15, 0.004, 0",
    "25, 0.004, 0",
    "40, 0.004, 0",
    "25, 0.004, 0.15",
    "30, 0.002, 0",
    "15, 0.002, 0",
    "25, 0.001, 0",
    "25, 0.001, 0.3"
  })
  void thePeakFrequencyOfARickerWaveletIsFoundFromItsTraces(
      double peak, double interval, double noise) {
    List<double[]> traces = traces(earth(0), Wavelet.ricker(peak, interval), noise);
    assertThat(Wavelets.rickerPeak(traces) / interval).isCloseTo(peak, withinPercentage(5));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.15})
  void aRickerWaveletIsFoundFromTheSpectrumOfAWhiteEarth(double noise) {
    Wavelet found = Wavelets.fromSpectrum(traces(earth(0), RICKER, noise), List.of(), 25);
    assertThat(found.at(0)).isCloseTo(1, within(1e-12));
    assertThat(Arrays.stream(found.samples()).sum()).isCloseTo(0, within(1e-9));
    assertThat(worstError(found)).isLessThan(0.1);
  }

  @Test
  void theWellsTakeTheEarthsColourOutOfTheWavelet() {
    List<double[]> blue = earth(0.7);
    List<double[]> traces = traces(blue, RICKER, 0);
    assertThat(worstError(Wavelets.fromSpectrum(traces, blue.subList(0, 2), 25)))
        .isLessThan(0.15)
        .isLessThan(0.7 * worstError(Wavelets.fromSpectrum(traces, List.of(), 25)));
  }

  /** Returns series of white noise less a share of the sample before. */
  private List<double[]> earth(double blueness) {
    Convolution colour = new Convolution(new Wavelet(new double[] {1, -blueness}, 0), 1000);
    return Stream.generate(() -> colour.apply(random.doubles(1000, -1, 1).toArray()))
        .limit(30)
        .toList();
  }

  private List<double[]> traces(List<double[]> earth, Wavelet wavelet, double noise) {
    return earth.stream()
        .map(series -> new Convolution(wavelet, series.length).apply(series))
        .map(trace -> Arrays.stream(trace).map(x -> x + noise * random.nextGaussian()).toArray())
        .toList();
  }

  private static Wavelet toneBurst(double phase) {
    return new Wavelet(
        IntStream.rangeClosed(-40, 40)
            .mapToDouble(n -> Math.exp(-n * n / 128.0) * Math.cos(n + phase))
            .toArray(),
        40);
  }

  private static double worstError(Wavelet found) {
    return IntStream.rangeClosed(-30, 30)
        .mapToDouble(lag -> Math.abs(found.at(lag) - RICKER.at(lag)))
        .max()
        .orElseThrow();
  }

  private static double[] lags(Wavelet wavelet) {
    return IntStream.rangeClosed(-70, 70).mapToDouble(wavelet::at).toArray();
  }
}
