package org.seisemble.engine.gibbs.block;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.seisemble.numeric.DipScan;
import org.seisemble.numeric.Dips;
import org.seisemble.numeric.Sinc;
import org.seisemble.numeric.Smoother;

/**
 * Finds a section's faults. The break between two traces is their squared difference along the dip
 * over their power, which is 1 where they are unrelated. A fault is a path down the section whose
 * breaks stand out from those around it, found by dynamic programming. The dips are then found
 * again without comparing traces across those paths, and {@link ThrowScan} matches each one's
 * sides.
 *
 * <p>It finds no fault that is flatter than a trace a sample, or shorter than about three periods.
 */
final class FaultScan {
  /** A break counts for a fault by what it has above this, and twice the breaks around it. */
  private static final float LEAST_BREAK = 0.2f;

  /** The breaks around one are those within this many traces. */
  private static final int AROUND = 12;

  /** What a path pays to move by a trace. */
  private static final float MOVE = 0.15f;

  /** The least sum along a path, for each sample in a period. */
  private static final double LEAST_SUM = 0.5;

  /** The shortest path, in periods. */
  private static final double SHORTEST = 3;

  /** Two faults are at least this many traces apart. */
  private static final int APART = 4;

  /** A path strays where its fault is faint, so its line is fitted again with less weight there. */
  private static final int REFITS = 4;

  /** A fault may go on for this many periods beyond its path, where its sides show a throw. */
  private static final double TIP = 4;

  /**
   * A fault's place at every sample, and the samples at which its path was seen.
   *
   * @param sum the path's sum, for each sample in a period
   */
  record Course(float[] place, int from, int to, double sum) {}

  private FaultScan() {}

  /**
   * Returns a section's dips and faults.
   *
   * @param section the traces, with noise outside the signal's band removed
   * @param period the signal's main period, in samples
   */
  static Strata of(float[][] section, double period) {
    Dips first = DipScan.of(section, period);
    if (section.length < 2 * APART) {
      return new Strata(first, List.of());
    }
    float[][] level = DipScan.balanced(section, period);
    float[][] scores = scores(breaks(level, first, period));
    List<Course> courses = new ArrayList<>();
    for (Optional<Course> next = take(scores, period);
        next.isPresent();
        next = take(scores, period)) {
      next.filter(course -> course.to - course.from >= SHORTEST * period).ifPresent(courses::add);
    }
    // A path that proves to be no fault must not keep traces from being compared.
    while (!courses.isEmpty()) {
      Dips dips = DipScan.of(section, period, parted(courses, section.length, period));
      ThrowScan scan = new ThrowScan(level, dips, period);
      List<Optional<Fault>> found =
          courses.stream().map(course -> scan.of(course, tip(period))).toList();
      List<Fault> faults = found.stream().flatMap(Optional::stream).toList();
      if (faults.size() == courses.size()) {
        return new Strata(dips, faults);
      }
      courses =
          IntStream.range(0, found.size())
              .filter(k -> found.get(k).isPresent())
              .mapToObj(courses::get)
              .toList();
    }
    return new Strata(first, List.of());
  }

  /** Returns the break between each trace and the next, as [sample][trace]; 0 beside a dead one. */
  private static float[][] breaks(float[][] level, Dips dips, double period) {
    int samples = level[0].length;
    Smoother down = new Smoother(0.2 * period);
    float[][] breaks = new float[samples][level.length - 1];
    for (int j = 0; j + 1 < level.length; j++) {
      float[] difference = new float[samples];
      float[] power = new float[samples];
      for (int i = 0; i < samples; i++) {
        float here = level[j][i];
        float there = Sinc.quick(level[j + 1], dips.follow(j, i, 1));
        difference[i] = here == 0 || there == 0 ? 0 : (here - there) * (here - there);
        power[i] = here * here + there * there;
      }
      difference = down.mean(difference);
      power = down.mean(power);
      for (int i = 0; i < samples; i++) {
        breaks[i][j] = Math.min(1, difference[i] / (power[i] + 0.2f));
      }
    }
    return breaks;
  }

  private static float[][] scores(float[][] breaks) {
    float[][] scores = new float[breaks.length][breaks[0].length];
    for (int i = 0; i < breaks.length; i++) {
      for (int j = 0; j < scores[i].length; j++) {
        float[] around =
            Arrays.copyOfRange(
                breaks[i], Math.max(0, j - AROUND), Math.min(scores[i].length, j + AROUND + 1));
        Arrays.sort(around);
        scores[i][j] = breaks[i][j] - LEAST_BREAK - 2 * around[around.length / 2];
      }
    }
    return scores;
  }

