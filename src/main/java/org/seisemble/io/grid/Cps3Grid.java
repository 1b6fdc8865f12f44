package org.seisemble.io.grid;

import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.seisemble.core.Axis;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.io.format.InputFile;
import org.seisemble.io.text.Separator;

/**
 * A CPS-3 grid: lines that start with FS, a name after an arrow, and then the columns from west to
 * east, each from north to south.
 */
final class Cps3Grid implements Codec.Text {
  private static final Pattern START = Pattern.compile("(?m)^[\\h\"]*FSASCI\\h");
  private static final Pattern ROTATED =
      Pattern.compile("(?im)^!.{0,80}(?:rotation|angle)[^:\\n]{0,20}:\\h*-?[0.]*[1-9]");
  private static final String NULL = "0.1E+31";

  @Override
  public boolean matches(InputFile file) {
    return START.matcher(file.opening()).find();
  }

  @Override
  public List<Surface> read(InputFile input) {
    Location file = input.location();
    if (ROTATED.matcher(input.opening()).find()) {
      throw new InputException(
          file.name(),
          "a remark says that the grid is rotated, and programs differ on what that means",
          "Export it as an Irap grid");
    }
    List<String> lines = input.text().lines().toList();
    Map<String, Integer> header = new HashMap<>();
    int line = Cells.header(file, lines, START, 1)[0];
    for (; line < lines.size(); line++) {
      String first = Cells.words(lines.get(line)).stream().findFirst().orElse("");
      if (first.startsWith("FS")) {
        header.put(first, line);
      } else if (!first.startsWith("->") && !Cells.isRemark(lines.get(line))) {
        break;
      }
    }
    BiFunction<String, Integer, double[]> numbers =
        (key, count) -> {
          Integer at = header.get(key);
          if (at == null) {
            throw new InputException(file.name(), "its header has no line " + key, Cells.CURE);
          }
          List<String> words = Cells.words(lines.get(at));
          return Cells.numbers(
              file, at, words.subList(1, words.size()), count, count + " numbers after " + key);
        };
    double[] size = numbers.apply("FSNROW", 2);
    int first = header.getOrDefault("FSASCI", 0);
    List<String> opening = Separator.SPACES.split(lines.get(first));
    Cells cells = new Cells(file, size[1], size[0]);
    cells.addLines(
        lines, line, opening.size() > 5 ? Cells.number(file, first, opening.get(5)) : 1e30);
    Grid grid = cells.between(numbers.apply("FSLIMI", 4), Cells.Order.COLUMNS_FROM_NORTH);
    // Some programs give the counts the other way round, and order their values otherwise too.
    double[] steps = numbers.apply("FSXINC", 2);
    if (!(Math.abs(steps[0] / grid.x().step() - 1) + Math.abs(steps[1] / grid.y().step() - 1)
        < 2e-3)) {
      throw new InputException(
          file.name(),
          "the steps in FSXINC are not those that FSLIMI gives, with rows and then columns in FSNROW",
          "Export it as an Irap or ZMAP+ grid");
    }
    return List.of(grid);
  }

  @Override
  public void print(Writer out, MapField field) throws IOException {
    Axis x = field.lattice().x();
    Axis y = field.lattice().y();
    out.write("FSASCI 0 1 COMPUTED 0 " + NULL + "\nFSATTR 0 0\n");
    out.write("FSLIMI " + MapField.line(field.limits()));
    out.write("FSNROW " + MapField.line(y.count(), x.count()));
    out.write("FSXINC " + MapField.line(x.step(), y.step()));
    out.write("->MSMODL: Surface of z1\n");
    for (int i = 0; i < x.count(); i++) {
      int column = i;
      MapField.wrap(out, y.count(), 5, n -> field.word(column, y.count() - 1 - n, NULL));
    }
  }
}
