package org.seisemble.io.grid;

import java.util.List;
import org.seisemble.io.format.FileFormat;
import org.seisemble.io.format.InputFile;

/** A format of grids or of points. */
public interface SurfaceFormat extends FileFormat {
  /** Returns its name, such as "ZMAP+". */
  String title();

  /** Returns one grid, or at least one table of points. */
  List<Surface> read(InputFile file);

  @Override
  default Kind kind() {
    return Kind.SURFACE;
  }
}
