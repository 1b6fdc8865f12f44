package org.seisemble.io.grid;

import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.seisemble.core.Axis;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.io.format.InputFile;
import org.seisemble.io.table.Cell;

/**
 * ESRI ASCII: a header of names and numbers, and then the rows from north to south. GDAL's dx and
 * dy allow oblong cells.
 */
final class EsriGrid implements Codec.Text {
  private static final Pattern START = Pattern.compile("(?im)^[ \\t\"]*ncols[\\h=:]+\\d");
  private static final Pattern ENTRY =
      Pattern.compile(
          "(?i)[\\h\"]*(ncols|nrows|[xy]ll(?:corner|center|centre)|cellsize|d[xy]|nodata(?:_value)?)[\\h=:]+([^\\h\"]+)[\\h\"]*");

  @Override
  public boolean matches(InputFile file) {
    return START.matcher(file.opening()).find();
  }

  @Override
  public List<Surface> read(InputFile input) {
    Location file = input.location();
    List<String> lines = input.text().lines().toList();
    Map<String, Double> header = new HashMap<>();
    int line = 0;
    for (; line < lines.size(); line++) {
      Matcher entry = ENTRY.matcher(lines.get(line));
      if (entry.matches()) {
        header.put(
            entry
                .group(1)
                .toLowerCase(Locale.ROOT)
                .replace("centre", "center")
                .replace("_value", ""),
            Cells.number(file, line, entry.group(2)));
      } else if (!header.isEmpty() && !Cells.isRemark(lines.get(line))) {
        break;
      }
    }
    ToDoubleFunction<String> needed =
        name ->
            Optional.ofNullable(header.get(name))
                .orElseThrow(
                    () ->
                        new InputException(
                            file.name(),
                            "its header has no line with " + name + " and a number",
                            "Add one, or export the grid again"));
    double dx = needed.applyAsDouble(header.containsKey("dx") ? "dx" : "cellsize");
    double dy = needed.applyAsDouble(header.containsKey("dy") ? "dy" : "cellsize");
    double west =
        header.containsKey("xllcenter")
            ? needed.applyAsDouble("xllcenter")
            : needed.applyAsDouble("xllcorner") + dx / 2;
    double south =
        header.containsKey("yllcenter")
            ? needed.applyAsDouble("yllcenter")
            : needed.applyAsDouble("yllcorner") + dy / 2;
    Cells cells = new Cells(file, needed.applyAsDouble("ncols"), needed.applyAsDouble("nrows"));
    cells.addLines(lines, line, header.getOrDefault("nodata", -9999.0));
    return List.of(cells.grid(west, dx, south, dy, Cells.Order.ROWS_FROM_NORTH));
  }

  @Override
  public void print(Writer out, MapField field) throws IOException {
    Axis x = field.lattice().x();
    Axis y = field.lattice().y();
    out.write(
        "ncols "
            + x.count()
            + "\nnrows "
            + y.count()
            + "\nxllcorner "
            + Cell.of(x.first() - x.step() / 2)
            + "\nyllcorner "
            + Cell.of(y.first() - y.step() / 2)
            + (Math.abs(x.step() / y.step() - 1) < 1e-10
                ? "\ncellsize " + Cell.of(x.step())
                : "\ndx " + Cell.of(x.step()) + "\ndy " + Cell.of(y.step()))
            + "\nNODATA_value -1.0E30\n");
    for (int j = y.count() - 1; j >= 0; j--) {
      int row = j;
      MapField.wrap(out, x.count(), x.count(), column -> field.word(column, row, "-1.0E30"));
    }
  }
}
