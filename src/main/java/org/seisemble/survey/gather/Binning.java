package org.seisemble.survey.gather;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.seisemble.core.text.Wording;
import org.seisemble.job.Job;
import org.seisemble.survey.Notes;

/** Puts midpoints into bins, where the headers number no CMPs or the job asks for it. */
final class Binning {
  /** Midpoints that lie more than this many bins off a line make an area. */
  private static final int WIDEST_LINE = 20;

  private Binning() {}

  /** Returns each trace's row and its bin along that row, both counted from 1. */
  static Places of(Job job, Headers headers, Notes notes) {
    Places midpoints = headers.midpoints();
    int[] traces = headers.seismic().stream().toArray();
    double angle =
        job.find(PrestackKeys.BIN_AZIMUTH)
            .map(degrees -> Math.toRadians(90 - degrees))
            .orElseGet(() -> mainDirection(midpoints, traces));
    double[] along = project(midpoints, traces[0], angle, headers.metres());
    double[] across = project(midpoints, traces[0], angle + Math.PI / 2, headers.metres());
    double size = job.find(PrestackKeys.BIN_SIZE).orElseGet(() -> spacing(headers) / 2);
    double width = job.find(PrestackKeys.BIN_WIDTH).orElse(Double.POSITIVE_INFINITY);
    var breadth = Arrays.stream(traces).mapToDouble(t -> across[t]).summaryStatistics();
    if (!job.has(PrestackKeys.BIN_SIZE)
        && breadth.getMax() - breadth.getMin() > WIDEST_LINE * size) {
      throw headers.lacking(
          "no header numbers the CMPs, and the midpoints do not lie on a straight line",
          "Set bins { size, width, azimuth }, or segy.position");
    }
    notes.say(
        Wording.format(
            "CMPs are bins of midpoints, %s m long%s, along the azimuth %.1f degrees.",
            Wording.digits(size, 4),
            Double.isFinite(width) ? " and " + Wording.digits(width, 4) + " m wide" : "",
            90 - Math.toDegrees(angle)));
    return new Places(numbered(across, width, traces), numbered(along, size, traces));
  }

  /**
   * Bins are centred on the first midpoint, so that those of a regular survey lie at their centres.
   */
  private static double[] numbered(double[] distances, double size, int[] traces) {
    double[] bins = Arrays.stream(distances).map(d -> Math.floor(d / size + 0.5 + 1e-6)).toArray();
    double least = Arrays.stream(traces).mapToDouble(t -> bins[t]).min().orElseThrow();
    return Arrays.stream(bins).map(bin -> bin - least + 1).toArray();
  }

  private static double[] project(Places places, int origin, double angle, double metres) {
    double east = metres * StrictMath.cos(angle);
    double north = metres * StrictMath.sin(angle);
    return IntStream.range(0, places.x().length)
        .mapToDouble(
            t ->
                east * (places.x()[t] - places.x()[origin])
                    + north * (places.y()[t] - places.y()[origin]))
        .toArray();
  }

  private static double mainDirection(Places places, int[] traces) {
    double x = Arrays.stream(traces).mapToDouble(t -> places.x()[t]).average().orElseThrow();
    double y = Arrays.stream(traces).mapToDouble(t -> places.y()[t]).average().orElseThrow();
    double cross = 0;
    double excess = 0;
    for (int t : traces) {
      double dx = places.x()[t] - x;
      double dy = places.y()[t] - y;
      cross += 2 * dx * dy;
      excess += dx * dx - dy * dy;
    }
    return StrictMath.atan2(cross, excess) / 2;
  }

  /**
   * Returns the receivers' usual spacing along their line: the mean of the gaps near the median.
   */
  private static double spacing(Headers headers) {
    int[] firsts = headers.receivers().number(headers.seismic()::get).firsts();
    double[] along =
        project(
            headers.receivers(),
            firsts[0],
            mainDirection(headers.receivers(), firsts),
            headers.metres());
    double[] sorted = Arrays.stream(firsts).mapToDouble(t -> along[t]).sorted().toArray();
    double[] gaps =
        IntStream.range(1, sorted.length)
            .mapToDouble(k -> sorted[k] - sorted[k - 1])
            .sorted()
            .toArray();
    double median = gaps[gaps.length / 2];
    return Math.max(
        1e-3,
        Arrays.stream(gaps)
            .filter(gap -> Math.abs(gap - median) <= 0.2 * median)
            .average()
            .orElseThrow());
  }
}
