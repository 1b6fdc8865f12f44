package org.seisemble.cli.inspect;

import org.jspecify.annotations.Nullable;

/** The values of one surface, in the file's own unit. Its name may be blank. */
record SurfaceRange(String name, long points, @Nullable Double min, @Nullable Double max) {
  static SurfaceRange of(String name, ColumnRange values) {
    return new SurfaceRange(name, values.values(), values.min(), values.max());
  }

  String line() {
    return new ColumnRange(name.isEmpty() ? "surface" : name, "", points, min, max).line();
  }
}
