package org.seisemble.io.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DigitsTest {
  @Test
  void anyFloatIsSpeltInSevenDigitsAndReadBackAsJavaReadsIt() {
    Random random = new Random(1);
    for (int k = 0; k < 20_000; k++) {
      float value =
          k % 2 == 0
              ? Float.intBitsToFloat(random.nextInt())
              : (float) (1000 * random.nextGaussian());
      if (Float.isFinite(value)) {
        String text = Digits.of(value);
        assertThat(text).hasSizeLessThan(15);
        assertThat(Double.parseDouble(text)).isCloseTo(value, within(5.01e-7 * Math.abs(value)));
        assertThat(Numbers.UNGROUPED.parse(text)).hasValue(Double.parseDouble(text));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1",
    "0.1, 0.1",
    "-2500, -2500",
    "9.9999999, 10",
    "1e-5, 1E-5",
    "0.00012, 0.00012"
  })
  void roundValuesAreShort(float value, String text) {
    assertThat(Digits.of(value)).isEqualTo(text);
  }
}
