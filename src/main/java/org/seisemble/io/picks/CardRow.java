package org.seisemble.io.picks;

import java.util.List;

/** A line of numbers below a card. */
record CardRow(int line, PickPlace place, double[] values) {
  /** Listings round their numbers, and Dix's formula magnifies that. */
  private static final double TOLERANCE = 0.05;

  /**
   * Tells rows of a time, an rms velocity, an interval velocity and perhaps a depth, from rows of
   * two pairs. Most third numbers must be what Dix's formula gives above or below their row.
   */
  static boolean listIntervals(List<CardRow> rows) {
    int compared = 0;
    int agreeing = 0;
    for (int k = 1; k < rows.size(); k++) {
      CardRow upper = rows.get(k - 1);
      CardRow lower = rows.get(k);
      if (upper.place.equals(lower.place)) {
        double dix =
            Math.sqrt((lower.moment() - upper.moment()) / (lower.values[0] - upper.values[0]));
        compared++;
        agreeing += upper.lists(dix) || lower.lists(dix) ? 1 : 0;
      }
    }
    return 2 * agreeing > compared
        && rows.stream().allMatch(row -> row.values.length >= 2 && row.values.length <= 4)
        && !arePairs(rows);
  }

  /** Pairs in order of time are taken as such, whatever else they could be. */
  private static boolean arePairs(List<CardRow> rows) {
    double last = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < rows.size(); k++) {
      CardRow row = rows.get(k);
      last = k > 0 && rows.get(k - 1).place.equals(row.place) ? last : Double.NEGATIVE_INFINITY;
      for (int at = 0; at < row.values.length; at += 2) {
        if (row.values[at] <= last || at + 1 == row.values.length) {
          return false;
        }
        last = row.values[at];
      }
    }
    return true;
  }

  private double moment() {
    return values.length < 2 ? Double.NaN : values[0] * values[1] * values[1];
  }

  private boolean lists(double interval) {
    return values.length > 2 && Math.abs(values[2] / interval - 1) < TOLERANCE;
  }
}
