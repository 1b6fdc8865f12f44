package org.seisemble.method.velan;

import java.util.List;
import java.util.stream.Stream;
import org.seisemble.io.Location;
import org.seisemble.job.Key;
import org.seisemble.job.Value;
import org.seisemble.survey.Exports;
import org.seisemble.survey.gather.PrestackKeys;
import org.seisemble.survey.picks.PickInput;

/** The keys of velocity analysis. */
public final class VelanKeys {
  enum Curve {
    TRACED,
    HYPERBOLIC
  }

  public static final Key<Location> GATHERS =
      Key.of("input.gathers", Value::traces).about("Pre-stack traces before NMO, in any order.");
  static final Key<Location> GUIDE =
      Key.of("input.guide", Value::file).about("A guide function that the picks should stay near.");
  public static final Key<Double> MIN =
      Key.of("velan.velocity.min", Value::property).or(1400).about("The slowest velocity to scan.");
  public static final Key<Double> MAX =
      Key.of("velan.velocity.max", Value::property).or(6000).about("The fastest velocity to scan.");
  static final Key<Double> STEP =
      Key.of("velan.velocity.step", value -> value.number(0.001, 0.05))
          .or(0.005)
          .about("The relative step between scanned velocities.");
  static final Key<Integer> EVERY =
      Key.of("velan.every", value -> value.whole(1, 1_000_000)).or(1).about("Scan every nth CMP.");
  static final Key<Integer> SUPERGATHER =
      Key.of("velan.supergather", value -> value.whole(1, 101))
          .or(1)
          .about("How many neighbouring CMPs a scan takes.");
  static final Key<Double> CORRIDOR =
      Key.of("velan.corridor", value -> value.number(0.01, 1))
          .or(0.1)
          .about("How far picks may stray from the guide, as a fraction.");
  static final Key<Double> SPACING =
      Key.of("velan.pick-spacing", Value::duration)
          .or("80 ms")
          .about(
              "The least time between picks. A traced fit may close it by a quarter of a period.");
  static final Key<Curve> MOVEOUT =
      Key.of("velan.moveout", value -> value.choice(Curve.class))
          .or("traced")
          .about(
              "`traced` subtracts water multiples, and picks NMO velocities and eta. `hyperbolic` picks stacking velocities by semblance alone.");

  public static final List<Key<?>> ALL =
      Stream.<List<Key<?>>>of(
              PrestackKeys.ALL,
              PickInput.KEYS,
              List.of(Exports.PICKS),
              List.of(
                  GATHERS, GUIDE, MIN, MAX, STEP, EVERY, SUPERGATHER, CORRIDOR, SPACING, MOVEOUT))
          .flatMap(List::stream)
          .toList();

  private VelanKeys() {}
}
