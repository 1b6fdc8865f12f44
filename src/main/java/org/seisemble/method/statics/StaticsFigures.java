package org.seisemble.method.statics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.seisemble.core.Axis;
import org.seisemble.core.text.Wording;
import org.seisemble.numeric.Traces;
import org.seisemble.report.Chapter;
import org.seisemble.report.Figure;
import org.seisemble.report.Image;
import org.seisemble.report.Palette;
import org.seisemble.report.Plot;
import org.seisemble.report.Scale;
import org.seisemble.report.Series;
import org.seisemble.stats.Quantiles;
import org.seisemble.survey.gather.Gathers;

/** The chapters of a statics report. */
final class StaticsFigures {
  private static final int MOST_STATIONS = 1000;
  private static final int MOST_CHAINS = 20;
  private static final int MOST_BINS = 30;

  private StaticsFigures() {}

  static Chapter stacks(Gathers gathers, TraceOutput.Shown shown) {
    Axis time = gathers.source().time();
    int count = shown.after().length;
    Scale x =
        new Scale(
            gathers.inlines()[shown.from()] == 0
                ? "CMP"
                : "Crossline, on inline " + gathers.inlines()[shown.from()],
            new Axis(0, 1, count));
    Scale y =
        new Scale("Time (ms)", new Axis(1000 * time.first(), 1000 * time.step(), time.count()));
    double[] labels =
        Arrays.stream(gathers.cdps(), shown.from(), shown.from() + count)
            .asDoubleStream()
            .toArray();
    double[] sizes =
        Arrays.stream(shown.after())
            .flatMapToDouble(trace -> Arrays.stream(Traces.widen(trace)))
            .map(Math::abs)
            .filter(v -> v > 0)
            .sorted()
            .toArray();
    double clip = sizes.length == 0 ? 1 : sizes[(int) (0.99 * sizes.length)];
    BiFunction<String, float[][], Figure> image =
        (title, traces) ->
            Image.of(title, x, y, traces, "Amplitude", Palette.AMPLITUDE)
                .xLabels(labels)
                .range(-clip, clip);
    return new Chapter(
        "Stacks",
        "The statics come from "
            + Wording.span(gathers.window())
            + ". A skipped cycle shows as a vertical break through all events."
            + (count < gathers.cmps()
                ? " These are " + count + " of " + gathers.cmps() + " CMPs."
                : ""),
        List.of(image.apply("Before", shown.before()), image.apply("After", shown.after())));
  }

  static Chapter stations(Stations stations, StationTables tables, StaticsSummary summary) {
    List<Figure> figures = new ArrayList<>();
    for (boolean shots : new boolean[] {true, false}) {
      int from = shots ? 0 : stations.shots();
      int end = shots ? stations.shots() : stations.count();
      List<StationTables.Estimate> shown =
          tables.estimates(from, Math.min(end, from + MOST_STATIONS)).toList();
      String noun = shots ? "Shot" : "Receiver";
      double[] labels =
          shown.stream().mapToDouble(each -> stations.labels()[each.station()]).toArray();
      figures.add(
          Plot.of(
                  noun + " statics",
                  noun,
                  "Delay (ms)",
                  List.of(
                      Series.band("P10-P90", labels, quantiles(shown, 0.1), quantiles(shown, 0.9)),
                      Series.line(
                          "Static",
                          labels,
                          shown.stream().mapToDouble(StationTables.Estimate::value).toArray())))
              .caption(
                  shown.size() < end - from
                      ? "The first " + shown.size() + " of " + (end - from) + "."
                      : ""));
      figures.add(histograms(noun, shown, labels, tables.binWidth()));
    }
    return new Chapter(
        "Statics",
        Wording.format(
            "A static is the delay that a station adds. No stack can show a constant on a set of stations that shares no CMP with the others of its kind, or a linear trend."
                + " So %s and %s were set to zero before chains were compared, and are not in the error bars.%s",
            Wording.count(summary.freeConstants(), "constant"),
            Wording.count(summary.freeTrends(), "trend"),
            summary.freeConstants() > 2
                ? " Two constants are usual: here the geometry splits the stations into decoupled sets."
                : ""),
        figures);
  }

  private static double[] quantiles(List<StationTables.Estimate> estimates, double probability) {
    return estimates.stream()
        .mapToDouble(each -> Quantiles.of(each.draws(), probability))
        .toArray();
  }

  private static Figure histograms(
      String noun, List<StationTables.Estimate> shown, double[] labels, double width) {
    double widest =
        shown.stream()
            .mapToDouble(
                each ->
                    Math.max(
                        each.value() - each.draws()[0],
                        each.draws()[each.draws().length - 1] - each.value()))
            .max()
            .orElseThrow();
    int half = (int) Math.min(MOST_BINS, Math.ceil(widest / width) + 1);
    float[][] shares = new float[shown.size()][2 * half + 1];
    for (int k = 0; k < shares.length; k++) {
      for (float draw : shown.get(k).draws()) {
        long bin = half + Math.round((draw - shown.get(k).value()) / width);
        shares[k][(int) Math.max(0, Math.min(2L * half, bin))] += 1f / shown.get(k).draws().length;
      }
    }
    return Image.of(
            noun + " histograms",
            new Scale(noun, new Axis(0, 1, shares.length)),
            new Scale("Draw less the static (ms)", new Axis(-half * width, width, 2 * half + 1)),
            shares,
            "Probability",
            Palette.PROBABILITY)
        .range(0, Arrays.stream(shares).mapToDouble(own -> own[half]).max().orElseThrow() + 0.01)
        .xLabels(labels)
        .caption("Draws beyond the axis count at its ends. They are on another cycle.");
  }

  /** Returns nothing for a solver with no temperature. */
  static Optional<Chapter> annealing(List<float[][]> histories, StaticsSummary summary) {
    if (histories.stream().allMatch(history -> history[1].length == 0 || history[1][0] == 0)) {
      return Optional.empty();
    }
    BiFunction<String, Integer, Figure> plot =
        (label, row) ->
            Plot.of(
                    label + " against temperature",
                    "Temperature (trace energies)",
                    label,
                    histories.stream()
                        .limit(MOST_CHAINS)
                        .map(
                            history ->
                                Series.faint(
                                    "Chains", Traces.widen(history[1]), Traces.widen(history[row])))
                        .toList())
                .logX();
    Double critical = summary.criticalTemperature();
    return Optional.of(
        new Chapter(
            "Annealing",
            "Power is in units of that of traces with nothing in common. Acceptance is the share of visits that change a static."
                + (critical == null
                    ? ""
                    : " These are the quick scans that found the critical temperature, "
                        + Wording.digits(critical, 2)
                        + "; each chain then cooled slowly through it.")
                + " The error bars come from sampling at "
                + Wording.digits(summary.posteriorTemperature(), 2)
                + ".",
            List.of(plot.apply("Power", 2), plot.apply("Acceptance", 3))));
  }
}
