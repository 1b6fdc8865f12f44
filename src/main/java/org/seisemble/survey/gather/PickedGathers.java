package org.seisemble.survey.gather;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.engine.prestack.Conditioner;
import org.seisemble.engine.velan.scan.Panel;
import org.seisemble.io.picks.VelocityFunction;
import org.seisemble.report.Chapter;
import org.seisemble.report.Figure;
import org.seisemble.report.Image;
import org.seisemble.report.Palette;
import org.seisemble.report.Scale;
import org.seisemble.survey.picks.CmpGrid;
import org.seisemble.survey.picks.RmsField;
import org.seisemble.survey.picks.Sites;

/**
 * Gathers with their picks and stack, as the report of any method that picks them shows them.
 *
 * @param picks in order of place
 * @param example the CMP whose gather is shown
 */
public record PickedGathers(
    GatherScanner.Settings scan, List<VelocityFunction> picks, CmpGrid stack, int example) {
  private static final int MOST_CMPS = 800;
  private static final int MOST_TRACES = 400;

  /** Returns a chapter on the example's gather, and one on the line where there is one. */
  public List<Chapter> chapters() {
    return stack.sites().count() > 1 ? List.of(gather(), line()) : List.of(gather());
  }

  private Chapter gather() {
    try (var scanner = new GatherScanner(scan)) {
      GatherScanner.Gather gather = scanner.supergather(example);
      float[][] flat = scanner.flattened(gather, new RmsField(picks), example);
      GatherScanner.Scan found = scanner.scan(example);
      return new Chapter(
          "The gather at " + stack.sites().name(example),
          "Picked events should be flat after moveout. One that curves down is slower than the picks, as a multiple is.",
          List.of(
              figure("Gather", gather.traces(), gather.offsets(), scan.gathers().source().time()),
              figure("Flattened", flat, gather.offsets(), scan.gathers().source().time()),
              spectrum("Semblance", found, semblance -> semblance)
                  .caption(
                      "Less what noise alone gives at the same fold. The dots are the picks"
                          + (scan.traced()
                              ? ", which lie left of the peaks where eta is above 0."
                              : ".")),
              spectrum("MUSIC", found, value -> 10 * StrictMath.log10(Panel.music((float) value)))
                  .caption("1 / (1 - semblance), in decibels.")));
    }
  }

  /** Returns a figure of a gather in order of offset, after an automatic gain. */
  public static Figure figure(String title, float[][] all, float[] offsets, Axis time) {
    List<Integer> order =
        IntStream.range(0, offsets.length)
            .filter(x -> x % ((offsets.length - 1) / MOST_TRACES + 1) == 0)
            .boxed()
            .sorted(Comparator.comparingDouble(x -> offsets[x]))
            .toList();
    Conditioner gain = new Conditioner(new Conditioner.Settings(new double[0], 0, 0.6), time);
    float[][] shown = order.stream().map(x -> gain.apply(all[x])).toArray(float[][]::new);
    Scale along = new Scale("Offset (m)", new Axis(0, 1, shown.length));
    return Image.of(
            title, along, Sites.times(time), shown, "Amplitude, after gain", Palette.AMPLITUDE)
        .xLabels(order.stream().mapToDouble(x -> Math.rint(offsets[x])).toArray());
  }

  private Image spectrum(String name, GatherScanner.Scan scan, DoubleUnaryOperator measure) {
    Panel panel = scan.panel();
    Scale along = new Scale("Rms velocity (m/s)", panel.evenVelocities());
    return Image.of(
            name, along, Sites.times(panel.times()), panel.resampled(measure), name, Palette.SPREAD)
        .dots(dots());
  }

  private List<Image.Dot> dots() {
    Sites sites = stack.sites();
    return picks.stream()
        .filter(
            own -> own.inline() == sites.inlines()[example] && own.cdp() == sites.cdps()[example])
        .flatMap(
            own ->
                IntStream.range(0, own.times().length)
                    .mapToObj(k -> new Image.Dot(own.velocities()[k], 1000 * own.times()[k])))
        .toList();
  }

  private Chapter line() {
    Axis time = scan.gathers().source().time();
    CmpGrid shown = stack.only(stack.sites().shown(MOST_CMPS));
    Sites sites = shown.sites();
    RmsField field = new RmsField(picks);
    float[][] traces = shown.file().get(0).read(shown.traces());
    float[][] rms = new float[traces.length][];
    Arrays.setAll(rms, n -> field.monotone(sites.inlines()[n], sites.cdps()[n], time));
    var stacked = sites.section("Stack", time, traces, "Amplitude", Palette.AMPLITUDE);
    var picked =
        sites.section("Picked rms velocity", time, rms, "Velocity (m/s)", Palette.PROPERTY);
    return new Chapter("The line", "", List.of(stacked, picked));
  }
}
