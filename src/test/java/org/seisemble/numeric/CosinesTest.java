package org.seisemble.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CosinesTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 15, 32, 45})
  void rowsGetTheirSumsOfCosinesAndComeBack(int length) {
    double[] rows = Operators.noise(4 * length, 1);
    double[] spectra = rows.clone();
    Cosines cosines = new Cosines(length);
    cosines.forward(spectra, 4);
    for (int at = 0; at < rows.length; at++) {
      int k = at % length;
      int first = at - k;
      assertThat(spectra[at])
          .isCloseTo(
              IntStream.range(0, length)
                  .mapToDouble(n -> rows[first + n] * Math.cos(Math.PI * k * (n + 0.5) / length))
                  .sum(),
              within(1e-11));
    }
    cosines.inverse(spectra, 4);
    assertThat(spectra).containsExactly(rows, within(1e-12));
  }
}
