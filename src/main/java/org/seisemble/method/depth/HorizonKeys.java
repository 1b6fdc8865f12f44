package org.seisemble.method.depth;

import java.util.List;
import java.util.stream.Stream;
import org.seisemble.io.grid.GridFormat;
import org.seisemble.job.Job;
import org.seisemble.job.Key;
import org.seisemble.job.Value;
import org.seisemble.survey.well.WellEntry;

/**
 * The keys of a depth job's horizon products. None shapes the members, so a finished run takes new
 * ones.
 */
final class HorizonKeys {
  static final Key<String> NAME = Key.of("name", Value::text).changeable();
  static final Key<String> TOP = Key.of("top", Value::text).changeable();
  static final Key<String> BASE = Key.of("base", Value::text).changeable();
  static final Key<Double> CONTACT = Key.of("contact", Value::metres).changeable();
  static final Key<Double> CMP_SPACING = Key.of("cmp-spacing", Value::metres).changeable();

  private static final List<Key<?>> PROGNOSIS =
      Stream.<Key<?>>concat(Stream.of(NAME), WellEntry.PLACE_KEYS.stream()).toList();

  static final Key<List<Job>> PROGNOSES =
      Key.of("depth.prognoses", value -> value.blocks(PROGNOSIS))
          .changeable()
          .about(
              "Proposed wells: `name`, and `position`, `inline` and `position`, or `x` and `y`.");
  static final Key<List<Job>> VOLUMES =
      Key.of("depth.volumes", value -> value.blocks(List.of(NAME, TOP, BASE, CONTACT, CMP_SPACING)))
          .changeable()
          .about(
              "Rock above a contact: `name`, `top`, `contact`, any `base`, and `cmp-spacing` on a line with no coordinates.");
  static final Key<GridFormat> GRID_FORMAT =
      Key.of("depth.grid-format", value -> value.choice(GridFormat.class))
          .changeable()
          .about(
              "A [format](surfaces.md#writing) for the horizons in 3-D. If unset: `esri` and `zmap`.");

  static final List<Key<?>> ALL = List.of(PROGNOSES, VOLUMES, GRID_FORMAT);

  private HorizonKeys() {}
}