  /** Returns the course of the path with the highest sum, and bars later paths from it. */
  private static Optional<Course> take(float[][] scores, double period) {
    int gaps = scores[0].length;
    float[][] sums = new float[scores.length + 1][gaps];
    int to = 0;
    int last = 0;
    for (int i = 0; i < scores.length; i++) {
      for (int j = 0; j < gaps; j++) {
        int before = before(sums[i], j);
        sums[i + 1][j] = Math.max(0, sums[i][before] - MOVE * Math.abs(before - j) + scores[i][j]);
        if (sums[i + 1][j] > sums[to][last]) {
          to = i + 1;
          last = j;
        }
      }
    }
    if (sums[to][last] < LEAST_SUM * period) {
      return Optional.empty();
    }
    int[] path = new int[scores.length];
    float[] weights = new float[scores.length];
    int from = to;
    for (int j = last; sums[from][j] > 0; j = before(sums[from], j)) {
      from--;
      path[from] = j;
      weights[from] = Math.max(0, scores[from][j]) + 0.01f;
      Arrays.fill(scores[from], Math.max(0, j - APART), Math.min(gaps, j + APART + 1), -1);
    }
    float[] place = straightened(path, weights, from, to, period);
    for (int pass = 0; pass < REFITS; pass++) {
      float[] robust = weights.clone();
      for (int i = from; i < to; i++) {
        float off = 2 * (path[i] + 0.5f - place[i]);
        robust[i] /= 1 + off * off;
      }
      place = straightened(path, robust, from, to, period);
    }
    Course course = new Course(place, from, to, sums[to][last] / period);
    int tip = tip(period);
    for (int i = Math.max(0, from - tip); i < Math.min(scores.length, to + tip); i++) {
      int j = Math.max(0, Math.min(gaps - 1, (int) course.place[i]));
      Arrays.fill(scores[i], Math.max(0, j - APART), Math.min(gaps, j + APART + 1), -1);
    }
    return Optional.of(course);
  }

  private static int tip(double period) {
    return (int) (TIP * period);
  }

  /** Returns the gap on the sample above from which a path best comes. */
  private static int before(float[] sums, int gap) {
    int best = gap > 0 && sums[gap - 1] - MOVE > sums[gap] ? gap - 1 : gap;
    float sum = best == gap ? sums[gap] : sums[best] - MOVE;
    return gap + 1 < sums.length && sums[gap + 1] - MOVE > sum ? gap + 1 : best;
  }

  /** Fits a line to the path about each sample, and lets the lines at its ends run on. */
  private static float[] straightened(
      int[] path, float[] weights, int from, int to, double period) {
    float[][] moments = new float[5][path.length];
    for (int i = from; i < to; i++) {
      float depth = i - (from + to) / 2f;
      float gap = path[i] - path[from];
      moments[0][i] = weights[i];
      moments[1][i] = weights[i] * depth;
      moments[2][i] = weights[i] * depth * depth;
      moments[3][i] = weights[i] * gap;
      moments[4][i] = weights[i] * depth * gap;
    }
    Smoother bell = new Smoother(2.5 * period);
    Arrays.setAll(moments, k -> bell.sum(moments[k]));
    float[] place = new float[path.length];
    for (int i = 0; i < place.length; i++) {
      int at = Math.max(from, Math.min(to - 1, i));
      double depth = moments[1][at] / moments[0][at];
      double gap = moments[3][at] / moments[0][at];
      double slope =
          (moments[4][at] / moments[0][at] - depth * gap)
              / (moments[2][at] / moments[0][at] - depth * depth + 1);
      place[i] = (float) (path[from] + 0.5 + gap + slope * (i - (from + to) / 2.0 - depth));
    }
    return place;
  }

  /** Marks the gaps that a fault passes within half a period of, as [trace][sample]. */
  private static boolean[][] parted(List<Course> courses, int traces, double period) {
    int samples = courses.get(0).place.length;
    boolean[][] parted = new boolean[traces][samples];
    int half = (int) Math.ceil(period / 2);
    int tip = tip(period);
    for (Course course : courses) {
      for (int i = Math.max(0, course.from - tip); i < Math.min(samples, course.to + tip); i++) {
        int gap = (int) Math.floor(course.place[i]);
        if (gap >= 0 && gap < traces) {
          Arrays.fill(parted[gap], Math.max(0, i - half), Math.min(samples, i + half + 1), true);
        }
      }
    }
    return parted;
  }
}
