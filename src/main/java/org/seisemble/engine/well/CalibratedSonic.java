package org.seisemble.engine.well;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Corrects a sonic's values for its drift, so that they agree with its times. A sonic reads faster
 * than a seismic wave travels, by dispersion, and that bias would otherwise pass into every result.
 */
public final class CalibratedSonic {
  /** The drift's slope is measured over this much two-way time, in seconds. */
  private static final double SPAN = 0.1;

  /** A larger change is a fault of the checkshots, or a gap in the sonic. */
  private static final double MOST_CHANGE = 0.1;

  private CalibratedSonic() {}

  /** Returns the log with each slowness scaled by the drift's slope there. */
  public static TimedLog of(TimedLog timed) {
    DepthLog log = timed.log();
    double[] levels =
        Arrays.stream(timed.drift().depths())
            .map(depth -> Resampling.held(log.depth(), timed.times(), depth))
            .toArray();
    int[] known = IntStream.range(0, levels.length).filter(k -> !Double.isNaN(levels[k])).toArray();
    if (known.length < 2) {
      return timed;
    }
    double[] times = IntStream.of(known).mapToDouble(k -> levels[k]).toArray();
    double[] applied = IntStream.of(known).mapToDouble(k -> timed.drift().applied()[k]).toArray();
    double first = times[0];
    double last = times[times.length - 1];
    double span = Math.min(SPAN, last - first);
    double[] slowness = log.slowness().clone();
    for (int i = 0; i < slowness.length; i++) {
      double time = timed.times()[i];
      double from = Math.max(first, Math.min(last - span, time - span / 2));
      double slope =
          time >= first && time <= last
              ? (Resampling.held(times, applied, from + span)
                      - Resampling.held(times, applied, from))
                  / span
              : (applied[applied.length - 1] - applied[0]) / (last - first);
      slowness[i] /= 1 - Math.max(-MOST_CHANGE, Math.min(MOST_CHANGE, slope));
    }
    return new TimedLog(
        new DepthLog(log.depth(), slowness, log.density()),
        timed.verticalDepths(),
        timed.times(),
        timed.drift());
  }
}
