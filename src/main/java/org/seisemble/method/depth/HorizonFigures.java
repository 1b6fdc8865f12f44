package org.seisemble.method.depth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.depth.WellLevel;
import org.seisemble.method.depth.HorizonResult.Crossing;
import org.seisemble.method.depth.HorizonResult.Surface;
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
import org.seisemble.survey.Geometry;
import org.seisemble.survey.depth.DepthWell;
import org.seisemble.survey.depth.MapResampling;
import org.seisemble.survey.depth.SurveyExtent;
import org.seisemble.survey.picks.Sites;

/** The report's horizons in depth, prognoses and volumes. */
record HorizonFigures(HorizonInputs inputs, HorizonResult result, List<DepthWell> wells) {
  private static final int MOST_HORIZONS = 12;
  private static final int MOST_MAPPED = 6;
  private static final int MOST_POINTS = 1000;
  private static final int MOST_CELLS = 200;

  static List<Chapter> chapters(HorizonInputs inputs, HorizonResult result, List<DepthWell> wells) {
    HorizonFigures figures = new HorizonFigures(inputs, result, wells);
    HorizonSummary summary = HorizonSummary.of(inputs, result);
    List<Chapter> chapters = new ArrayList<>();
    if (!inputs.horizons().isEmpty()) {
      chapters.add(figures.horizons(summary));
    }
    if (!inputs.proposals().isEmpty()) {
      chapters.add(figures.prognoses());
    }
    if (!inputs.traps().isEmpty()) {
      chapters.add(new HorizonVolumeFigures(inputs, result).chapter(summary.volumes()));
    }
    return chapters;
  }

  private Chapter horizons(HorizonSummary summary) {
    List<Figure> figures = new ArrayList<>(sections());
    List<List<String>> rows = new ArrayList<>();
    for (HorizonSummary.Depths each : summary.horizons()) {
      rows.add(
          List.of(
              each.name(),
              String.valueOf(each.cmps()),
              metres(each.medianDepthMetres()),
              metres(each.medianStdMetres())));
    }
    figures.add(
        new Listing(
            "Medians over the CMPs",
            List.of("Horizon", "CMPs", "Depth (m)", "Deviation (m)"),
            rows));
    boolean areal = inputs.lattice().areal();
    figures.addAll(areal ? maps() : List.of());
    return new Chapter(
        "Horizons in depth",
        "Depths are vertical, below the datum, and P10 is the shallow one. The horizons' times are taken as exact."
            + (rows.size() > MOST_HORIZONS ? " The first " + MOST_HORIZONS + " are drawn." : "")
            + (areal && rows.size() > MOST_MAPPED
                ? " The first " + MOST_MAPPED + " are mapped."
                : ""),
        figures);
  }

  /** In 3-D the line is the inline of the first well's deepest level, or else the middle one. */
  private List<Figure> sections() {
    Sites cmps = inputs.cmps();
    boolean areal = inputs.lattice().areal();
    int inline = cmps.inlines()[wells.isEmpty() ? cmps.count() / 2 : nearestToFoot(wells.get(0))];
    boolean byInline = !areal && inputs.lattice().rows().length > 1;
    int[] line =
        IntStream.range(0, cmps.count())
            .filter(k -> !areal || cmps.inlines()[k] == inline)
            .toArray();
    int[] shown = IntStream.of(Sites.spread(MOST_POINTS, line.length)).map(n -> line[n]).toArray();
    double[] x =
        IntStream.of(shown)
            .mapToDouble(k -> byInline ? cmps.inlines()[k] : cmps.cdps()[k])
            .toArray();
    List<Series> depths = new ArrayList<>();
    List<Series> deviations = new ArrayList<>();
    for (int h = 0; h < Math.min(MOST_HORIZONS, inputs.horizons().size()); h++) {
      Surface surface = result.surfaces().get(h);
      String name = inputs.horizons().get(h).name();
      depths.add(
          Series.band(
              "P10-P90",
              x,
              curve(surface, Statistic.P90, shown, -1),
              curve(surface, Statistic.P10, shown, -1)));
      depths.add(Series.line(name, x, curve(surface, Statistic.MEAN, shown, -1)));
      deviations.add(Series.line(name, x, curve(surface, Statistic.DEVIATION, shown, 1)));
    }
    // An unnamed line at zero keeps the axis from magnifying a nearly constant deviation.
    deviations.add(Series.faint("", new double[] {x[0], x[x.length - 1]}, new double[2]));
    double reach = SurveyExtent.Numbering.of(inputs.lattice().rows()).step();
    List<String> drawn = new ArrayList<>();
    for (DepthWell well : wells) {
      List<WellLevel> near =
          well.levels().stream()
              .filter(level -> !areal || Math.abs(level.inline() - inline) <= reach)
              .toList();
      if (!near.isEmpty()) {
        depths.addAll(hole(near, byInline ? WellLevel::inline : WellLevel::cdp));
        WellLevel foot = near.get(near.size() - 1);
        drawn.add(Wording.format("%s at %.0f", well.name(), byInline ? foot.inline() : foot.cdp()));
      }
    }
    String along = byInline ? "Inline" : cmps.volume() ? "Crossline, on inline " + inline : "CMP";
    return List.of(
        Plot.of("Depth", along, "Elevation from the datum (m)", depths)
            .caption(drawn.isEmpty() ? "" : "Wells: " + String.join(", ", drawn) + ".")
            .wide(),
        Plot.of("Deviation of depth", along, "Deviation (m)", deviations));
  }

