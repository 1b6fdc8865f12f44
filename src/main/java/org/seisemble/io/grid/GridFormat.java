package org.seisemble.io.grid;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Optional;
import org.seisemble.core.Axis;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.io.text.TextFile;

/** The text formats of grids. */
public enum GridFormat {
  ESRI("ESRI ASCII", ".asc"),
  ZMAP("ZMAP+", ".zmap");

  private final String title;
  private final String extension;

  GridFormat(String title, String extension) {
    this.title = title;
    this.extension = extension;
  }

  public String title() {
    return title;
  }

  public String extension() {
    return extension;
  }

  /** Tells the format from a file's text. */
  public static Optional<GridFormat> of(String text) {
    String head = text.substring(0, Math.min(text.length(), 20_000));
    return EsriGrid.START.matcher(head).find()
        ? Optional.of(ESRI)
        : ZmapGrid.START.matcher(head).find() ? Optional.of(ZMAP) : Optional.empty();
  }

  /** Reads a grid in either format. */
  public static Grid read(Location file) {
    String text = TextFile.read(file);
    return of(text)
        .orElseThrow(
            () ->
                new InputException(
                    file.name(),
                    "this is neither an ESRI ASCII nor a ZMAP+ grid",
                    "Export it as one of them, or give rows of x, y and value as input.points"))
        .read(file, text);
  }

  /** Reads a file's text. */
  public Grid read(Location file, String text) {
    return this == ESRI ? EsriGrid.read(file, text) : ZmapGrid.read(file, text);
  }

  /** Returns a file of values, given as [column][row] with NaN in holes. */
  public Location.Content content(Axis x, Axis y, float[][] values) {
    return out -> {
      Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
      if (this == ESRI) {
        EsriGrid.write(text, x, y, values);
      } else {
        ZmapGrid.write(text, x, y, values);
      }
      text.flush();
    };
  }
}
