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
import org.seisemble.io.table.Cell;
import org.seisemble.io.text.Digits;

/**
 * ESRI ASCII: a header of names and numbers, and then the rows from north to south. GDAL's dx and
 * dy allow oblong cells.
 */
final class EsriGrid {
  static final Pattern START = Pattern.compile("(?im)^[ \\t\"]*ncols[\\h=:]+\\d");
  private static final Pattern ENTRY =
      Pattern.compile(
          "(?i)[\\h\"]*(ncols|nrows|[xy]ll(?:corner|center|centre)|cellsize|d[xy]|nodata(?:_value)?)[\\h=:]+([^\\h\"]+)[\\h\"]*");

  private EsriGrid() {}

  static Grid read(Location file, String text) {
    List<String> lines = text.lines().toList();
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
      } else if (!header.isEmpty() && !isRemark(lines.get(line))) {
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
    double nullValue = header.getOrDefault("nodata", -9999.0);
    for (; line < lines.size(); line++) {
      for (String word :
          isRemark(lines.get(line)) ? List.<String>of() : Cells.words(lines.get(line))) {
        cells.add(line, Cells.number(file, line, word), nullValue);
      }
    }
    return cells.grid(west, dx, south, dy, true);
  }

  private static boolean isRemark(String line) {
    return line.isBlank() || line.startsWith("#") || line.startsWith("```");
  }

  static void write(Writer out, Axis x, Axis y, float[][] values) throws IOException {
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
      for (int i = 0; i < x.count(); i++) {
        out.write(Float.isNaN(values[i][j]) ? "-1.0E30" : Digits.of(values[i][j]));
        out.write(i + 1 < x.count() ? ' ' : '\n');
      }
    }
  }
}
