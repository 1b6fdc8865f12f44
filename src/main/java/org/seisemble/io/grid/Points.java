package org.seisemble.io.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.seisemble.core.InputException;
import org.seisemble.core.text.Wording;
import org.seisemble.io.Location;
import org.seisemble.io.table.Column;
import org.seisemble.io.table.Table;
import org.seisemble.io.text.TextFile;

/**
 * One horizon's scattered values, in the file's own units.
 *
 * @param x eastings, or crosslines
 * @param y northings, or inlines
 * @param numbered whether those are crosslines and inlines
 * @param map takes crosslines and inlines to x and y where the file has both; else the identity
 * @param names of the x, y and value columns
 * @param notes how the file was read
 * @param doubts what had to be guessed
 */
public record Points(
    double[] x,
    double[] y,
    double[] values,
    boolean numbered,
    Affine map,
    List<String> names,
    Units units,
    List<String> notes,
    List<String> doubts) {
  /**
   * What a job says of its points.
   *
   * @param columns x, y and the value, each by its name or its number from 1; blank to find it
   * @param horizon the name of one of several; blank for the only one
   * @param numbered whether inlines and crosslines are taken, and not x and y
   */
  public record Choice(List<String> columns, String horizon, Optional<Boolean> numbered) {
    public static final Choice NONE = new Choice(List.of("", "", ""), "", Optional.empty());
  }

  /** Some rows of a table, which are one horizon. */
  private record Part(String name, Table table, int[] rows) {}

  /** Takes one horizon of a file. */
  public static Points of(SurfaceFile read, Choice choice) {
    Location file = read.file();
    if (read.grid().isPresent()) {
      throw new InputException(
          file.name(), "this is a grid, not a list of points", "Give it as input.grid");
    }
    Part part = part(read, choice.horizon);
    var columns = new PointColumns(file, part.table);
    List<Column> numbers = columns.numbers();
    List<Column> coordinates = numbers.isEmpty() ? List.of() : columns.coordinates();
    boolean binned =
        coordinates.isEmpty() || read.writable().filter(GridFormat::numbered).isPresent();
    boolean named = !choice.columns.get(0).isEmpty() || !choice.columns.get(1).isEmpty();
    boolean numbered = choice.numbered.orElse(!numbers.isEmpty() && binned && !named);
    List<Column> place =
        numbered && !named
            ? numbers
            : Stream.of(0, 1)
                .map(axis -> columns.coordinate(axis, choice.columns.get(axis)))
                .toList();
    if (place.isEmpty()) {
      throw part.table.missing(
          "inline or crossline", "inline,crossline,value, or remove fill.axes");
    }
    List<String> doubts = new ArrayList<>();
    List<Column> mapped = numbered ? coordinates : List.of();
    Column value =
        choice.columns.get(2).isEmpty()
            ? columns.value(Stream.concat(place.stream(), mapped.stream()).toList(), doubts)
            : columns.named(choice.columns.get(2));
    List<Column> used = List.of(place.get(0), place.get(1), value);
    double[][] all = whole(file, part, Stream.concat(used.stream(), mapped.stream()).toList());
    if (numbered) {
      Arrays.stream(part.rows)
          .forEach(
              row ->
                  place.stream().filter(c -> c.number(row) % 1 > 0).forEach(c -> c.integer(row)));
    }
    List<String> notes = new ArrayList<>(read.notes());
    notes.add(
        Wording.format(
            numbered
                ? "%d points, with crosslines from %s, inlines from %s and values from %s"
                : "%d points, with x from %s, y from %s and values from %s",
            all[0].length,
            TextFile.quote(used.get(0).name()),
            TextFile.quote(used.get(1).name()),
            TextFile.quote(value.name())));
    if (all[0].length < part.rows.length) {
      notes.add("Rows left out for a blank or a null: " + (part.rows.length - all[0].length));
    }
    notes.addAll(part.table.notes());
    return new Points(
        all[0],
        all[1],
        all[2],
        numbered,
        mapped.isEmpty() ? Affine.IDENTITY : map(all, doubts),
        part.table.hasHeader()
            ? used.stream().map(Column::name).toList()
            : List.of("x", "y", "Value"),
        new Units((mapped.isEmpty() ? place : mapped).get(0).unit(), value.unit()),
        notes,
        doubts);
  }

  /** Returns the same values at other coordinates. */
  public Points moved(Affine by) {
    double[] u = new double[x.length];
    double[] v = new double[x.length];
    Arrays.setAll(u, k -> by.x(x[k], y[k]));
    Arrays.setAll(v, k -> by.y(x[k], y[k]));
    return new Points(u, v, values, numbered, map, names, units, notes, doubts);
  }

  /** Returns each horizon's values by its name, in the order of the file. */
  public static Map<String, double[]> values(Location file, PointTable points) {
    var columns = new PointColumns(file, points.table());
    double[] values = PointTable.numbers(columns.value(columns.coordinates(), new ArrayList<>()));
    Map<String, double[]> named = new LinkedHashMap<>();
    points
        .horizons()
        .forEach(
            (name, rows) ->
                named.put(name, Arrays.stream(rows).mapToDouble(row -> values[row]).toArray()));
    return named;
  }

  private static Part part(SurfaceFile read, String wanted) {
    List<Part> parts = new ArrayList<>();
    for (PointTable each : read.tables()) {
      each.horizons().forEach((name, rows) -> parts.add(new Part(name, each.table(), rows)));
    }
    if (wanted.isEmpty() && parts.size() == 1) {
      return parts.get(0);
    }
    String names = PointColumns.quoted(parts.stream().map(Part::name), 30);
    return parts.stream()
        .filter(part -> !wanted.isEmpty() && part.name.equalsIgnoreCase(wanted))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    read.file().name(),
                    wanted.isEmpty()
                        ? "the file has " + parts.size() + " horizons"
                        : "no horizon is named " + TextFile.quote(wanted),
                    names.equals("\"\"")
                        ? "Remove fill.horizon"
                        : "Set fill.horizon to one of " + names));
  }

  /** Returns some columns' numbers in the rows that have all of them. */
  private static double[][] whole(Location file, Part part, List<Column> columns) {
    List<double[]> all = columns.stream().map(PointTable::numbers).toList();
    int[] whole =
        Arrays.stream(part.rows)
            .filter(row -> all.stream().noneMatch(column -> Double.isNaN(column[row])))
            .toArray();
    if (whole.length == 0) {
      throw new InputException(
          file.name(),
          "there are no points, since no row has numbers in all of "
              + PointColumns.quoted(columns.stream().map(Column::name), 5),
          "Check the export, or name other columns in fill.columns");
    }
    return all.stream()
        .map(column -> Arrays.stream(whole).mapToDouble(row -> column[row]).toArray())
        .toArray(double[][]::new);
  }

  private static Affine map(double[][] all, List<String> doubts) {
    Optional<Affine> map =
        Affine.fit(all[0], all[1], all[3], all[4])
            .filter(fit -> Math.abs(fit.area()) > fit.lengthOfU() * fit.lengthOfV() / 2);
    if (map.isEmpty()) {
      doubts.add(
          "The points' x and y give no regular map of the inlines and crosslines, so the results have no coordinates. fill.axes = xy uses x and y alone.");
    }
    return map.orElse(Affine.IDENTITY);
  }
}
