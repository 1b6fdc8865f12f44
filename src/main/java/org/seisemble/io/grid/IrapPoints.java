package org.seisemble.io.grid;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.seisemble.io.format.InputFile;
import org.seisemble.io.text.Numbers;

/** Irap classic points and polygons: rows of x, y and z, which a row of three 999s ends. */
final class IrapPoints implements Codec.Text {
  @Override
  public boolean matches(InputFile file) {
    String text = file.text().stripTrailing();
    String last = text.substring(text.lastIndexOf('\n') + 1);
    return last.contains("999")
        && PointTable.isEnd(last)
        && PointRows.firstRows(file).stream()
            .allMatch(row -> row.size() == 3 && Numbers.isNumber(row.get(0)));
  }

  @Override
  public List<Surface> read(InputFile file) {
    return List.of(PointTable.of(file.location(), file.text()));
  }

  @Override
  public void print(Writer out, MapField field) throws IOException {
    field.list(out, (column, row) -> field.point(column, row, " "));
    out.write("999.000000 999.000000 999.000000\n");
  }
}
