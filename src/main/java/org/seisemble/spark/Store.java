package org.seisemble.spark;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.seisemble.io.Location;

/**
 * The folder of a run's stored pieces, which the driver and every executor can reach.
 *
 * <p>HDFS takes about a million entries in a folder. So the pieces of a kind are grouped into
 * blocks of 20 members by 500 panels. The first block lies in the folder itself, and each other in
 * {@code pieces/KIND/FIRST_MEMBER/MILLIONS_OF_PANELS/FIRST_PANEL}.
 *
 * @param folder where they lie
 * @param prefix starts the names of one step's pieces, where a method runs another more than once
 * @param nested false for the first release's layout, with all pieces in the folder itself
 */
public record Store(Location folder, String prefix, boolean nested) implements Serializable {
  private static final String BLOCKS = "pieces";
  private static final int BLOCK_DEPTH = 4;
  private static final int MEMBERS_IN_A_BLOCK = 20;
  private static final int PANELS_IN_A_BLOCK = 500;
  private static final int MILLION = 1_000_000;

  public Store(Location folder) {
    this(folder, "", true);
  }

  /** Returns the store of one step, whose pieces' names start with the step's. */
  Store step(String name) {
    return new Store(folder, prefix + name + "-", nested);
  }

  /** Returns the file of one piece. */
  public PieceFile file(PieceId id) {
    String kind = prefix + id.kind();
    int member = id.member() - id.member() % MEMBERS_IN_A_BLOCK;
    int panel = id.panel() - id.panel() % PANELS_IN_A_BLOCK;
    String block =
        nested && (member > 0 || panel > 0)
            ? BLOCKS + "/" + kind + "/" + member + "/" + panel / MILLION + "/" + panel + "/"
            : "";
    return new PieceFile(
        folder.resolve(
            block + String.format(Locale.ROOT, "%s-%04d-%04d.bin", kind, id.member(), id.panel())));
  }

  /** Returns every step's pieces, in either layout. */
  public List<Location> pieces() {
    return files().filter(Store::isPiece).toList();
  }

  /** Removes every step's pieces, and the blocks' folders that then hold nothing. */
  public void discardPieces() {
    discard(Store::isPiece);
    prune(folder.resolve(BLOCKS), BLOCK_DEPTH);
  }

  /** Removes what killed writes left behind. */
  public void discardDrafts() {
    discard(Location::isDraft);
  }

  private void discard(Predicate<Location> unwanted) {
    files().filter(unwanted).forEach(Location::delete);
  }

  private Stream<Location> files() {
    return Stream.concat(folder.list().stream(), below(folder.resolve(BLOCKS), BLOCK_DEPTH));
  }

  private static Stream<Location> below(Location folder, int depth) {
    return folder.list().stream()
        .flatMap(inner -> depth == 0 ? Stream.of(inner) : below(inner, depth - 1));
  }

  private static void prune(Location folder, int depth) {
    if (folder.isFolder()) {
      if (depth > 0) {
        folder.list().forEach(inner -> prune(inner, depth - 1));
      }
      folder.delete();
    }
  }

  /** Tells whether a file has the name of a piece. */
  public static boolean isPiece(Location file) {
    return file.fileName().matches("[a-z][a-z0-9-]*-\\d{4,}-\\d{4,}\\.bin");
  }
}
