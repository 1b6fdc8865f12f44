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
  static final Key<Integer> MEMBERS =
      Key.of("members", value -> value.whole(2, 10_000)).or(100).about("The size of the ensemble.");

  static final Key<Location> GATHERS =
      Key.of("input.gathers", Value::traces)
          .about("Marine CMP gathers before NMO, raw or processed.");
  static final Key<Location> WELL =
      Key.of("input.well", Value::file)
          .changeable()
          .about(
              "Layers or a LAS well to compare the middle CMP with. The inversion does not see it.");
  static final Key<Kind> SCHEME =
      Key.of("enkf.scheme", value -> value.choice(Kind.class))
          .or("layers")
          .about("`layers`, or `blocks` for the method as published.");
  static final Key<Refine> REFINE =
      Key.of("enkf.refine", value -> value.choice(Refine.class))
          .or("auto")
          .about(
              "Whether `layers` goes on to fine layers: where the job's do not fit, `always` or `never`.");
  static final Key<Integer> ENSEMBLES =
      Key.of("enkf.ensembles", value -> value.whole(1, 1000))
          .or(8)
          .about("How many independent ensembles each CMP gets on fine layers.");
  static final Key<Double> STD_TOP =
      Key.of("enkf.prior.std.top", Value::property)
          .or(150)
          .about("The prior's deviation of vp at the seabed, in m/s.");
  static final Key<Double> STD_BOTTOM =
      Key.of("enkf.prior.std.bottom", Value::property).or(500).about("The same in the last layer.");
  static final Key<Double> NOISE =
      Key.of("enkf.noise-std", value -> value.number(1e-20, 1e20))
          .about("The deviation of white noise in the data's units. If unset: estimated.");
  static final Key<Double> MAX_FREQUENCY =
      Key.of("enkf.max-frequency", Value::hertz)
          .about(
              "The low-pass, in Hz. If unset: where the wavelet falls to 45% of its peak, or 25 with no wavelet.");
  static final Key<Boolean> TIED =
      Key.of("enkf.tie-to-vp", Value::flag)
          .or(false)
          .about(
              "In the job's own layers, vs keeps its ratio to vp, and density follows Gardner's rule. Otherwise both are fixed.");
  static final Key<Double> MUTE =
      Key.of("enkf.mute-velocity", Value::property)
          .about("Leave out what arrives before the offset over this velocity.");
  static final Key<Double> DURATION =
      Key.of("enkf.blocks.duration", Value::duration).or("500 ms").about("The length of a block.");
  static final Key<Integer> GROUPS =
      Key.of("enkf.blocks.offset-groups", value -> value.whole(1, 1000))
          .or(10)
          .about("How many blocks span the offsets.");
  static final Key<Double> LOCALISATION =
      Key.of("enkf.blocks.localisation", Value::metres)
          .or(0)
          .about(
              "Fade the update to zero this far below a block's deepest layer; 0 for no fading.");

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
