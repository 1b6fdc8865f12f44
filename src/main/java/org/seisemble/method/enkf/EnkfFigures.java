package org.seisemble.method.enkf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.engine.kalman.Scheme;
import org.seisemble.engine.prestack.Stacking;
import org.seisemble.engine.reflectivity.Layers;
import org.seisemble.numeric.Traces;
import org.seisemble.report.Chapter;
import org.seisemble.report.GatherFigures;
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

  static Chapter profile(Setup setup, Profile profile, Optional<Layers> well) {
    Layers model = setup.model();
    double[] depths = GatherFigures.depths(model.top());
    Function<Double, double[]> prior =
        z ->
            GatherFigures.steps(
                IntStream.range(1, model.count())
                    .mapToDouble(j -> model.vp()[j] * (1 + z * setup.deviations()[j - 1]))
                    .toArray());
    Function<String, double[]> posterior = name -> GatherFigures.steps(profile.statistic(name));
    List<Series> series =
        new ArrayList<>(
            List.of(
                Series.band("Prior, 95%", depths, prior.apply(-Z), prior.apply(Z)),
                Series.band(
                    "Posterior, 95%", depths, posterior.apply("p2_5"), posterior.apply("p97_5")),
                Series.line("Mean", posterior.apply("mean"), depths)));
    well.ifPresent(
        log ->
            series.add(
                Series.dashed(
                    "Well",
                    GatherFigures.steps(Arrays.copyOfRange(log.vp(), 1, log.count())),
                    GatherFigures.depths(log.top()))));
    double[] priorDeviation =
        GatherFigures.steps(
            IntStream.range(1, model.count())
                .mapToDouble(j -> model.vp()[j] * setup.deviations()[j - 1])
                .toArray());
    return new Chapter(
        "Velocity at CMP " + setup.gathers().cdps()[setup.gathers().cmps() / 2],
        "Where the posterior's deviation nears the prior's, the data say little.",
        List.of(
            Plot.of("Prior and posterior", "vp (m/s)", "Depth (m)", series).yDown(),
            Plot.of(
                    "Deviation",
                    "vp (m/s)",
                    "Depth (m)",
                    List.of(
                        Series.dashed("Prior", priorDeviation, depths),
                        Series.line("Posterior", posterior.apply("std"), depths)))
                .yDown()));
  }

  /** The rows are each offset's observed trace, then its modelled one. */
  static Chapter gathers(Setup setup, Profile profile, float[][] rows) {
    double[] offsets = Setup.offsets(setup.gathers(), setup.gathers().cmps() / 2);
    Axis time = setup.band().time().slice(0, rows[0].length);
    Function<IntFunction<float[]>, float[][]> gather =
        trace -> IntStream.range(0, offsets.length).mapToObj(trace).toArray(float[][]::new);
    float[][] observed = gather.apply(x -> rows[2 * x]);
    float[][] weights = new float[offsets.length][time.count()];
    for (Scheme.Entry entry : profile.entries().stream().flatMap(List::stream).toList()) {
      for (int x = 0;
          x < offsets.length
              && entry.fate() != Scheme.Fate.MUTED
              && entry.fate() != Scheme.Fate.INEFFECTIVE;
          x++) {
        for (int i = 0; i < time.count(); i++) {
          weights[x][i] +=
              offsets[x] >= entry.nearest()
                      && offsets[x] <= entry.farthest()
                      && time.at(i) >= entry.start()
                      && time.at(i) <= entry.end()
                  ? 1
                  : 0;
        }
      }
    }
    Image residual =
        GatherFigures.gather(
            "Residual",
            gather.apply(
                x -> Stacking.sum(new float[][] {rows[2 * x], Traces.times(rows[2 * x + 1], -1)})),
            observed,
            offsets,
            time);
    return new Chapter(
        "Gathers",
        "All are low-passed and without the direct wave. Events in the residual are what the layers do not explain.",
        List.of(
            GatherFigures.gather("Observed", observed, observed, offsets, time),
            GatherFigures.gather(
                "Modelled from the mean",
                gather.apply(x -> rows[2 * x + 1]),
                observed,
                offsets,
                time),
            residual,
            Image.of(
                    "Blocks used and skipped",
                    residual.x(),
                    residual.y(),
                    weights,
                    "Updates",
                    Palette.SPREAD)
                .xLabels(offsets)
                .caption(
                    "How many updates' blocks held each sample; 0 where they were skipped. cycles.csv has their scores.")));
  }

  static Chapter section(Setup setup, List<Profile> profiles) {
    double[] top = setup.model().top();
    double[] depths = GatherFigures.depths(top);
    Axis depth = new Axis(top[1], (depths[depths.length - 1] - top[1]) / DEPTHS, DEPTHS);
    int[] layers =
        IntStream.range(0, DEPTHS)
            .map(i -> (int) Arrays.stream(top).filter(z -> z <= depth.at(i)).count() - 2)
            .toArray();
    Function<String, float[][]> field =
        name ->
            profiles.stream()
                .map(profile -> profile.statistic(name))
                .map(
                    values ->
                        Traces.narrow(Arrays.stream(layers).mapToDouble(j -> values[j]).toArray()))
                .toArray(float[][]::new);
    Scale x = new Scale("CMP", new Axis(0, 1, profiles.size()));
    Scale y = new Scale("Depth (m)", depth);
    double[] cdps = Arrays.stream(setup.gathers().cdps()).asDoubleStream().toArray();
    return new Chapter(
        "Section",
        "Each CMP is inverted alone.",
        List.of(
            Image.of("Mean", x, y, field.apply("mean"), "vp (m/s)", Palette.PROPERTY).xLabels(cdps),
            Image.of("Deviation", x, y, field.apply("std"), "vp (m/s)", Palette.SPREAD)
                .xLabels(cdps)));
  }
}
