package org.seisemble.io.picks;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.seisemble.io.table.Column;
import org.seisemble.io.table.Table;

/** The columns of a table that say at which CMP a row lies. */
public record PlaceColumns(Optional<Column> inline, Optional<Column> cdp) {
  public static PlaceColumns of(Table table) {
    Optional<Column> crossline = table.find(List.of("crossline", "xline"));
    Optional<Column> inline = table.find(List.of("inline", "iline"));
    Optional<Column> cdp = find(table, List.of("cdp", "cmp"));
    return inline.isPresent() && crossline.isPresent()
        ? new PlaceColumns(inline, crossline)
        : cdp.isPresent()
            ? new PlaceColumns(inline, cdp)
            : new PlaceColumns(Optional.empty(), crossline.or(() -> inline));
  }

  /** Returns those of a table with no header, where up to two first columns place a row. */
  static PlaceColumns bare(Table table, int count) {
    return new PlaceColumns(
        count > 1 ? Optional.of(table.column(0)) : Optional.empty(),
        count > 0 ? Optional.of(table.column(count - 1)) : Optional.empty());
  }

  static Optional<Column> time(Table table) {
    return find(table, List.of("time", "twt", "tnmo", "t0", "t"));
  }

  /** In a table of up to three columns, a name such as t_corr may go on after the alias. */
  private static Optional<Column> find(Table table, List<String> aliases) {
    List<String> names = table.columnNames();
    Optional<Column> found = table.find(aliases);
    for (int c = 0; found.isEmpty() && c < names.size() && names.size() <= 3; c++) {
      String start = names.get(c).toLowerCase(Locale.ROOT).split("[_ ]", -1)[0];
      found = aliases.contains(start) ? Optional.of(table.column(c)) : found;
    }
    return found;
  }

  int inline(int row) {
    return inline.map(column -> column.integer(row)).orElse(0);
  }

  int cdp(int row) {
    return cdp.map(column -> column.integer(row)).orElse(0);
  }
}
