package org.seisemble.io.table;

import java.util.List;

/**
 * Depths in a well, and how they are measured.
 *
 * @param metres positive downward; NaN for a null
 */
public record Depths(DepthHeading heading, double[] metres) {
  /** Returns some of the rows. */
  public Depths at(List<Integer> rows) {
    return new Depths(heading, rows.stream().mapToDouble(row -> metres[row]).toArray());
  }
}
