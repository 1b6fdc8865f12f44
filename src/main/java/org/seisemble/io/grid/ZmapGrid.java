package org.seisemble.io.grid;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.io.format.InputFile;
import org.seisemble.io.table.Cell;
import org.seisemble.io.text.Digits;
import org.seisemble.io.text.Numbers;

/**
 * ZMAP+: a header between two lines that start with @, and then the columns from west to east, each
 * from north to south, in fields of a fixed width. The header's limits are the outer nodes.
 */
final class ZmapGrid implements Codec.Text {
  /** RMS and Petrel put a line such as "+ Grid data starts after this line" below the header. */
  private static final Pattern PLUS = Pattern.compile("\\h*\\+(?![\\d.]).*");

  private static final Pattern START = Pattern.compile("(?im)^\\h*@.*,\\h*grid\\b");
  private static final int WIDTH = 15;
  private static final int IN_A_LINE = 5;

  @Override
  public boolean matches(InputFile file) {
    return START.matcher(file.opening()).find();
  }

  @Override
  public List<Surface> read(InputFile input) {
    Location file = input.location();
    List<String> lines = input.text().lines().toList();
    int[] header =
        IntStream.range(0, lines.size())
            .dropWhile(n -> !START.matcher(lines.get(n)).find())
            .filter(n -> !isRemark(lines.get(n)))
            .limit(5)
            .toArray();
    int end =
        Arrays.stream(header)
            .skip(3)
            .filter(n -> lines.get(n).strip().startsWith("@"))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        file.name(),
                        "its header does not end in a line with @ after two or three lines of numbers",
                        "Export the grid again"));
    double[] format =
        numbers(
            file,
            lines,
            header[1],
            4,
            "the field width, the null value, the null text and the decimals");
    double[] size =
        numbers(
            file,
            lines,
            header[2],
            6,
            "rows, columns, least x, greatest x, least y and greatest y");
    Cells cells = new Cells(file, size[1], size[0]);
    double nullValue = Double.isNaN(format[1]) ? format[2] : format[1];
    // Some programs take a field with no point to have implied decimals, as Fortran does.
    boolean points =
        lines.stream().skip(end + 1).anyMatch(line -> !isRemark(line) && line.contains("."));
    if (!points && format[3] > 0) {
      throw new InputException(
          file.name(),
          "its values have no decimal points, so the header's "
              + (int) format[3]
              + " decimals may or may not be implied",
          "Export it with decimal points, or set the decimals in the header to 0");
    }
    for (int line = end + 1; line < lines.size(); line++) {
      for (String word :
          isRemark(lines.get(line))
              ? List.<String>of()
              : fields(lines.get(line), (int) format[0])) {
        cells.add(line, Cells.number(file, line, word), nullValue);
      }
    }
    return List.of(cells.between(Arrays.copyOfRange(size, 2, 6), Cells.Order.COLUMNS_FROM_NORTH));
  }

  private static boolean isRemark(String line) {
    return Cells.isRemark(line) || PLUS.matcher(line).matches();
  }

  private static double[] numbers(
      Location file, List<String> lines, int line, int count, String meaning) {
    return Cells.numbers(
        file,
        line,
        List.of(lines.get(line).split(",", -1)),
        count,
        meaning + ", with commas between them");
  }

  /** Full fields touch, and only then is the width needed. */
  private static List<String> fields(String line, int width) {
    List<String> words = Cells.words(line);
    if (width < 1
        || words.stream().allMatch(word -> word.length() <= width || Numbers.isNumber(word))) {
      return words;
    }
    String full = line.stripTrailing();
    return IntStream.iterate(0, from -> from < full.length(), from -> from + width)
        .mapToObj(from -> full.substring(from, Math.min(full.length(), from + width)).strip())
        .toList();
  }

  @Override
  public void print(Writer out, MapField field) throws IOException {
    Axis x = field.lattice().x();
    Axis y = field.lattice().y();
    out.write(
        "! Seisemble\n@Seisemble HEADER, GRID, "
            + IN_A_LINE
            + "\n"
            + WIDTH
            + ", 1.0E+30, , 7, 1\n"
            + y.count()
            + ", "
            + x.count()
            + ", "
            + Cell.of(x.first())
            + ", "
            + Cell.of(x.last())
            + ", "
            + Cell.of(y.first())
            + ", "
            + Cell.of(y.last())
            + "\n0.0, 0.0, 0.0\n@\n");
    String padding = " ".repeat(WIDTH);
    for (float[] column : field.values()) {
      for (int n = 1; n <= column.length; n++) {
        float value = column[column.length - n];
        String word = Float.isNaN(value) ? "1.0E+30" : Digits.of(value);
        if (word.indexOf('.') < 0) {
          word = word.contains("E") ? word.replace("E", ".0E") : word + ".0";
        }
        out.write(padding, 0, WIDTH - word.length());
        out.write(word);
        if (n % IN_A_LINE == 0 || n == column.length) {
          out.write('\n');
        }
      }
    }
  }
}
