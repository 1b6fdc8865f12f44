package org.seisemble.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilterBankTest {
  private static final List<DoubleUnaryOperator> FILTERS = List.of(f -> 1 - 2 * f, f -> f * f);

  @ParameterizedTest
  @CsvSource({"1, 1", "5, 3", "101, 33", "300, 70"})
  void loudAndFaintTracesAreFilteredAsTheLibraryFiltersEachAlone(int samples, int count) {
    float[][] traces = new float[count][];
    Arrays.setAll(
        traces,
        n -> Traces.times(Traces.narrow(PlaneWaves.normal(samples, n)), n % 3 == 1 ? 1e9 : n % 3));
    float[][][] parts = new FilterBank(samples, FILTERS).apply(traces);

    assertThat(parts)
        .isDeepEqualTo(new FilterBank(samples, FILTERS, new ScalarFourierKernel()).apply(traces));
    Fourier fourier = new Fourier(samples);
    for (int f = 0; f < FILTERS.size(); f++) {
      for (int n = 0; n < count; n++) {
        double[] spectrum = fourier.forward(traces[n]);
        for (int k = 0; k < spectrum.length; k++) {
          spectrum[k] *= FILTERS.get(f).applyAsDouble(fourier.frequency(k / 2));
        }
        assertThat(parts[f][n])
            .containsExactly(fourier.inverse(spectrum, samples), within(n % 3 == 1 ? 1e4f : 1e-5f));
      }
    }
  }
}
