package org.seisemble.engine.fill.solve;

import java.util.BitSet;

/**
 * The links between adjacent cells that faults cut.
 *
 * @param cuts the words of a bit set, numbered by {@link #across} and {@link #up}
 */
public record Barriers(long[] cuts) {
  public static final Barriers NONE = new Barriers(new long[0]);

  public static Barriers of(BitSet links) {
    return new Barriers(links.toLongArray());
  }

  /** Returns the bit of the link from a cell to the next column. */
  public static int across(int cell) {
    return 2 * cell;
  }

  /** Returns the bit of the link from a cell to the next row. */
  public static int up(int cell) {
    return 2 * cell + 1;
  }

  /** Tells whether any link is cut. */
  public boolean any() {
    return cuts.length > 0;
  }

  boolean cut(int link) {
    return (link >> 6) < cuts.length && ((cuts[link >> 6] >>> link) & 1) != 0;
  }
}
