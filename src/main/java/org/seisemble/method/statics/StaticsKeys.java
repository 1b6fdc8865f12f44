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
  static final Key<Location> TRACES = Key.of("input.traces", Value::traces);
  static final Key<Location> PICKS = PickInput.PICKS;
  public static final Key<Double> MAX_SHIFT =
      Key.of("statics.max-shift", Value::duration).or("40 ms");
  static final Key<Boolean> EQUALIZE = Key.of("statics.equalize", Value::flag).or(true);
  static final Key<Solver.Kind> SOLVER =
      Key.of("statics.solver", value -> value.choice(Solver.Kind.class)).or("anneal");
  static final Key<Double> T0 = Key.of("statics.metropolis.t0", value -> value.number(0, 1e9));
  static final Key<Double> BETA =
      Key.of("statics.metropolis.beta", value -> value.number(1e-6, 0.999999)).or(0.995);
  static final Key<Double> K0 =
      Key.of("statics.metropolis.k0", value -> value.number(1, 1e9)).or(5000);
  static final Key<Integer> SWEEPS =
      Key.of("statics.metropolis.max-sweeps", value -> value.whole(20, 10_000_000)).or(10_000);
  static final Key<Double> DIP_WEIGHT =
      Key.of("statics.dip-penalty.weight", value -> value.number(0, 10)).or(0);
  static final Key<Double> FREE_DIP = Key.of("statics.dip-penalty.free-dip", Value::duration);
  static final Key<Integer> KNOTS =
      Key.of("statics.phase-knots", value -> value.whole(0, 32)).or(0);
  static final Key<Integer> DRAWS =
      Key.of("statics.draws", value -> value.whole(10, 10_000)).or(100);
  static final Key<Integer> PANEL =
      Key.of("statics.panel-mb", value -> value.whole(1, 1000)).or(100);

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
