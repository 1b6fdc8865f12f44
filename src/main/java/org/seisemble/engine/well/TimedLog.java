package org.seisemble.engine.well;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;

/**
 * A log with the two-way time of each row.
 *
 * @param log the despiked log, against measured depth
 * @param verticalDepths below the seismic datum; NaN where the rig floor's height is unknown
 * @param times increasing times in seconds; NaN outside the sonic, and where the hole has levelled
 *     out
 */
public record TimedLog(DepthLog log, double[] verticalDepths, double[] times, Drift drift) {
  private static final int MOST_FITTED = 2000;
  private static final int MOST_REPORTED = 400;

  /** A gap in a curve of up to this many metres is bridged. */
  private static final double SHORT_GAP = 5;

  /** How much faster the drift's variance grows across a gap, where the sonic is only a guess. */
  private static final double GAP_CLOCK = 30;

  /** A level is just outside the sonic at under this share of the distance to the next inside. */
  private static final double NEAR = 0.1;

  /** Checks that each row has a depth and a time. */
  public TimedLog {
    if (verticalDepths.length != log.depth().length || times.length != log.depth().length) {
      throw new IllegalArgumentException("each row of the log needs a vertical depth and a time");
    }
  }

  /**
   * Integrates the sonic over vertical depth, and adds the {@link DriftCurve} of the levels within
   * it. Where there are none, the times between levels tie its ends; where the levels do not reach
   * it, the result is empty.
   *
   * @param rigFloor the rig floor's height above the seismic datum, or NaN
   * @param levelDepths increasing measured depths
   * @param levelTimes their increasing two-way times
   */
  public static Optional<TimedLog> of(
      DepthLog log, WellPath path, double rigFloor, double[] levelDepths, double[] levelTimes) {
    double landing = path.landing();
    int[] rows = IntStream.of(log.sonicRows()).filter(i -> log.depth()[i] <= landing).toArray();
    if (rows.length < 2 || levelDepths.length == 0) {
      return Optional.empty();
    }
    double[] z = IntStream.of(rows).mapToDouble(i -> path.verticalAt(log.depth()[i])).toArray();
    double[] sonic = new double[rows.length];
    double[] clock = new double[rows.length];
    double gap = longestStep(log);
    for (int k = 1; k < rows.length; k++) {
      double step = (log.slowness()[rows[k - 1]] + log.slowness()[rows[k]]) * (z[k] - z[k - 1]);
      sonic[k] = sonic[k - 1] + step;
      clock[k] = clock[k - 1] + step * (z[k] - z[k - 1] > gap ? GAP_CLOCK : 1);
    }
    double[] levels =
        Arrays.stream(levelDepths).filter(md -> md <= landing).map(path::verticalAt).toArray();
    double[] ties = ties(levels, z[0], z[z.length - 1]);
    if (ties.length == 0) {
      return Optional.empty();
    }
    double[] t = binned(MOST_FITTED, ties.length, i -> Resampling.held(z, sonic, ties[i]));
    double[] u = binned(MOST_FITTED, ties.length, i -> Resampling.held(z, clock, ties[i]));
    double[] drifts =
        binned(
            MOST_FITTED,
            ties.length,
            i -> Resampling.held(levels, levelTimes, ties[i]) - Resampling.held(z, sonic, ties[i]));
    DriftCurve curve = DriftCurve.fit(t, u, drifts);

    double[] corrected = new double[rows.length];
    for (int k = 0; k < rows.length; k++) {
      // A short gap cannot give up more time than it has.
      double least =
          k == 0 ? Double.NEGATIVE_INFINITY : corrected[k - 1] + 0.1 * (sonic[k] - sonic[k - 1]);
      corrected[k] = Math.max(least, sonic[k] + curve.at(sonic[k], clock[k]));
    }
    double[] vertical = Arrays.stream(log.depth()).map(path::verticalAt).toArray();
    double[] times = new double[vertical.length];
    Arrays.setAll(
        times,
        i ->
            i < rows[0] || i > rows[rows.length - 1]
                ? Double.NaN
                : Resampling.held(z, corrected, vertical[i]));
    double[] depths = path.measuredAt(binned(MOST_FITTED, ties.length, i -> ties[i]));
    double start = binned(MOST_REPORTED, t.length, i -> curve.at(t[i], u[i]))[0];
    return Optional.of(
        new TimedLog(
            log,
            Arrays.stream(vertical).map(depth -> depth - rigFloor).toArray(),
            times,
            new Drift(
                binned(MOST_REPORTED, t.length, i -> depths[i]),
                binned(MOST_REPORTED, t.length, i -> drifts[i] - start),
                binned(MOST_REPORTED, t.length, i -> curve.at(t[i], u[i]) - start))));
  }

