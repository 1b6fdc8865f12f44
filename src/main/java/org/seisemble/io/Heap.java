package org.seisemble.io;

import java.util.Locale;
import org.seisemble.core.InputException;

/** Refuses an input that cannot fit in this process, before any of it is read. */
public final class Heap {
  private Heap() {}

  /**
   * Throws the input error unless the heap is large enough.
   *
   * @param what the subject of "takes"
   * @param otherwise the cure that needs no more memory
   */
  public static void require(String place, String what, long bytes, String otherwise) {
    long heap = Runtime.getRuntime().maxMemory();
    if (bytes > heap) {
      throw new InputException(
          place,
          what + " takes about " + size(bytes) + " of heap, and Java has " + size(heap),
          "Give --memory "
              + (3 * bytes / 2 / (1 << 30) + 1)
              + "g (--driver-memory under spark-submit), or "
              + otherwise);
    }
  }

  /** Spells a number of bytes. */
  public static String size(long bytes) {
    return bytes < 1e9
        ? (long) Math.ceil(bytes / 1e6) + " MB"
        : String.format(Locale.ROOT, "%.1f GB", bytes / 1e9);
  }
}
