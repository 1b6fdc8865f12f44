package org.seisemble.method.gibbs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seisemble.core.Axis;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.interval.IntervalRule;
import org.seisemble.engine.interval.IntervalRule.Quantity;
import org.seisemble.method.gibbs.IntervalResult.Row;
import org.seisemble.method.gibbs.IntervalSummary.Totals;
import org.seisemble.report.Chapter;
import org.seisemble.report.Figure;
import org.seisemble.report.Image;
import org.seisemble.report.Listing;
import org.seisemble.report.Palette;
import org.seisemble.report.Plot;
import org.seisemble.report.Scale;
import org.seisemble.report.Series;
import org.seisemble.stats.MemberSpread;
import org.seisemble.stats.Statistic;
import org.seisemble.survey.stack.Line;
import org.seisemble.survey.stack.Property;

/** The report's intervals: curves along a line, or maps of a volume, thinned if they are large. */
record IntervalFigures(IntervalInputs inputs, IntervalResult result, Property property) {
  private static final int MOST_INTERVALS = 12;
  private static final int MOST_POINTS = 1500;
  private static final int MOST_CELLS = 250;

  /** How one quantity is drawn. */
  private record Display(Quantity quantity, String title, String label, double factor) {}

  Chapter chapter(List<Totals> totals) {
    List<Figure> figures = new ArrayList<>(List.of(listing(totals)));
    for (int k = 0; k < Math.min(MOST_INTERVALS, totals.size()); k++) {
      List<Display> displays = displays(inputs.intervals().get(k));
      figures.addAll(inputs.stack().lines().size() > 1 ? maps(k, displays) : curves(k, displays));
    }
    return new Chapter(
        "Intervals",
        "Each interval is measured down every member's traces. P10 is the low value, and thicknesses in ms are two-way. The horizons and any stated velocity are taken as exact."
            + (totals.size() > MOST_INTERVALS
                ? " The first " + MOST_INTERVALS + " are drawn."
                : ""),
        figures);
  }

  private Listing listing(List<Totals> totals) {
    List<List<String>> rows = new ArrayList<>();
    for (Totals each : totals) {
      String of = each.statistic() + " " + property.noun + ", averaged over the traces";
      addRow(rows, each, of + " (" + property.shownUnit + ")", each.value(), property.shown);
      addRow(rows, each, "net, a trace (ms)", each.totalNetSeconds(), 1000.0 / each.traces());
      addRow(rows, each, "net, a trace (m)", each.totalNetMetres(), 1.0 / each.traces());
      addRow(rows, each, "net-to-gross", each.netToGross(), 1);
      addRow(rows, each, "net area of the section (m²)", each.netSquareMetres(), 1);
      addRow(rows, each, "net rock volume (million m³)", each.netCubicMetres(), 1e-6);
    }
    return new Listing(
        "Over all traces", List.of("Interval", "Quantity", "Mean", "P10", "P50", "P90"), rows);
  }

  private static void addRow(
      List<List<String>> rows,
      Totals of,
      String quantity,
      @Nullable MemberSpread spread,
      double factor) {
    if (spread != null) {
      List<String> row = new ArrayList<>(List.of(of.name(), quantity));
      for (double value : new double[] {spread.mean(), spread.p10(), spread.p50(), spread.p90()}) {
        row.add(Wording.digits(factor * value, 3));
      }
      rows.add(row);
    }
  }

  private List<Display> displays(IntervalInputs.Interval interval) {
    IntervalRule rule = interval.rule();
    String title = interval.name() + ": " + Wording.spelling(rule.measure()) + " " + property.noun;
    Display value = new Display(Quantity.VALUE, title, property.label(), property.shown);
    if (!rule.hasNet()) {
      return List.of(value);
    }
    String net = interval.name() + ": net under " + property.showWithUnit(rule.cutOff());
    return List.of(
        value,
        rule.hasMetres()
            ? new Display(Quantity.NET_METRES, net, "Net thickness (m)", 1)
            : new Display(Quantity.NET_SECONDS, net, "Net thickness (ms)", 1000));
  }

  private String alongLabel() {
    return "Position: " + inputs.stack().position();
  }

  private List<Figure> curves(int interval, List<Display> displays) {
    Line line = inputs.stack().lines().get(0);
    int every = (line.size() - 1) / MOST_POINTS + 1;
    List<Row> rows = result.rows(interval).filter(row -> row.trace() % every == 0).toList();
    double[] x = rows.stream().mapToDouble(row -> line.positions()[row.trace()]).toArray();
    List<Figure> plots = new ArrayList<>();
    for (Display display : displays) {
      double[] mean = curve(rows, display, Statistic.MEAN);
      List<Series> series =
          List.of(
              Series.band(
                  "P10-P90",
                  x,
                  curve(rows, display, Statistic.P10),
                  curve(rows, display, Statistic.P90)),
              x.length > 1 ? Series.line("Mean", x, mean) : Series.points("Mean", x, mean));
      plots.add(Plot.of(display.title, alongLabel(), display.label, series).wide());
    }
    return plots;
  }

  private static double[] curve(List<Row> rows, Display display, Statistic statistic) {
    return rows.stream()
        .mapToDouble(row -> display.factor * row.get(display.quantity, statistic))
        .toArray();
  }

  private List<Figure> maps(int interval, List<Display> displays) {
    List<Line> lines = inputs.stack().lines();
    Axis x =
        cells(
            lines.stream().flatMapToInt(l -> Arrays.stream(l.positions())), inputs.positionStep());
    Axis y = cells(lines.stream().mapToInt(Line::inline), inputs.inlineStep());
    @Nullable Row[][] drawn = new Row[x.count()][y.count()];
    result
        .rows(interval)
        .forEach(
            row -> {
              Line line = lines.get(row.line());
              int column = (int) Math.round(x.indexOf(line.positions()[row.trace()]));
              drawn[column][(int) Math.round(y.indexOf(line.inline()))] = row;
            });
    List<Figure> images = new ArrayList<>();
    for (Display display : displays) {
      for (Statistic statistic : List.of(Statistic.MEAN, Statistic.DEVIATION)) {
        float[][] map = new float[x.count()][y.count()];
        for (int i = 0; i < x.count(); i++) {
          for (int j = 0; j < y.count(); j++) {
            Row row = drawn[i][j];
            map[i][j] =
                row == null
                    ? Float.NaN
                    : (float) display.factor * row.get(display.quantity, statistic);
          }
        }
        boolean mean = statistic.equals(Statistic.MEAN);
        images.add(
            Image.of(
                    display.title + (mean ? "" : ", deviation"),
                    new Scale(alongLabel(), x),
                    new Scale("Inline", y),
                    map,
                    display.label,
                    mean ? Palette.PROPERTY : Palette.SPREAD)
                .asMap());
      }
    }
    return images;
  }

  /** Returns the centres of a map's cells, each a whole number of steps wide. */
  private static Axis cells(IntStream numbers, int step) {
    IntSummaryStatistics range = numbers.summaryStatistics();
    double span = (double) range.getMax() - range.getMin();
    double width = step * Math.max(1, Math.ceil(span / step / MOST_CELLS));
    return new Axis(range.getMin(), width, (int) Math.round(span / width) + 1);
  }
}
