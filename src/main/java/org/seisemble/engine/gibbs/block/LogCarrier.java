package org.seisemble.engine.gibbs.block;

import java.util.Arrays;
import org.seisemble.core.Wavelet;

/** Carries a log along the dips and across the faults of a path, read a stretch at a time. */
public final class LogCarrier {
  private static final int STRETCH = 256;

  /** Dips are poorer this near to a stretch's ends, so that much more is read. */
  private static final int MARGIN = 12;

  /** A row of neighbouring traces. */
  public interface Path {
    int length();

    /** Returns the traces from one index up to, and not including, another. */
    float[][] read(int from, int to);
  }

  private LogCarrier() {}

  /**
   * Returns the log as it arrives at each stop; NaN where no logged layer does.
   *
   * @param well the index on the path at which the log was recorded
   * @param stops rising indices on the path
   */
  public static float[][] carry(float[] log, Path path, int well, int[] stops, Wavelet wavelet) {
    float[][] arrived = new float[stops.length][];
    Arrays.fill(arrived, log);
    for (int direction = -1; direction <= 1; direction += 2) {
      int last = direction < 0 ? Math.min(well, stops[0]) : Math.max(well, stops[stops.length - 1]);
      Strata.Origins origins = Strata.atWell(log.length);
      for (int at = well; at != last; ) {
        int end = at + direction * Math.min(STRETCH, Math.abs(last - at));
        int from = Math.max(0, Math.min(at, end) - MARGIN);
        int to = Math.min(path.length(), Math.max(at, end) + 1 + MARGIN);
        Strata strata = Structure.strata(path.read(from, to), wavelet);
        for (; at != end; at += direction) {
          origins = strata.carry(origins, at - from, direction);
          int stop = Arrays.binarySearch(stops, at + direction);
          if (stop >= 0) {
            arrived[stop] = lookUp(log, origins);
          }
        }
      }
    }
    return arrived;
  }

  private static float[] lookUp(float[] log, Strata.Origins origins) {
    float[] values = new float[log.length];
    for (int i = 0; i < values.length; i++) {
      int source = origins.reached()[i] > 0.5 ? Math.round(origins.samples()[i]) : -1;
      values[i] = source >= 0 && source < log.length ? log[source] : Float.NaN;
    }
    return values;
  }
}
