package org.seisemble.synthetic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.seisemble.core.Axis;
import org.seisemble.core.RandomStream;

/**
 * Six formations of beds whose facies follow a Markov chain. Beds swell, pinch out and change
 * sideways, formations thicken over an anticline, and all compact with time. A dipping normal fault
 * cuts them, and three channels of gas sand lie between the second and third horizons.
 *
 * <p>Places are in metres along and across the survey, and times are two-way.
 */
final class FaciesEarth {
  static final int HORIZONS = 5;

  /** The beds reach this many seconds beyond the window at each end. */
  static final double MARGIN = 0.25;

  /** Each horizon's usual place, and the change of its formation's thickness along the survey. */
  private static final double[] SHARES = {0.12, 0.3, 0.45, 0.66, 0.86};

  private static final double[] WEDGES = {0, 0.25, -0.2, 0.35, -0.3, 0};

  /** Each formation's ln velocity, against the trend of compaction. */
  private static final double[] STIFFNESS = {-0.03, 0.04, -0.02, 0.07, -0.01, 0.06};

  /** Each channel's place as a share of the survey's length, and its top's in its formation. */
  private static final double[][] CHANNELS = {{0.22, 0.2}, {0.5, 0.5}, {0.8, 0.3}};

  /** A rock's ln velocity and ln density against shale's, and its beds' mean time. */
  private enum Facies {
    SHALE(0, 0, 0.009, 0.1, 0.45, 0.3, 0.11, 0.04),
    SILT(0.05, 0.01, 0.006, 0.5, 0.05, 0.38, 0.06, 0.01),
    SAND(-0.04, -0.05, 0.008, 0.55, 0.25, 0.1, 0.05, 0.05),
    LIMESTONE(0.2, 0.06, 0.004, 0.7, 0.2, 0.1, 0, 0),
    COAL(-0.17, -0.17, 0.002, 0.7, 0.1, 0.2, 0, 0);

    private final double velocity;
    private final double density;
    private final double seconds;

    @SuppressWarnings("ImmutableEnumChecker")
    private final double[] chances;

    Facies(double velocity, double density, double seconds, double... chances) {
      this.velocity = velocity;
      this.density = density;
      this.seconds = seconds;
      this.chances = chances;
    }

    Facies next(RandomStream random) {
      double left = random.nextDouble();
      int k = 0;
      while (k < chances.length - 1 && left >= chances[k]) {
        left -= chances[k++];
      }
      return values()[k];
    }
  }

  private record Bed(Facies facies, double seconds, LateralNoise swell, LateralNoise quality) {}

  private record Formation(List<Bed> beds, LateralNoise swell, LateralNoise stiffness) {}

  /** Velocity in m/s and density in kg/m3. */
  record Rock(double velocity, double density) {
    double impedance() {
      return velocity * density;
    }
  }

  private final Axis window;
  private final double span;
  private final double length;
  private final double faultThrow;
  private final List<Formation> formations = new ArrayList<>();

  /** Draws an earth for a window of times, under a survey of some length in metres. */
  FaciesEarth(long seed, Axis window, double length) {
    this.window = window;
    this.length = length;
    span = window.last() - window.first();
    faultThrow = 0.035 * span;
    RandomStream random = new RandomStream(seed, 0, "facies");
    Facies facies = Facies.SHALE;
    for (int f = 0; f <= HORIZONS; f++) {
      List<Bed> beds = new ArrayList<>();
      for (double left = usual(f) - usual(f - 1); left > 0; ) {
        facies = facies.next(random);
        double seconds = facies.seconds * StrictMath.exp(0.7 * random.nextGaussian() - 0.25);
        double range = 1500 * StrictMath.exp(0.7 * random.nextGaussian());
        beds.add(
            new Bed(
                facies,
                seconds,
                new LateralNoise(random, 2 * range),
                new LateralNoise(random, range)));
        left -= seconds;
      }
      formations.add(
          new Formation(beds, new LateralNoise(random, 12_000), new LateralNoise(random, 4000)));
    }
  }

  /** Returns a formation's usual base; that of formation -1 is the top of the beds. */
  private double usual(int formation) {
    if (formation < 0 || formation == HORIZONS) {
      return formation < 0 ? window.first() - MARGIN : window.last() + MARGIN;
    }
    return window.first() + span * SHARES[formation];
  }

  /** Returns the rocks under a place. */
  Column column(double along, double across) {
    return new Column(along, across);
  }

  /** The rocks under one place. Its own times are those before the fault moved. */
  final class Column {
    private final double along;
    private final double across;
    private final double[] bounds = new double[HORIZONS + 2];
    private final double[] bases;
    private final double[] velocities;
    private final double[] densities;
    private double channelTop;
    private double channelBase;

