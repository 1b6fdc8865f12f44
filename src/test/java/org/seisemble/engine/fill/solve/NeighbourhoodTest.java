package org.seisemble.engine.fill.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NeighbourhoodTest {
  private static final int SIDE = 60;

  /** Data beside a wall between columns 29 and 30, from the first row up to another. */
  private static KnownCells walled(int rows, IntPredicate known) {
    BitSet cut = new BitSet();
    IntStream.range(0, rows).forEach(row -> cut.set(Barriers.across(29 * SIDE + row)));
    double[] field =
        IntStream.range(0, SIDE * SIDE).mapToDouble(n -> known.test(n) ? n : Double.NaN).toArray();
    return KnownCells.of(SIDE, field, 1, false).withBarriers(Barriers.of(cut));
  }

  private static int[] neighbours(KnownCells known, int cell) {
    var search = new Neighbourhood(known, Metric.of(1, 0, 0));
    return Arrays.stream(search.nearest(cell, known.count(), 20))
        .map(k -> known.cells()[k])
        .toArray();
  }

  @Test
  void aLoneFarDatumIsFoundBesideDenseDataAcrossTheWall() {
    KnownCells known = walled(SIDE, n -> n < 30 * SIDE || n == SIDE * SIDE - 1);
    assertThat(neighbours(known, 30 * SIDE)).containsExactly(SIDE * SIDE - 1);
  }

  @Test
  void aCellThatSeesNothingIsReachedAroundTheTipUnlessThereIsNone() {
    assertThat(neighbours(walled(50, n -> n < 3), 31 * SIDE)).containsExactlyInAnyOrder(0, 1, 2);
    assertThat(neighbours(walled(SIDE, n -> n < 3), 31 * SIDE)).isEmpty();
  }

  @Test
  void cellsSeeEachOtherExactlyWhereTheyAreOnOneSideOfAWholeWall() {
    var lines = new Sightlines(walled(SIDE, n -> n == 0));
    for (int from = 0; from < SIDE * SIDE; from += 37) {
      for (int to = 0; to < SIDE * SIDE; to += 41) {
        assertThat(lines.open(from, to)).isEqualTo((from < 30 * SIDE) == (to < 30 * SIDE));
      }
    }
  }
}
