package org.seisemble.io.grid;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.seisemble.io.Location;
import org.seisemble.io.format.InputFile;
import org.seisemble.io.text.Numbers;
import org.seisemble.io.text.Separator;

/**
 * OpendTect's ASCII export: tabs between x and y, or inline and crossline, or all four, and then Z
 * and any attributes. A header names them in one line, or in a line each. In a file of several
 * horizons each row starts with a quoted name, which the header leaves out.
 */
final class OpendtectHorizon implements Codec.Text {
  private static final Pattern HEADER =
      Pattern.compile(
          "(?im)^#\\h*(?:1:\\h*(?:X|Inline)\\h*$|\"(?:X|Inline)\"[\\h,;]+\"(?:Y|Crossline)\")");
  private static final Pattern NUMBERED = Pattern.compile("#\\h*\\d+:(.*)");
  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"");
  private static final Pattern NAMED = Pattern.compile("\"([^\"\\n]*\\p{L}[^\"\\n]*)\"\\t(.*)");

  @Override
  public boolean matches(InputFile file) {
    return HEADER.matcher(file.opening()).find() || bareColumns(file).isPresent();
  }

  /** With no header, only the rows of several horizons or those with both places are telling. */
  private static Optional<List<String>> bareColumns(InputFile file) {
    List<String> lines = file.opening().lines().limit(20).toList();
    Matcher first = NAMED.matcher(lines.get(0));
    boolean named =
        first.matches()
            && lines.size() > 1
            && lines.get(1).startsWith('"' + first.group(1) + "\"\t");
    List<List<String>> rows =
        named
            ? lines.stream()
                .map(line -> Cells.words(NAMED.matcher(line).replaceFirst("$2")))
                .toList()
            : PointRows.firstRows(file);
    if (PointRows.areBinned(rows, 2, 0)) {
      return Optional.of(List.of("x", "y", PointRows.INLINE, PointRows.CROSSLINE, "z"));
    }
    if (!named || rows.stream().anyMatch(row -> row.size() != 3)) {
      return Optional.empty();
    }
    // OpendTect writes coordinates with decimals, and numbers without.
    return Optional.of(
        rows.get(0).get(0).contains(".")
            ? List.of("x", "y", "z")
            : List.of(PointRows.INLINE, PointRows.CROSSLINE, "z"));
  }

  @Override
  public List<Surface> read(InputFile file) {
    String[] lines = file.text().split("\n", -1);
    if (HEADER.matcher(file.opening()).find()) {
      return List.of(PointTable.of(file.location(), asTable(file.location(), lines)));
    }
    var rows = new PointRows(file.location(), bareColumns(file).orElseThrow());
    for (int n = 0; n < lines.length; n++) {
      Matcher row = NAMED.matcher(lines[n]);
      if (row.matches()) {
        rows.add(row.group(1), Units.UNSTATED, n, Cells.words(row.group(2)));
      } else if (!Cells.isRemark(lines[n]) && !PointTable.isEnd(lines[n])) {
        rows.add("", Units.UNSTATED, n, Cells.words(lines[n]));
      }
    }
    return rows.surfaces();
  }

  /** Puts one row of names where the header starts, so that each point stays on its line. */
  private static String asTable(Location file, String[] lines) {
    int start =
        IntStream.range(0, lines.length)
            .filter(n -> HEADER.matcher(lines[n]).find())
            .findFirst()
            .orElseThrow();
    List<String> names = new ArrayList<>();
    int row = start;
    for (; row < lines.length && Cells.isRemark(lines[row]); row++) {
      Matcher numbered = NUMBERED.matcher(lines[row]);
      if (numbered.matches()) {
        names.add(numbered.group(1).replace("\"", "").strip());
      } else if (row == start) {
        QUOTED.matcher(lines[row]).results().forEach(name -> names.add(name.group(1)));
      }
      lines[row] = "";
    }
    if (row == lines.length) {
      throw Cells.endsEarly(file);
    }
    Separator separator = Separator.detect(List.of(lines[row]));
    if (!Numbers.isNumber(separator.split(lines[row]).stream().findFirst().orElse(""))) {
      names.add(0, "horizon");
    }
    String gap =
        switch (separator) {
          case TAB -> "\t";
          case SEMICOLON -> ";";
          case BAR -> "|";
          case COMMA -> ",";
          case SPACES -> " ";
        };
    lines[start] = '"' + String.join('"' + gap + '"', names) + '"';
    return String.join("\n", lines);
  }

  @Override
  public void print(Writer out, MapField field) throws IOException {
    MapLattice lattice = field.lattice();
    String unit = field.units().values();
    out.write(
        "# "
            + (lattice.mapped() ? "\"X\"\t\"Y\"\t" : "")
            + (lattice.numbered() ? "\"Inline\"\t\"Crossline\"\t" : "")
            + (unit.isEmpty() ? "\"Z\"" : "\"Z (" + unit + ")\"")
            + "\n# - - - - - - - - - -\n");
    field.list(
        out,
        (column, row) ->
            (lattice.mapped() ? field.place(column, row, "\t") + "\t" : "")
                + (lattice.numbered()
                    ? field.inline(row) + "\t" + field.crossline(column) + "\t"
                    : "")
                + field.word(column, row, ""));
  }
}
