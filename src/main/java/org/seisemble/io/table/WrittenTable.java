package org.seisemble.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.seisemble.io.Location;
import org.seisemble.io.table.ParquetTable.Field;
import org.seisemble.io.table.ParquetTable.Kind;

/**
 * Streams a table that {@link CsvWriter} wrote, as typed values. A column's name decides its type
 * before its values do, so that a well named 007 stays text, and a depth that happens to be whole
 * has the type that it has in any other run.
 */
public final class WrittenTable implements AutoCloseable {
  private static final Set<String> TEXT =
      Set.of(
          "fate",
          "horizon",
          "interval",
          "interval_top",
          "kind",
          "name",
          "reason",
          "station",
          "statistic",
          "well");
  private static final Set<String> WHOLE =
      Set.of("cdp", "crossline", "cycle", "ensemble", "fold", "inline", "member");
  private static final Pattern INTEGER = Pattern.compile("-?\\d{1,10}");
  private static final Pattern DECIMAL = Pattern.compile("-?\\d+(\\.\\d+)?([eE][+-]?\\d+)?");
  private static final Pattern GUARD = Pattern.compile("^'(?=\\p{javaWhitespace}*[=+@-])");

  private final List<Field> fields;
  private final CSVParser parser;

  /** Opens a table, after a first pass that finds its columns' types. */
  public WrittenTable(Location file) throws IOException {
    try (CSVParser first = parse(file)) {
      Iterator<CSVRecord> rows = first.iterator();
      List<String> names = rows.next().stream().map(WrittenTable::text).toList();
      Kind[] kinds = names.stream().map(WrittenTable::named).toArray(Kind[]::new);
      rows.forEachRemaining(row -> Arrays.setAll(kinds, i -> widened(kinds[i], row.get(i))));
      fields =
          IntStream.range(0, kinds.length)
              .mapToObj(i -> new Field(names.get(i), kinds[i]))
              .toList();
    }
    parser = parse(file);
  }

  public List<Field> fields() {
    return fields;
  }

  /** Returns the rows, once. An empty cell is null. */
  public Stream<@Nullable Object[]> rows() {
    return parser.stream().skip(1).map(this::values);
  }

  private @Nullable Object[] values(CSVRecord row) {
    @Nullable Object[] values = new Object[fields.size()];
    for (int i = 0; i < values.length; i++) {
      String cell = row.get(i);
      if (!cell.isEmpty()) {
        values[i] =
            switch (fields.get(i).kind()) {
              case WHOLE -> Integer.valueOf(cell);
              case NUMBER -> Double.valueOf(cell);
              case TEXT, SAMPLES -> text(cell);
            };
      }
    }
    return values;
  }

  private static CSVParser parse(Location file) throws IOException {
    return CSVFormat.RFC4180.parse(new InputStreamReader(file.open(), UTF_8));
  }

  private static Kind named(String name) {
    return TEXT.contains(name) ? Kind.TEXT : WHOLE.contains(name) ? Kind.WHOLE : Kind.NUMBER;
  }

  private static Kind widened(Kind kind, String cell) {
    if (kind == Kind.TEXT || cell.isEmpty() || (kind == Kind.WHOLE && isInteger(cell))) {
      return kind;
    }
    return DECIMAL.matcher(cell).matches() ? Kind.NUMBER : Kind.TEXT;
  }

  private static boolean isInteger(String cell) {
    return INTEGER.matcher(cell).matches() && Long.parseLong(cell) == (int) Long.parseLong(cell);
  }

  /** Takes off the apostrophe that keeps a spreadsheet from running text as a formula. */
  private static String text(String cell) {
    return GUARD.matcher(cell).replaceFirst("");
  }

  @Override
  public void close() throws IOException {
    parser.close();
  }
}
