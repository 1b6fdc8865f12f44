package org.seisemble.cli.inspect;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.core.text.Wording;
import org.seisemble.io.table.Column;
import org.seisemble.io.table.Table;

/** What a text table holds. */
record TableContents(String kind, int rows, List<ColumnRange> columns, List<String> warnings)
    implements Contents {

  static TableContents of(Table table) {
    List<ColumnRange> columns =
        IntStream.range(0, table.columnNames().size())
            .mapToObj(table::column)
            .map(column -> ColumnRange.of(column.name(), column.unit(), numbers(column)))
            .toList();
    return new TableContents("table", table.rowCount(), columns, table.notes());
  }

  private static double[] numbers(Column column) {
    return column.isNumeric() ? column.numbers() : new double[0];
  }

  @Override
  public List<String> lines() {
    String head = "A table of " + Wording.count(rows, "row");
    return Stream.concat(Stream.of(head), columns.stream().map(ColumnRange::line)).toList();
  }
}
