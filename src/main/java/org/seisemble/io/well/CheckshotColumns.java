package org.seisemble.io.well;

import java.util.List;
import java.util.Optional;
import org.seisemble.io.table.Column;
import org.seisemble.io.table.DepthColumn;
import org.seisemble.io.table.DepthHeading;
import org.seisemble.io.table.DepthHeading.Reference;
import org.seisemble.io.table.Table;
import org.seisemble.io.text.Quantity;
import org.seisemble.io.text.TextFile;

/** The columns of a table that make a checkshot. The best column of depths comes first. */
record CheckshotColumns(List<DepthColumn> depths, Column time, boolean oneWay) {
  static final String HEADER = "md_m,twt_ms or tvdss_ft,owt_s";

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

  static CheckshotColumns of(Table table, List<String> notes) {
    List<DepthColumn> depths = DepthColumn.in(table);
    Optional<Column> twoWay = table.find(TWO_WAY);
    Optional<Column> oneWay = twoWay.isPresent() ? Optional.empty() : table.find(ONE_WAY);
    Optional<Column> time = twoWay.or(() -> oneWay).or(() -> table.find(TIME));
    CheckshotColumns columns;
    if (depths.isEmpty() && time.isEmpty()) {
      columns = byPlace(table);
      notes.add(
          "No header names them, so the first column of numbers is depth and the second is time");
    } else if (depths.isEmpty() || time.isEmpty()) {
      throw table.missing(depths.isEmpty() ? "depth" : "time", HEADER);
    } else {
      columns = new CheckshotColumns(depths, time.get(), oneWay.isPresent());
      notes.add(
          "The columns used are "
              + TextFile.quote(depths.get(0).column().name())
              + " and "
              + TextFile.quote(columns.time().name()));
    }
    // Feet, vertical depths and one-way times give velocities that pass for true ones, so a hint of
    // them must not be lost.
    columns.depths().get(0).unlessInFeet(table, HEADER);
    if (columns.depths().size() == 1
        && columns.depths().get(0).column().stem().matches("(?i)depth?|z|column \\d+")
        && columns.depths().get(0).heading().reference() == Reference.MD) {
      table.refuseHint("tvd[a-z]*|sub.?sea", HEADER);
    }
    if (twoWay.isEmpty() && oneWay.isEmpty()) {
      table.refuseHint("owtt?|(?:one|1)[-_ ]?way", HEADER);
    }
    return columns;
  }

  private static CheckshotColumns byPlace(Table table) {
    List<Column> numeric = table.numericColumns();
    if (numeric.size() != 2) {
      throw table.missing("depth or time", HEADER);
    }
    Column depth = numeric.get(0);

    DepthHeading heading =
        new DepthHeading(Reference.MD, depth.toSi(Quantity.LENGTH).isPresent() ? depth.unit() : "");
    return new CheckshotColumns(List.of(new DepthColumn(depth, heading)), numeric.get(1), false);
  }
}
