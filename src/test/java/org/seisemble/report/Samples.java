package org.seisemble.report;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;

/** Figures and reports to test with. */
final class Samples {
  private static final Scale CDP = new Scale("CDP", new Axis(1001, 1, 320));
  private static final Scale TIME = new Scale("Time (ms)", new Axis(800, 4, 200));

  private Samples() {}

  static double[] values(int count, IntToDoubleFunction value) {
    return IntStream.range(0, count).mapToDouble(value).toArray();
  }

  static float[][] field(int width, int height, DoubleBinaryOperator value) {
    float[][] columns = new float[width][height];
    for (int i = 0; i < width; i++) {
      for (int j = 0; j < height; j++) {
        columns[i][j] = (float) value.applyAsDouble(i, j);
      }
    }
    return columns;
  }

  /** Returns an image whose axes count its cells from zero. */
  static Image image(Palette palette, float[][] columns) {
    var x = new Scale("x", new Axis(0, 1, columns.length));
    var y = new Scale("y", new Axis(0, 1, columns[0].length));
    return Image.of("Image", x, y, columns, "value", palette);
  }

  static Report reportOf(Figure... figures) {
    var chapter = new Chapter("Figures", "", List.of(figures));
    return new Report(
        "Run",
        new Verdict(Verdict.Grade.GOOD, "It fits."),
        List.of(),
        List.of(),
        List.of(chapter),
        "");
  }

  /** Returns a report like that of an inversion of a line over an anticline. */
  static Report inversion() {
    var wells =
        List.of(new Marker("A-1", 1060), new Marker("15/9-F-11", 1170), new Marker("C-3", 1290));
    List<Figure> sections =
        List.of(
            section("Mean velocity", "Velocity (m/s)", Palette.PROPERTY, Samples::velocity)
                .markers(wells)
                .wide()
                .caption("The mean of 200 members."),
            section(
                    "Seismic",
                    "Amplitude",
                    Palette.AMPLITUDE,
                    (i, j) -> 0.03 * Math.cos(depth(i, j) * 0.7) * Math.sin(depth(i, j) * 0.13))
                .markers(wells),
            section(
                "Standard deviation",
                "Velocity (m/s)",
                Palette.SPREAD,
                (i, j) ->
                    j < 12 - i / 8 ? Double.NaN : Math.abs(Math.sin((i - 59) * 0.0275)) * (60 + j)),
            section(
                    "Chance of more than 3000 m/s",
                    "Probability",
                    Palette.PROBABILITY,
                    (i, j) -> 1 / (1 + Math.exp((3000 - velocity(i, j)) / 120)))
                .xLabels(values(320, i -> 512_400 - 12.5 * i)),
            new Listing(
                "Held-back wells",
                List.of("Well", "CDP", "In P10–P90", "RMS error (m/s)"),
                List.of(
                    List.of("A-1", "1060", "81%", "112"),
                    List.of("15/9-F-11", "1170", "64%", "187"))));
    List<Figure> tracks = wells.stream().map(Samples::track).toList();
    return new Report(
        "Gibbs inversion of line 12",
        new Verdict(
            Verdict.Grade.CAUTION,
            "The members fit the data, but the error bars are too narrow at one well."),
        List.of(
            "Well 15/9-F-11 lies in its P10–P90 band for 64% of its samples, where 80% is expected.",
            "3 of 200 members stopped at the sweep limit."),
        List.of(
            new Fact("Members", "200", "197 converged"),
            new Fact("Misfit", "1.04", "1 is the noise level"),
            new Fact("Held-back coverage", "76%", "80% is expected"),
            new Fact("Median spread", "118 m/s", "")),
        List.of(
            new Chapter(
                "Velocity model", "The spread grows with distance from the wells.", sections),
            new Chapter("Wells", "Each well was held back in turn.", tracks),
            new Chapter("Convergence and calibration", "", List.of(convergence(), calibration()))),
        "method = gibbs\nmembers = 200\ninput {\n  section = \"line12.sgy\"\n}\n");
  }

  private static double depth(double column, double row) {
    return row + 28 * Math.exp(-Math.pow((column - 170) / 70, 2)) - (column > 240 ? 7 : 0);
  }

  private static double velocity(double column, double row) {
    double layer = Math.floor(depth(column, row) / 14);
    return 2100 + 95 * layer + 220 * Math.sin(layer * 2.4);
  }

  private static Image section(
      String title, String label, Palette palette, DoubleBinaryOperator value) {
    return Image.of(title, CDP, TIME, field(320, 200, value), label, palette);
  }

  private static Figure track(Marker well) {
    double[] time = values(200, TIME.axis()::at);
    double[] mean = values(200, j -> velocity(CDP.axis().indexOf(well.x()), j));
    double[] log =
        values(200, j -> j > 90 && j < 100 ? Double.NaN : mean[j] + 130 * Math.sin(j * 0.4));
    Series band =
        Series.band(
            "P10–P90",
            time,
            values(200, j -> mean[j] - 90 - j),
            values(200, j -> mean[j] + 90 + j));
    return Plot.of(
            "Well " + well.label(),
            "Velocity (m/s)",
            TIME.label(),
            List.of(band, Series.line("Mean", mean, time), Series.dashed("Log", log, time)))
        .yDown();
  }

  private static Plot convergence() {
    var random = new SplittableRandom(1);
    double[] sweeps = values(300, i -> i + 1);
    List<Series> series = new ArrayList<>();
    for (int member = 0; member < 200; member++) {
      double pace = random.nextDouble(8, 30);
      series.add(
          Series.faint(
              "Members",
              sweeps,
              values(300, i -> 1 + 6 * Math.exp(-i / pace) + random.nextDouble(0.1))));
    }
    series.add(Series.line("Median", sweeps, values(300, i -> 1.05 + 6 * Math.exp(-i / 19.0))));
    series.add(Series.dashed("Noise level", new double[] {1, 300}, new double[] {1, 1}));
    return Plot.of("Misfit by sweep", "Sweep", "Misfit", series).logX();
  }

  private static Plot calibration() {
    double[] stated = values(9, i -> 10 + 10 * i);
    double[] ends = {0, 100};
    return Plot.of(
            "Calibration",
            "Stated coverage (%)",
            "Observed coverage (%)",
            List.of(
                Series.dashed("Ideal", ends, ends),
                Series.points("Held-back samples", stated, values(9, i -> 0.94 * stated[i]))))
        .caption("Points below the line mean that the bands are too narrow.");
  }
}