  private int nearestToFoot(DepthWell well) {
    WellLevel foot = well.levels().get(well.levels().size() - 1);
    return new SurveyExtent(inputs.cmps())
        .nearest(new Geometry.Place(foot.inline(), foot.cdp(), 0));
  }

  private static List<Series> hole(List<WellLevel> levels, ToDoubleFunction<WellLevel> along) {
    List<WellLevel> tops = levels.stream().filter(level -> !level.name().isEmpty()).toList();
    Series path =
        Series.dashed("Wells", levels.stream().mapToDouble(along).toArray(), elevations(levels));
    return tops.isEmpty()
        ? List.of(path)
        : List.of(
            path,
            Series.points(
                "Wells' tops", tops.stream().mapToDouble(along).toArray(), elevations(tops)));
  }

  private static double[] elevations(List<WellLevel> levels) {
    return levels.stream().mapToDouble(level -> -level.depth()).toArray();
  }

  private static double[] curve(Surface surface, Statistic statistic, int[] cmps, double sign) {
    float[] field = surface.field(statistic);
    return IntStream.of(cmps).mapToDouble(k -> sign * field[k]).toArray();
  }

  private List<Figure> maps() {
    Geometry geometry = inputs.lattice().geometry();
    MapResampling grid = MapResampling.of(inputs.lattice(), MOST_CELLS);
    Scale x = new Scale(geometry.hasCoordinates() ? "x (m)" : "Crossline", grid.x());
    Scale y = new Scale(geometry.hasCoordinates() ? "y (m)" : "Inline", grid.y());
    List<Figure> maps = new ArrayList<>();
    for (int h = 0; h < Math.min(MOST_MAPPED, inputs.horizons().size()); h++) {
      String name = inputs.horizons().get(h).name();
      Surface surface = result.surfaces().get(h);
      List<Image.Dot> tops =
          wells.stream()
              .flatMap(well -> well.levels().stream())
              .filter(level -> level.name().equals(name))
              .map(level -> geometry.point(level.inline(), level.cdp()))
              .map(point -> new Image.Dot(point.x(), point.y()))
              .toList();
      maps.add(
          Image.of(
                  name + ": mean depth",
                  x,
                  y,
                  grid.apply(surface.field(Statistic.MEAN)),
                  "Depth (m)",
                  Palette.PROPERTY)
              .dots(tops)
              .caption(tops.isEmpty() ? "" : "The dots are the wells' tops.")
              .asMap());
      maps.add(
          Image.of(
                  name + ": deviation",
                  x,
                  y,
                  grid.apply(surface.field(Statistic.DEVIATION)),
                  "Deviation (m)",
                  Palette.SPREAD)
              .dots(tops)
              .asMap());
    }
    return maps;
  }

  private Chapter prognoses() {
    List<Figure> listings = new ArrayList<>();
    for (int p = 0; p < inputs.proposals().size(); p++) {
      HorizonInputs.Proposal well = inputs.proposals().get(p);
      List<List<String>> rows = new ArrayList<>();
      for (Crossing each : result.prognoses().get(p)) {
        if (!each.above().isEmpty()) {
          rows.add(row("Thickness, " + each.above() + " to " + each.horizon(), each.thickness()));
        }
        rows.add(row("Depth of " + each.horizon(), each.depth()));
      }
      String place =
          inputs.cmps().volume()
              ? "inline " + Wording.digits(well.inline(), 5) + ", crossline "
              : "CMP ";
      listings.add(
          new Listing(
              well.name() + ", at " + place + Wording.digits(well.cdp(), 6) + " (m)",
              List.of("Quantity", "Mean", "Deviation", "P10", "P50", "P90"),
              rows));
    }
    return new Chapter(
        "Prognoses",
        "Vertical depths below the datum at proposed wells. P10 is the low value: shallow, or thin. A thickness is taken member by member, so it is free of the errors above it.",
        listings);
  }

  private static List<String> row(String label, MemberSpread spread) {
    return Stream.concat(
            Stream.of(label), Arrays.stream(spread.values()).mapToObj(HorizonFigures::metres))
        .toList();
  }

  private static String metres(@Nullable Double value) {
    return value == null || value.isNaN() ? "none" : Wording.format("%.1f", value);
  }
}
