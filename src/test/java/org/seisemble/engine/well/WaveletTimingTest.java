package org.seisemble.engine.well;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seisemble.numeric.Traces;

class WaveletTimingTest {
  /** A bell of deviation 0.1 about 0.8 radians a sample, whose phase has a turn and a bend. */
  private static double[] wavelet(double turn, double bend) {
    return IntStream.rangeClosed(-80, 80)
        .mapToDouble(
            t ->
                IntStream.range(0, 400)
                    .mapToDouble(k -> k * Math.PI / 400)
                    .map(
                        w ->
                            Math.exp(-50 * (w - 0.8) * (w - 0.8))
                                * Math.cos(w * t + turn + bend * (w - 0.8) * (w - 0.8)))
                    .sum())
        .toArray();
  }

  @Test
  void aConstantPhaseLeavesNoDoubtAndABendLeavesItsScatterOfDelays() {
    List<double[]> none = List.of(new double[161]);
    assertThat(WaveletTiming.deviation(wavelet(1, 0), none)).isLessThan(0.01);
    // The delay is 2 bend (w - 0.8), and the fourth power of the bell has a deviation of 0.05.
    assertThat(WaveletTiming.deviation(wavelet(1, 10), none)).isCloseTo(1, within(0.02));
  }

  @Test
  void aBendThatTheFitsErrorsExplainDoesNotCount() {
    double[] bent = wavelet(0, 3);
    assertThat(WaveletTiming.deviation(bent, List.of(Traces.minus(wavelet(0, 6), wavelet(0, 0)))))
        .isZero();
  }
}
