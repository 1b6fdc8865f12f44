package org.seisemble.engine.dix.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TileTest {
  @Test
  void theCoresOfALongLineCoverEachOfItsNodesOnce() {
    int[] cdps = IntStream.rangeClosed(0, 500).map(k -> 1 + 8 * k).toArray();
    List<Tile> tiles = Tile.over(new int[cdps.length], cdps);
    assertThat(tiles).hasSizeGreaterThan(1);
    assertThat(
            tiles.stream()
                .flatMapToInt(tile -> Arrays.stream(tile.core()).map(tile::cdp))
                .toArray())
        .containsExactly(IntStream.rangeClosed(1, 4001).toArray());
  }
}
