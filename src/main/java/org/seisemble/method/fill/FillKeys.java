package org.seisemble.method.fill;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.seisemble.engine.fill.solve.FillProblem.Rule;
import org.seisemble.engine.fill.solve.FillProblem.Sigma;
import org.seisemble.engine.fill.solve.Model;
import org.seisemble.job.Key;
import org.seisemble.job.Value;
import org.seisemble.survey.grid.GridKeys;

/** The keys of a job that fills missing data. */
public final class FillKeys {
  enum Transform {
    NONE,
    NORMAL_SCORE
  }

  static final Key<Model> MODEL =
      Key.of("fill.model", value -> value.choice(Model.class))
          .about("One of the [models](fill.md#method). If unset: chosen on held-back patches.");
  static final Key<Transform> TRANSFORM =
      Key.of("fill.transform", value -> value.choice(Transform.class))
          .about("`none` or `normal-score`. If unset: chosen with the model.");
  static final Key<Sigma> SIGMA =
      Key.of("fill.sigma", FillKeys::sigma)
          .or("held-back")
          .about(
              "`held-back`; `paper`, the rms of the styling residual; or a number, in deviations of the data.");
  static final Key<Boolean> VARYING =
      Key.of("fill.varying-sigma", Value::flag)
          .about("Whether sigma may follow the residual. If unset: yes under `held-back`.");

  static final Key<Boolean> PERTURB =
      Key.of("fill.perturb-data", Value::flag)
          .or(true)
          .about("Add noise to the data goal. The paper does not.");
  static final Key<Integer> COLUMN_LAGS =
      Key.of("fill.filter.across", value -> value.whole(1, 5))
          .about(
              "A prediction-error filter's reach across, in cells. If unset: 3, or 2 in a tile or a section.");
  static final Key<Integer> ROW_LAGS =
      Key.of("fill.filter.down", value -> value.whole(1, 12))
          .about("Its reach down. If unset: 3 cells, 2 in a tile, or 4 samples.");
  static final Key<Double> THRESHOLD =
      Key.<Double>of("fill.threshold", Value::number)
          .changeable()
          .about("Also write the probability of exceeding this value.");

  /** All of them. */
  public static final List<Key<?>> ALL =
      Stream.concat(
              Stream.<Key<?>>of(
                  MODEL, TRANSFORM, SIGMA, VARYING, PERTURB, COLUMN_LAGS, ROW_LAGS, THRESHOLD),
              GridKeys.ALL.stream())
          .toList();

  private FillKeys() {}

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
