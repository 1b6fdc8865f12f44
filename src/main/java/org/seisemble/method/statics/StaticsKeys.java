package org.seisemble.method.statics;

import java.util.List;
import java.util.stream.Stream;
import org.seisemble.engine.statics.solve.Solver;
import org.seisemble.io.Location;
import org.seisemble.job.Key;
import org.seisemble.job.Value;
import org.seisemble.survey.Exports;
import org.seisemble.survey.gather.PrestackKeys;
import org.seisemble.survey.gather.Stations;
import org.seisemble.survey.picks.PickInput;

/** The keys of a statics job. */
public final class StaticsKeys {
  static final Key<Location> TRACES =
      Key.of("input.traces", Value::traces).about("The pre-stack traces.");
  static final Key<Location> PICKS = PickInput.PICKS;
  public static final Key<Double> MAX_SHIFT =
      Key.of("statics.max-shift", Value::duration)
          .or("40 ms")
          .about("The largest static of one station.");
  static final Key<Boolean> EQUALIZE =
      Key.of("statics.equalize", Value::flag)
          .or(true)
          .about(
              "Scale each trace to the same rms within the window, so that loud ones do not rule.");
  static final Key<Solver.Kind> SOLVER =
      Key.of("statics.solver", value -> value.choice(Solver.Kind.class))
          .or("anneal")
          .about("`anneal`, `metropolis`, `quench` or `cross-correlation`.");
  static final Key<Double> T0 =
      Key.of("statics.metropolis.t0", value -> value.number(0, 1e9))
          .about(
              "The temperature is t0 / ln(k0 + sweep), in trace energies. If unset: it follows from `beta`.");
  static final Key<Double> BETA =
      Key.of("statics.metropolis.beta", value -> value.number(1e-6, 0.999999))
          .or(0.995)
          .about("The chance at t0 of accepting what random statics change in a mean CMP's power.");
  static final Key<Double> K0 =
      Key.of("statics.metropolis.k0", value -> value.number(1, 1e9))
          .or(5000)
          .about("A larger one cools more slowly.");
  static final Key<Integer> SWEEPS =
      Key.of("statics.metropolis.max-sweeps", value -> value.whole(20, 10_000_000))
          .or(10_000)
          .about("Where a chain or a quench stops if it has not frozen.");
  static final Key<Double> DIP_WEIGHT =
      Key.of("statics.dip-penalty.weight", value -> value.number(0, 10))
          .or(0)
          .about("The weight of the penalty on dips in the stack, such as 0.5.");
  static final Key<Double> FREE_DIP =
      Key.of("statics.dip-penalty.free-dip", Value::duration)
          .about("The dip, as a time per CMP, that is not penalised.");
  static final Key<Integer> KNOTS =
      Key.of("statics.phase-knots", value -> value.whole(0, 32))
          .or(0)
          .about("Also fit each station's phase at this many frequencies.");
  static final Key<Integer> DRAWS =
      Key.of("statics.draws", value -> value.whole(10, 10_000))
          .or(100)
          .about("How many posterior draws give the deviations and histograms.");
  static final Key<Integer> PANEL =
      Key.of("statics.panel-mb", value -> value.whole(1, 1000))
          .or(100)
          .about(
              "The megabytes of tables in a panel's core. A task needs about four times as much heap.");

  static final List<Key<?>> METROPOLIS = List.of(T0, BETA, K0, SWEEPS);

  public static final List<Key<?>> ALL =
      Stream.of(
              List.<Key<?>>of(
                  TRACES,
                  PICKS,
                  MAX_SHIFT,
                  EQUALIZE,
                  SOLVER,
                  DIP_WEIGHT,
                  FREE_DIP,
                  KNOTS,
                  DRAWS,
                  PANEL,
                  Exports.STATICS),
              METROPOLIS,
              Stations.KEYS,
              PickInput.KEYS,
              PrestackKeys.ALL)
          .flatMap(List::stream)
          .toList();

  private StaticsKeys() {}
}
