package org.seisemble.io.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.io.format.InputFile;
import org.seisemble.io.text.TextFile;

/**
 * ZMAP+ points and polygons: between two lines that start with @, a line describes each column, and
 * its third field is a code for what the column holds.
 */
public final class ZmapPoints implements SurfaceFormat {
  private static final Pattern START =
      Pattern.compile("(?im)^\\h*@[^,\\n]*,\\h*(?:data|vert|falt)\\h*,");
  private static final Map<String, String> CODES =
      Map.of("1", "x", "2", "y", "3", "z", "35", "segment");
  private static final int MOST_COLUMNS = 200;

  @Override
  public String title() {
    return "ZMAP+";
  }

  @Override
  public String description() {
    return "a ZMAP+ list of points";
  }

  @Override
  public boolean matches(InputFile file) {
    return START.matcher(file.opening()).find();
  }

  @Override
  public List<Surface> read(InputFile input) {
    Location file = input.location();
    List<String> lines = input.text().lines().toList();
    List<String> names = new ArrayList<>();
    List<Double> nulls = new ArrayList<>();
    int n = Cells.header(file, lines, START, 1)[0] + 1;
    for (; n < lines.size() && !lines.get(n).strip().startsWith("@"); n++) {
      String[] fields = lines.get(n).split(",", -1);
      if (Cells.isRemark(lines.get(n))) {
        continue;
      }
      if (fields.length < 8 || names.size() == MOST_COLUMNS) {
        throw new InputException(
            TextFile.place(file, n + 1), "this line of the header describes no column", Cells.CURE);
      }
      String name = CODES.getOrDefault(fields[2].strip(), fields[0].strip());
      names.add(names.contains(name) ? name + " " + (names.size() + 1) : name);
      nulls.add(Cells.number(file, n, fields[7].strip()));
    }
    var rows = new PointRows(file, names);
    while (++n < lines.size()) {
      if (!Cells.isRemark(lines.get(n))) {
        List<String> words = Cells.words(lines.get(n));
        for (int c = 0; c < Math.min(words.size(), nulls.size()); c++) {
          words.set(c, Cells.number(file, n, words.get(c)) == nulls.get(c) ? "" : words.get(c));
        }
        rows.add("", Units.UNSTATED, n, words);
      }
    }
    return rows.surfaces();
  }
}
