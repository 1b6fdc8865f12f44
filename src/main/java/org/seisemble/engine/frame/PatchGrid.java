package org.seisemble.engine.frame;

import java.util.ArrayList;
import java.util.List;

/** Cuts a map of traces into overlapping patches, each small enough for one task to flatten. */
public final class PatchGrid {
  private static final int MOST_TRACES = 96 * 96;
  private static final int LONGEST = 1024;

  private PatchGrid() {}

  /**
   * Rows or columns from one index up to, and not including, another.
   *
   * @param rise how many of the first are shared with the span before
   * @param fall how many of the last are shared with the span after
   */
  public record Span(int from, int to, int rise, int fall) {
    public int size() {
      return to - from;
    }

    /** Returns its share of an index. The shares of all spans sum to 1. */
    public float share(int index) {
      float least = Math.min((index - from + 1f) / (rise + 1), (float) (to - index) / (fall + 1));
      return Math.max(0, Math.min(1, least));
    }
  }

  /** A rectangle of the map, whose traces are in order of row and then of column. */
  public record Patch(Span rows, Span columns) {
    public int size() {
      return rows.size() * columns.size();
    }

    /** Returns the index among its traces of a cell of the map. */
    public int index(int row, int column) {
      return (row - rows.from) * columns.size() + column - columns.from;
    }
  }

  /** Returns the patches of a map. */
  public static List<Patch> of(int rows, int columns) {
    int side = (int) Math.sqrt(MOST_TRACES);
    List<Patch> patches = new ArrayList<>();
    for (Span down : spans(rows, Math.min(LONGEST, MOST_TRACES / Math.min(side, columns)))) {
      for (Span across : spans(columns, Math.min(LONGEST, MOST_TRACES / Math.min(side, rows)))) {
        patches.add(new Patch(down, across));
      }
    }
    return List.copyOf(patches);
  }

  private static List<Span> spans(int count, int longest) {
    int shared = longest / 6;
    int parts = Math.max(1, (count - shared - 1) / (longest - shared) + 1);
    List<Span> spans = new ArrayList<>();
    for (int k = 0; k < parts; k++) {
      int from = (int) ((long) (count - shared) * k / parts);
      int to = (int) ((long) (count - shared) * (k + 1) / parts) + shared;
      spans.add(new Span(from, to, k > 0 ? shared : 0, k < parts - 1 ? shared : 0));
    }
    return spans;
  }
}
