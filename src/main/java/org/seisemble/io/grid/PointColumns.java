package org.seisemble.io.grid;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.io.table.Column;
import org.seisemble.io.table.Table;
import org.seisemble.io.text.TextFile;

/** Finds the columns of a table that hold a point's place and its value. */
record PointColumns(Location file, Table table) {
  private static final List<List<String>> COORDINATES =
      List.of(
          aliases(
              "x,easting,east,lon,long,longitude,utm x,x utm,x utme,cdp x,x coord,x coordinate,xlocation,locx"),
          aliases(
              "y,northing,north,lat,latitude,utm y,y utm,y utmn,cdp y,y coord,y coordinate,ylocation,locy"));
  private static final List<List<String>> NUMBERS =
      List.of(aliases("crossline,xline,xl"), aliases("inline,iline,il"));
  private static final Pattern LABEL =
      Pattern.compile(
          "(?i)(id|no|nr|n|index|row|well|uwi|api|name|i?line|inline|xline|crossline|il|xl|cdp|trace|column 1)");

  private static List<String> aliases(String names) {
    return List.of(names.split(",", -1));
  }

  /** Returns x and y, or nothing. With no header they are the first of up to four columns. */
  List<Column> coordinates() {
    return both(this::coordinate);
  }

  /** Returns the crossline and the inline, or nothing. */
  List<Column> numbers() {
    return both(axis -> table.find(NUMBERS.get(axis)));
  }

  private static List<Column> both(IntFunction<Optional<Column>> find) {
    List<Column> found = Stream.of(0, 1).flatMap(axis -> find.apply(axis).stream()).toList();
    return found.size() == 2 ? found : List.of();
  }

  private Optional<Column> coordinate(int axis) {
    int count = table.columnNames().size();
    return !table.hasHeader() && count >= 2 && count <= 4 && table.column(0).isNumeric()
        ? Optional.of(table.column(axis))
        : table.find(COORDINATES.get(axis));
  }

  /** Returns x or y, which the job may name. */
  Column coordinate(int axis, String chosen) {
    return chosen.isEmpty()
        ? coordinate(axis)
            .orElseThrow(
                () ->
                    table.missing(
                        axis == 0 ? "x" : "y",
                        "x,y,value, or give the columns' names or numbers in fill.columns"))
        : named(chosen);
  }

  /** Returns the values' column among those that are not a place's. */
  Column value(List<Column> places, List<String> doubts) {
    List<String> taken = places.stream().map(Column::name).toList();
    List<Column> others =
        table.numericColumns().stream()
            .filter(
                column -> !taken.contains(column.name()) && !LABEL.matcher(column.name()).matches())
            .toList();
    Column value =
        table
            .find(List.of("value", "values", "z"))
            .or(() -> others.stream().findFirst())
            .orElseThrow(() -> table.missing("value", "x,y,value, or set fill.columns.value"));
    if (others.size() > 1 && table.find(List.of("value")).isEmpty()) {
      doubts.add(
          "The values are from "
              + TextFile.quote(value.name())
              + ", one of "
              + others.size()
              + " columns that could hold them. fill.columns.value chooses among "
              + quoted(others.stream().map(Column::name), 10)
              + ".");
    }
    return value;
  }

  /** Returns a column by its name, or its number from 1. */
  Column named(String name) {
    if (name.matches("[1-9]\\d{0,5}") && Integer.parseInt(name) <= table.columnNames().size()) {
      return table.column(Integer.parseInt(name) - 1);
    }
    return table
        .find(List.of(name))
        .orElseThrow(
            () ->
                new InputException(
                    file.name(),
                    "there is no column "
                        + TextFile.quote(name)
                        + " among "
                        + quoted(table.columnNames().stream(), 30),
                    "Correct fill.columns"));
  }

  static String quoted(Stream<String> names, int most) {
    return names.limit(most).map(TextFile::quote).collect(Collectors.joining(", "));
  }
}
