package org.seisemble.engine.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;

class HorizonCompletionTest {
  private static final int COLUMNS = 60;

  /** A steep fold with a fault. */
  private static float[] map(int rows, float depth, IntPredicate picked) {
    float[] map = new float[rows * COLUMNS];
    for (int k = 0; k < map.length; k++) {
      int column = k % COLUMNS;
      double shape = 2 * column + 5 * Math.sin(k / (4.0 * COLUMNS)) + (column > 44 ? 9 : 0);
      map[k] = picked.test(k) ? (float) (depth + shape) : Float.NaN;
    }
    return map;
  }

  private static float[][] completed(float[]... picks) {
    return new HorizonCompletion(picks, COLUMNS)
        .completed(Collections.nCopies(picks.length, new Contact(false, false)));
  }

  @Test
  void partialHorizonsAreOrderedWhereTheyOverlapAndTakeEachOthersShape() {
    float[][] maps = completed(map(1, 20, k -> k < 35), map(1, 0, k -> k > 30));
    assertThat(maps[0]).containsExactly(map(1, 0, k -> true), within(0.01f));
    assertThat(maps[1]).containsExactly(map(1, 20, k -> true), within(0.01f));
  }

  @Test
  void aHorizonOnEveryTenthLineTakesTheFaultOfADenseOne() {
    float[][] maps =
        completed(map(25, 0, k -> true), map(25, 30, k -> k / COLUMNS % 10 == 0 && k % 7 == 0));
    assertThat(maps[1]).containsExactly(map(25, 30, k -> true), within(0.01f));
  }

  @Test
  void aSlopeIsStraightBetweenPickedLines() {
    float[] slope = new float[21 * COLUMNS];
    float[] picks = new float[slope.length];
    for (int k = 0; k < slope.length; k++) {
      int row = k / COLUMNS;
      slope[k] = row;
      picks[k] = row % 10 == 0 ? row : Float.NaN;
    }
    assertThat(completed(picks)[0]).containsExactly(slope, within(0.2f));
  }
}
