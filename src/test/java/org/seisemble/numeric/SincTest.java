package org.seisemble.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SincTest {
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.05, 0.2, 0.3})
  void aToneIsFoundBetweenItsSamples(double frequency) {
    double[] series = tone(frequency);
    for (double index = 40; index < 44; index += 0.13) {
      assertThat(Sinc.at(series, index, 1))
          .isCloseTo(Math.cos(2 * Math.PI * frequency * index), within(0.01));
    }
  }

  @Test
  void aNarrowBandKeepsALowToneAndRemovesOneThatWouldAlias() {
    assertThat(Sinc.at(tone(0.04), 50, 0.25)).isCloseTo(1, within(0.01));
    assertThat(Sinc.at(tone(0.2), 50, 0.25)).isCloseTo(0, within(0.01));
  }

  @Test
  void wholeIndicesGiveTheSamplesThemselvesAndZeroBeyondTheEnds() {
    float[] series = {3, -1, 4};
    assertThat(Sinc.window(series, -2, 6)).containsExactly(0, 0, 3, -1, 4, 0);
    assertThat(Sinc.window(series, 0.99999, 2)).containsExactly(-1, 4);
    assertThat(Sinc.at(Traces.widen(series), 1, 1)).isEqualTo(-1);
    assertThat(Sinc.at(Traces.widen(series), -20.5, 1)).isZero();
  }

  @ParameterizedTest
  @ValueSource(doubles = {-9.75, 0.5, 83.1})
  void aWindowHoldsTheValueAtEachOfItsIndices(double first) {
    double[] series = tone(0.17);
    double[] oneByOne =
        IntStream.range(0, 30).mapToDouble(i -> Sinc.at(series, first + i, 1)).toArray();
    assertThat(Sinc.window(Traces.narrow(series), first, 30))
        .containsExactly(Traces.narrow(oneByOne), within(1e-6f));
  }

  private static double[] tone(double frequency) {
    return IntStream.range(0, 100)
        .mapToDouble(i -> Math.cos(2 * Math.PI * frequency * i))
        .toArray();
  }
}
