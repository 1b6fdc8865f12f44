package org.seisemble.method.dix;

import java.util.List;
import java.util.stream.Stream;
import org.seisemble.engine.dix.solve.Bounds;
import org.seisemble.io.Location;
import org.seisemble.job.Key;
import org.seisemble.job.Value;
import org.seisemble.method.dix.DixSolverInputs.DipSource;
import org.seisemble.method.dix.DixSolverInputs.Formula;
import org.seisemble.method.velan.VelanKeys;
import org.seisemble.survey.horizon.HorizonInput;
import org.seisemble.survey.picks.PickInput;

/** The keys of a Dix inversion. */
public final class DixKeys {
  enum Coupled {
    NONE,
    LATERAL
  }

  enum Outputs {
    ALL,
    ANALYSED
  }

  static final Key<Integer> MEMBERS =
      Key.of("members", value -> value.whole(5, 10_000))
          .or(30)
          .changeable()
          .about("How many realizations to draw. It counts only with lateral coupling.");

  static final Key<Location> INTERFACES =
      Key.of("input.interfaces", Value::file)
          .about("Times at which a blocky velocity may jump, in the format of horizons.");
  static final Key<Location> STACK =
      Key.of("input.stack", Value::traces)
          .about(
              "A stack. It gives the results their CMPs and headers, and the coupling its dips.");
  static final Key<Double> INTERVAL =
      Key.of("dix.interval", Value::interval)
          .about("The results' sample interval. If unset: the input's, or 4 ms.");
  static final Key<Double> END =
      Key.of("dix.end-time", Value::duration)
          .about("The results' last time. If unset: the last pick's.");
  static final Key<Formula> SOLVER =
      Key.of("dix.solver", value -> value.choice(Formula.class))
          .or("gauss-newton")
          .about("`gauss-newton`, `blocky`, `classic` or `classic-monotone`.");
  static final Key<Coupled> COUPLING =
      Key.of("dix.coupling", value -> value.choice(Coupled.class))
          .or("none")
          .about("`none` solves each CMP alone; `lateral` ties it to its neighbours.");
  static final Key<Double> MIN =
      Key.of("dix.velocity.min", Value::property)
          .or((int) Bounds.USUAL.min())
          .about("The bounds on interval velocity.");
  static final Key<Double> MAX =
      Key.of("dix.velocity.max", Value::property)
          .or((int) Bounds.USUAL.max())
          .about("The bounds on interval velocity.");
  static final Key<Double> ERROR =
      Key.of("dix.pick-error", value -> value.number(1e-4, 0.2))
          .about("A typical pick's relative error. If unset: estimated.");
  static final Key<Double> STD =
      Key.of("dix.prior.std", value -> value.number(0.001, 1))
          .about("The deviation of ln v about its trend. If unset: estimated.");
  static final Key<Double> TIME =
      Key.of("dix.prior.time", Value::duration).about("Its correlation time. If unset: estimated.");
  static final Key<Double> REFERENCE =
      Key.of("dix.prior.reference", Value::property)
          .about("A constant velocity in place of the fitted trend.");
  static final Key<Integer> EVERY =
      Key.of("dix.every", value -> value.whole(1, 1_000_000))
          .about(
              "Invert every nth trace of an rms field. If unset: all, or with lateral coupling every 20th.");
  static final Key<DipSource> DIPS =
      Key.of("dix.lateral.dips", value -> value.choice(DipSource.class))
          .about(
              "`horizons`, `stack`, `velocities` or `flat`. If unset: the first that the job has.");
  static final Key<Double> REACH =
      Key.of("dix.lateral.reach", value -> value.number(0.1, 1e6))
          .about("The correlation's reach in CMPs. If unset: estimated.");
  static final Key<Outputs> CMPS =
      Key.of("dix.cmps", value -> value.choice(Outputs.class))
          .changeable()
          .about("`all` or `analysed`: whether to write the CMPs between the picked ones.");
  static final Key<Double> SMOOTHING =
      Key.of("dix.smoothing", value -> value.number(0, 10_000))
          .or(0)
          .changeable()
          .about("Smooth the results over this many CMPs.");
  static final Key<Double> SHARED =
      Key.of("dix.shared-error", value -> value.number(0, 0.3))
          .or(0)
          .changeable()
          .about("An error that all picks have in common, as a share. It widens the bands.");
  static final Key<Double> DEPTH =
      Key.of("dix.depth-interval", value -> (double) value.whole(1, 65))
          .changeable()
          .about("Also write results in depth, at this many metres a sample.");

  public static final List<Key<?>> ALL =
      Stream.<List<Key<?>>>of(
              VelanKeys.ALL,
              List.of(PickInput.PICKS, HorizonInput.HORIZONS, INTERFACES, STACK, INTERVAL, END),
              List.of(SOLVER, COUPLING, MIN, MAX, ERROR, STD, TIME, REFERENCE, EVERY, DIPS, REACH),
              List.of(CMPS, SMOOTHING, SHARED, DEPTH))
          .flatMap(List::stream)
          .toList();

  private DixKeys() {}
}
