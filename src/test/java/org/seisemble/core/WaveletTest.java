package org.seisemble.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;

class WaveletTest {
  @Property(seed = "41", tries = 50)
  void aRickerWaveletHasTheSpectrumOfItsPeakFrequencyAndNoPhase(
      @ForAll @DoubleRange(min = 5, max = 60) double peak,
      @ForAll @DoubleRange(min = 0, max = 3) double ratio) {
    double interval = 0.002;
    Wavelet ricker = Wavelet.ricker(peak, interval);
    double spectrum = 0;
    for (int lag = -200; lag <= 200; lag++) {
      assertThat(ricker.at(lag)).isEqualTo(ricker.at(-lag));
      spectrum += interval * ricker.at(lag) * Math.cos(2 * Math.PI * ratio * peak * lag * interval);
    }
    assertThat(ricker.at(0)).isEqualTo(1);
    assertThat(spectrum * peak * Math.sqrt(Math.PI) / 2)
        .isCloseTo(ratio * ratio * Math.exp(-ratio * ratio), within(1e-5));
  }

  @Example
  void aWaveletThatStartsLateIsZeroUntilThen() {
    Wavelet late = new Wavelet(new double[] {2, -5}, -3);
    assertThat(Arrays.stream(new int[] {0, 2, 3, 4, 5}).mapToDouble(late::at).toArray())
        .containsExactly(0, 0, 2, -5, 0);
    assertThat(late.peak()).isEqualTo(5);
    assertThat(late.times(-2).at(4)).isEqualTo(10);
  }

  @Example
  void trimmingDropsOnlyTheFaintEndsAndMovesNothingInTime() {
    Wavelet trimmed = new Wavelet(new double[] {0, 0.05, 1, 0, -10, 0.09}, 1).trimmed(0.01);
    assertThat(trimmed.samples()).containsExactly(1, 0, -10);
    assertThat(trimmed.at(3)).isEqualTo(-10);
  }

  @Example
  void anEmptySilentOrSpoiltWaveletIsRefused() {
    for (double[] samples : new double[][] {{}, {0, 0}, {1, Double.NaN}}) {
      assertThatIllegalArgumentException().isThrownBy(() -> new Wavelet(samples, 0));
    }
  }
}
