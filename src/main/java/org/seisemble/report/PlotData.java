package org.seisemble.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** A plot as {@code plot.js} reads it. */
record PlotData(String xLabel, String yLabel, boolean logX, boolean yDown, List<Part> parts) {
  private static final MathContext DIGITS = new MathContext(7);

  /**
   * One series. Its columns are x and y, or a band's along, low and high; each is a list of numbers
   * parted by spaces, since JSON has no NaN.
   */
  record Part(String name, String kind, List<String> columns) {}

  static PlotData of(Plot plot) {
    return new PlotData(
        plot.xLabel(),
        plot.yLabel(),
        plot.logarithmic(),
        plot.track(),
        plot.series().stream().map(PlotData::part).toList());
  }

  private static Part part(Series series) {
    if (series instanceof Series.Curve curve) {
      String kind = curve.stroke().name().toLowerCase(Locale.ROOT);
      return new Part(curve.name(), kind, List.of(text(curve.x()), text(curve.y())));
    }
    var band = (Series.Band) series;
    return new Part(
        band.name(), "band", List.of(text(band.along()), text(band.low()), text(band.high())));
  }

  private static String text(double[] values) {
    return String.join(" ", Arrays.stream(values).mapToObj(PlotData::text).toList());
  }

  private static String text(double value) {
    if (!Double.isFinite(value)) {
      return "NaN";
    }
    BigDecimal rounded = new BigDecimal(value, DIGITS).stripTrailingZeros();
    return Math.abs(rounded.scale()) < 10 ? rounded.toPlainString() : rounded.toString();
  }
}
