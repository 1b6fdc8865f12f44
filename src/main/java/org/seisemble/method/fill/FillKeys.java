package org.seisemble.method.fill;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.seisemble.engine.fill.solve.Model;
import org.seisemble.io.Location;
import org.seisemble.io.grid.GridFormat;
import org.seisemble.job.Key;
import org.seisemble.job.Value;
import org.seisemble.survey.SegyKeys;

/** The keys of a job that fills missing data. */
final class FillKeys {
  enum Transform {
    NONE,
    NORMAL_SCORE
  }

  /** Where sigma comes from. */
  enum Rule {
    HELD_BACK,
    PAPER,
    GIVEN
  }

  /** A rule, with its number where one is given. */
  record Sigma(Rule rule, double value) {}

  static final Key<Location> POINTS = Key.of("input.points", Value::file);
  static final Key<Location> GRID = Key.of("input.grid", Value::file);
  static final Key<Location> SECTION = Key.of("input.section", Value::file);
  static final Key<Location> FACTORS = Key.of("input.sigma", Value::file);
  static final List<Key<String>> COLUMNS =
      Stream.of("x", "y", "value")
          .map(name -> Key.of("fill.columns." + name, Value::text))
          .toList();

  /** The keys of one side of a grid. */
  record Side(Key<Double> first, Key<Double> step, Key<Integer> count) {
    static Side of(String name) {
      return new Side(
          Key.of("fill.grid." + name + "0", Value::number),
          Key.of("fill.grid.d" + name, FillKeys::positive),
          Key.of("fill.grid.n" + name, value -> value.whole(2, Integer.MAX_VALUE)));
    }
  }

  static final Side X = Side.of("x");
  static final Side Y = Side.of("y");
  static final List<Key<?>> OF_POINTS =
      List.of(
          COLUMNS.get(0),
          COLUMNS.get(1),
          COLUMNS.get(2),
          X.first,
          X.step,
          X.count,
          Y.first,
          Y.step,
          Y.count);
  static final Key<Integer> STEP = Key.of("fill.position-step", value -> value.whole(1, 1_000_000));
  static final Key<Model> MODEL = Key.of("fill.model", value -> value.choice(Model.class));
  static final Key<Transform> TRANSFORM =
      Key.of("fill.transform", value -> value.choice(Transform.class));
  static final Key<Sigma> SIGMA = Key.of("fill.sigma", FillKeys::sigma).or("held-back");
  static final Key<Boolean> VARYING = Key.of("fill.varying-sigma", Value::flag);
  static final Key<Double> NOISE = Key.of("fill.noise", value -> value.number(0, 1e30));
  static final Key<Boolean> PERTURB = Key.of("fill.perturb-data", Value::flag).or(true);
  static final Key<Integer> COLUMN_LAGS = Key.of("fill.filter.across", value -> value.whole(1, 5));
  static final Key<Integer> ROW_LAGS = Key.of("fill.filter.down", value -> value.whole(1, 12));
  static final Key<Double> THRESHOLD = Key.<Double>of("fill.threshold", Value::number).changeable();
  static final Key<GridFormat> FORMAT =
      Key.of("fill.format", value -> value.choice(GridFormat.class)).changeable();

  static final List<Key<?>> ALL =
      Stream.of(
              List.<Key<?>>of(
                  POINTS,
                  GRID,
                  SECTION,
                  FACTORS,
                  STEP,
                  MODEL,
                  TRANSFORM,
                  SIGMA,
                  VARYING,
                  NOISE,
                  PERTURB,
                  COLUMN_LAGS,
                  ROW_LAGS,
                  THRESHOLD,
                  FORMAT),
              OF_POINTS,
              SegyKeys.ALL)
          .flatMap(List::stream)
          .toList();

  private FillKeys() {}

  private static double positive(Value value) {
    if (value.number() <= 0) {
      throw value.isNot("a number above zero");
    }
    return value.number();
  }

  private static Sigma sigma(Value value) {
    return switch (value.text().toLowerCase(Locale.ROOT)) {
      case "held-back" -> new Sigma(Rule.HELD_BACK, 0);
      case "paper" -> new Sigma(Rule.PAPER, 0);
      default -> {
        if (!value.text().matches("[\\d.].*")) {
          throw value.isNot("held-back, paper or a number");
        }
        yield new Sigma(Rule.GIVEN, value.number(1e-9, 1000));
      }
    };
  }
}