  /**
   * Returns the Backus average of velocity, or of impedance, over the time from each sample to the
   * next; NaN where under half of it is logged. With means over time, and Z = density x velocity,
   * the impedance is the root of mean(Z) / mean(1/Z), and the velocity is mean(V) over the root of
   * mean(Z) mean(1/Z). For velocity, density is bridged and held where it is not logged.
   */
  public float[] sampled(Axis axis, boolean impedance) {
    double[] depth = log.depth();
    int[] dense = IntStream.range(0, depth.length).filter(i -> log.density()[i] > 0).toArray();
    double[] at = IntStream.of(dense).mapToDouble(i -> depth[i]).toArray();
    double[] density = IntStream.of(dense).mapToDouble(i -> log.density()[i]).toArray();
    int[] rows =
        IntStream.of(log.sonicRows())
            .filter(i -> !Double.isNaN(times[i] + (impedance ? log.density()[i] : 0)))
            .toArray();
    // Each row holds halfway to its neighbours, unless a gap parts them.
    double gap = longestStep(log);
    double[] starts = new double[rows.length];
    double[] ends = new double[rows.length];
    double[] z = new double[rows.length];
    for (int k = 0; k < rows.length; k++) {
      int row = rows[k];
      int above = k > 0 && depth[row] - depth[rows[k - 1]] <= gap ? rows[k - 1] : row;
      int below = k + 1 < rows.length && depth[rows[k + 1]] - depth[row] <= gap ? rows[k + 1] : row;
      starts[k] = halfway(above, row);
      ends[k] = halfway(row, below);
      z[k] =
          (dense.length == 0 ? 1 : Resampling.held(at, density, depth[row])) / log.slowness()[row];
    }
    float[] stiff = Resampling.average(starts, ends, z, axis);
    float[] soft =
        Resampling.average(starts, ends, Arrays.stream(z).map(v -> 1 / v).toArray(), axis);
    float[] mean =
        impedance
            ? stiff
            : Resampling.average(
                starts,
                ends,
                IntStream.of(rows).mapToDouble(i -> 1 / log.slowness()[i]).toArray(),
                axis);
    float[] backus = new float[axis.count()];
    for (int i = 0; i < backus.length; i++) {
      backus[i] = (float) (mean[i] / Math.sqrt((double) stiff[i] * soft[i]));
    }
    return backus;
  }

  /** Returns the time at the depth between two rows; the slower one takes more of it. */
  private double halfway(int upper, int lower) {
    double share = log.slowness()[upper] / (log.slowness()[upper] + log.slowness()[lower]);
    return times[upper] + share * (times[lower] - times[upper]);
  }

  /** Returns the longest step between values that is no gap; a coarse log has longer ones. */
  private static double longestStep(DepthLog log) {
    double[] depth = log.depth();
    double[] steps =
        IntStream.range(1, depth.length)
            .mapToDouble(i -> depth[i] - depth[i - 1])
            .sorted()
            .toArray();
    return Math.max(SHORT_GAP, 2.5 * steps[steps.length / 2]);
  }

  /**
   * Returns the vertical depths at which the drift is known: the levels within the sonic, and an
   * end of it that lies between levels, if one is just outside or none is inside.
   */
  private static double[] ties(double[] levels, double top, double base) {
    double[] inside = Arrays.stream(levels).filter(z -> z >= top && z <= base).toArray();
    int above = (int) Arrays.stream(levels).filter(z -> z < top).count();
    int below = above + inside.length;
    boolean none = inside.length == 0;
    DoubleStream.Builder ties = DoubleStream.builder();
    if (above > 0
        && above < levels.length
        && (none || top - levels[above - 1] < NEAR * (levels[above] - top))) {
      ties.add(top);
    }
    Arrays.stream(inside).forEach(ties);
    if (below > 0
        && below < levels.length
        && (none || levels[below] - base < NEAR * (base - levels[below - 1]))) {
      ties.add(base);
    }
    return ties.build().toArray();
  }

  /** Averages runs of levels, so that there are not too many. */
  private static double[] binned(int most, int count, IntToDoubleFunction value) {
    long bins = Math.min(count, most);
    return IntStream.range(0, (int) bins)
        .mapToDouble(
            bin ->
                IntStream.range(
                        (int) ((long) bin * count / bins), (int) ((bin + 1L) * count / bins))
                    .mapToDouble(value)
                    .average()
                    .orElseThrow())
        .toArray();
  }
}
