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
  static final Key<Location> POINTS =
      Key.of("input.points", Value::file)
          .about(
              "A [table](text-formats.md#points) or another [list of points](surfaces.md#lists-of-points).");
  static final Key<Location> GRID =
      Key.of("input.grid", Value::file).about("A [grid](surfaces.md#grids) with holes.");
  static final Key<Location> SECTION =
      Key.of("input.section", Value::traces)
          .about("A SEG-Y or SU section with dead or absent traces.");
  static final Key<Location> FACTORS =
      Key.of("input.sigma", Value::file).about("A grid of factors on sigma.");
  static final Key<Location> FAULTS =
      Key.of("input.faults", Value::file)
          .about(
              "[Fault polygons or traces](surfaces.md#fault-polygons), which are [barriers](fill.md#faults) on a map.");
  static final Key<Double> ROTATION =
      Key.of("fill.grid.rotation", value -> value.number(-360, 360))
          .about(
              "Degrees by which the points' grid turns anticlockwise about its first node. Give both `x0` and `y0`, or neither.");
  static final Key<String> HORIZON =
      Key.of("fill.horizon", Value::text)
          .about("The name of the horizon to fill, where the file has several.");
  static final Key<Axes> AXES =
      Key.of("fill.axes", value -> value.choice(Axes.class))
          .about(
              "`xy` or `inlines`. If unset: inlines and crosslines where there is no x and y, and in IESX, Charisma and OpenWorks files. `fill.grid` then has crosslines as x and inlines as y.");

  /** What places points in cells. */
  enum Axes {
    XY,
    INLINES
  }

  static final List<Key<String>> COLUMNS =
      Stream.of("x", "y", "value")
          .map(
              name ->
                  Key.of("fill.columns." + name, Value::text)
                      .about("A column's name, or its number from 1. If unset: found by name."))
          .toList();

  /** The keys of one side of a grid. */
  record Side(Key<Double> first, Key<Double> step, Key<Integer> count) {
    static Side of(String name) {
      return new Side(
          Key.of("fill.grid." + name + "0", Value::number)
              .about("The south-west cell's centre. If unset: from the points."),
          Key.of("fill.grid.d" + name, GridKeys::positive)
              .about("The cell size. If unset: the points' lattice, or a round size."),
          Key.of("fill.grid.n" + name, value -> value.whole(2, Integer.MAX_VALUE))
              .about("The number of cells. If unset: enough for the points."));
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
  static final Key<Integer> STEP =
      Key.of("fill.position-step", value -> value.whole(1, 1_000_000))
          .about("The step between a section's output positions. If unset: the input's.");
  static final Key<Double> NOISE =
      Key.of("fill.noise", value -> value.number(0, 1e30))
          .about("The deviation of the data's error. If unset: at most the scatter within cells.");
  static final Key<GridFormat> FORMAT =
      Key.of("fill.format", value -> value.choice(GridFormat.class))
          .changeable()
          .about(
              "A [format](surfaces.md#writing). If unset: `esri`, `zmap` and the input's own, where they suit.");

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
