package org.seisemble.io.well;

import java.util.List;
import java.util.Optional;
import org.seisemble.io.table.Column;
import org.seisemble.io.table.Table;
import org.seisemble.io.well.WellTable.Property;

/** The columns of a table of wells. There is an inline only beside another position. */
record WellColumns(
    Optional<Column> name,
    Optional<Column> inline,
    Column position,
    Column time,
    Column value,
    Property property) {
  private static final String HEADER = "cdp,time_ms,velocity";
  private static final List<String> NAME = List.of("well", "well name", "name", "well id", "uwi");
  private static final List<String> INLINE =
      List.of("inline", "iline", "il", "inline no", "inline number");
  private static final List<String> CROSSLINE =
      List.of("crossline", "xline", "xl", "crossline no", "crossline number");
  private static final List<String> CDP =
      List.of(
          "cdp",
          "cmp",
          "cdp no",
          "cmp no",
          "cdp number",
          "cmp number",
          "trace",
          "trace no",
          "trace number");
  private static final List<String> TIME = List.of("twt", "time", "two way time", "time twt", "t");
  private static final List<String> VELOCITY =
      List.of("velocity", "vp", "vel", "vint", "interval velocity", "p velocity", "v");
  private static final List<String> IMPEDANCE =
      List.of("impedance", "acoustic impedance", "p impedance", "ai", "ip", "zp");

  static WellColumns of(Table table) {
    Optional<Column> inline = table.find(INLINE);
    Optional<Column> along =
        inline.isPresent()
            ? table.find(CROSSLINE).or(() -> table.find(CDP))
            : table.find(CDP).or(() -> table.find(CROSSLINE));
    Optional<Column> velocity = table.find(VELOCITY);
    return new WellColumns(
        table.find(NAME),
        along.isPresent() ? inline : Optional.empty(),
        along.or(() -> inline).orElseThrow(() -> table.missing("cdp, crossline or inline", HEADER)),
        table.find(TIME).orElseThrow(() -> table.missing("time", HEADER)),
        velocity
            .or(() -> table.find(IMPEDANCE))
            .orElseThrow(() -> table.missing("velocity or impedance", HEADER)),
        velocity.isPresent() ? Property.VELOCITY : Property.IMPEDANCE);
  }
}
