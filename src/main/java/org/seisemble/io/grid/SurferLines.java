package org.seisemble.io.grid;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.seisemble.io.format.InputFile;

/**
 * Surfer's BLN: for each line a row with its count of corners, a flag and perhaps a name, and then
 * rows of x, y and perhaps z. It has no signature, so it is known by counts that lead exactly to
 * the end.
 */
final class SurferLines implements SurfaceFormat {
  private static final Pattern COUNT =
      Pattern.compile("\\h*([1-9]\\d{0,6})[\\h,]+[01](?:[\\h,]+\"[^\"]*\")?[\\h,]*");

  @Override
  public String title() {
    return "Surfer BLN";
  }

  @Override
  public String description() {
    return "a Surfer BLN file of lines";
  }

  @Override
  public boolean matches(InputFile file) {
    List<String> lines = file.text().lines().filter(line -> !line.isBlank()).toList();
    int row = 0;
    while (row < lines.size()) {
      Matcher count = COUNT.matcher(lines.get(row));
      if (!count.matches()) {
        return false;
      }
      row += 1 + Integer.parseInt(count.group(1));
    }
    return row == lines.size();
  }

  @Override
  public List<Surface> read(InputFile file) {
    var rows = new PointRows(file.location(), List.of("segment", "x", "y"));
    List<String> lines = file.text().lines().toList();
    String segment = "";
    int left = 0;
    for (int n = 0; n < lines.size(); n++) {
      Matcher count = COUNT.matcher(lines.get(n));
      if (left == 0 && count.matches()) {
        left = Integer.parseInt(count.group(1));
        segment = String.valueOf(n);
      } else if (!lines.get(n).isBlank()) {
        left--;
        List<String> words = Cells.words(segment + " " + lines.get(n).replace(',', ' '));
        rows.add("", Units.UNSTATED, n, words.subList(0, Math.min(3, words.size())));
      }
    }
    return rows.surfaces();
  }
}
