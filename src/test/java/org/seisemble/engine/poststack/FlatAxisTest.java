package org.seisemble.engine.poststack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seisemble.numeric.Traces;

class FlatAxisTest {
  @Test
  void aStretchedTraceComesBackAndMissingBedsHaveNoValue() {
    float[] ages =
        Traces.narrow(
            IntStream.range(0, 100)
                .mapToDouble(i -> 10.3 + 1.2 * i + (i >= 50 ? 20 : 0))
                .toArray());
    float[] trace =
        Traces.narrow(Arrays.stream(Traces.widen(ages)).map(age -> Math.sin(age / 3)).toArray());
    FlatAxis axis = FlatAxis.spanning(0, 160);
    float[] flat = axis.flatten(trace, ages);
    assertThat(new float[] {flat[5], flat[80], flat[155]}).containsOnly(Float.NaN);
    assertThat((double) flat[40]).isCloseTo(Math.sin(40 / 3.0), within(0.01));
    float[] back = new float[100];
    axis.addAtAges(flat, ages, back);
    assertThat(Arrays.copyOfRange(back, 55, 95))
        .containsExactly(Arrays.copyOfRange(trace, 55, 95), within(0.01f));
  }
}
