package org.seisemble.synthetic;

import java.util.ArrayList;
import java.util.List;
import org.seisemble.core.RandomStream;

/**
 * Thin beds in six formations, which compact with burial and arch over a dome. The third formation
 * is a slow shale and the fourth a fast carbonate. Depths and times start at the sea surface or the
 * land datum. The horizons are the bases of the first five formations.
 */
final class BasinEarth {
  static final int HORIZONS = 5;
  static final double WATER_VELOCITY = 1500;
  static final double SEABED_REFLECTION = 0.2;

  /** The mean two-way time through the water, as a share of the record. */
  private static final double WATER_SHARE = 0.14;

  /** The share by which the formations thin at the dome's crest. */
  private static final double THINNING = 0.09;

  /**
   * The typical properties of a formation.
   *
   * @param base its base's time as a share of the record
   * @param speed its velocity over the compaction trend's
   * @param density its density over that which its velocity implies
   * @param reverses whether the reflection from its base changes polarity, near 30 degrees
   */
  private record Rock(
      double base, double speed, double density, double eta, double delta, boolean reverses) {}

  private static final List<Rock> ROCKS =
      List.of(
          new Rock(0.30, 1.00, 0.92, 0.04, 0.03, true),
          new Rock(0.44, 1.06, 1.04, 0, 0, false),
          new Rock(0.58, 0.86, 1.00, 0.12, 0.09, true),
          new Rock(0.68, 1.30, 0.95, 0, 0, false),
          new Rock(0.84, 0.97, 0.95, 0.09, 0.06, false),
          new Rock(1.20, 1.06, 1.07, 0.02, 0.01, false));

  /** A bed away from the dome; speed and density are factors, as in its formation. */
  private record Bed(double thickness, double speed, double density, double gradient) {}

  private record Formation(
      Rock rock,
      List<Bed> beds,
      double eta,
      double delta,
      Undulation thickness,
      Undulation speed,
      Undulation anisotropy) {}

  /**
   * The earth under one CMP. At sea the first layer is the water.
   *
   * @param intercept the reflection coefficient at each layer's base, but for the last
   * @param gradient its change with the squared sine of the angle of incidence
   * @param horizons the layers whose bases are the horizons
   */
  record Column(VtiLayers layers, double[] intercept, double[] gradient, int[] horizons) {}

  private final SurveySettings settings;
  private final double meanWater;
  private final double compaction;
  private final List<Formation> formations = new ArrayList<>();

  BasinEarth(SurveySettings settings, long seed) {
    this.settings = settings;
    RandomStream random = new RandomStream(seed, 0, "beds");
    RandomStream shales = new RandomStream(seed, 0, "anisotropy");
    RandomStream lateral = new RandomStream(seed, 0, "lateral variation");
    RandomStream structure = new RandomStream(seed, 0, "structure");
    RandomStream avo = new RandomStream(seed, 0, "avo");
    double record = settings.time().last();
    double time = settings.land() ? 0 : WATER_SHARE * record;
    meanWater = time * WATER_VELOCITY / 2;
    compaction = 0.5 + 0.2 * random.nextDouble();
    double burial = 0;
    for (Rock rock : ROCKS) {
      List<Bed> beds = new ArrayList<>();
      while (time < rock.base() * record) {
        double duration = 0.010 + 0.030 * random.nextDouble();
        double speed = rock.speed() * (1 + 0.03 * random.nextGaussian());
        double density = rock.density() * (1 + 0.02 * random.nextGaussian());
        double thickness = speed * trend(burial) * duration / 2;
        beds.add(new Bed(thickness, speed, density, 0.04 * avo.nextGaussian()));
        time += duration;
        burial += thickness;
      }
      double strength = settings.weight(SurveyEffect.ANISOTROPY);
      formations.add(
          new Formation(
              rock,
              beds,
              strength * rock.eta() * (0.6 + 0.8 * shales.nextDouble()),
              strength * rock.delta() * (0.6 + 0.8 * shales.nextDouble()),
              new Undulation(
                  structure, 0.015 * settings.weight(SurveyEffect.STRUCTURE), 3000, 12_000),
              new Undulation(
                  lateral, 0.02 * settings.weight(SurveyEffect.LATERAL_VARIATION), 4000, 16_000),
              new Undulation(
                  lateral, 0.08 * settings.weight(SurveyEffect.LATERAL_VARIATION), 6000, 20_000)));
    }
  }

  private double trend(double burial) {
    return (settings.land() ? 2000 : 1750) + compaction * burial;
  }

  Column column(int cmp) {
    double along = settings.along(cmp);
    double across = settings.across(cmp);
    int last = settings.cmps() - 1;
    double ahead = along / settings.along(last) - 0.5;
    double aside = settings.inlines() == 1 ? 0 : across / settings.across(last) - 0.5;
    double relief = settings.weight(SurveyEffect.STRUCTURE);
    double dome = relief * StrictMath.exp(-(ahead * ahead + aside * aside) / (2 * 0.19 * 0.19));
    double deepening = relief * 0.4 * ahead * meanWater;

    int first = settings.land() ? 0 : 1;
    int count = first + formations.stream().mapToInt(formation -> formation.beds().size()).sum();
    VtiLayers layers =
        new VtiLayers(new double[count], new double[count], new double[count], new double[count]);
    Column column =
        new Column(layers, new double[count - 1], new double[count - 1], new int[HORIZONS]);
    double time = 2 * (meanWater + deepening) / WATER_VELOCITY;
    if (!settings.land()) {
      layers.bases()[0] = time;
      layers.vertical()[0] = WATER_VELOCITY;
      layers.nmo()[0] = WATER_VELOCITY;
      column.intercept()[0] = SEABED_REFLECTION;
    }
    int layer = first;
    double burial = 0;
    double impedanceAbove = 0;
    for (int f = 0; f < formations.size(); f++) {
      Formation formation = formations.get(f);
      double stretch = 1 - THINNING * dome + formation.thickness().at(along, across);
      if (f == 0) {
        // The seabed cuts into the first formation, so its slope does not tilt the dome open.
        stretch -= deepening / formation.beds().stream().mapToDouble(Bed::thickness).sum();
      }
      double speed = 1 + formation.speed().at(along, across);
      double anisotropy = 1 + formation.anisotropy().at(along, across);
      for (Bed bed : formation.beds()) {
        double velocity = speed * bed.speed() * trend(burial);
        burial += stretch * bed.thickness();
        time += 2 * stretch * bed.thickness() / velocity;
        layers.bases()[layer] = time;
        layers.vertical()[layer] = velocity;
        layers.nmo()[layer] = velocity * Math.sqrt(1 + 2 * anisotropy * formation.delta());
        layers.eta()[layer] = anisotropy * formation.eta();
        // Density goes as the fourth root of velocity, by Gardner's rule.
        double impedance = velocity * bed.density() * Math.sqrt(Math.sqrt(velocity));
        if (layer > first) {
          double intercept = (impedance - impedanceAbove) / (impedance + impedanceAbove);
          boolean reverses =
              f > 0 && layer - 1 == column.horizons()[f - 1] && ROCKS.get(f - 1).reverses();
          column.intercept()[layer - 1] = intercept;
          column.gradient()[layer - 1] =
              settings.weight(SurveyEffect.AVO)
                  * (reverses ? -4 * intercept : bed.gradient() - 0.7 * intercept);
        }
        impedanceAbove = impedance;
        layer++;
      }
      if (f < HORIZONS) {
        column.horizons()[f] = layer - 1;
      }
    }
    return column;
  }
}
