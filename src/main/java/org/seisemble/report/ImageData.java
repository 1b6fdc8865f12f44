package org.seisemble.report;

import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.seisemble.core.Axis;

/**
 * An image as {@code image.js} reads it. Where there are column labels, {@code x} and the markers
 * count columns from zero.
 */
record ImageData(
    Scale x,
    Scale y,
    double @Nullable [] xLabels,
    List<Marker> markers,
    String valueLabel,
    ColourRange range,
    List<String> colours,
    String codes,
    List<Image.Dot> dots,
    boolean upwards) {
  static ImageData of(Image image) {
    Raster raster = Raster.of(image);
    ColourRange range =
        Objects.requireNonNullElseGet(
            image.range(), () -> ColourRange.of(image.palette(), raster.columns()));
    double[] labels = image.xLabels();
    Axis x = labels == null ? raster.x() : new Axis(0, 1, raster.x().count());
    return new ImageData(
        new Scale(image.x().label(), x),
        new Scale(image.y().label(), raster.y()),
        labels == null
            ? null
            : Arrays.stream(raster.sources()).mapToDouble(i -> labels[i]).toArray(),
        image.markers().stream()
            .map(marker -> new Marker(marker.label(), place(marker.x(), image, x)))
            .filter(
                marker ->
                    Math.abs(x.indexOf(marker.x()) - (x.count() - 1) / 2.0) <= x.count() / 2.0)
            .toList(),
        image.valueLabel(),
        range,
        image.palette().stops(),
        Base64.getEncoder().encodeToString(Quantiser.codes(raster.columns(), range)),
        image.dots(),
        image.upwards());
  }

  /** Returns the image's caption, with a note of any decimation. */
  String caption(Image image) {
    int columns = image.x().axis().count();
    int rows = image.y().axis().count();
    if (columns == x.axis().count() && rows == y.axis().count()) {
      return image.caption();
    }
    String note =
        "Smoothed and decimated for display, from "
            + columns
            + " × "
            + rows
            + " to "
            + x.axis().count()
            + " × "
            + y.axis().count()
            + " samples.";
    return (image.caption() + " " + note).strip();
  }

  private static double place(double position, Image image, Axis shown) {
    double[] labels = image.xLabels();
    return labels == null
        ? position
        : (indexAmong(labels, position) + 0.5) * shown.count() / labels.length - 0.5;
  }

  /** Returns the index of an equal label, else one between neighbours on either side, else NaN. */
  private static double indexAmong(double[] labels, double position) {
    double between = Double.NaN;
    for (int i = 0; i < labels.length; i++) {
      if (labels[i] == position) {
        return i;
      }
      if (i > 0
          && Double.isNaN(between)
          && (labels[i - 1] - position) * (labels[i] - position) < 0) {
        between = i - (labels[i] - position) / (labels[i] - labels[i - 1]);
      }
    }
    return between;
  }
}
