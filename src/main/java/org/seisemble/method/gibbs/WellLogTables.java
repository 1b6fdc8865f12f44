package org.seisemble.method.gibbs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.engine.well.TiedDepth;
import org.seisemble.io.Location;
import org.seisemble.io.las.LasWriter;
import org.seisemble.stats.BlindPrediction;
import org.seisemble.stats.Statistic;
import org.seisemble.survey.stack.PlacedWell;
import org.seisemble.survey.stack.Property;

/** Writes the result along each well as LAS: by measured depth, or by time for a log in time. */
final class WellLogTables {
  private static final double DEPTH_STEP = 1;

  private final GibbsInputs inputs;
  private final GibbsResult result;
  private final Axis window;

  /** The sample of the padded traces at which the window starts. */
  private final int first;

  WellLogTables(GibbsInputs inputs, GibbsResult result) {
    this.inputs = inputs;
    this.result = result;
    window = inputs.stack().window();
    first = (int) Math.round(inputs.ties().traces().time().indexOf(window.first()));
  }

  static List<String> names(GibbsInputs inputs) {
    return inputs
        .exports()
        .wellFiles(inputs.section().wells().stream().map(PlacedWell::name).toList());
  }

  void write(Location folder) {
    List<String> names = names(inputs);
    for (int w = 0; w < names.size(); w++) {
      List<TiedDepth> levels =
          inputs.ties().depths(w, well -> TiedDepth.every(DEPTH_STEP, well.log()));
      Function<ToDoubleFunction<TiedDepth>, double[]> column =
          part -> levels.stream().mapToDouble(part).toArray();
      List<LasWriter.Log> logs = new ArrayList<>();
      Location file = folder.resolve(names.get(w));
      if (levels.isEmpty()) {
        addCurves(w, IntStream.range(0, window.count()).mapToDouble(window::at).toArray(), logs);
        Axis time = new Axis(1000 * window.first(), 1000 * window.step(), window.count());
        LasWriter.write(
            file,
            inputs.ties().name(w),
            new LasWriter.Heading("TIME", "MS", "Two-way time"),
            time,
            logs);
      } else {
        logs.add(
            new LasWriter.Log(
                "Z_DATUM",
                "M",
                "Vertically below the seismic datum",
                column.apply(TiedDepth::vertical)));
        logs.add(
            new LasWriter.Log(
                "TWT",
                "MS",
                "Two-way time after the tie",
                column.apply(level -> 1000 * level.tied())));
        logs.add(
            new LasWriter.Log(
                "TWT_STD",
                "MS",
                "Its standard deviation",
                column.apply(level -> 1000 * level.deviation())));
        addCurves(w, column.apply(TiedDepth::tied), logs);
        Axis depth = new Axis(levels.get(0).measured(), DEPTH_STEP, levels.size());
        LasWriter.write(
            file,
            inputs.ties().name(w),
            new LasWriter.Heading("DEPT", "M", "Measured depth"),
            depth,
            logs);
      }
    }
  }

  private void addCurves(int index, double[] times, List<LasWriter.Log> logs) {
    PlacedWell well = inputs.section().wells().get(index);
    String noun = inputs.property().noun;
    float[] log = inputs.section().cropped(well.log());
    logs.add(curve("LOG", "The logged " + noun + " at the traces' interval", log, times));
    for (Statistic each : Statistic.FIELDS) {
      logs.add(
          curve(each.name(), "Inverted " + noun + ", " + each.name(), along(well, each), times));
    }
    String without = "Predicted without this well, ";
    List<BlindPrediction> blind = result.members().blind();
    if (blind.size() == inputs.section().wells().size()) {
      logs.add(curve("BLIND_MEAN", without + "mean", blind.get(index).mean(), times));
      logs.add(curve("BLIND_P10", without + "p10", blind.get(index).p10(), times));
      logs.add(curve("BLIND_P90", without + "p90", blind.get(index).p90(), times));
    }
  }

  /** Returns a field's samples on the traces that the hole crosses. */
  private float[] along(PlacedWell well, Statistic statistic) {
    Map<Integer, float[][]> panels = new HashMap<>();
    float[] padded =
        well.along(
            at -> {
              int p =
                  IntStream.range(0, result.panels().size())
                      .filter(n -> result.panels().get(n).holds(at))
                      .findFirst()
                      .orElseThrow();
              float[][] traces = panels.computeIfAbsent(p, n -> result.fields().read(statistic, n));
              float[] trace = new float[well.log().length];
              System.arraycopy(
                  traces[at.trace() - result.panels().get(p).from()],
                  0,
                  trace,
                  first,
                  window.count());
              return trace;
            });
    return inputs.section().cropped(padded);
  }

  /** Each time takes the nearest sample, so that beds stay sharp. */
  private LasWriter.Log curve(String name, String description, float[] samples, double[] times) {
    return new LasWriter.Log(
        name.toUpperCase(Locale.ROOT),
        inputs.property() == Property.VELOCITY ? "M/S" : "KG/M2/S",
        description,
        Arrays.stream(times)
            .map(time -> Math.rint(window.indexOf(time)))
            .map(i -> i >= 0 && i < samples.length ? samples[(int) i] : Double.NaN)
            .toArray());
  }
}
