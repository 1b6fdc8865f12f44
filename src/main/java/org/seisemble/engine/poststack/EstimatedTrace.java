package org.seisemble.engine.poststack;

import java.util.Iterator;
import java.util.List;

/**
 * What the data alone say of one trace, in logarithms, with all that a member needs of it.
 *
 * @param x its place along the lines, in traces
 * @param y its place across them, in the same unit
 * @param data its balanced samples
 * @param trend its low frequencies before the wells correct them
 * @param doubt that trend's deviation, where the job gives one
 * @param seen what the data add to the trend
 * @param hidden the share of that part's deviation which a mute or a dead trace hides
 */
public record EstimatedTrace(
    double x,
    double y,
    float[] data,
    float[] ages,
    float[] trend,
    float[] doubt,
    float[] seen,
    float[] hidden) {
  /** How many rows of a stored piece a trace takes. */
  public static final int ROWS = 6;

  public List<float[]> rows() {
    return List.of(data, ages, trend, doubt, seen, hidden);
  }

  /** Reads a trace back from the next of some rows. */
  public static EstimatedTrace of(double x, double y, Iterator<float[]> rows) {
    return new EstimatedTrace(
        x, y, rows.next(), rows.next(), rows.next(), rows.next(), rows.next(), rows.next());
  }
}
