package org.seisemble.method.gibbs;

import static org.seisemble.engine.gibbs.SingleSiteSettings.LAYERED;

import java.util.List;
import java.util.stream.Stream;
import org.seisemble.engine.gibbs.Levels;
import org.seisemble.engine.gibbs.block.PanelSampler;
import org.seisemble.engine.gibbs.block.Prior;
import org.seisemble.io.Location;
import org.seisemble.job.Key;
import org.seisemble.job.Value;
import org.seisemble.survey.Exports;
import org.seisemble.survey.SegyKeys;
import org.seisemble.survey.stack.Property;
import org.seisemble.survey.stack.StackWells;

/** The keys of a Gibbs job. */
public final class GibbsKeys {
  enum Sampler {
    BLOCK,
    SINGLE_SITE
  }

  enum WaveletType {
    FILE,
    RICKER,
    DATA
  }

  static final Key<Location> SECTION = Key.of("input.section", Value::traces);
  static final Key<StackWells.Source> WELLS = Key.of("input.wells", StackWells.Source::of);
  static final Key<Location> TREND = Key.of("input.trend", Value::traces);
  static final Key<Location> TREND_DEVIATION = Key.of("input.trend-deviation", Value::traces);
  static final Key<Double> LOG_ERROR =
      Key.of("gibbs.log-error", value -> value.number(0, 0.5)).or(0.015);
  static final Key<Property> PROPERTY =
      Key.of("gibbs.property", value -> value.choice(Property.class));
  static final Key<Sampler> SAMPLER =
      Key.of("gibbs.sampler", value -> value.choice(Sampler.class)).or("block");
  static final Key<Double> SNR = Key.of("gibbs.snr", value -> value.number(1.01, 1e6));
  static final Key<Double> LEVELS_MIN = Key.of("gibbs.levels.min", Value::property);
  static final Key<Double> LEVELS_MAX = Key.of("gibbs.levels.max", Value::property);
  static final Key<Integer> LEVELS_COUNT =
      Key.of("gibbs.levels.count", value -> value.whole(2, Levels.MOST));
  static final Key<Double> WELL_TOLERANCE = Key.of("gibbs.well-tolerance", Value::property).or(0);
  static final Key<Double> MAX_SHIFT = Key.of("gibbs.max-shift", GibbsKeys::shift).or("40 ms");
  static final Key<Double> MAX_STRETCH =
      Key.of("gibbs.max-stretch", value -> value.number(0, 0.2)).or(0.05);
  static final Key<Boolean> BALANCE = Key.of("gibbs.balance", Value::flag).or(true);
  static final Key<Double> RANGE_MIN =
      Key.of("gibbs.probability.min", Value::property).changeable();
  static final Key<Double> RANGE_MAX =
      Key.of("gibbs.probability.max", Value::property).changeable();

  static final Key<Location> WAVELET = Key.of("input.wavelet", Value::file);
  static final Key<WaveletType> WAVELET_TYPE =
      Key.of("wavelet.type", value -> value.choice(WaveletType.class));
  static final Key<Double> PEAK = Key.of("wavelet.peak", Value::hertz);
  static final Key<Double> LENGTH = Key.of("wavelet.length", Value::duration);
  static final Key<Double> PHASE = Key.of("wavelet.phase", value -> value.number(-180, 180));
  static final Key<Double> SCALE = Key.of("wavelet.scale", GibbsKeys::scale);

  static final Key<Prior.Kind> PRIOR =
      Key.of("gibbs.block.prior", value -> value.choice(Prior.Kind.class));
  static final Key<Double> CONTINUITY =
      Key.of("gibbs.block.continuity", value -> value.number(0, 0.9999));
  static final Key<Integer> SWEEPS =
      Key.of("gibbs.block.sweeps", value -> value.whole(PanelSampler.FEWEST_SWEEPS, 1_000_000))
          .or(PanelSampler.USUAL_SWEEPS);
  static final Key<Integer> PANEL =
      Key.of("gibbs.block.panel", value -> value.whole(32, 100_000)).or(1000);

  /** Nine is the fewest members whose range is a P10-P90 band. */
  static final Key<Integer> BLIND =
      Key.of("gibbs.block.blind-members", GibbsKeys::blindMembers).or(9).changeable();

  static final List<Key<?>> BLOCK =
      List.of(PRIOR, CONTINUITY, SWEEPS, PANEL, BLIND, TREND, TREND_DEVIATION, LOG_ERROR);

  // The published sampler's keys default to the paper's values for its layered model.
  static final Key<Integer> ORDER = published("order", 3, LAYERED.order());
  static final Key<Double> RHO = published("rho", 0, 1, LAYERED.rho());
  static final Key<Double> P = published("p", 0.1, 8, LAYERED.p());
  static final Key<Double> EPSILON = published("epsilon", 1e-4, 1e4, LAYERED.epsilon());
  static final Key<Double> T0 = published("t0", 1e-6, 1e6, LAYERED.t0());
  static final Key<Double> BETA0 = published("beta0", 0, 1, LAYERED.beta0());
  static final Key<Double> BETA_A = published("beta-a", 0, 1, LAYERED.betaA());
  static final Key<Double> BETA_B = published("beta-b", 0, 1, LAYERED.betaB());
  static final Key<Integer> RAMP = published("ramp-sweeps", 10_000_000, LAYERED.rampSweeps());
  static final Key<Integer> MOST_SWEEPS = published("max-sweeps", 10_000_000, LAYERED.maxSweeps());
  static final List<Key<?>> SINGLE_SITE =
      List.of(ORDER, RHO, P, EPSILON, T0, BETA0, BETA_A, BETA_B, RAMP, MOST_SWEEPS);

  public static final List<Key<?>> ALL =
      Stream.of(
              List.<Key<?>>of(
                  SECTION, WELLS, PROPERTY, SAMPLER, SNR, LEVELS_MIN, LEVELS_MAX, LEVELS_COUNT),
              List.<Key<?>>of(
                  WELL_TOLERANCE, MAX_SHIFT, MAX_STRETCH, BALANCE, RANGE_MIN, RANGE_MAX),
              List.<Key<?>>of(WAVELET, WAVELET_TYPE, PEAK, LENGTH, PHASE, SCALE, Exports.WELLS),
              BLOCK,
              FrameKeys.ALL,
              SINGLE_SITE,
              SegyKeys.ALL)
          .flatMap(List::stream)
          .toList();

  private GibbsKeys() {}

  private static Key<Integer> published(String name, int most, int fallback) {
    return Key.of("gibbs.single-site." + name, value -> value.whole(1, most)).or(fallback);
  }

  private static Key<Double> published(String name, double least, double most, double fallback) {
    return Key.of("gibbs.single-site." + name, value -> value.number(least, most)).or(fallback);
  }

  private static double shift(Value value) {
    if (value.seconds() < 0 || value.seconds() > 1) {
      throw value.isNot("a time from 0 to 1 s");
    }
    return value.seconds();
  }

  private static double scale(Value value) {
    if (value.number() <= 0) {
      throw value.isNot("a number above 0; for the opposite polarity, set wavelet.phase = 180");
    }
    return value.number();
  }

  private static int blindMembers(Value value) {
    int members = value.whole(0, 10_000);
    if (members > 0 && members < 9) {
      throw value.isNot("9 or more, which a P10-P90 band needs, or 0 for no blind-well test");
    }
    return members;
  }
}
