package org.seisemble.engine.poststack;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.seisemble.engine.gibbs.Levels;
import org.seisemble.numeric.Traces;

/** Chooses levels that hold some logs. */
public final class LevelRange {
  public static final int USUAL_COUNT = 32;

  /** How far beyond the logs' range the levels reach, as a share of that range. */
  private static final double HEADROOM = 0.15;

  /** How far layers lie from a trend, in rms reflection coefficients: two deviations. */
  private static final double TREND_ROOM = 6;

  private LevelRange() {}

  /** Returns a trend's traces, lowered and raised by what layers may add to them. */
  public static List<float[]> aboutTrend(List<float[]> trend, double reflectivity) {
    double factor = StrictMath.exp(Math.min(0.5, TREND_ROOM * reflectivity));
    return Stream.of(1 / factor, factor)
        .flatMap(by -> trend.stream().map(trace -> Traces.times(trace, by)))
        .toList();
  }

  /**
   * Returns levels for values in rising order. Values on a few even steps keep them, if allowed.
   */
  public static Levels spanning(double[] sorted, boolean keepSteps) {
    double low = sorted[0];
    double high = sorted[sorted.length - 1];
    for (int count = 2; keepSteps && count <= USUAL_COUNT; count++) {
      Levels levels = new Levels(low, high, count);
      if (Arrays.stream(sorted)
          .allMatch(v -> Math.abs(levels.value(levels.nearest(v)) - v) < 1e-5 * v)) {
        return levels;
      }
    }
    double room = HEADROOM * (high - low);
    return new Levels(Math.max(0.7 * low, low - room), high + room, USUAL_COUNT);
  }
}
