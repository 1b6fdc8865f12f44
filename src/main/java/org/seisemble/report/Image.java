package org.seisemble.report;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A section, gather or map in colour. Start from {@link #of}. The arrays are not copied.
 *
 * @param title the line above the figure
 * @param x the horizontal scale
 * @param y the vertical scale, which runs down
 * @param columns the values as {@code [x][y]}; any that is not finite is drawn grey
 * @param valueLabel the colour bar's quantity with its unit
 * @param palette the colours
 * @param caption the text below the figure; may be empty
 * @param range the ends of the colour bar, or null for the palette's default
 * @param markers the wells
 * @param xLabels the true position of each column, or null where {@code x} tells it
 * @param fullWidth whether the figure has a row to itself
 * @param dots points drawn over it, such as picks
 * @param upwards whether the vertical scale runs up instead, as on a map
 */
public record Image(
    String title,
    Scale x,
    Scale y,
    float[][] columns,
    String valueLabel,
    Palette palette,
    String caption,
    @Nullable ColourRange range,
    List<Marker> markers,
    double @Nullable [] xLabels,
    boolean fullWidth,
    List<Dot> dots,
    boolean upwards)
    implements Figure {
  /** A point, in the units of the scales. */
  public record Dot(double x, double y) {}

  /** Checks that the values and labels fit the scales. */
  public Image {
    requireCount(title, "columns", columns.length, x);
    for (float[] column : columns) {
      requireCount(title, "values in a column", column.length, y);
    }
    if (xLabels != null) {
      requireCount(title, "column labels", xLabels.length, x);
    }
    markers = List.copyOf(markers);
  }

  /** Returns a half-width image with the palette's default range. */
  public static Image of(
      String title, Scale x, Scale y, float[][] columns, String valueLabel, Palette palette) {
    return new Image(
        title,
        x,
        y,
        columns,
        valueLabel,
        palette,
        "",
        null,
        List.of(),
        null,
        false,
        List.of(),
        false);
  }

  /** Returns this image with text below it. */
  public Image caption(String text) {
    return new Image(
        title,
        x,
        y,
        columns,
        valueLabel,
        palette,
        text,
        range,
        markers,
        xLabels,
        fullWidth,
        dots,
        upwards);
  }

  /** Returns this image with the colour bar's ends fixed, so that images can be compared. */
  public Image range(double low, double high) {
    var ends = new ColourRange(low, high);
    return new Image(
        title,
        x,
        y,
        columns,
        valueLabel,
        palette,
        caption,
        ends,
        markers,
        xLabels,
        fullWidth,
        dots,
        upwards);
  }

  /** Returns this image with wells drawn on it. */
  public Image markers(List<Marker> wells) {
    return new Image(
        title,
        x,
        y,
        columns,
        valueLabel,
        palette,
        caption,
        range,
        wells,
        xLabels,
        fullWidth,
        dots,
        upwards);
  }

  /**
   * Returns this image with the true position of each column, where these are uneven or decrease.
   * The columns keep their order and equal widths; ticks, read-out and markers use the positions.
   */
  public Image xLabels(double[] positions) {
    return new Image(
        title,
        x,
        y,
        columns,
        valueLabel,
        palette,
        caption,
        range,
        markers,
        positions,
        fullWidth,
        dots,
        upwards);
  }

  /** Returns this image across the whole page. */
  public Image wide() {
    return new Image(
        title,
        x,
        y,
        columns,
        valueLabel,
        palette,
        caption,
        range,
        markers,
        xLabels,
        true,
        dots,
        upwards);
  }

  /** Returns this image with points drawn on it. */
  public Image dots(List<Dot> points) {
    return new Image(
        title,
        x,
        y,
        columns,
        valueLabel,
        palette,
        caption,
        range,
        markers,
        xLabels,
        fullWidth,
        points,
        upwards);
  }

  /** Returns this image with its vertical scale running up. */
  public Image asMap() {
    return new Image(
        title,
        x,
        y,
        columns,
        valueLabel,
        palette,
        caption,
        range,
        markers,
        xLabels,
        fullWidth,
        dots,
        true);
  }

  private static void requireCount(String title, String what, int count, Scale scale) {
    if (count != scale.axis().count()) {
      throw new IllegalArgumentException(
          "image '"
              + title
              + "' has "
              + count
              + " "
              + what
              + ", but '"
              + scale.label()
              + "' has "
              + scale.axis().count());
    }
  }
}
