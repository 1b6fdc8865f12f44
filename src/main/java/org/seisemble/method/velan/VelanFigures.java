package org.seisemble.method.velan;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.engine.prestack.Conditioner;
import org.seisemble.engine.velan.scan.Panel;
import org.seisemble.io.segy.ReadOptions;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.numeric.Traces;
import org.seisemble.report.Chapter;
import org.seisemble.report.Figure;
import org.seisemble.report.Image;
import org.seisemble.report.Palette;
import org.seisemble.report.Scale;
import org.seisemble.survey.picks.RmsField;
import org.seisemble.survey.picks.Sites;
import org.seisemble.survey.stack.TraceWindow;

/** The chapters of a velocity analysis's report. */
final class VelanFigures {
  private static final int MOST_CMPS = 800;
  private static final int MOST_TRACES = 400;

  private VelanFigures() {}

  static List<Chapter> of(VelanTasks.Stacks shared, int cmp) {
    RmsField field = new RmsField(shared.picks());
    return shared.plan().gathers().cmps() > 1
        ? List.of(gather(shared.plan(), field, cmp), sections(shared, field))
        : List.of(gather(shared.plan(), field, cmp));
  }

  private static Chapter gather(VelanPlan plan, RmsField field, int cmp) {
    try (Analyst analyst = new Analyst(plan)) {
      Analyst.Gather gather = analyst.supergather(cmp);
      Analyst.Scan scan = analyst.scan(cmp);
      Panel panel = scan.panel();
      int every = (gather.offsets().length - 1) / MOST_TRACES + 1;
      int[] order =
          IntStream.range(0, gather.offsets().length)
              .filter(x -> x % every == 0)
              .boxed()
              .sorted(Comparator.comparingDouble(x -> gather.offsets()[x]))
              .mapToInt(x -> x)
              .toArray();
      Conditioner gain =
          new Conditioner(new Conditioner.Settings(new double[0], 0, 0.6), plan.time());
      BiFunction<String, float[][], Figure> traces =
          (title, all) ->
              Image.of(
                      title,
                      new Scale("Offset (m)", new Axis(0, 1, order.length)),
                      Sites.times(plan.time()),
                      Arrays.stream(order)
                          .mapToObj(x -> gain.apply(all[x]))
                          .toArray(float[][]::new),
                      "Amplitude, after gain",
                      Palette.AMPLITUDE)
                  .xLabels(
                      Arrays.stream(order)
                          .mapToDouble(x -> Math.rint(gather.offsets()[x]))
                          .toArray());
      List<Image.Dot> picks =
          scan.events().stream()
              .map(event -> new Image.Dot(event.velocity(), 1000 * event.time()))
              .toList();
      return new Chapter(
          "The gather at " + plan.sites().name(cmp),
          "Picked events should be flat after moveout. One that curves down is slower than the picks, as a multiple is.",
          List.of(
              traces.apply("Gather", gather.traces()),
              traces.apply("Flattened", analyst.flattened(gather, field, cmp)),
              spectrum("Semblance", panel, semblance -> semblance)
                  .dots(picks)
                  .caption("Less what noise alone gives at the same fold. The dots are the picks."),
              spectrum(
                      "MUSIC",
                      panel,
                      semblance -> 10 * StrictMath.log10(Panel.music((float) semblance)))
                  .dots(picks)
                  .caption("1 / (1 - semblance), in decibels.")));
    }
  }

  /** Resamples a panel to even steps of velocity. */
  private static Image spectrum(String name, Panel panel, DoubleUnaryOperator measure) {
    Axis logs = panel.logs();
    double min = StrictMath.exp(logs.first());
    Axis velocities =
        new Axis(
            min, (StrictMath.exp(logs.last()) - min) / (2 * logs.count()), 2 * logs.count() + 1);
    float[][] columns =
        IntStream.range(0, velocities.count())
            .mapToDouble(v -> logs.indexOf(StrictMath.log(velocities.at(v))))
            .mapToObj(
                index ->
                    Traces.narrow(
                        Arrays.stream(panel.coherence())
                            .mapToDouble(
                                row -> measure.applyAsDouble(Traces.at(row, (float) index)))
                            .toArray()))
            .toArray(float[][]::new);
    return Image.of(
        name,
        new Scale("Rms velocity (m/s)", velocities),
        Sites.times(panel.times()),
        columns,
        name,
        Palette.SPREAD);
  }

  private static Chapter sections(VelanTasks.Stacks shared, RmsField field) {
    VelanPlan plan = shared.plan();
    int[] cmps = plan.sites().shown(MOST_CMPS);
    Sites shown = plan.sites().only(cmps);
    float[][] stack =
        new TraceWindow(SegyFile.open(shared.file(), ReadOptions.DEFAULT), plan.time()).read(cmps);
    float[][] velocities =
        IntStream.range(0, cmps.length)
            .mapToObj(n -> field.monotone(shown.inlines()[n], shown.cdps()[n], plan.time()))
            .toArray(float[][]::new);
    return new Chapter(
        "The line",
        "",
        List.of(
            shown.section("Stack", plan.time(), stack, "Amplitude", Palette.AMPLITUDE),
            shown.section(
                "Picked rms velocity",
                plan.time(),
                velocities,
                "Velocity (m/s)",
                Palette.PROPERTY)));
  }
}
