package org.seisemble.report;

import java.util.List;

/**
 * Curves, points and bands on a pair of axes. Start from {@link #of}.
 *
 * @param title the line above the figure
 * @param xLabel the horizontal quantity with its unit
 * @param yLabel the vertical quantity with its unit
 * @param series what is drawn, in the legend's order
 * @param caption the text below the figure; may be empty
 * @param logarithmic whether the horizontal axis is logarithmic
 * @param track whether the plot is a well track
 * @param fullWidth whether the figure has a row to itself
 */
public record Plot(
    String title,
    String xLabel,
    String yLabel,
    List<Series> series,
    String caption,
    boolean logarithmic,
    boolean track,
    boolean fullWidth)
    implements Figure {
  /** Copies the list. */
  public Plot {
    series = List.copyOf(series);
  }

  /** Returns a half-width plot with linear axes. */
  public static Plot of(String title, String xLabel, String yLabel, List<Series> series) {
    return new Plot(title, xLabel, yLabel, series, "", false, false, false);
  }

  /** Returns this plot with text below it. */
  public Plot caption(String text) {
    return new Plot(title, xLabel, yLabel, series, text, logarithmic, track, fullWidth);
  }

  /** Returns this plot with a logarithmic x axis, on which an x of zero or less makes a gap. */
  public Plot logX() {
    return new Plot(title, xLabel, yLabel, series, caption, true, track, fullWidth);
  }

  /**
   * Returns this plot as a tall, narrow well track: y runs down and bands lie along it. A curve's x
   * is still horizontal, so a velocity log is {@code Series.line(name, velocity, time)}.
   */
  public Plot yDown() {
    return new Plot(title, xLabel, yLabel, series, caption, logarithmic, true, fullWidth);
  }

  /** Returns this plot across the whole page. */
  public Plot wide() {
    return new Plot(title, xLabel, yLabel, series, caption, logarithmic, track, true);
  }
}
