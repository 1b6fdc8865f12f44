package org.seisemble.io.grid;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.seisemble.io.Location;
import org.seisemble.io.format.InputFile;

/** Surfer 6 text: DSAA, the counts, the limits of x, y and z, and the rows from south to north. */
final class SurferText implements Codec.Text {
  /** The null of all of Surfer's formats. */
  static final float BLANK = 1.70141e38f;

  private static final Pattern START = Pattern.compile("(?m)^[\\h\"]*DSAA[\\h\"]*$");

  @Override
  public boolean matches(InputFile file) {
    return START.matcher(file.opening()).find();
  }

  @Override
  public List<Surface> read(InputFile input) {
    Location file = input.location();
    List<String> lines = input.text().lines().toList();
    int[] header = Cells.header(file, lines, START, 5);
    double[] numbers =
        Arrays.stream(header, 1, 5)
            .mapToObj(n -> Cells.numbers(file, n, Cells.words(lines.get(n)), 2, "two numbers"))
            .flatMapToDouble(Arrays::stream)
            .toArray();
    Cells cells = new Cells(file, numbers[0], numbers[1]);
    cells.addLines(lines, header[4] + 1, BLANK);
    return List.of(cells.between(Arrays.copyOfRange(numbers, 2, 6), Cells.Order.ROWS_FROM_SOUTH));
  }

  @Override
  public void print(Writer out, MapField field) throws IOException {
    int columns = field.lattice().x().count();
    double[] limits = field.limits();
    out.write("DSAA\n" + MapField.line(columns, field.lattice().y().count()));
    for (int k = 0; k < limits.length; k += 2) {
      out.write(MapField.line(limits[k], limits[k + 1]));
    }
    for (int j = 0; j < field.lattice().y().count(); j++) {
      int row = j;
      MapField.wrap(out, columns, 10, column -> field.word(column, row, "1.70141E+38"));
      out.write('\n');
    }
  }
}
