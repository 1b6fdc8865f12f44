package org.seisemble.io.well;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.io.las.LasFile;
import org.seisemble.io.table.Column;
import org.seisemble.io.table.DepthColumn;
import org.seisemble.io.table.DepthHeading;
import org.seisemble.io.table.DepthHeading.Reference;
import org.seisemble.io.table.Depths;
import org.seisemble.io.table.Table;
import org.seisemble.io.text.TextFile;

/**
 * The stations of a deviation survey, from the top down.
 *
 * @param depths increasing measured depths
 * @param inclinations in radians from straight down
 * @param azimuths in radians, clockwise from north
 */
public record DeviationSurvey(
    Depths depths, double[] inclinations, double[] azimuths, List<String> notes) {
  private static final String HEADER = "md_m,inclination,azimuth";
  private static final double LONGEST_HOLE = 20_000;

  /** Within this angle of the vertical, an instrument may give no azimuth. */
  private static final double PLUMB = Math.toRadians(0.5);

  /** A vertical station whose azimuth is left blank, in a table that spaces separate. */
  private static final Pattern NO_AZIMUTH =
      Pattern.compile("(?m)^([#\\h]*[\\d.]+ +0(?:\\.0*)?) *$");

  /** Reads a table or a LAS file. With no header, the columns are in the usual order. */
  public static DeviationSurvey read(Location file) {
    Table table = LasFile.table(file, NO_AZIMUTH.matcher(TextFile.read(file)).replaceAll("$1 0"));
    List<String> notes = new ArrayList<>(table.notes());
    boolean byPlace = !table.hasHeader() && table.columnNames().size() >= 3;
    DepthColumn depth =
        DepthColumn.in(table).stream()
            .filter(source -> source.heading().reference() == Reference.MD)
            .findFirst()
            .or(
                () ->
                    Optional.of(new DepthColumn(table.column(0), DepthHeading.PLAIN))
                        .filter(first -> byPlace))
            .orElseThrow(() -> table.missing("measured depth", HEADER))
            .unlessInFeet(table, "md_ft,inclination,azimuth");
    Column tilt = byPlace ? table.column(1) : named(table, "inclination", "inc|dev|drift|angle");
    Column bearing = byPlace ? table.column(2) : named(table, "azimuth", "az|hazi|dir|bearing");
    Depths depths = depth.read(notes);
    double[] inclinations = tilt.numbers();
    double[] azimuths = new double[inclinations.length];
    TreeMap<Double, Integer> stations = new TreeMap<>();
    List<Integer> filled =
        IntStream.range(0, azimuths.length)
            .filter(row -> !Double.isNaN(depths.metres()[row] + inclinations[row]))
            .boxed()
            .toList();
    for (int row : depth.ordered(filled, depths.metres())) {
      double md = depths.metres()[row];
      inclinations[row] *= toRadians(tilt);

      if (md < 0 || md > LONGEST_HOLE) {
        throw depth.column().fault(row, "is no depth of a well", "Check the column and its unit");
      }
      if (inclinations[row] < 0 || inclinations[row] > Math.toRadians(150)) {
        throw tilt.fault(
            row,
            "is no inclination",
            "Give degrees from the vertical, under a header such as " + HEADER);
      }
      azimuths[row] = inclinations[row] == 0 ? 0 : bearing.number(row) * toRadians(bearing);
      if (!(Math.abs(azimuths[row]) < 2.01 * Math.PI)) {
        if (inclinations[row] > PLUMB) {
          throw bearing.fault(row, "is no azimuth", "Give degrees from north, 0 to 360");
        }
        inclinations[row] = 0;
        azimuths[row] = 0;
      }
      Integer same = stations.putIfAbsent(md, row);
      if (same != null && Math.abs(inclinations[same] - inclinations[row]) > PLUMB) {
        throw tilt.fault(
            row,
            "differs from that of line " + table.line(same) + ", at the same depth",
            "Keep one of the two stations, and one hole in a file");
      }
    }
    List<Integer> rows = List.copyOf(stations.values());
    if (rows.isEmpty()) {
      throw new InputException(
          file.name(), "no station has both a depth and an inclination", "Fill in both columns");
    }
    for (int i = 1; i < rows.size(); i++) {
      int row = rows.get(i);
      int above = rows.get(i - 1);
      // No hole bends by over a degree a metre, and rounding does not make five degrees.
      if (Math.toDegrees(Math.abs(inclinations[row] - inclinations[above]))
          > 5 + depths.metres()[row] - depths.metres()[above]) {
        throw tilt.fault(
            row,
            "is too sharp a bend from " + tilt.text(above) + " at the station above",
            "Correct it, keep one hole in a file, and name the columns as in " + HEADER);
      }
    }
    notes.add(
        String.format(
            "%s stations, with %s, inclination from %s and azimuth from %s",
            rows.size(),
            depth.inWords(),
            TextFile.quote(tilt.name()),
            TextFile.quote(bearing.name())));
    if (rows.size() < azimuths.length) {
      notes.add("Rows dropped for a null or a repeated depth: " + (azimuths.length - rows.size()));
    }
    return new DeviationSurvey(
        depths.at(rows),
        rows.stream().mapToDouble(row -> inclinations[row]).toArray(),
        rows.stream().mapToDouble(row -> azimuths[row]).toArray(),
        List.copyOf(notes));
  }

  /** Headers abbreviate freely, so the start of a name will do. Grid north comes before others. */
  private static Column named(Table table, String what, String starts) {
    return table.columns().stream()
        .filter(
            column ->
                column.name().matches("(?i)((hole|grid|true|well)?[\\W_]*)(" + starts + ").*"))
        .min(Comparator.comparing(column -> !column.name().matches("(?i).*(grid|[\\W_]gn).*")))
        .orElseThrow(() -> table.missing(what, HEADER));
  }

  private static double toRadians(Column angle) {
    return (angle.name() + " " + angle.unit()).matches("(?i).*[\\W_]rad.*") ? 1 : Math.PI / 180;
  }
}
