package org.seisemble.method.depth;

import java.util.List;
import java.util.stream.Stream;
import org.seisemble.job.Key;
import org.seisemble.job.Value;
import org.seisemble.method.statics.StaticsKeys;
import org.seisemble.method.velan.VelanKeys;
import org.seisemble.survey.Exports;
import org.seisemble.survey.depth.DepthWells;
import org.seisemble.survey.gather.ElevationStatics;
import org.seisemble.survey.gather.PrestackKeys;
import org.seisemble.survey.gather.Stations;
import org.seisemble.survey.horizon.HorizonInput;

/** The keys of a depth job. */
public final class DepthKeys {
  enum Setting {
    MARINE,
    LAND
  }

  enum Anisotropy {
    VTI,
    NONE
  }

  static final Key<Integer> MEMBERS =
      Key.of("members", value -> value.whole(10, 10_000))
          .or(100)
          .changeable()
          .about("How many realizations to draw.");
  static final Key<Setting> SETTING =
      Key.of("depth.setting", value -> value.choice(Setting.class))
          .about("`marine` or `land`. If unset: marine where a seabed is found.");
  static final Key<Anisotropy> ANISOTROPY =
      Key.of("depth.anisotropy", value -> value.choice(Anisotropy.class))
          .or("vti")
          .about("`none` where the earth is known to be isotropic.");
  static final Key<Double> DELTA_MEAN =
      Key.of("depth.delta.mean", value -> value.number(-0.2, 0.4))
          .or(0)
          .changeable()
          .about("The mean of Thomsen's delta before any well.");
  static final Key<Double> DELTA_STD =
      Key.of("depth.delta.std", value -> value.number(0, 0.2))
          .or(0.05)
          .changeable()
          .about("The deviation of Thomsen's delta.");
  static final Key<Boolean> EDIT =
      step("edit").about("Drop traces that are far louder than their neighbours.");
  static final Key<Boolean> REVERSALS =
      step("reversals").about("Turn over reversed traces and stations.");
  static final Key<Boolean> BURSTS = step("bursts").about("Attenuate ground roll and swell.");
  static final Key<Boolean> MULTIPLES =
      step("multiples").about("Subtract water-bottom and peg-leg multiples.");
  static final Key<Boolean> ELEVATIONS =
      step("elevations").about("Apply elevation statics on land.");
  static final Key<Boolean> STATICS = step("statics").about("Find residual statics on land.");
  static final Key<Double> INTERVAL =
      Key.of("depth.interval", Value::interval)
          .changeable()
          .about("The results' sample interval. If unset: the traces'.");
  static final Key<Integer> DEPTH_INTERVAL =
      Key.of("depth.depth-interval", value -> value.whole(1, 65))
          .or(10)
          .changeable()
          .about("The metres between samples of the results in depth.");

  public static final List<Key<?>> ALL =
      Stream.<List<Key<?>>>of(
              List.of(
                  VelanKeys.GATHERS,
                  VelanKeys.MIN,
                  VelanKeys.MAX,
                  StaticsKeys.MAX_SHIFT,
                  HorizonInput.HORIZONS),
              List.of(SETTING, ANISOTROPY, DELTA_MEAN, DELTA_STD, INTERVAL, DEPTH_INTERVAL),
              List.of(EDIT, REVERSALS, BURSTS, MULTIPLES, ELEVATIONS, STATICS),
              List.of(Exports.PICKS, Exports.STATICS, Exports.WELLS),
              PrestackKeys.ALL,
              Stations.KEYS,
              ElevationStatics.KEYS,
              DepthWells.KEYS,
              HorizonKeys.ALL)
          .flatMap(List::stream)
          .toList();

  private DepthKeys() {}

  private static Key<Boolean> step(String name) {
    return Key.of("depth.conditioning." + name, Value::flag).or(true);
  }
}
