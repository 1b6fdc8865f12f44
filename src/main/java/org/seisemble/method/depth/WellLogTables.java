package org.seisemble.method.depth;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.core.Axis;
import org.seisemble.engine.depth.ColumnTraces;
import org.seisemble.engine.depth.WellLevel;
import org.seisemble.io.Location;
import org.seisemble.io.las.LasWriter;
import org.seisemble.numeric.Traces;
import org.seisemble.stats.Statistic;
import org.seisemble.survey.depth.DepthField;
import org.seisemble.survey.depth.DepthWell;
import org.seisemble.survey.picks.Sites;

/**
 * Writes the result along each well as LAS, by vertical depth. The hole runs straight between the
 * well's levels, and vertically beyond them.
 */
final class WellLogTables {
  private static final List<LasWriter.Heading> CURVES =
      List.of(
          new LasWriter.Heading("TWT", "MS", "Two-way time whose mean depth this is"),
          new LasWriter.Heading("Z_STD", "M", "Standard deviation of the depth of that time"),
          velocity(Statistic.MEAN),
          velocity(Statistic.DEVIATION),
          velocity(Statistic.P10),
          velocity(Statistic.P50),
          velocity(Statistic.P90));

  private WellLogTables() {}

  private static LasWriter.Heading velocity(Statistic statistic) {
    return new LasWriter.Heading(
        statistic.name().toUpperCase(Locale.ROOT),
        "M/S",
        "Vertical interval velocity, " + statistic.name());
  }

  static void write(DepthInputs inputs, DepthField field, Axis depths, Location folder) {
    List<String> files =
        inputs.exports().wellFiles(inputs.wells().stream().map(DepthWell::name).toList());
    for (int w = 0; w < files.size(); w++) {
      DepthWell well = inputs.wells().get(w);
      double[][] values = new double[CURVES.size()][depths.count()];
      Map<List<Integer>, List<float[]>> columns = new HashMap<>();
      for (int i = 0; i < depths.count(); i++) {
        List<float[]> curves =
            columns.computeIfAbsent(
                cmp(well.levels(), depths.at(i)), cmp -> curves(field, cmp, inputs.time(), depths));
        for (int c = 0; c < values.length; c++) {
          values[c][i] = curves.get(c)[i];
        }
      }
      LasWriter.write(
          folder.resolve(files.get(w)),
          well.name(),
          new LasWriter.Heading("DEPT", "M", "Vertical depth below the seismic datum"),
          depths,
          IntStream.range(0, values.length)
              .mapToObj(c -> new LasWriter.Log(CURVES.get(c), values[c]))
              .toList());
    }
  }

  /** Returns the inline and CDP nearest to the hole at a depth. */
  private static List<Integer> cmp(List<WellLevel> levels, double depth) {
    int next = 0;
    while (next + 1 < levels.size() && levels.get(next).depth() < depth) {
      next++;
    }
    WellLevel above = levels.get(Math.max(0, next - 1));
    WellLevel below = levels.get(next);
    double share =
        depth >= below.depth() || next == 0
            ? 1
            : (depth - above.depth()) / (below.depth() - above.depth());
    return List.of(
        (int) Math.rint(above.inline() + share * (below.inline() - above.inline())),
        (int) Math.rint(above.cdp() + share * (below.cdp() - above.cdp())));
  }

  /** Returns the curves under one CMP, which are NaN below the traces' end. */
  private static List<float[]> curves(DepthField field, List<Integer> cmp, Axis time, Axis depths) {
    ColumnTraces column =
        new ColumnTraces(
            field.at(new Sites(new int[] {cmp.get(0)}, new int[] {cmp.get(1)})).apply(0));
    float[] times =
        Traces.narrow(
            IntStream.range(0, time.count()).mapToDouble(i -> 1000 * time.at(i)).toArray());
    float deepest = column.depth(Statistic.MEAN, time)[time.count() - 1];
    int end = Math.min(depths.count(), (int) depths.indexOf(deepest) + 1);
    List<float[]> curves =
        Stream.concat(
                Stream.of(times, column.depth(Statistic.DEVIATION, time)),
                Statistic.FIELDS.stream().map(statistic -> column.interval(statistic, time)))
            .map(trace -> column.inDepth(trace, time, depths))
            .toList();
    curves.forEach(curve -> Arrays.fill(curve, end, curve.length, Float.NaN));
    return curves;
  }
}
