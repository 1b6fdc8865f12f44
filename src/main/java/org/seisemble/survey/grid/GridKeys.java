package org.seisemble.survey.grid;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.seisemble.core.text.Wording;
import org.seisemble.io.Location;
import org.seisemble.io.grid.GridFormat;
import org.seisemble.io.grid.MapLattice;
import org.seisemble.io.grid.Points;
import org.seisemble.job.Job;
import org.seisemble.job.Key;
import org.seisemble.job.Value;
import org.seisemble.survey.SegyKeys;

/** The keys that name data with gaps, and the cells that they are put in. */
public final class GridKeys {
  static final Key<Location> POINTS = Key.of("input.points", Value::file);
  static final Key<Location> GRID = Key.of("input.grid", Value::file);
  static final Key<Location> SECTION = Key.of("input.section", Value::traces);
  static final Key<Location> FACTORS = Key.of("input.sigma", Value::file);
  static final Key<Location> FAULTS = Key.of("input.faults", Value::file);
  static final Key<Double> ROTATION =
      Key.of("fill.grid.rotation", value -> value.number(-360, 360));
  static final Key<String> HORIZON = Key.of("fill.horizon", Value::text);
  static final Key<Axes> AXES = Key.of("fill.axes", value -> value.choice(Axes.class));

  /** What places points in cells. */
  enum Axes {
    XY,
    INLINES
  }

  static final List<Key<String>> COLUMNS =
      Stream.of("x", "y", "value")
          .map(name -> Key.of("fill.columns." + name, Value::text))
          .toList();

  /** The keys of one side of a grid. */
  record Side(Key<Double> first, Key<Double> step, Key<Integer> count) {
    static Side of(String name) {
      return new Side(
          Key.of("fill.grid." + name + "0", Value::number),
          Key.of("fill.grid.d" + name, GridKeys::positive),
          Key.of("fill.grid.n" + name, value -> value.whole(2, Integer.MAX_VALUE)));
    }
  }

  static final Side X = Side.of("x");
  static final Side Y = Side.of("y");
  static final List<Key<?>> OF_POINTS =
      Stream.concat(
              COLUMNS.stream(),
              Stream.<Key<?>>of(
                  HORIZON, AXES, ROTATION, X.first, X.step, X.count, Y.first, Y.step, Y.count))
          .toList();
  static final Key<Integer> STEP = Key.of("fill.position-step", value -> value.whole(1, 1_000_000));
  static final Key<Double> NOISE = Key.of("fill.noise", value -> value.number(0, 1e30));
  static final Key<GridFormat> FORMAT =
      Key.of("fill.format", value -> value.choice(GridFormat.class)).changeable();

  /** All of them. */
  public static final List<Key<?>> ALL =
      Stream.of(
              List.<Key<?>>of(POINTS, GRID, SECTION, FACTORS, FAULTS, STEP, NOISE, FORMAT),
              OF_POINTS,
              SegyKeys.ALL)
          .flatMap(List::stream)
          .toList();

  private GridKeys() {}

  static Points.Choice choice(Job job) {
    return new Points.Choice(
        COLUMNS.stream().map(key -> job.find(key).orElse("")).toList(),
        job.find(HORIZON).orElse(""),
        job.find(AXES).map(Axes.INLINES::equals));
  }

  /** Returns the format that a key chooses, and refuses one that cannot hold a lattice. */
  public static Optional<GridFormat> format(Job job, Key<GridFormat> key, MapLattice lattice) {
    Optional<GridFormat> format = job.find(key);
    Optional<String> need = format.flatMap(chosen -> chosen.needs(lattice));
    if (need.isPresent()) {
      throw job.fault(
          key,
          "this format needs " + need.get(),
          Arrays.stream(GridFormat.values())
              .filter(other -> other.needs(lattice).isEmpty())
              .map(Wording::spelling)
              .collect(Collectors.joining(", ", "Choose one of: ", "")));
    }
    return format;
  }

  private static double positive(Value value) {
    if (value.number() <= 0) {
      throw value.isNot("a number above zero");
    }
    return value.number();
  }
}
