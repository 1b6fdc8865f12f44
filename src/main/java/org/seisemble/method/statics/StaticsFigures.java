package org.seisemble.method.statics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.statics.solve.Chain;
import org.seisemble.engine.statics.solve.StationEstimate;
import org.seisemble.numeric.Traces;
import org.seisemble.report.Chapter;
import org.seisemble.report.Figure;
import org.seisemble.report.Image;
import org.seisemble.report.Palette;
import org.seisemble.report.Plot;
import org.seisemble.report.Scale;
import org.seisemble.report.Series;
import org.seisemble.survey.gather.Gathers;
import org.seisemble.survey.gather.Stations;

/** The chapters of a statics report. */
final class StaticsFigures {
  private static final int MOST_CMPS = 1200;
  private static final int MOST_STATIONS = 1000;
  private static final int MOST_CHAINS = 20;
  private static final int MOST_BINS = 30;

  private StaticsFigures() {}

  static List<Chapter> chapters(
      StaticsInputs inputs, StaticsResult result, StaticsSummary summary) {
    List<Chapter> chapters =
        new ArrayList<>(
            List.of(
                stacks(inputs.gathers(), result), stations(inputs.stations(), result, summary)));
    annealing(result.histories(), summary).ifPresent(chapters::add);
    return chapters;
  }

  /** Shows the first CMPs of the survey, or of its middle inline. */
  private static Chapter stacks(Gathers gathers, StaticsResult result) {
    Axis time = gathers.source().time();
    int inline = gathers.inlines()[gathers.cmps() / 2];
    int[] line =
        IntStream.range(0, gathers.cmps())
            .filter(c -> gathers.inlines()[c] == inline)
            .limit(MOST_CMPS)
            .toArray();
    int from = line[0];
    int count = line.length;
    float[][] before = result.stacks().read(false, from, from + count);
    float[][] after = result.stacks().read(true, from, from + count);
    Scale x =
        new Scale(inline == 0 ? "CMP" : "Crossline, on inline " + inline, new Axis(0, 1, count));
    Scale y =
        new Scale("Time (ms)", new Axis(1000 * time.first(), 1000 * time.step(), time.count()));
    double[] labels = Arrays.stream(gathers.cdps(), from, from + count).asDoubleStream().toArray();
    double[] sizes =
        Arrays.stream(after)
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
        List.of(image.apply("Before", before), image.apply("After", after)));
  }

  private static Chapter stations(Stations stations, StaticsResult result, StaticsSummary summary) {
    List<Figure> figures = new ArrayList<>();
    for (boolean shots : new boolean[] {true, false}) {
      int from = shots ? 0 : stations.shots();
      int end = shots ? stations.shots() : stations.count();
      List<StationEstimate> shown =
          result.posterior().estimates(from, Math.min(end, from + MOST_STATIONS)).toList();
      String noun = shots ? "Shot" : "Receiver";
      double[] labels =
          shown.stream().mapToDouble(each -> stations.labels()[each.station()]).toArray();
      figures.add(
          Plot.of(
                  noun + " statics",
                  noun,
                  "Delay (ms)",
                  List.of(
                      Series.band(
                          "P10-P90",
                          labels,
                          shown.stream().mapToDouble(each -> each.quantile(0.1)).toArray(),
                          shown.stream().mapToDouble(each -> each.quantile(0.9)).toArray()),
                      Series.line(
                          "Static",
                          labels,
                          shown.stream().mapToDouble(StationEstimate::value).toArray())))
              .caption(
                  shown.size() < end - from
                      ? "The first " + shown.size() + " of " + (end - from) + "."
                      : ""));
      figures.add(
          histograms(noun, shown, labels, StationEstimate.binWidth(result.medianDeviation())));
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

  private static Figure histograms(
      String noun, List<StationEstimate> shown, double[] labels, double width) {
    double widest = shown.stream().mapToDouble(StationEstimate::reach).max().orElseThrow();
    int half = (int) Math.min(MOST_BINS, Math.ceil(widest / width) + 1);
    float[][] shares = shown.stream().map(each -> each.shares(width, half)).toArray(float[][]::new);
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
  private static Optional<Chapter> annealing(
      List<Chain.History> histories, StaticsSummary summary) {
    if (histories.stream()
        .map(Chain.History::temperatures)
        .allMatch(t -> t.length == 0 || t[0] == 0)) {
      return Optional.empty();
    }
    BiFunction<String, Function<Chain.History, double[]>, Figure> plot =
        (label, curve) ->
            Plot.of(
                    label + " against temperature",
                    "Temperature (trace energies)",
                    label,
                    histories.stream()
                        .limit(MOST_CHAINS)
                        .map(
                            chain ->
                                Series.faint("Chains", chain.temperatures(), curve.apply(chain)))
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
            List.of(
                plot.apply("Power", Chain.History::powers),
                plot.apply("Acceptance", Chain.History::acceptances))));
  }
}
