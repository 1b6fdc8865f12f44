package org.seisemble.io.grid;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.seisemble.core.InputException;
import org.seisemble.core.text.Wording;
import org.seisemble.io.format.InputFile;
import org.seisemble.io.text.TextFile;

/** Charisma's 3-D interpretation lines, which Petrel exports: INLINE : 1 XLINE : 2 x y z. */
final class CharismaHorizon implements Codec.Text {
  private static final Pattern ROW =
      Pattern.compile("(?im)^[\\h\"]*INLINE\\h*:\\h*(\\S+)\\h+XLINE\\h*:(.*)");

  @Override
  public boolean matches(InputFile file) {
    return ROW.matcher(file.opening())
        .results()
        .anyMatch(row -> Cells.words(row.group(2)).size() > 3);
  }

  @Override
  public List<Surface> read(InputFile input) {
    var rows =
        new PointRows(
            input.location(), List.of(PointRows.INLINE, PointRows.CROSSLINE, "x", "y", "z"));
    List<String> lines = input.text().lines().toList();
    for (int n = Cells.header(input.location(), lines, ROW, 1)[0]; n < lines.size(); n++) {
      String line = lines.get(n);
      Matcher row = ROW.matcher(line);
      if (row.matches()) {
        rows.add("", Units.UNSTATED, n, Cells.words(row.group(1) + " " + row.group(2)));
      } else if (!Cells.isRemark(line) && !PointTable.isEnd(line)) {
        throw new InputException(
            TextFile.place(input.location(), n + 1),
            TextFile.quote(line) + " is no row such as INLINE : 1 XLINE : 2 x y z",
            Cells.CURE);
      }
    }
    return rows.surfaces();
  }

  @Override
  public void print(Writer out, MapField field) throws IOException {
    MapLattice lattice = field.lattice();
    field.list(
        out,
        (column, row) ->
            Wording.format(
                "INLINE : %6d XLINE : %6d %15.5f %15.5f %15.5f",
                field.inline(row),
                field.crossline(column),
                lattice.east(column, row),
                lattice.north(column, row),
                field.values()[column][row]));
  }
}
