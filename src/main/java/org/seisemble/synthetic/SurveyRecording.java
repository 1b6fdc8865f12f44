package org.seisemble.synthetic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.seisemble.core.Axis;
import org.seisemble.core.RandomStream;

/**
 * One seed's gathers of a {@link SyntheticSurvey}, and the truth behind them. A CMP is named by its
 * index from 0, which is one less than its {@code cdp} header; horizons count from 0 too.
 *
 * <p>Each CMP sees flat layers. Amplitudes are as after a gain proportional to time, and fade
 * between 50 and 70 degrees of incidence. There are no transmission losses, converted waves or
 * interbed multiples.
 */
public final class SurveyRecording {
  /** The number of horizons. */
  public static final int HORIZONS = BasinEarth.HORIZONS;

  /** Each well's place, as shares of the survey's length and width. */
  private static final double[][] WELLS = {{0.2, 0.25}, {0.43, 0.55}, {0.62, 0.2}, {0.8, 0.8}};

  private static final int SEABED_BOUNCES = 4;
  private static final int PEG_LEG_BOUNCES = 2;

  /**
   * The traces of one CMP, by rising offset.
   *
   * @param offsets the signed metres from each shot to its receiver
   */
  public record Gather(
      double[] offsets,
      float[][] traces,
      List<SurveyStation> shots,
      List<SurveyStation> receivers) {}

  /**
   * A vertical well.
   *
   * @param tops the depth that it reports for each horizon
   */
  public record Well(String name, int cmp, List<Double> tops) {}

  private final SurveySettings settings;
  private final long seed;
  private final BasinEarth earth;
  private final SurveyLayout layout;
  private final AbsorbedWavelet wavelet;
  private final SurveyNoise noise;

  /** Draws the earth and the stations. Gathers are computed when asked for. */
  public SurveyRecording(SurveySettings settings, long seed) {
    this.settings = settings;
    this.seed = seed;
    earth = new BasinEarth(settings, seed);
    layout = new SurveyLayout(settings, seed);
    wavelet = new AbsorbedWavelet(settings, seed);
    noise = new SurveyNoise(settings, seed);
  }

  /** Returns the survey's size and effects. */
  public SurveySettings settings() {
    return settings;
  }

  /** Returns the true layers under a CMP, from the datum. At sea the first is the water. */
  public VtiLayers layers(int cmp) {
    return earth.column(cmp).layers();
  }

  /** Returns the layers whose bases are the horizons, which are the same at every CMP. */
  public int[] horizonLayers() {
    return earth.column(0).horizons();
  }

  /** Returns the horizons' two-way vertical times from the datum, in seconds. */
  public double[] horizonTimes(int cmp) {
    BasinEarth.Column column = earth.column(cmp);
    return Arrays.stream(column.horizons())
        .mapToDouble(layer -> column.layers().bases()[layer])
        .toArray();
  }

  /** Returns the horizons' true depths below the datum, in metres. */
  public double[] horizonDepths(int cmp) {
    return Arrays.stream(horizonTimes(cmp)).map(layers(cmp)::depth).toArray();
  }

  /** Returns the mean vertical velocity from each sample's time to the next one's. */
  public float[] intervalVelocity(int cmp) {
    VtiLayers layers = layers(cmp);
    Axis time = settings.time();
    float[] velocity = new float[time.count()];
    for (int i = 0; i < velocity.length; i++) {
      velocity[i] =
          (float) (2 * (layers.depth(time.at(i + 1)) - layers.depth(time.at(i))) / time.step());
    }
    return velocity;
  }

  /** Returns the four wells. */
  public List<Well> wells() {
    RandomStream random = new RandomStream(seed, 0, "top errors");
    List<Well> wells = new ArrayList<>();
    for (double[] place : WELLS) {
      int cmp = settings.cmpAt(place[0], place[1]);
      List<Double> tops = new ArrayList<>();
      for (double depth : horizonDepths(cmp)) {
        tops.add(depth + settings.weight(SurveyEffect.TOP_ERRORS) * random.nextGaussian());
      }
      wells.add(new Well("W" + (wells.size() + 1), cmp, List.copyOf(tops)));
    }
    return wells;
  }