    private Column(double along, double across) {
      this.along = along;
      this.across = across;
      double[] waves = LateralNoise.waves(along, across);
      fold(waves);
      bases = new double[formations.stream().mapToInt(each -> each.beds.size()).sum()];
      velocities = new double[bases.length];
      densities = new double[bases.length];
      for (int f = 0, first = 0; f <= HORIZONS; first += formations.get(f++).beds.size()) {
        deposit(f, first, waves);
      }
      for (double[] channel : CHANNELS) {
        double meander = 0.02 * StrictMath.sin(12 * across / length + 20 * channel[0]);
        double off = (along / length - channel[0] - meander) / 0.06;
        if (Math.abs(off) < 1) {
          double thickness = bounds[3] - bounds[2];
          channelTop = bounds[2] + channel[1] * thickness;
          channelBase = channelTop + 0.22 * thickness * Math.sqrt(1 - off * off);
        }
      }
    }

    private void fold(double[] waves) {
      double x = along / length - 0.5;
      double y = across / length;
      double crest = StrictMath.exp(-((x + 0.2) * (x + 0.2) + y * y) / 0.08);
      bounds[0] = usual(-1);
      bounds[1] = usual(0) + span * (0.01 - 0.05 * crest);
      for (int f = 1; f < HORIZONS; f++) {
        double swell = WEDGES[f] * x + 0.04 * formations.get(f).swell.at(waves);
        bounds[f + 1] = bounds[f] + (usual(f) - usual(f - 1)) * StrictMath.exp(swell);
      }
      bounds[HORIZONS + 1] = bounds[HORIZONS] + usual(HORIZONS) - usual(HORIZONS - 1);
    }

    private void deposit(int f, int first, double[] waves) {
      Formation formation = formations.get(f);
      double stiffness = STIFFNESS[f] + 0.02 * formation.stiffness.at(waves);
      int end = first + formation.beds.size();
      double sum = 0;
      for (int b = first; b < end; b++) {
        Bed bed = formation.beds.get(b - first);
        double swell = 1 + (bed.facies == Facies.SHALE ? 0.15 : 0.4) * bed.swell.at(waves);
        sum += bed.seconds * Math.max(1e-3, swell);
        bases[b] = sum;
        double quality = bed.quality.at(waves);
        double contrast = 1 + 0.25 * quality;
        velocities[b] = StrictMath.exp(stiffness + contrast * bed.facies.velocity + 0.02 * quality);
        densities[b] = StrictMath.exp(0.25 * stiffness + contrast * bed.facies.density);
      }
      for (int b = first; b < end; b++) {
        bases[b] = bounds[f] + (bounds[f + 1] - bounds[f]) * bases[b] / sum;
      }
    }

    private boolean hanging(double time) {
      double depth = (time - window.first()) / span - 0.5;
      return along + 0.1 * across > length * (0.42 + 0.05 * depth);
    }

    /** Returns a horizon's time, counted from 0; NaN where the fault has cut it out. */
    double horizon(int index) {
      double time = bounds[index + 1];
      if (hanging(time + faultThrow)) {
        return time + faultThrow;
      }
      return hanging(time) ? Double.NaN : time;
    }

    /** Returns the time between the first two horizons. */
    double firstInterval() {
      return bounds[2] - bounds[1];
    }

    /** Tells whether a time lies in a channel. */
    boolean inChannel(double time) {
      double restored = restored(time);
      return restored > channelTop && restored < channelBase;
    }

    private double restored(double time) {
      return hanging(time) ? time - faultThrow : time;
    }

    /** Returns the rock at any time. Above the beds it is plain shale. */
    Rock at(double time) {
      double velocity = 1700 + time * (900 - 70 * time);
      double density = 2020 + time * (260 - 30 * time);
      if (inChannel(time)) {
        return new Rock(0.86 * velocity, 0.89 * density);
      }
      if (restored(time) < bounds[0]) {
        return new Rock(velocity, density);
      }
      int found = Arrays.binarySearch(bases, restored(time));
      int bed = Math.min(bases.length - 1, found < 0 ? -found - 1 : found);
      return new Rock(velocity * velocities[bed], density * densities[bed]);
    }

    /** Returns the Backus average of impedance over a span of time around a centre. */
    double impedance(double centre, double seconds) {
      int parts = (int) Math.round(seconds / 0.00025);
      double sum = 0;
      double inverse = 0;
      for (int k = 0; k < parts; k++) {
        double impedance = at(centre + seconds * ((k + 0.5) / parts - 0.5)).impedance();
        sum += impedance;
        inverse += 1 / impedance;
      }
      return Math.sqrt(sum / inverse);
    }
  }
}
