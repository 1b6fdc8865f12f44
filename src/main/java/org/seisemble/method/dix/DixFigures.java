package org.seisemble.method.dix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.dix.solve.Sounding;
import org.seisemble.io.text.Plausible;
import org.seisemble.numeric.Traces;
import org.seisemble.report.Chapter;
import org.seisemble.report.Figure;
import org.seisemble.report.Listing;
import org.seisemble.report.Palette;
import org.seisemble.report.Plot;
import org.seisemble.report.Series;
import org.seisemble.survey.picks.Sites;

/** The chapters of a Dix inversion's report. */
final class DixFigures {
  private static final int MOST_CMPS = 600;
  private static final int MOST_ROWS = 30;
  private static final int MOST_HORIZONS = 12;

  private DixFigures() {}

  static Chapter sections(FieldOutput.Shared output, List<Integer> members) {
    Sites shown = output.grid().sites().only(output.grid().sites().shown(MOST_CMPS));
    Profiles posterior = new Profiles(output.stored(), -1);
    List<Figure> figures =
        new ArrayList<>(
            List.of(
                section(
                    "Interval velocity",
                    output,
                    shown,
                    posterior,
                    profile -> profile.velocity(0),
                    Palette.PROPERTY),
                section(
                    "Deviation",
                    output,
                    shown,
                    posterior,
                    Profiles.Profile::deviation,
                    Palette.SPREAD)));
    members.stream()
        .limit(2)
        .forEach(
            member ->
                figures.add(
                    section(
                        "Member " + member,
                        output,
                        shown,
                        new Profiles(output.stored(), member),
                        profile -> profile.velocity(0),
                        Palette.PROPERTY)));
    return new Chapter(
        "Sections",
        "The deviation grows with time, since a pick averages over all that lies above it, and between analysed CMPs that disagree.",
        figures);
  }

  private static Figure section(
      String title,
      FieldOutput.Shared output,
      Sites shown,
      Profiles profiles,
      Function<Profiles.Profile, float[]> trace,
      Palette palette) {
    return shown.section(
        title,
        output.time(),
        IntStream.range(0, shown.count())
            .mapToObj(
                k ->
                    Arrays.copyOf(
                        trace.apply(profiles.at(shown.inlines()[k], shown.cdps()[k])),
                        output.time().count()))
            .toArray(float[][]::new),
        "Velocity (m/s)",
        palette);
  }

  static Chapter profile(Profiles.Stored stored, Source source) {
    int site = source.sites().count() / 2;
    Profiles.Profile profile =
        new Profiles(stored, -1).at(source.sites().inlines()[site], source.sites().cdps()[site]);
    Sounding picks = source.read(new int[] {site}).get(0);
    double[] times =
        IntStream.range(0, stored.axis().count())
            .mapToDouble(i -> 1000 * stored.axis().at(i))
            .toArray();
    return new Chapter(
        "The profile at " + source.sites().name(site),
        "",
        List.of(
            Plot.of(
                    "Velocity",
                    "Velocity (m/s)",
                    "Time (ms)",
                    List.of(
                        Series.band(
                            "P10-P90",
                            times,
                            Traces.widen(profile.velocity(-Columns.P90)),
                            Traces.widen(profile.velocity(Columns.P90))),
                        Series.line("Interval", Traces.widen(profile.velocity(0)), times),
                        Series.dashed("Predicted rms", Traces.widen(profile.rms()), times),
                        Series.points(
                            "Picks",
                            picks.velocities(),
                            Arrays.stream(picks.times()).map(t -> 1000 * t).toArray())))
                .yDown(),
            Plot.of(
                    "Deviation of the depth",
                    "Deviation (m)",
                    "Depth (m)",
                    List.of(
                        Series.line(
                            "Deviation",
                            Traces.widen(profile.depthDeviation()),
                            Traces.widen(profile.depth()))))
                .yDown()));
  }

  static Chapter horizons(List<HorizonDepths> all) {
    List<Series> series = new ArrayList<>();
    for (HorizonDepths each : all.subList(0, Math.min(MOST_HORIZONS, all.size()))) {
      int[] shown = new Sites(each.horizon().inlines(), each.horizon().cdps()).shown(MOST_CMPS);
      double[] cdps = Arrays.stream(shown).mapToDouble(k -> each.horizon().cdps()[k]).toArray();
      DoubleFunction<double[]> levels =
          count -> {
            double[] depths = each.shifted(count);
            return Arrays.stream(shown).mapToDouble(k -> -depths[k]).toArray();
          };
      series.add(
          Series.band("P10-P90", cdps, levels.apply(Columns.P90), levels.apply(-Columns.P90)));
      series.add(
          shown.length > 1
              ? Series.line(each.horizon().name(), cdps, levels.apply(0))
              : Series.points(each.horizon().name(), cdps, levels.apply(0)));
    }
    List<List<String>> rows =
        all.stream()
            .limit(MOST_ROWS)
            .map(
                each ->
                    List.of(
                        each.horizon().name(),
                        String.valueOf(each.depths().length),
                        Wording.digits(Plausible.typical(each.depths()), 4),
                        Wording.digits(Columns.P90 * Plausible.typical(each.deviations()), 2)))
            .toList();
    return new Chapter(
        "Horizons",
        "Depths are below the picks' datum. The horizons' times are taken as exact.",
        List.of(
            Plot.of("Depth", "CMP", "Elevation (m)", series),
            new Listing(
                "Medians", List.of("Horizon", "Points", "Depth (m)", "P10 and P90, ± m"), rows)));
  }

  static Chapter flags(Sites sites, List<Columns.Flagged> flags) {
    return new Chapter(
        "Doubtful picks",
        flags.size() > MOST_ROWS
            ? "These are the first of " + flags.size() + " in " + DixStudy.FLAGGED + "."
            : "",
        List.of(
            new Listing(
                "",
                List.of("Place", "Time (ms)", "Velocity (m/s)", "Weight kept"),
                flags.stream()
                    .limit(MOST_ROWS)
                    .map(
                        flag ->
                            List.of(
                                sites.name(flag.site()),
                                Wording.digits(1000 * flag.pick().time(), 5),
                                Wording.digits(flag.pick().velocity(), 5),
                                flag.pick().weight() == 0
                                    ? "none: impossible"
                                    : Wording.digits(flag.pick().weight(), 2)))
                    .toList())));
  }
}
