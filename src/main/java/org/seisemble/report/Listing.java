package org.seisemble.report;

import java.util.List;

/**
 * A table. Columns of numbers are set flush right.
 *
 * @param title the line above the table
 * @param header the name of each column, with its unit
 * @param rows the cells, as many in each row as the header has
 * @param links for each of the first rows, a plain relative path that its first cell opens, or a
 *     blank
 */
public record Listing(
    String title, List<String> header, List<List<String>> rows, List<String> links)
    implements Figure {
  /** Makes a table with no links. */
  public Listing(String title, List<String> header, List<List<String>> rows) {
    this(title, header, rows, List.of());
  }

  /** Copies the cells and checks that the rows fit the header. */
  public Listing {
    header = List.copyOf(header);
    links = List.copyOf(links);
    if (!links.stream().allMatch(link -> link.matches("|\\w[\\w./-]*"))) {
      throw new IllegalArgumentException("table '" + title + "' has a link that is no plain path");
    }
    rows = rows.stream().map(List::copyOf).toList();
    for (List<String> row : rows) {
      if (row.size() != header.size()) {
        throw new IllegalArgumentException(
            "table '" + title + "' has " + header.size() + " columns, but a row has " + row.size());
      }
    }
  }
}
