package org.seisemble.engine.interval;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PickCoverageTest {
  /** Cells are numbered 100 * row + column, on a map of 100 by 100. */
  private static int[] covered(IntPredicate picked) {
    int[] cells = IntStream.range(0, 10_000).filter(picked).toArray();
    PickCoverage coverage =
        new PickCoverage(
            IntStream.of(cells).map(k -> k / 100).toArray(),
            IntStream.of(cells).map(k -> k % 100).toArray());
    return IntStream.range(0, 10_000).filter(k -> coverage.covers(k / 100, k % 100)).toArray();
  }

  @Test
  void densePicksCoverOnlyThemselves() {
    IntPredicate triangleWithHoles = k -> k % 100 < k / 100 && k % 17 != 0;
    assertThat(covered(triangleWithHoles))
        .isEqualTo(IntStream.range(0, 10_000).filter(triangleWithHoles).toArray());
  }

  @Test
  void picksOnEveryTenthLineCoverTheGapsButNotAWideHole() {
    assertThat(covered(k -> k / 100 % 10 == 0)).hasSize(10_000);
    assertThat(covered(k -> k % 10 == 0)).hasSize(10_000);
    assertThat(covered(k -> k / 100 % 10 == 0 || k % 10 == 0)).hasSize(10_000);
    assertThat(covered(k -> k % 10 == 0 && Math.abs(k % 100 - 50) > 20))
        .contains(38, 62)
        .doesNotContain(39, 50, 61);
  }
}
