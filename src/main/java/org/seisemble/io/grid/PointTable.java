package org.seisemble.io.grid;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.seisemble.io.Location;
import org.seisemble.io.table.Column;
import org.seisemble.io.table.Table;

/**
 * Points, one in each row of a table.
 *
 * @param name the horizon's, where the file gives one outside the table; else blank
 * @param ends the lines of the file that mark the end of a polygon or of the points, rising
 */
public record PointTable(String name, Table table, int[] ends) implements Surface {
  private static final String NINES = "999(?:[.,]0*)?";
  private static final Pattern END =
      Pattern.compile("[\\h\"]*(?:EO[DB]|" + NINES + "(?:[\\h,;|\"]+" + NINES + "){2})[\\h,;|\"]*");
  private static final Pattern UNDEFINED = Pattern.compile("\\bUNDEF\\b");

  PointTable(String name, Table table) {
    this(name, table, new int[0]);
  }

  /** Reads delimited text, in which a row of three 999s, EOD or EOB is an end and UNDEF a null. */
  public static PointTable of(Location file, String text) {
    String[] lines = text.split("\n", -1);
    int[] ends = IntStream.rangeClosed(1, lines.length).filter(n -> isEnd(lines[n - 1])).toArray();
    Arrays.stream(ends).forEach(line -> lines[line - 1] = "");
    String rows = ends.length == 0 ? text : String.join("\n", lines);
    return new PointTable("", Table.of(file, UNDEFINED.matcher(rows).replaceAll("NaN")), ends);
  }

  /** Returns a column's numbers. A whole null such as -999 is a value where others come as low. */
  public static double[] numbers(Column column) {
    double[] values = column.numbers();
    double least = Arrays.stream(values).filter(Double::isFinite).min().orElse(0);
    for (int row = 0; row < values.length; row++) {
      double value = Double.isNaN(values[row]) ? column.number(row) : values[row];
      values[row] = value % 1 == 0 && value < 0 && least < 0.95 * value ? value : values[row];
    }
    return values;
  }

  static boolean isEnd(String line) {
    return END.matcher(line).matches();
  }

  /** Returns each horizon's rows by its name. A blank name continues the one above. */
  Map<String, int[]> horizons() {
    Optional<Column> names = table.find(List.of("horizon", "surface")).filter(c -> !c.isNumeric());
    Map<String, IntStream.Builder> rows = new LinkedHashMap<>();
    String last = name;
    for (int row = 0; row < table.rowCount(); row++) {
      String own = names.isPresent() ? names.get().text(row) : "";
      last = own.isEmpty() ? last : own;
      rows.computeIfAbsent(last, key -> IntStream.builder()).add(row);
    }
    Map<String, int[]> horizons = new LinkedHashMap<>();
    rows.forEach((key, own) -> horizons.put(key, own.build().toArray()));
    return horizons;
  }
}
