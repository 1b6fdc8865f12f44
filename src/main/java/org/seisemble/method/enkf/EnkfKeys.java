package org.seisemble.method.enkf;

import java.util.List;
import java.util.stream.Stream;
import org.seisemble.io.Location;
import org.seisemble.job.Key;
import org.seisemble.job.Value;
import org.seisemble.survey.gather.PrestackKeys;
import org.seisemble.survey.marine.MarineInput;

/** The keys of an ensemble Kalman job. */
final class EnkfKeys {
  enum Kind {
    LAYERS,
    BLOCKS
  }

  enum Refine {
    AUTO,
    ALWAYS,
    NEVER
  }

  /** Members update each other, so their number cannot change on a folder. */
  static final Key<Integer> MEMBERS = Key.of("members", value -> value.whole(2, 10_000)).or(100);

  static final Key<Location> GATHERS = Key.of("input.gathers", Value::file);
  static final Key<Location> WELL = Key.of("input.well", Value::file).changeable();
  static final Key<Kind> SCHEME =
      Key.of("enkf.scheme", value -> value.choice(Kind.class)).or("layers");
  static final Key<Refine> REFINE =
      Key.of("enkf.refine", value -> value.choice(Refine.class)).or("auto");
  static final Key<Integer> ENSEMBLES =
      Key.of("enkf.ensembles", value -> value.whole(1, 1000)).or(8);
  static final Key<Double> STD_TOP = Key.of("enkf.prior.std.top", Value::property).or(150);
  static final Key<Double> STD_BOTTOM = Key.of("enkf.prior.std.bottom", Value::property).or(500);
  static final Key<Double> NOISE = Key.of("enkf.noise-std", value -> value.number(1e-20, 1e20));
  static final Key<Double> MAX_FREQUENCY = Key.of("enkf.max-frequency", Value::hertz);
  static final Key<Boolean> TIED = Key.of("enkf.tie-to-vp", Value::flag).or(false);
  static final Key<Double> MUTE = Key.of("enkf.mute-velocity", Value::property);
  static final Key<Double> DURATION = Key.of("enkf.blocks.duration", Value::duration).or("500 ms");
  static final Key<Integer> GROUPS =
      Key.of("enkf.blocks.offset-groups", value -> value.whole(1, 1000)).or(10);
  static final Key<Double> LOCALISATION = Key.of("enkf.blocks.localisation", Value::metres).or(0);

  static final List<Key<?>> ALL =
      Stream.<List<Key<?>>>of(
              List.of(GATHERS, WELL, SCHEME, STD_TOP, STD_BOTTOM, NOISE, MAX_FREQUENCY, TIED, MUTE),
              List.of(REFINE, ENSEMBLES, DURATION, GROUPS, LOCALISATION),
              MarineInput.KEYS,
              PrestackKeys.GEOMETRY)
          .flatMap(List::stream)
          .toList();

  private EnkfKeys() {}
}
