package org.seisemble.synthetic;

import java.util.ArrayList;
import java.util.List;
import org.seisemble.core.Axis;
import org.seisemble.core.RandomStream;
import org.seisemble.core.text.Wording;
import org.seisemble.synthetic.Synthetic.File;

/**
 * A well through a {@link FaciesEarth}, and its files. The sonic drifts and has spikes, the density
 * has noise, and the sparse checkshots have picking errors and one error that all share.
 *
 * @param along the wellhead's place along the survey, in metres
 * @param across its place across the survey
 * @param inclination the angle that the hole builds to, in radians; 0 for a vertical well
 * @param heading the hole's direction in radians, from along the survey towards across it
 */
record FieldWell(String name, double along, double across, double inclination, double heading) {
  /** The depth in metres at which a deviated hole starts to build its angle. */
  static final double KICK_OFF = 600;

  private static final double BUILD = 400;
  private static final double RIG_FLOOR = 30;
  private static final int STEPS_A_METRE = 4;
  private static final int LEVEL_SPACING = 250;
  private static final int STATION_SPACING = 50;

  /** One metre of hole, with its mean slowness and density. */
  record Metre(int depth, double time, double slowness, double density, boolean channel) {}

  boolean deviated() {
    return inclination > 0;
  }

  private double inclinationAt(double depth) {
    return inclination * Math.max(0, Math.min(1, (depth - KICK_OFF) / BUILD));
  }

  /** Follows the hole from the datum down to a time. */
  List<Metre> drill(FaciesEarth earth, double end) {
    List<Metre> hole = new ArrayList<>();
    FaciesEarth.Column column = earth.column(along, across);
    double step = 1.0 / STEPS_A_METRE;
    double time = 0;
    double reach = 0;
    for (int depth = (int) RIG_FLOOR + 1; time < end; depth++) {
      double angle = inclinationAt(depth);
      reach += StrictMath.sin(angle);
      if (angle > 0 && depth % 5 == 0) {
        column =
            earth.column(
                along + reach * StrictMath.cos(heading), across + reach * StrictMath.sin(heading));
      }
      double top = time;
      double slowness = 0;
      double density = 0;
      for (int k = 0; k < STEPS_A_METRE; k++) {
        FaciesEarth.Rock rock = column.at(time);
        time += 2 * step * StrictMath.cos(angle) / rock.velocity();
        slowness += step / rock.velocity();
        density += step * rock.density();
      }
      hole.add(new Metre(depth, (top + time) / 2, slowness, density, column.inChannel(time)));
    }
    return hole;
  }

  /**
   * Returns the logs, the checkshots and any survey.
   *
   * @param azimuth the hole's direction on the map, in degrees east of north
   */
  List<File> files(FaciesEarth earth, Axis window, double azimuth, long seed) {
    RandomStream random = new RandomStream(seed, 0, "well " + name);
    double span = window.last() - window.first();
    List<Metre> hole = drill(earth, window.last() + span * (0.1 * random.nextDouble() - 0.06));
    double start = window.first() + span * (0.1 * random.nextDouble() - 0.04);
    List<File> files = new ArrayList<>();
    files.add(File.ofText(name + ".las", logs(hole, start, random)));
    files.add(File.ofText(name + "-checkshot.csv", checkshots(hole, random)));
    if (deviated()) {
      StringBuilder survey = new StringBuilder("md_m,inclination,azimuth\n");
      for (int md = 0; md < hole.get(hole.size() - 1).depth + STATION_SPACING; ) {
        survey.append(
            Wording.format("%d,%.2f,%.1f\n", md, Math.toDegrees(inclinationAt(md)), azimuth));
        md += STATION_SPACING;
      }
      files.add(File.ofText(name + "-survey.csv", survey.toString()));
    }
    return files;
  }

  private String logs(List<Metre> hole, double start, RandomStream random) {
    List<Metre> logged = hole.stream().filter(metre -> metre.time >= start).toList();
    StringBuilder las =
        new StringBuilder(
            Wording.format(
                """
                ~Version
                VERS. 2.0 : LAS version
                WRAP. NO : One line a depth
                ~Well
                STRT.M %d : First depth
                STOP.M %d : Last depth
                STEP.M 1 : Step
                NULL. -999.25 : No value
                WELL. %s : Synthetic well
                ~Parameter
                EKB.M %.0f : Kelly bushing above sea level
                ~Curve
                DEPT.M : Measured depth
                DT.US/F : Sonic slowness
                RHOB.G/C3 : Bulk density
                ~A
                """,
                logged.get(0).depth, logged.get(logged.size() - 1).depth, name, RIG_FLOOR));
    double bias = -0.01 - 0.02 * random.nextDouble();
    double wander = random.nextGaussian();
    for (Metre metre : logged) {
      wander = 0.995 * wander + 0.1 * random.nextGaussian();
      double skip = random.nextDouble() < 0.004 ? 0.3 + 0.4 * random.nextDouble() : 0;
      double error = bias + 0.012 * wander + 0.012 * random.nextGaussian() + skip;
      las.append(
          Wording.format(
              "%d %.1f %.3f\n",
              metre.depth,
              0.3048e6 * metre.slowness * (1 + error),
              metre.density / 1000 + 0.02 * random.nextGaussian()));
    }
    return las.toString();
  }

  private static String checkshots(List<Metre> hole, RandomStream random) {
    StringBuilder table = new StringBuilder("md_m,twt_ms\n");
    double bulk = 16 * random.nextDouble() - 8;
    for (Metre metre : hole) {
      if (metre.depth % LEVEL_SPACING == 0) {
        double picked = 1000 * metre.time + bulk + 1.5 * random.nextGaussian();
        table.append(Wording.format("%d,%.1f\n", metre.depth, picked));
      }
    }
    return table.toString();
  }
}
