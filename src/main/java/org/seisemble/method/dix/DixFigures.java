package org.seisemble.method.dix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.dix.solve.CmpProfile;
import org.seisemble.engine.dix.solve.RmsPicks;
import org.seisemble.io.text.Plausible;
import org.seisemble.numeric.Traces;
import org.seisemble.report.Chapter;
import org.seisemble.report.Figure;
import org.seisemble.report.Listing;
import org.seisemble.report.Palette;
import org.seisemble.report.Plot;
import org.seisemble.report.Series;
import org.seisemble.survey.horizon.HorizonDepths;
import org.seisemble.survey.picks.IntervalField;
import org.seisemble.survey.picks.PickSource;
import org.seisemble.survey.picks.Sites;

/** The chapters of a Dix inversion's report. */
final class DixFigures {
  private static final int MOST_CMPS = 600;
  private static final int MOST_ROWS = 30;
  private static final int MOST_HORIZONS = 12;
  private static final double P90 = CmpProfile.P90;

  private DixFigures() {}

  static List<Chapter> chapters(DixInputs inputs, DixResult result) {
    List<Chapter> chapters = new ArrayList<>();
    if (result.picks().grid().sites().count() > 1) {
      chapters.add(sections(result, inputs.time()));
    }
    chapters.add(profile(result.field(), result.picks().source()));
    if (!result.horizons().isEmpty()) {
      chapters.add(horizons(result.horizons()));
    }
    if (!result.fit().flags().isEmpty()) {
      chapters.add(flags(result.picks().source().sites(), result.fit().flags()));
    }
    result.velan().ifPresent(velan -> chapters.addAll(velan.gathers().chapters()));
    return chapters;
  }

  private static Chapter sections(DixResult result, Axis time) {
    Sites all = result.picks().grid().sites();
    Sites shown = all.only(all.shown(MOST_CMPS));
    List<Figure> figures = new ArrayList<>();
    figures.add(section("Interval velocity", result.field(), false, shown, time));
    figures.add(section("Deviation", result.field(), true, shown, time));
    for (int member : result.members().stream().limit(2).toList()) {
      figures.add(section("Member " + member, result.field().member(member), false, shown, time));
    }
    return new Chapter(
        "Sections",
        "The deviation grows with time, since a pick averages over all that lies above it, and between analysed CMPs that disagree.",
        figures);
  }

  private static Figure section(
      String title, IntervalField field, boolean spread, Sites shown, Axis time) {
    float[][] traces =
        IntStream.range(0, shown.count())
            .mapToObj(field.at(shown))
            .map(own -> Arrays.copyOf(spread ? own.deviation() : own.velocity(0), time.count()))
            .toArray(float[][]::new);
    Palette palette = spread ? Palette.SPREAD : Palette.PROPERTY;
    return shown.section(title, time, traces, "Velocity (m/s)", palette);
  }

  private static Chapter profile(IntervalField field, PickSource source) {
    int site = source.sites().count() / 2;
    CmpProfile profile = field.at(source.sites()).apply(site);
    RmsPicks picks = source.read(site).get(0);
    Axis axis = field.settings().axis();
    double[] times = IntStream.range(0, axis.count()).mapToDouble(i -> 1000 * axis.at(i)).toArray();
    double[] picked = Arrays.stream(picks.times()).map(t -> 1000 * t).toArray();
    DoubleFunction<double[]> velocity = deviations -> Traces.widen(profile.velocity(deviations));
    List<Series> velocities =
        List.of(
            Series.band("P10-P90", times, velocity.apply(-P90), velocity.apply(P90)),
            Series.line("Interval", velocity.apply(0), times),
            Series.dashed("Predicted rms", Traces.widen(profile.rms()), times),
            Series.points("Picks", picks.velocities(), picked));
    double[] depths = Traces.widen(profile.depth());
    var spread = List.of(Series.line("Deviation", Traces.widen(profile.depthDeviation()), depths));
    Figure speeds = Plot.of("Velocity", "Velocity (m/s)", "Time (ms)", velocities).yDown();
    Figure doubt = Plot.of("Deviation of the depth", "Deviation (m)", "Depth (m)", spread).yDown();
    return new Chapter("The profile at " + source.sites().name(site), "", List.of(speeds, doubt));
  }

  private static Chapter horizons(List<HorizonDepths> all) {
    List<Series> series = new ArrayList<>();
    for (HorizonDepths each : all.subList(0, Math.min(MOST_HORIZONS, all.size()))) {
      int[] shown = Sites.of(each.horizon()).shown(MOST_CMPS);
      double[] cdps = Arrays.stream(shown).mapToDouble(k -> each.horizon().cdps()[k]).toArray();
      DoubleFunction<double[]> levels =
          count -> Arrays.stream(shown).mapToDouble(k -> -each.depth(k, count)).toArray();
      series.add(Series.band("P10-P90", cdps, levels.apply(P90), levels.apply(-P90)));
      series.add(
          shown.length > 1
              ? Series.line(each.horizon().name(), cdps, levels.apply(0))
              : Series.points(each.horizon().name(), cdps, levels.apply(0)));
    }
    List<List<String>> rows = new ArrayList<>();
    for (HorizonDepths each : all.subList(0, Math.min(MOST_ROWS, all.size()))) {
      String depth = Wording.digits(Plausible.typical(each.depths()), 4);
      String band = Wording.digits(P90 * Plausible.typical(each.deviations()), 2);
      rows.add(List.of(each.horizon().name(), String.valueOf(each.depths().length), depth, band));
    }
    List<String> header = List.of("Horizon", "Points", "Depth (m)", "P10 and P90, ± m");
    Figure plot = Plot.of("Depth", "CMP", "Elevation (m)", series);
    String datum = "Depths are below the picks' datum. The horizons' times are taken as exact.";
    return new Chapter("Horizons", datum, List.of(plot, new Listing("Medians", header, rows)));
  }

  private static Chapter flags(Sites sites, List<DixResult.Flagged> flags) {
    List<List<String>> rows = new ArrayList<>();
    for (DixResult.Flagged flag : flags.subList(0, Math.min(MOST_ROWS, flags.size()))) {
      String time = Wording.digits(1000 * flag.time(), 5);
      String weight = flag.weight() == 0 ? "none: impossible" : Wording.digits(flag.weight(), 2);
      rows.add(List.of(sites.name(flag.site()), time, Wording.digits(flag.velocity(), 5), weight));
    }
    String more = "These are the first of " + flags.size() + " in " + DixTables.FLAGGED + ".";
    List<String> header = List.of("Place", "Time (ms)", "Velocity (m/s)", "Weight kept");
    List<Figure> table = List.of(new Listing("", header, rows));
    return new Chapter("Doubtful picks", flags.size() > MOST_ROWS ? more : "", table);
  }
}
