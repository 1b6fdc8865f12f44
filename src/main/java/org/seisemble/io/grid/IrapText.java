package org.seisemble.io.grid;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.seisemble.io.Location;
import org.seisemble.io.format.InputFile;

/** Irap classic text: four lines of header, of which the first starts with -996. */
final class IrapText implements Codec.Text {
  private static final Pattern START = Pattern.compile("^[\\h\"]*-996\\h");

  @Override
  public boolean matches(InputFile file) {
    List<List<String>> rows = PointRows.firstRows(file);
    int[] widths = rows.stream().limit(4).mapToInt(List::size).toArray();
    return Arrays.equals(widths, new int[] {4, 4, 4, 7}) && rows.get(0).get(0).equals("-996");
  }

  @Override
  public List<Surface> read(InputFile input) {
    Location file = input.location();
    List<String> lines = input.text().lines().toList();
    int[] at = Cells.header(file, lines, START, 4);
    double[][] words =
        Arrays.stream(at, 0, 3)
            .mapToObj(n -> Cells.numbers(file, n, Cells.words(lines.get(n)), 4, "four numbers"))
            .toArray(double[][]::new);
    var header =
        new IrapHeader(
            words[2][0],
            words[0][1],
            words[1][0],
            words[1][2],
            words[0][2],
            words[0][3],
            words[2][1],
            words[2][2],
            words[2][3]);
    Cells cells = new Cells(file, header.columns(), header.rows());
    cells.addLines(lines, at[3] + 1, IrapHeader.NULL);
    return List.of(header.grid(file, cells));
  }

  @Override
  public void print(Writer out, MapField field) throws IOException {
    MapLattice lattice = field.lattice();
    IrapHeader header = IrapHeader.of(lattice);
    out.write(MapField.line(IrapHeader.MARK, header.rows(), header.dx(), header.dy()));
    out.write(MapField.line(header.x(), header.lastX(), header.y(), header.lastY()));
    out.write(MapField.line(header.columns(), header.degrees(), header.x(), header.y()));
    out.write(MapField.line(new double[7]));
    int columns = lattice.x().count();
    MapField.wrap(
        out,
        lattice.size(),
        6,
        n -> field.word(n % columns, IrapHeader.row(lattice, n / columns), "9999900.0"));
  }
}
