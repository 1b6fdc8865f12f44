package org.seisemble.method.depth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.depth.PickedCmp;
import org.seisemble.engine.moveout.FineGather;
import org.seisemble.engine.prestack.GatherCleaner;
import org.seisemble.io.segy.TraceReader;
import org.seisemble.report.Chapter;
import org.seisemble.report.Figure;
import org.seisemble.report.Listing;
import org.seisemble.report.Plot;
import org.seisemble.report.Series;
import org.seisemble.survey.gather.CleanGathers;
import org.seisemble.survey.gather.Gathers;
import org.seisemble.survey.gather.PickedGathers;
import org.seisemble.survey.gather.Stations;
import org.seisemble.survey.picks.Sites;

/** The report's gathers before and after, and the statics. */
final class ConditioningFigures {
  private ConditioningFigures() {}

  static List<Chapter> chapters(DepthInputs inputs, DepthResult result) {
    return Stream.concat(
            Stream.of(gather(inputs, result)),
            inputs.survey().land().map(land -> statics(land.stations(), result)).stream())
        .toList();
  }

  /** Shows the gather nearest the middle among those that were picked and have a high fold. */
  private static Chapter gather(DepthInputs inputs, DepthResult result) {
    List<DepthResult.Cmp> cmps = result.cmps();
    int most = cmps.stream().mapToInt(DepthResult.Cmp::fold).max().orElseThrow();
    int cmp =
        IntStream.range(0, cmps.size())
            .boxed()
            .min(
                Comparator.<Integer, Boolean>comparing(c -> !cmps.get(c).picked())
                    .thenComparing(c -> cmps.get(c).fold() < 0.8 * most)
                    .thenComparingInt(c -> Math.abs(c - cmps.size() / 2)))
            .orElseThrow();
    CleanGathers clean = result.gathers();
    Gathers gathers = clean.gathers();
    int inline = gathers.inlines()[cmp];
    int cdp = gathers.cdps()[cmp];
    List<Figure> figures = new ArrayList<>();
    try (var reader = clean.new Reader();
        TraceReader raw = gathers.source().file().reader()) {
      FineGather cleaned = reader.fine(cmp, reader.read(cmp));
      PickedCmp picked =
          PickedCmp.of(
              cleaned,
              result.moveout().at(inline, cdp, result.field().frame().new Bases().at(inline, cdp)),
              clean.slab(cmp),
              result.picking());
      figures.add(
          PickedGathers.figure(
              "As recorded", gathers.read(raw, cmp), clean.offsets(cmp), gathers.source().time()));
      if (cleaned.offsets().length > 0) {
        figures.add(
            PickedGathers.figure("Cleaned", cleaned.traces(), cleaned.offsets(), gathers.window()));
        if (result.picking().multiples()) {
          figures.add(
              PickedGathers.figure(
                  "Without water multiples",
                  picked.gather().traces(),
                  cleaned.offsets(),
                  gathers.window()));
        }
        figures.add(
            PickedGathers.figure(
                "Flattened and muted",
                picked.flat().traces(),
                cleaned.offsets(),
                gathers.window()));
      }
    }
    figures.add(
        steps(DepthSummary.Conditioning.of(inputs, result), clean, result.picking().stretch()));
    return new Chapter(
        "The gather at " + inputs.survey().sites().name(cmp),
        "Reflections should be flat at the end. One that curves down is slower than the model, as a multiple is.",
        figures);
  }

  private static Listing steps(
      DepthSummary.Conditioning done, CleanGathers gathers, double stretch) {
    GatherCleaner.Settings cleaning = gathers.cleaning();
    Double statics = done.staticsSeconds();
    return new Listing(
        "What each step did, over the survey",
        List.of("Step", "Key in depth.conditioning", "Effect"),
        List.of(
            List.of(
                "Dead and noisy traces",
                "edit",
                Wording.format(
                    "%d dead; %s",
                    done.deadTraces(),
                    cleaning.edit()
                        ? done.noisyTraces() + " noisy ones dropped"
                        : "noisy ones kept")),
            List.of(
                "Reversed polarity",
                "reversals",
                Wording.count(done.reversedStations(), "station")
                    + " and "
                    + Wording.count(done.reversedTraces(), "trace")
                    + " turned over"),
            List.of(
                "Band, ground roll and swell",
                "bursts",
                Wording.percent(done.filteredShare())
                    + " of the energy removed"
                    + (cleaning.bursts() ? "" : ", by the band alone")),
            List.of(
                "Water multiples",
                "multiples",
                done.multiplesShare() > 0
                    ? Wording.percent(done.multiplesShare()) + " of the rest removed"
                    : "None removed"),
            List.of("Stretch mute", "(traces.max-stretch)", "At " + Wording.percent(stretch)),
            List.of(
                "Elevation statics",
                "elevations",
                done.datumMetres() == null
                    ? "None"
                    : Wording.format("To a datum at %.0f m", done.datumMetres())),
            List.of(
                "Residual statics",
                "statics",
                statics == null ? "None" : Wording.format("%.1f ms rms", 1000 * statics))));
  }

  private static Chapter statics(Stations stations, DepthResult result) {
    double[] statics = result.gathers().stations().orElseThrow().statics();
    double[] deviations = result.staticsDeviations().orElseThrow();
    BiFunction<String, double[], Plot> plot =
        (title, seconds) ->
            Plot.of(
                title,
                "Station's x",
                "Milliseconds",
                List.of(
                    points("Shots", stations, seconds, 0, stations.shots()),
                    points("Receivers", stations, seconds, stations.shots(), stations.count())));
    String rounds =
        result.fit().rounds().stream()
            .map(
                round ->
                    Wording.format(
                        "%.2f ms and %.2f%%",
                        1000 * round.staticsChange(), 100 * round.depthChange()))
            .collect(Collectors.joining("; "));
    return new Chapter(
        "Statics",
        "A static is the delay that a station adds. Each round changed the statics and the deep depths by "
            + rounds
            + ".",
        List.of(
            plot.apply("Residual statics", statics), plot.apply("Their deviation", deviations)));
  }

  private static Series points(String name, Stations stations, double[] seconds, int from, int to) {
    int[] shown = Arrays.stream(Sites.spread(2000, to - from)).map(n -> from + n).toArray();
    return Series.points(
        name,
        Arrays.stream(shown).mapToDouble(k -> stations.places().x()[k]).toArray(),
        Arrays.stream(shown).mapToDouble(k -> 1000 * seconds[k]).toArray());
  }
}
