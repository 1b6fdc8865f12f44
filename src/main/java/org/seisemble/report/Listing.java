package org.seisemble.report;

import java.util.List;

/**
 * A table. Columns of numbers are set flush right.
 *
 * @param title the line above the table
 * @param header the name of each column, with its unit
 * @param rows the cells, as many in each row as the header has
 */
public record Listing(String title, List<String> header, List<List<String>> rows)
    implements Figure {
  /** Copies the cells and checks that the rows fit the header. */
  public Listing {
    header = List.copyOf(header);
    rows = rows.stream().map(List::copyOf).toList();
    for (List<String> row : rows) {
      if (row.size() != header.size()) {
        throw new IllegalArgumentException(
            "table '" + title + "' has " + header.size() + " columns, but a row has " + row.size());
      }
    }
  }
}
