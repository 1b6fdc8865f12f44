package org.seisemble.spark;

import java.io.Serializable;
import java.util.Locale;
import org.seisemble.io.Location;

/**
 * The folder of a run's stored pieces, which the driver and every executor can reach.
 *
 * @param folder where they lie
 * @param prefix starts the names of one step's pieces, where a method runs another more than once
 */
public record Store(Location folder, String prefix) implements Serializable {
  public Store(Location folder) {
    this(folder, "");
  }

  /** Returns the file of one piece. */
  public PieceFile file(PieceId id) {
    return new PieceFile(
        folder.resolve(
            String.format(
                Locale.ROOT, "%s-%04d-%04d.bin", prefix + id.kind(), id.member(), id.panel())));
  }

  /** Tells whether a file has the name of a piece. */
  public static boolean isPiece(Location file) {
    return file.fileName().matches("[a-z][a-z0-9-]*-\\d{4,}-\\d{4,}\\.bin");
  }
}
