package org.seisemble.engine.prestack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seisemble.core.Axis;
import org.seisemble.numeric.Traces;

class ConditioningTest {
  private static final Axis TIME = new Axis(0, 0.002, 1000);

  private static float[] of(DoubleUnaryOperator signal) {
    return Traces.narrow(
        IntStream.range(0, TIME.count())
            .mapToDouble(i -> signal.applyAsDouble(TIME.at(i)))
            .toArray());
  }

  @ParameterizedTest
  @CsvSource({"4, 0", "15, 0.5", "30, 1", "55, 0.75", "90, 0"})
  void theBandPassIsATrapezoid(double hertz, float gain) {
    float[] out =
        new Conditioner(new Conditioner.Settings(new double[] {10, 20, 50, 70}, 0, 0), TIME)
            .apply(of(t -> Math.cos(2 * Math.PI * hertz * (t - 1))));
    assertThat(out[500]).isCloseTo(gain, within(0.01f));
  }

  @Test
  void bothGainsLevelADecayingTrace() {
    float[] decaying = of(t -> t < 0.2 ? 0 : Math.cos(50 * Math.PI * t) / t / t);
    assertThat(
            new Conditioner(new Conditioner.Settings(new double[0], 2, 0), TIME)
                .apply(decaying)[800])
        .isCloseTo(1, within(1e-4f));
    float[] levelled =
        new Conditioner(new Conditioner.Settings(new double[0], 0, 0.2), TIME).apply(decaying);
    assertThat(levelled[800]).isCloseTo((float) Math.sqrt(2), within(0.03f));
    assertThat(levelled[99]).isZero();
  }

  @Test
  void moveoutFlattensAHyperbolaAndMutesWhatIsStretched() {
    Moveout moveout = new Moveout(TIME, of(t -> 2000), 0.5);
    float[] flat = moveout.remove(of(t -> Math.exp(-Math.pow((t - 1) / 0.01, 2)) + 0.01), 1200);
    assertThat(TIME.step() * Traces.peak(flat)).isCloseTo(0.8, within(1e-4));
    // At 537 ms the recorded time is 1.5 times the zero-offset one.
    assertThat(flat[268]).isZero();
    assertThat(flat[270]).isPositive();
  }

  @Test
  void aMeanStackLeavesMutedSamplesOut() {
    assertThat(Stacking.mean(new float[][] {{0, 0, 1}, {0, 4, 3}})).containsExactly(0, 4, 2);
  }
}
