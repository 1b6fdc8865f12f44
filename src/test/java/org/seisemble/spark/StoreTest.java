package org.seisemble.spark;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seisemble.Tree;
import org.seisemble.io.Location;

class StoreTest {
  @TempDir Path folder;

  @Test
  void noFolderTakesMoreThanTenThousandPiecesOfAKind() {
    Store store = new Store(Location.of(folder));
    Map<Location, Long> counts =
        IntStream.range(0, 45 * 1200)
            .mapToObj(k -> store.file(new PieceId("member", k % 45, k / 45)).location())
            .distinct()
            .collect(groupingBy(Location::parent, counting()));
    assertThat(counts.values()).hasSize(9).allMatch(count -> count <= 10_000);
    assertThat(counts.values().stream().mapToLong(count -> count).sum()).isEqualTo(45 * 1200);
    assertThat(store.step("first").file(new PieceId("chain", 47, 12_345_678)).location())
        .isEqualTo(
            Location.of(
                folder.resolve("pieces/first-chain/40/12/12345500/first-chain-0047-12345678.bin")));
  }

  @Test
  void piecesAndDraftsAreFoundInEveryBlockAndAUsersFileStays() {
    Store store = new Store(Location.of(folder));
    List<Location> pieces =
        Stream.of(new PieceId("a", 0, 0), new PieceId("a", 20, 0), new PieceId("b", 3, 2_000_000))
            .map(id -> store.file(id).location())
            .toList();
    pieces.forEach(Location::touch);
    Location block = pieces.get(2).parent();
    Location draft = block.resolve(".b-0003-2000001.bin.123e4567-e89b-12d3-a456-426614174000.tmp");
    draft.touch();
    block.resolve("mine.txt").touch();
    store.discardDrafts();
    assertThat(draft.exists()).isFalse();
    assertThat(store.pieces()).containsExactlyElementsOf(pieces);
    store.discardPieces();
    assertThat(Tree.of(store.folder())).containsOnlyKeys("pieces/b/0/2/2000000/mine.txt");
    assertThat(folder.resolve("pieces/a")).doesNotExist();
  }
}
