package org.seisemble.io.well;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.io.table.Column;
import org.seisemble.io.table.DepthColumn;
import org.seisemble.io.table.DepthHeading;
import org.seisemble.io.table.Depths;
import org.seisemble.io.table.Table;
import org.seisemble.io.text.TextFile;

/** One well's formation tops, from the top down. */
public record TopsTable(List<String> names, Depths depths, List<String> notes) {
  private static final String HEADER = "name,md_m";
  static final List<String> WELL = List.of("well", "well name", "wellbore", "well id", "uwi");
  static final String NAME =
      "(?i)((top|formation|fm|marker|horizon|surface|pick|zone|unit|name)s?[\\W_]*)+";

  /** A cell that says why a top has no depth. */
  static final Pattern ABSENT =
      Pattern.compile(
          "(?im)(?<=[,;\\t]) *(absent|eroded|faulted.out|n/?[pr]|not (present|reached|penetrated)) *(?=[,;\\t]|$)");

  /** Reads a table. Where it lists several wells, the rows of the named one are taken. */
  public static TopsTable read(Location file, String well) {
    Table table = Table.listing(file, ABSENT.matcher(TextFile.read(file)).replaceAll("NaN"));
    List<String> notes = new ArrayList<>(table.notes());
    List<Column> numeric = table.numericColumns();
    DepthColumn depth =
        DepthColumn.in(table).stream()
            .findFirst()
            .or(
                () ->
                    numeric.stream()
                        .filter(only -> numeric.size() == 1 && !table.hasHeader())
                        .map(only -> new DepthColumn(only, DepthHeading.PLAIN))
                        .findFirst())
            .orElseThrow(() -> noDepth(file, table, numeric))
            .unlessInFeet(table, "name,md_ft");
    Optional<Column> wells = table.find(WELL);
    List<Column> others =
        table.columns().stream()
            .filter(column -> !column.name().equals(depth.column().name()))
            .filter(column -> !column.name().equals(wells.map(Column::name).orElse("")))
            .sorted(Comparator.comparing(Column::isNumeric))
            .toList();
    List<Column> words =
        others.stream().filter(column -> !column.isNumeric() && !column.text(0).isEmpty()).toList();
    Column name =
        others.stream()
            .filter(column -> column.name().matches(NAME))
            .findFirst()
            .or(() -> words.stream().filter(only -> words.size() == 1).findFirst())
            .orElseThrow(() -> table.missing("name", HEADER));
    Depths depths = depth.read(notes);
    List<String> owners = new ArrayList<>();
    for (int row = 0; row < table.rowCount(); row++) {
      // A name is often written on a well's first row alone.
      String owner = wells.isPresent() ? WellGrouping.key(wells.get().text(row)) : "";
      owners.add(owner.isEmpty() && row > 0 ? owners.get(row - 1) : owner);
    }
    String wanted =
        owners.stream().distinct().count() == 1 ? owners.get(0) : WellGrouping.key(well);
    if (!owners.contains(wanted)) {
      throw new InputException(
          file.name(),
          "it lists several wells, and none is " + TextFile.quote(well),
          "Set `name` in the well's entry to the name that this table uses");
    }
    List<Integer> rows =
        IntStream.range(0, table.rowCount())
            .filter(row -> owners.get(row).equals(wanted) && !Double.isNaN(depths.metres()[row]))
            .boxed()
            .sorted(Comparator.comparingDouble(row -> depths.metres()[row]))
            .toList();
    notes.add("Tops with a depth: " + rows.size() + ", as " + depth.inWords());
    return new TopsTable(
        rows.stream().map(name::text).toList(), depths.at(rows), List.copyOf(notes));
  }

  /** A first top whose depth is mistyped has no number, and so passes for the header. */
  private static InputException noDepth(Location file, Table table, List<Column> numeric) {
    return numeric.size() != 1 || table.headerLine() == 0
        ? table.missing("depth", HEADER)
        : new InputException(
            TextFile.place(file, table.headerLine()),
            TextFile.quote(numeric.get(0).name())
                + " is not a number, and as a header it leaves no depth column",
            "If this line is a top, give its depth or NaN. Else use a header such as " + HEADER);
  }
}
