package org.seisemble.io.grid;

import java.util.List;
import java.util.Optional;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.io.format.FileFormat;
import org.seisemble.io.format.Formats;
import org.seisemble.io.format.InputFile;

/**
 * The surfaces in a file of any format.
 *
 * @param format absent for a plain table
 * @param surfaces one grid, or at least one table of points
 */
public record SurfaceFile(Location file, Optional<SurfaceFormat> format, List<Surface> surfaces) {
  /**
   * Reads a file, or refuses one that holds something else.
   *
   * @param wanted what is needed, such as "a horizon"
   */
  public static SurfaceFile read(Location file, String wanted) {
    return read(file, wanted, List.of());
  }

  /** The same, with some formats that only their use tells from a plain table. */
  static SurfaceFile read(Location file, String wanted, List<SurfaceFormat> others) {
    InputFile input = new InputFile(file);
    FileFormat found =
        Formats.require(input, wanted, FileFormat.Kind.SURFACE, FileFormat.Kind.TABLE);
    return found instanceof SurfaceFormat format
        ? of(input, format)
        : others.stream()
            .filter(other -> other.matches(input))
            .findFirst()
            .map(other -> of(input, other))
            .orElseGet(
                () ->
                    new SurfaceFile(
                        file, Optional.empty(), List.of(PointTable.of(file, input.text()))));
  }

  public static SurfaceFile of(InputFile input, SurfaceFormat format) {
    return new SurfaceFile(input.location(), Optional.of(format), format.read(input));
  }

  /** Reads a file that must be a grid. */
  public static SurfaceFile readGrid(Location file) {
    InputFile input = new InputFile(file);
    FileFormat found =
        Formats.require(input, "a grid", FileFormat.Kind.SURFACE, FileFormat.Kind.TABLE);
    return Optional.of(found)
        .flatMap(
            each ->
                each instanceof SurfaceFormat own ? Optional.of(of(input, own)) : Optional.empty())
        .filter(read -> read.grid().isPresent())
        .orElseThrow(
            () ->
                new InputException(
                    file.name(),
                    "this is " + found.description() + ", not a grid",
                    "Export it as an ESRI ASCII, ZMAP+, Irap, CPS-3 or Surfer grid, or give rows of x, y and value as input.points"));
  }

  public Optional<Grid> grid() {
    return surfaces.get(0) instanceof Grid grid ? Optional.of(grid) : Optional.empty();
  }

  /** Returns the tables of points; none for a grid. */
  public List<PointTable> tables() {
    return surfaces.stream()
        .filter(PointTable.class::isInstance)
        .map(PointTable.class::cast)
        .toList();
  }

  /** Returns the format, where it can be written too. */
  public Optional<GridFormat> writable() {
    return format.filter(GridFormat.class::isInstance).map(GridFormat.class::cast);
  }

  /** Returns a remark on the format, unless this is a plain table. */
  public List<String> notes() {
    return format.stream().map(own -> "Read as " + own.description()).toList();
  }
}
