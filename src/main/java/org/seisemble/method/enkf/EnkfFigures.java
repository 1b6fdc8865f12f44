package org.seisemble.method.enkf;

import static org.seisemble.report.GatherFigures.depths;
import static org.seisemble.report.GatherFigures.gather;
import static org.seisemble.report.GatherFigures.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.seisemble.core.Axis;
import org.seisemble.engine.kalman.Problem;
import org.seisemble.engine.kalman.VelocityProfile;
import org.seisemble.engine.reflectivity.Layers;
import org.seisemble.numeric.Traces;
import org.seisemble.report.Chapter;
import org.seisemble.report.Figure;
import org.seisemble.report.Image;
import org.seisemble.report.Palette;
import org.seisemble.report.Plot;
import org.seisemble.report.Scale;
import org.seisemble.report.Series;

/** The chapters of an ensemble Kalman report. One CMP, the middle one, is shown in full. */
final class EnkfFigures {
  private static final double Z = 1.96;
  private static final int DEPTHS = 400;

  private EnkfFigures() {}

  static List<Chapter> chapters(EnkfInputs inputs, EnkfResult result) {
    EnkfResult.Cmp middle = result.cmps().get(inputs.middle());
    Chapter profile = profile(inputs, middle.profile());
    Chapter gathers = gathers(inputs.problem(), result, middle);
    return result.cmps().size() > 1
        ? List.of(section(inputs, result.cmps()), profile, gathers)
        : List.of(profile, gathers);
  }

  private static Chapter profile(EnkfInputs inputs, VelocityProfile vp) {
    Layers model = inputs.problem().model();
    double[] depths = depths(model.top());
    double[] mean = steps(model.vp(), 1);
    double[] std = Traces.times(mean, steps(inputs.problem().deviations(), 0));
    List<Series> series = new ArrayList<>();
    series.add(
        Series.band("Prior, 95%", depths, Traces.plus(mean, -Z, std), Traces.plus(mean, Z, std)));
    series.add(Series.band("Posterior, 95%", depths, steps(vp.p025(), 0), steps(vp.p975(), 0)));
    series.add(Series.line("Mean", steps(vp.mean(), 0), depths));
    inputs
        .well()
        .ifPresent(w -> series.add(Series.dashed("Well", steps(w.vp(), 1), depths(w.top()))));
    Series before = Series.dashed("Prior", std, depths);
    Series after = Series.line("Posterior", steps(vp.std(), 0), depths);
    return new Chapter(
        "Velocity at CMP " + inputs.gathers().cdps()[inputs.middle()],
        "Where the posterior's deviation nears the prior's, the data say little.",
        List.of(
            Plot.of("Prior and posterior", "vp (m/s)", "Depth (m)", series).yDown(),
            Plot.of("Deviation", "vp (m/s)", "Depth (m)", List.of(before, after)).yDown()));
  }

  private static Chapter gathers(Problem problem, EnkfResult result, EnkfResult.Cmp cmp) {
    double[] offsets = problem.survey().offsets();
    Axis time = new Axis(0, problem.time().step(), result.observed()[0].length);
    float[][] observed = result.observed();
    float[][] updates = new float[offsets.length][time.count()];
    cmp.cycles().forEach(cycle -> cycle.entries().forEach(e -> e.count(updates, offsets, time)));
    Image residual =
        gather("Residual", Problem.minus(observed, result.modelled()), observed, offsets, time);
    List<Figure> figures = new ArrayList<>();
    figures.add(gather("Observed", observed, observed, offsets, time));
    String from = cmp.ensembles().isEmpty() ? "the mean" : "the best ensemble";
    figures.add(gather("Modelled from " + from, result.modelled(), observed, offsets, time));
    figures.add(residual);
    if (cmp.ensembles().isEmpty()) {
      figures.add(
          Image.of(
                  "Blocks used and skipped",
                  residual.x(),
                  residual.y(),
                  updates,
                  "Updates",
                  Palette.SPREAD)
              .xLabels(offsets)
              .caption(
                  "How many updates' blocks held each sample; 0 where they were skipped. cycles.csv has their scores."));
    }
    return new Chapter(
        "Gathers",
        "All are low-passed and without the direct wave. Events in the residual are what the layers do not explain.",
        figures);
  }

  private static Chapter section(EnkfInputs inputs, List<EnkfResult.Cmp> cmps) {
    Layers model = inputs.problem().model();
    double[] depths = depths(model.top());
    Axis depth = new Axis(depths[0], (depths[depths.length - 1] - depths[0]) / DEPTHS, DEPTHS);
    float[][] mean = new float[cmps.size()][DEPTHS];
    float[][] std = new float[cmps.size()][DEPTHS];
    for (int i = 0; i < DEPTHS; i++) {
      int layer = model.at(depth.at(i)) - 1;
      for (int c = 0; c < cmps.size(); c++) {
        mean[c][i] = (float) cmps.get(c).profile().mean()[layer];
        std[c][i] = (float) cmps.get(c).profile().std()[layer];
      }
    }
    Scale x = new Scale("CMP", new Axis(0, 1, cmps.size()));
    Scale y = new Scale("Depth (m)", depth);
    double[] cdps = Arrays.stream(inputs.gathers().cdps()).asDoubleStream().toArray();
    return new Chapter(
        "Section",
        inputs.blocks().isPresent()
            ? "Each CMP is inverted alone."
            : "Neighbours inform each other's means. Each deviation is that of the CMP alone.",
        List.of(
            Image.of("Mean", x, y, mean, "vp (m/s)", Palette.PROPERTY).xLabels(cdps),
            Image.of("Deviation", x, y, std, "vp (m/s)", Palette.SPREAD).xLabels(cdps)));
  }
}
