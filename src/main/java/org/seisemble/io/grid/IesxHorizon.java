package org.seisemble.io.grid;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.seisemble.core.InputException;
import org.seisemble.core.text.Wording;
import org.seisemble.io.Location;
import org.seisemble.io.format.InputFile;
import org.seisemble.io.text.Quantity;
import org.seisemble.io.text.TextFile;

/**
 * GeoFrame's IESX card images, which Petrel and OpendTect export: a PROFILE line with the name and
 * the units, rows of fixed columns, and EOD. A row from a volume has an I and its inline. One from
 * a 2-D line is placed by x and y alone, since a file may hold several lines.
 */
final class IesxHorizon implements Codec.Text {
  private static final Pattern PROFILE = Pattern.compile("(?m)^PROFILE (.{0,80}?)TYPE +\\d+ (.*)");
  private static final Pattern UNITS = Pattern.compile("\\.ifdf\\h+(\\w+)\\h+(\\w+)");
  private static final Pattern ROW = Pattern.compile("[ \\d.-]{12}E[-+]\\d\\d[ \\d.-]{12}E.{18,}");

  @Override
  public boolean matches(InputFile file) {
    return PROFILE.matcher(file.opening()).find();
  }

  @Override
  public List<Surface> read(InputFile input) {
    Location file = input.location();
    var rows = new PointRows(file, List.of("x", "y", PointRows.INLINE, PointRows.CROSSLINE, "z"));
    List<String> lines = input.text().lines().toList();
    String name = "";
    Units units = Units.UNSTATED;
    for (int n = Cells.header(file, lines, PROFILE, 1)[0]; n < lines.size(); n++) {
      // OpendTect repeats each value on a line of its own, and runs an EOD into the next row.
      String line = lines.get(n).startsWith("EOD") ? lines.get(n).substring(3) : lines.get(n);
      boolean repeat =
          n + 1 < lines.size() && lines.get(n + 1).startsWith("EOD") && line.startsWith("\t");
      Matcher profile = PROFILE.matcher(line);
      if (profile.matches()) {
        name = profile.group(1).strip();
        Matcher stated = UNITS.matcher(profile.group(2));
        units = stated.find() ? new Units(stated.group(1), stated.group(2)) : Units.UNSTATED;
      } else if (ROW.matcher(line).matches()) {
        boolean volume = field(line, 86, 88).equals("I");
        rows.add(
            name,
            units,
            n,
            List.of(
                field(line, 0, 16),
                field(line, 16, 32),
                volume ? field(line, 88, 95) : "",
                field(line, 57, 67),
                field(line, 38, 47)));
      } else if (!repeat && !Cells.isRemark(line) && !line.startsWith("SNAPPING")) {
        throw new InputException(
            TextFile.place(file, n + 1),
            TextFile.quote(line) + " does not have the fixed columns of IESX",
            "Export the horizon again, and keep the spaces in its rows");
      }
    }
    return rows.surfaces();
  }

  private static String field(String line, int from, int to) {
    return line.substring(Math.min(from, line.length()), Math.min(to, line.length())).strip();
  }

  @Override
  public void print(Writer out, MapField field) throws IOException {
    MapLattice lattice = field.lattice();
    Units units = field.units();
    out.write(
        Wording.format(
            "PROFILE %-17.17sTYPE 1  4 %-45s3d_ci7m.ifdf     %-2s %s\nSNAPPING PARAMETERS 5     0 1\n",
            field.name().replaceAll("[^ -~]", "_"),
            "By Seisemble",
            length(units.coordinates()),
            Quantity.LENGTH.toSi(units.values()).isPresent() ? length(units.values()) : "ms"));
    field.list(
        out,
        (column, row) ->
            Wording.format(
                "%16.8E%16.8E  0 14%9s%10.2f%10.2f%5d 3.4028235E+38 I%7d XX",
                lattice.east(column, row),
                lattice.north(column, row),
                value(field.values()[column][row]),
                (double) field.crossline(column),
                (double) field.crossline(column),
                field.crossline(column) % 100_000,
                field.inline(row)));
    out.write("EOD\n");
  }

  private static String length(String unit) {
    return Quantity.LENGTH.toSi(unit).orElse(1) == 1 ? "m" : "ft";
  }

  /** The field has nine characters, and usually two decimals. */
  private static String value(float value) {
    return Wording.format(Math.abs(value) < 99_999 ? "%.2f" : "%.2E", value);
  }
}
