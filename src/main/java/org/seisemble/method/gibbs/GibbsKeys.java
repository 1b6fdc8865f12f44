package org.seisemble.method.gibbs;

import java.util.List;
import java.util.stream.Stream;
import org.seisemble.engine.gibbs.Levels;
import org.seisemble.io.Location;
import org.seisemble.job.Key;
import org.seisemble.job.Value;
import org.seisemble.survey.SegyKeys;

/** The keys of a Gibbs job. */
final class GibbsKeys {
  enum Sampler {
    BLOCK,
    SINGLE_SITE
  }

  static final Key<Location> SECTION = Key.of("input.section", Value::file);
  static final Key<Sampler> SAMPLER =
      Key.of("gibbs.sampler", value -> value.choice(Sampler.class)).or("block");
  static final Key<Double> SNR = Key.of("gibbs.snr", value -> value.number(1.01, 1e6));
  static final Key<Double> LEVELS_MIN = Key.of("gibbs.levels.min", Value::property);
  static final Key<Double> LEVELS_MAX = Key.of("gibbs.levels.max", Value::property);
  static final Key<Integer> LEVELS_COUNT =
      Key.of("gibbs.levels.count", value -> value.whole(2, Levels.MOST));
  static final Key<Double> WELL_TOLERANCE = Key.of("gibbs.well-tolerance", Value::property).or(0);
  static final Key<Double> MAX_SHIFT = Key.of("gibbs.max-shift", GibbsKeys::shift).or("40 ms");

  static final Key<Boolean> BALANCE = Key.of("gibbs.balance", Value::flag).or(true);
  static final Key<Double> RANGE_MIN =
      Key.of("gibbs.probability.min", Value::property).changeable();
  static final Key<Double> RANGE_MAX =
      Key.of("gibbs.probability.max", Value::property).changeable();

  static final List<Key<?>> ALL =
      Stream.of(
              List.<Key<?>>of(
                  SECTION,
                  SAMPLER,
                  SNR,
                  LEVELS_MIN,
                  LEVELS_MAX,
                  LEVELS_COUNT,
                  WELL_TOLERANCE,
                  MAX_SHIFT,
                  BALANCE,
                  RANGE_MIN,
                  RANGE_MAX,
                  TrendInput.FILE),
              WellInput.KEYS,
              WaveletInput.KEYS,
              BlockSettings.KEYS,
              SingleSiteKeys.ALL,
              SegyKeys.ALL)
          .flatMap(List::stream)
          .toList();

  private GibbsKeys() {}

  private static double shift(Value value) {
    if (value.seconds() < 0 || value.seconds() > 1) {
      throw value.isNot("a time from 0 to 1 s");
    }
    return value.seconds();
  }
}
