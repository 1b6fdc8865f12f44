package org.seisemble.io.grid;

import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.seisemble.io.format.InputFile;
import org.seisemble.io.text.Quantity;

/**
 * A horizon from OpenWorks or DecisionSpace: rows of inline, crossline, x, y and value, below a
 * header of lines that start with @ or #. The header may be absent, and none is written.
 */
final class OpenworksHorizon implements Codec.Text {
  private static final Pattern START =
      Pattern.compile("(?m)^(?:@File_Version|#Horizon_name_+->|#End_of_Horizon_ASCII_Header)");
  private static final Pattern ENTRY = Pattern.compile("#(\\w*[a-zA-Z])_*->(.*)");

  @Override
  public boolean matches(InputFile file) {
    return START.matcher(file.opening()).find()
        || PointRows.areBinned(PointRows.firstRows(file), 0, 2);
  }

  @Override
  public List<Surface> read(InputFile input) {
    var rows =
        new PointRows(
            input.location(), List.of(PointRows.INLINE, PointRows.CROSSLINE, "x", "y", "z"));
    Map<String, String> header = new HashMap<>();
    Units units = Units.UNSTATED;
    List<String> lines = input.text().lines().toList();
    for (int n = 0; n < lines.size(); n++) {
      String line = lines.get(n);
      Matcher entry = ENTRY.matcher(line);
      if (entry.matches()) {
        header.put(entry.group(1), entry.group(2).strip());
        units = units(header);
      } else if (!line.startsWith("@") && !Cells.isRemark(line) && !PointTable.isEnd(line)) {
        rows.add(header.getOrDefault("Horizon_name", ""), units, n, Cells.words(line));
      }
    }
    return rows.surfaces();
  }

  /** A unit of z counts only where it suits the horizon's domain. */
  private static Units units(Map<String, String> header) {
    String z = header.getOrDefault("Export_Z_Unit", "");
    String xy = header.getOrDefault("Export_XY_Unit", "");
    boolean time = header.getOrDefault("Horizon_data_domain", "").equals("TIME");
    return new Units(
        Quantity.LENGTH.toSi(xy).isPresent() ? xy : "",
        (time ? Quantity.TIME.toSi(z).isPresent() : Quantity.isUnit(z)) ? z : "");
  }

  @Override
  public void print(Writer out, MapField field) throws IOException {
    field.list(
        out,
        (column, row) ->
            field.inline(row)
                + "\t"
                + field.crossline(column)
                + "\t"
                + field.point(column, row, "\t"));
  }
}
