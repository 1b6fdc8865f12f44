package org.seisemble.io.las;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.seisemble.io.Location;
import org.seisemble.io.table.Column;
import org.seisemble.io.table.DepthColumn;
import org.seisemble.io.table.Table;
import org.seisemble.io.text.Numbers;
import org.seisemble.io.text.Packing;

/** Reads a table of logs against depth as the curves of a LAS file. */
final class TableCurves {
  private TableCurves() {}

  static LasFile read(Location file, String text) {
    Table table = Table.of(file, text);
    DepthColumn depth =
        DepthColumn.in(table).stream()
            .findFirst()
            .orElseThrow(
                () ->
                    table.missing("depth", "depth (m),DT (us/ft),RHOB (g/cc), or give a LAS file"));
    List<String> warnings = new ArrayList<>(table.notes());
    if (depth.heading().unit().isEmpty()) {
      warnings.add("Depth has no unit and is read in metres; name the column depth_m or depth_ft");
    }
    List<Curve> curves = new ArrayList<>();
    for (Column column : table.columns()) {
      double[] values = new double[table.rowCount()];
      List<Integer> words = new ArrayList<>();
      for (int row = 0; row < values.length; row++) {
        values[row] = column.lenient(row);
        if (Double.isNaN(values[row])
            && !Numbers.isNullWord(column.text(row))
            && !Numbers.isNumber(column.text(row))) {
          words.add(row);
        }
      }
      if (!words.isEmpty() && column.isNumeric()) {
        warnings.add(
            column.name()
                + ": cells that are not numbers taken as null: "
                + words.size()
                + ", the first on line "
                + table.line(words.get(0)));
      }
      curves.add(new Curve(column.stem(), column.unit(), column.name(), values));
    }
    return new LasFile(
        file,
        Packing.plainName(file).replaceFirst("\\.\\w+$", ""),
        "table",
        new Curve(
            depth.heading().reference().name(),
            depth.heading().unit().isEmpty() ? "m" : depth.heading().unit(),
            "",
            depth.column().numbers()),
        List.copyOf(curves),
        OptionalDouble.empty(),
        List.copyOf(warnings));
  }
}