  /** Returns the CMPs that hold noise alone. A very short line has no room for them. */
  public List<Integer> emptyCmps() {
    return Stream.of(settings.cmpAt(0.31, 0.7), settings.cmpAt(0.71, 0.45))
        .filter(cmp -> settings.has(SurveyEffect.EMPTY_CMPS))
        .filter(
            cmp ->
                Arrays.stream(WELLS).noneMatch(place -> settings.cmpAt(place[0], place[1]) == cmp))
        .toList();
  }

  /** Returns the shots of a land line, and at sea none. */
  public List<SurveyStation> shots() {
    return layout.shots();
  }

  /** Returns the receivers of a land line, and at sea none. */
  public List<SurveyStation> receivers() {
    return layout.receivers();
  }

  /** Computes a CMP's gather, which is the same whenever it is asked for. */
  public Gather gather(int cmp) {
    List<SurveyLayout.Pair> pairs = layout.pairs(cmp);
    double[] offsets = pairs.stream().mapToDouble(SurveyLayout.Pair::offset).toArray();
    double[] delays = pairs.stream().mapToDouble(SurveyLayout.Pair::delay).toArray();
    float[][] traces = new float[pairs.size()][settings.samples()];
    if (!emptyCmps().contains(cmp)) {
      addReflections(earth.column(cmp), offsets, delays, traces);
      addSurfaceArrivals(offsets, delays, traces);
    }
    noise.addRandom(cmp, traces);
    for (int k = 0; k < traces.length; k++) {
      int gain = pairs.get(k).receiver().gain();
      for (int i = 0; i < traces[k].length; i++) {
        traces[k][i] = gain == 0 ? 0 : gain * traces[k][i];
      }
    }
    return new Gather(
        offsets,
        traces,
        pairs.stream().map(SurveyLayout.Pair::shot).toList(),
        pairs.stream().map(SurveyLayout.Pair::receiver).toList());
  }

  private void addReflections(
      BasinEarth.Column column, double[] offsets, double[] delays, float[][] traces) {
    VtiLayers layers = column.layers();
    boolean rings = !settings.land() && settings.has(SurveyEffect.MULTIPLES);
    for (int layer = 0; layer < layers.count() - 1; layer++) {
      int most = !rings ? 0 : layer == 0 ? SEABED_BOUNCES : PEG_LEG_BOUNCES;
      for (int bounces = 0; bounces <= most; bounces++) {
        double vertical = layers.bases()[layer] + bounces * layers.bases()[0];
        if (vertical > settings.time().last() + 0.05) {
          break;
        }
        // A peg-leg's bounces can be shared between the shot's side and the receiver's.
        double strength =
            (layer == 0 ? 1 : bounces + 1) * StrictMath.pow(-BasinEarth.SEABED_REFLECTION, bounces);
        VtiLayers.Ray[] rays = layers.rays(layer, bounces, offsets);
        for (int k = 0; k < rays.length; k++) {
          double sine = rays[k].slowness() * layers.nmo()[layer];
          double reflection =
              column.intercept()[layer] + column.gradient()[layer] * Math.min(0.5, sine * sine);
          double fade = Math.max(0, Math.min(1, (0.94 - sine) / (0.94 - 0.77)));
          wavelet.add(
              traces[k],
              rays[k].time() + delays[k],
              strength * reflection * fade * vertical / rays[k].time());
        }
      }
    }
  }

  private void addSurfaceArrivals(double[] offsets, double[] delays, float[][] traces) {
    double velocity =
        settings.land() ? SurveyStation.REPLACEMENT_VELOCITY : BasinEarth.WATER_VELOCITY;
    for (int k = 0; k < traces.length; k++) {
      double distance = Math.abs(offsets[k]);
      if (settings.has(SurveyEffect.DIRECT_WAVE)) {
        wavelet.add(
            traces[k], distance / velocity + delays[k], 0.6 / Math.sqrt(1 + distance / 200));
      }
      if (settings.has(SurveyEffect.GROUND_ROLL)) {
        noise.addGroundRoll(traces[k], offsets[k], delays[k]);
      }
    }
  }
}
