package org.seisemble.engine.gibbs.block;

import java.util.Arrays;
import org.seisemble.core.Wavelet;
import org.seisemble.numeric.Dips;

/** Carries a log along the dips of a path of traces, which it reads a stretch at a time. */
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
      float[] labels = Structure.labels(log.length);
      for (int at = well; at != last; ) {
        int end = at + direction * Math.min(STRETCH, Math.abs(last - at));
        int from = Math.max(0, Math.min(at, end) - MARGIN);
        int to = Math.min(path.length(), Math.max(at, end) + 1 + MARGIN);
        Dips dips = Structure.dips(path.read(from, to), wavelet);
        for (; at != end; at += direction) {
          labels = dips.carry(labels, at - from, direction);
          int stop = Arrays.binarySearch(stops, at + direction);
          if (stop >= 0) {
            arrived[stop] = lookUp(log, labels);
          }
        }
      }
    }
    return arrived;
  }

  private static float[] lookUp(float[] log, float[] labels) {
    float[] values = new float[labels.length];
    for (int i = 0; i < values.length; i++) {
      int source = Math.round(labels[i]);
      values[i] = source >= 0 && source < log.length ? log[source] : Float.NaN;
    }
    return values;
  }
}
