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

  public static final Key<Location> GATHERS = Key.of("input.gathers", Value::traces);
  static final Key<Location> GUIDE = Key.of("input.guide", Value::file);
  public static final Key<Double> MIN = Key.of("velan.velocity.min", Value::property).or(1400);
  public static final Key<Double> MAX = Key.of("velan.velocity.max", Value::property).or(6000);
  static final Key<Double> STEP =
      Key.of("velan.velocity.step", value -> value.number(0.001, 0.05)).or(0.005);
  static final Key<Integer> EVERY = Key.of("velan.every", value -> value.whole(1, 1_000_000)).or(1);
  static final Key<Integer> SUPERGATHER =
      Key.of("velan.supergather", value -> value.whole(1, 101)).or(1);
  static final Key<Double> CORRIDOR =
      Key.of("velan.corridor", value -> value.number(0.01, 1)).or(0.1);
  static final Key<Double> SPACING = Key.of("velan.pick-spacing", Value::duration).or("80 ms");
  static final Key<Curve> MOVEOUT =
      Key.of("velan.moveout", value -> value.choice(Curve.class)).or("traced");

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
