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

  static final Key<Location> SECTION =
      Key.of("input.section", Value::traces).about("The post-stack line or volume.");
  static final Key<StackWells.Source> WELLS =
      Key.of("input.wells", StackWells.Source::of)
          .about(
              "A [table of logs in time](text-formats.md#wells-in-time), or a list of [wells in depth](wells.md).");
  static final Key<Location> TREND =
      Key.of("input.trend", Value::traces)
          .about(
              "A low-frequency model in SEG-Y, in place of the wells' trend. It may be coarser than the section, and may hold velocities where the result is impedance.");
  static final Key<Location> TREND_DEVIATION =
      Key.of("input.trend-deviation", Value::traces)
          .about("That model's standard deviation in SEG-Y, for the smooth prior.");
  static final Key<Double> LOG_ERROR =
      Key.of("gibbs.log-error", value -> value.number(0, 0.5))
          .or(0.015)
          .about("The relative error of a log in depth, for the smooth prior.");
  static final Key<Property> PROPERTY =
      Key.of("gibbs.property", value -> value.choice(Property.class))
          .about("`velocity` or `impedance`. If unset: impedance where every well has density.");
  static final Key<Sampler> SAMPLER =
      Key.of("gibbs.sampler", value -> value.choice(Sampler.class))
          .or("block")
          .about("`block`, or `single-site` for the method as published.");
  static final Key<Double> SNR =
      Key.of("gibbs.snr", value -> value.number(1.01, 1e6))
          .about(
              "The signal-to-noise ratio, as a trace's power over its noise's. If unset: estimated.");
  static final Key<Double> LEVELS_MIN =
      Key.of("gibbs.levels.min", Value::property)
          .about("The range of the levels. If unset: that of the logs.");
  static final Key<Double> LEVELS_MAX =
      Key.of("gibbs.levels.max", Value::property)
          .about("The range of the levels. If unset: that of the logs.");
  static final Key<Integer> LEVELS_COUNT =
      Key.of("gibbs.levels.count", value -> value.whole(2, Levels.MOST))
          .about(
              "The number of levels, 2 to 64. If unset: 32. The smooth prior is continuous unless a `levels` key is set.");
  static final Key<Double> WELL_TOLERANCE =
      Key.of("gibbs.well-tolerance", Value::property)
          .or(0)
          .about("How far a cell may lie from its log.");
  static final Key<Double> MAX_SHIFT =
      Key.of("gibbs.max-shift", GibbsKeys::shift)
          .or("40 ms")
          .about("The largest bulk shift tried at a well.");
  static final Key<Double> MAX_STRETCH =
      Key.of("gibbs.max-stretch", value -> value.number(0, 0.2))
          .or(0.05)
          .about("The largest change of a log's velocity that the tie may make, as a share.");
  static final Key<Boolean> BALANCE =
      Key.of("gibbs.balance", Value::flag)
          .or(true)
          .about(
              "Remove changes of amplitude and spectrum with time that the wells do not explain.");
  static final Key<Double> RANGE_MIN =
      Key.of("gibbs.probability.min", Value::property)
          .changeable()
          .about("Write the probability of lying in this range.");
  static final Key<Double> RANGE_MAX =
      Key.of("gibbs.probability.max", Value::property)
          .changeable()
          .about("Write the probability of lying in this range.");

  static final Key<Location> WAVELET =
      Key.of("input.wavelet", Value::file).about("A [wavelet table](text-formats.md#wavelet).");
  static final Key<WaveletType> WAVELET_TYPE =
      Key.of("wavelet.type", value -> value.choice(WaveletType.class))
          .about(
              "`file`, `ricker` or `data` (the data's spectrum, fitted to the wells). If unset: `data`, unless `input.wavelet` or `wavelet.peak` is set.");
  static final Key<Double> PEAK =
      Key.of("wavelet.peak", Value::hertz)
          .about("A Ricker's frequency in Hz. If unset: matched to the data.");
  static final Key<Double> LENGTH =
      Key.of("wavelet.length", Value::duration)
          .about(
              "The length of a wavelet from the data. If unset: 10 main periods, or 3.5 with no well.");
  static final Key<Double> PHASE =
      Key.of("wavelet.phase", value -> value.number(-180, 180))
          .about("Degrees to turn the wavelet by. If unset: found at the wells.");
  static final Key<Double> SCALE =
      Key.of("wavelet.scale", GibbsKeys::scale)
          .about("The factor on the wavelet. If unset: found at the wells.");

  static final Key<Prior.Kind> PRIOR =
      Key.of("gibbs.block.prior", value -> value.choice(Prior.Kind.class))
          .about(
              "`blocky` or `smooth`. If unset: `smooth` for wells in depth, and judged from the logs for others.");
  static final Key<Double> CONTINUITY =
      Key.of("gibbs.block.continuity", value -> value.number(0, 0.9999))
          .about("The correlation from trace to trace along the dips. If unset: measured.");
  static final Key<Integer> SWEEPS =
      Key.of("gibbs.block.sweeps", value -> value.whole(PanelSampler.FEWEST_SWEEPS, 1_000_000))
          .or(PanelSampler.USUAL_SWEEPS)
          .about("The sweeps of a blocky chain.");
  static final Key<Integer> PANEL =
      Key.of("gibbs.block.panel", value -> value.whole(32, 100_000))
          .or(1000)
          .about("The most traces of a line that one task gives.");

  /** Nine is the fewest members whose range is a P10-P90 band. */
  static final Key<Integer> BLIND =
      Key.of("gibbs.block.blind-members", GibbsKeys::blindMembers)
          .or(9)
          .changeable()
          .about(
              "Members in each blind-well test, or mirrored pairs of them under the smooth prior; 0 for none.");

  static final List<Key<?>> BLOCK =
      List.of(PRIOR, CONTINUITY, SWEEPS, PANEL, BLIND, TREND, TREND_DEVIATION, LOG_ERROR);

  // The published sampler's keys default to the paper's values for its layered model.
  static final Key<Integer> ORDER =
      published("order", 3, LAYERED.order())
          .about("How many cells the neighbourhood reaches, 1 to 3.");
  static final Key<Double> RHO =
      published("rho", 0, 1, LAYERED.rho())
          .about("The weight of a diagonal neighbour against one in the row.");
  static final Key<Double> P =
      published("p", 0.1, 8, LAYERED.p())
          .about("The power of the level difference in the potential. Others than 2 are slower.");
  static final Key<Double> EPSILON =
      published("epsilon", 1e-4, 1e4, LAYERED.epsilon()).about("The potential's softness.");
  static final Key<Double> T0 =
      published("t0", 1e-6, 1e6, LAYERED.t0()).about("The temperature is t0 / ln(1 + sweep).");
  static final Key<Double> BETA0 =
      published("beta0", 0, 1, LAYERED.beta0())
          .about("The weight of continuity against misfit at a well.");
  static final Key<Double> BETA_A =
      published("beta-a", 0, 1, LAYERED.betaA())
          .about("That weight midway between wells at the first sweep, as a fraction of beta0.");
  static final Key<Double> BETA_B =
      published("beta-b", 0, 1, LAYERED.betaB()).about("The same at the end of the ramp.");
  static final Key<Integer> RAMP =
      published("ramp-sweeps", 10_000_000, LAYERED.rampSweeps()).about("How long the ramp lasts.");
  static final Key<Integer> MOST_SWEEPS =
      published("max-sweeps", 10_000_000, LAYERED.maxSweeps())
          .about("A seed stops here if it has not reached the noise's misfit.");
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
