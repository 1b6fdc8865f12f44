package org.seisemble.cli.inspect;

import java.util.List;
import org.seisemble.core.Axis;
import org.seisemble.core.text.Wording;
import org.seisemble.io.grid.Grid;
import org.seisemble.io.grid.SurfaceFormat;

/**
 * What a grid holds.
 *
 * @param rotation in degrees, anticlockwise about the first centre
 */
record GridContents(
    String kind,
    String format,
    Axis x,
    Axis y,
    double rotation,
    int holes,
    ColumnRange values,
    List<SurfaceRange> surfaces,
    List<String> warnings)
    implements Contents {
  static GridContents of(SurfaceFormat format, Grid grid) {
    ColumnRange values = ColumnRange.of("value", "", grid.values());
    return new GridContents(
        "grid",
        format.title(),
        grid.x(),
        grid.y(),
        Double.parseDouble(Wording.digits(grid.lattice().map().degrees(), 9)),
        (int) (grid.values().length - values.values()),
        values,
        List.of(SurfaceRange.of("", values)),
        List.of());
  }

  @Override
  public List<String> lines() {
    return List.of(
        Wording.format(
                "%s grid of %d x %d cells, %d of them empty", format, x.count(), y.count(), holes)
            + (rotation == 0
                ? ""
                : ". The axes below are turned "
                    + Wording.digits(rotation, 6)
                    + " degrees anticlockwise about the first centre"),
        line("x", x),
        line("y", y),
        values.line());
  }

  private static String line(String name, Axis axis) {
    return Wording.format(
        "  %-19s centres from %s to %s, every %s",
        name,
        Wording.digits(axis.first(), 12),
        Wording.digits(axis.last(), 12),
        Wording.digits(axis.step(), 9));
  }
}
