package org.seisemble.io.well;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.io.picks.MapColumns;
import org.seisemble.io.picks.PlaceColumns;
import org.seisemble.io.table.Column;
import org.seisemble.io.table.DepthColumn;
import org.seisemble.io.table.DepthHeading;
import org.seisemble.io.table.DepthHeading.Reference;
import org.seisemble.io.table.Table;
import org.seisemble.io.text.Quantity;
import org.seisemble.io.text.TextFile;

/**
 * A table of several wells' tops, in which each row has its own place and a vertical depth.
 *
 * @param mapped whether the places are x and y in metres, and not header numbers
 * @param depths how the depths are measured
 */
public record PlacedTops(List<Top> tops, boolean mapped, DepthHeading depths, List<String> notes) {
  private static final String HEADER = "well,cdp,horizon,depth_m";
  private static final List<String> DEVIATION =
      List.of("std", "sd", "sigma", "std dev", "depth std", "error", "depth error", "uncertainty");
  private static final Pattern FROM_RIG =
      Pattern.compile("(?i).*(md|meas|along|kb|[^a-z]m?b?(rt|df)([^a-z]|$)).*");

  /**
   * One row, with lengths in metres.
   *
   * @param source its file and line, for messages
   * @param along the CDP, crossline or x; NaN where the table has no place
   * @param across the inline or y; 0 on a line
   * @param deviation NaN where the row gives none
   */
  public record Top(
      String source,
      String well,
      String horizon,
      double along,
      double across,
      double depth,
      double deviation) {}

  /** Returns what the spellings of one well's name have in common. */
  public static String wellKey(String name) {
    return WellGrouping.key(name);
  }

  /** Reads the tops of a line or a volume. A survey of one CMP needs no places. */
  public static PlacedTops read(Location file, boolean volume, boolean oneCmp) {
    Table table = Table.of(file, TopsTable.ABSENT.matcher(TextFile.read(file)).replaceAll("NaN"));
    List<String> notes = new ArrayList<>(table.notes());
    DepthColumn depth = depthColumn(file, table).unlessInFeet(table, "well,cdp,horizon,depth_ft");
    Column wells =
        table
            .find(TopsTable.WELL)
            .or(() -> table.find(List.of("borehole", "name")))
            .orElseThrow(() -> table.missing("well", HEADER));
    Column horizons =
        table.columns().stream()
            .filter(column -> column.name().matches(TopsTable.NAME))
            .filter(column -> !List.of(wells.name(), depth.column().name()).contains(column.name()))
            .min(
                Comparator.comparing(column -> !column.name().matches("(?i).*(horizon|surface).*")))
            .orElseThrow(() -> table.missing("horizon", HEADER));
    Optional<MapColumns> map = MapColumns.of(table, volume);
    PlaceColumns numbers = PlaceColumns.of(table);
    if (map.isEmpty()
        && !oneCmp
        && (numbers.cdp().isEmpty() || (volume && numbers.inline().isEmpty()))) {
      throw volume
          ? table.missing(
              "inline and crossline, or x and y,", "well,inline,crossline,horizon,depth_m")
          : table.missing("cdp, or x and y,", HEADER);
    }
    double[] depths = depth.read(notes).metres();
    Optional<Column> errors = table.find(DEVIATION);
    List<Top> tops = new ArrayList<>();
    String well = "";
    for (int row = 0; row < depths.length; row++) {
      // A name is often written on a well's first row alone.
      well = wells.text(row).isEmpty() ? well : wells.text(row);
      if (Double.isNaN(depths[row])) {
        continue;
      }
      if (well.isEmpty() || horizons.text(row).isEmpty()) {
        throw (well.isEmpty() ? wells : horizons)
            .fault(row, "names nothing", "Give each top its well and its horizon");
      }
      double along =
          map.isPresent() ? metres(map.get().x(), row) : number(numbers.cdp(), row, Double.NaN);
      double across =
          map.isPresent()
              ? metres(map.get().y(), row)
              : volume ? number(numbers.inline(), row, 0) : 0;
      double deviation =
          errors.isPresent() ? deviation(errors.get(), row, depth.heading()) : Double.NaN;
      tops.add(
          new Top(
              TextFile.place(file, table.line(row)),
              well,
              horizons.text(row),
              along,
              across,
              depths[row],
              deviation));
    }
    if (tops.isEmpty()) {
      throw new InputException(file.name(), "no row has a depth", "Fill in the column");
    }
    if (tops.size() < depths.length) {
      notes.add("Rows dropped for a blank or null depth: " + (depths.length - tops.size()));
    }
    notes.add(
        "Depths are vertical, from column "
            + TextFile.quote(depth.column().name())
            + ", in "
            + depth.heading().unitInWords()
            + (depth.heading().reference() == Reference.TVDSS
                ? " below sea level"
                : " below the datum"));
    return new PlacedTops(List.copyOf(tops), map.isPresent(), depth.heading(), List.copyOf(notes));
  }

  /** A plain "depth" beside a vertical one is measured along the hole, so it comes last. */
  private static DepthColumn depthColumn(Location file, Table table) {
    List<DepthColumn> all = new ArrayList<>(DepthColumn.in(table));
    table
        .find(List.of("elevation", "elev"))
        .filter(unused -> all.isEmpty())
        .ifPresent(
            column ->
                all.add(
                    new DepthColumn(
                        column,
                        new DepthHeading(
                            Reference.TVDSS,
                            column.toSi(Quantity.LENGTH).isPresent() ? column.unit() : ""))));
    if (all.isEmpty()) {
      throw table.missing("depth", HEADER);
    }
    return all.stream()
        .filter(
            depth ->
                depth.heading().reference() == Reference.TVDSS
                    || !FROM_RIG.matcher(depth.column().name()).matches())
        .max(Comparator.comparing(depth -> depth.heading().reference()))
        .orElseThrow(
            () ->
                new InputException(
                    file.name(),
                    "column "
                        + TextFile.quote(all.get(0).column().name())
                        + " is measured from the rig floor",
                    "Give vertical depths below the datum as depth_m, or below sea level as tvdss_m; or list the well in input.wells with its tops, survey and rig-floor"));
  }

  private static double metres(Column column, int row) {
    return column.toSi(Quantity.LENGTH).orElse(1) * number(Optional.of(column), row, 0);
  }

  private static double number(Optional<Column> column, int row, double otherwise) {
    if (column.isPresent() && Double.isNaN(column.get().number(row))) {
      throw column
          .get()
          .fault(row, "is no place", "Give each top the place at which the hole meets it");
    }
    return column.map(own -> own.number(row)).orElse(otherwise);
  }

  private static double deviation(Column column, int row, DepthHeading depths) {
    double value = column.numbers()[row] * column.toSi(Quantity.LENGTH).orElse(depths.toMetres());
    if (value < 0) {
      throw column.fault(
          row, "is negative", "Give the depth's standard deviation, or leave it blank");
    }
    return value;
  }
}
