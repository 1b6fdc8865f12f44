package org.seisemble.io.well;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.io.table.Column;
import org.seisemble.io.table.Table;
import org.seisemble.io.text.TextFile;

/** The two columns of a table that make a checkshot. */
record CheckshotColumns(Column depth, Column time, boolean oneWay) {
  static final String HEADER = "depth_m,twt_ms or depth_ft,owt_s";

  private static final List<String> DEPTH =
      List.of(
          "md",
          "measured depth",
          "depth md",
          "md kb",
          "md rkb",
          "depth kb",
          "depth below kb",
          "depth",
          "dept",
          "tvd",
          "tvd kb",
          "depth tvd",
          "z");
  private static final List<String> SUBSEA =
      List.of("tvdss", "tvd msl", "depth tvdss", "depth ss", "depth msl");
  private static final List<String> TWO_WAY =
      List.of(
          "twt",
          "twtt",
          "two way time",
          "two way travel time",
          "2 way time",
          "time twt",
          "twt time",
          "time two way",
          "twt picked");
  private static final List<String> ONE_WAY =
      List.of(
          "owt",
          "owtt",
          "one way time",
          "one way travel time",
          "1 way time",
          "time owt",
          "owt time",
          "time one way");
  private static final List<String> TIME = List.of("time", "travel time", "t");
  private static final Pattern ONE_WAY_HINT = hint("owtt?|(?:one|1)[-_ ]?way");
  private static final Pattern FEET_HINT = hint("ft|feet");

  static CheckshotColumns of(Location file, Table table, List<String> notes) {
    Optional<Column> depth = table.find(DEPTH);
    Optional<Column> twoWay = table.find(TWO_WAY);
    Optional<Column> oneWay = twoWay.isPresent() ? Optional.empty() : table.find(ONE_WAY);
    Optional<Column> time = twoWay.or(() -> oneWay).or(() -> table.find(TIME));
    if (depth.isEmpty() && table.find(SUBSEA).isPresent()) {
      throw new InputException(
          file.name(),
          "the only depths are below sea level, and a log's depths seldom are",
          "Add a column md with the log's depths, or name this one depth if the log shares its datum");
    }
    CheckshotColumns columns;
    if (depth.isEmpty() && time.isEmpty()) {
      columns = byPlace(table);
      notes.add(
          "No header names them, so the first column of numbers is depth and the second is time");
    } else {
      columns =
          new CheckshotColumns(
              depth.orElseThrow(() -> table.missing("depth", HEADER)),
              time.orElseThrow(() -> table.missing("time", HEADER)),
              oneWay.isPresent());
      notes.add(
          "The columns used are "
              + TextFile.quote(columns.depth().name())
              + " and "
              + TextFile.quote(columns.time().name()));
    }
    // Feet and one-way times give velocities that pass for true ones, so a hint must not be lost.
    if (columns.depth().unit().isEmpty()) {
      refuseHint(file, table, FEET_HINT);
    }
    if (twoWay.isEmpty() && oneWay.isEmpty()) {
      refuseHint(file, table, ONE_WAY_HINT);
    }
    return columns;
  }

  private static CheckshotColumns byPlace(Table table) {
    List<Column> numeric =
        IntStream.range(0, table.columnNames().size())
            .mapToObj(table::column)
            .filter(Column::isNumeric)
            .toList();
    if (numeric.size() != 2) {
      throw table.missing("depth or time", HEADER);
    }
    return new CheckshotColumns(numeric.get(0), numeric.get(1), false);
  }

  private static void refuseHint(Location file, Table table, Pattern hint) {
    Matcher found = hint.matcher(table.preamble());
    if (found.find()) {
      throw new InputException(
          file.name(),
          "the text above the data says "
              + TextFile.quote(found.group())
              + ", but not as the name or unit of a column in use",
          "Say what the columns hold in a header such as " + HEADER);
    }
  }

  private static Pattern hint(String words) {
    return Pattern.compile("(?i)(?<![a-z])(?:" + words + ")(?![a-z])");
  }
}
