package org.seisemble.numeric;

import static java.lang.Float.NaN;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TracesTest {
  @Test
  void gapsAreBridgedByStraightLinesAndTheEndsAreHeld() {
    float[] gappy = {NaN, NaN, 2, NaN, NaN, 8, 1, NaN};
    assertThat(Traces.bridged(gappy)).containsExactly(2, 2, 2, 4, 6, 8, 1, 1);
    assertThat(Traces.known(gappy)).isEqualTo(3);
  }

  @Test
  void aTraceWithNoValuesStaysUnknown() {
    assertThat(Traces.known(Traces.bridged(new float[] {NaN, NaN}))).isZero();
  }

  @Test
  void aFractionalIndexLiesOnTheLineBetweenItsSamples() {
    float[] trace = {10, 20, 0};
    assertThat(Traces.at(trace, 1.25f)).isEqualTo(15);
    assertThat(Traces.at(trace, -3)).isEqualTo(10);
    assertThat(Traces.at(trace, 7)).isZero();
  }

  @Test
  void energyOutlivesTheRangeOfFloats() {
    assertThat(Traces.energy(new float[] {0x1p100f, -0x1p100f})).isEqualTo(0x1p201);
    assertThat(Traces.energy(new float[] {0x1p-100f})).isEqualTo(0x1p-200);
  }

  @Test
  void wideningAndNarrowingLoseNothing() {
    float[] trace = {0.1f, Float.MIN_VALUE, -Float.MAX_VALUE};
    assertThat(Traces.narrow(Traces.widen(trace))).containsExactly(trace);
  }
}
