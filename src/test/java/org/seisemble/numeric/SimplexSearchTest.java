package org.seisemble.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.junit.jupiter.api.Test;

class SimplexSearchTest {
  @Test
  void itFindsAParaboloidsTop() {
    double[] top =
        SimplexSearch.maximum(
                p -> -Math.pow(p[0] - 2, 2) - Math.pow(p[1] + 1, 2),
                new double[2],
                new NelderMeadSimplex(2, 0.7),
                1e-10)
            .getPoint();
    assertThat(top).containsExactly(new double[] {2, -1}, within(1e-3));
  }

  @Test
  void scoresThatNeverSettleEndItToo() {
    AtomicInteger calls = new AtomicInteger();
    SimplexSearch.maximum(
        p -> calls.incrementAndGet(), new double[2], new NelderMeadSimplex(2), 0.01);
    assertThat(calls.get()).isBetween(500, 520);
  }
}
