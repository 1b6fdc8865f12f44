package org.seisemble.method.dix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.io.picks.Horizon;
import org.seisemble.numeric.Scatter;
import org.seisemble.numeric.Traces;

/** Looks up the times of horizons and interfaces at any CMP. */
final class Horizons {
  private final List<Surface> surfaces;
  private final Map<Long, List<Double>> points = new HashMap<>();

  private record Surface(
      Horizon horizon, Scatter scatter, IntSummaryStatistics inlines, IntSummaryStatistics cdps) {
    double at(int inline, int cdp) {
      if (inline < inlines.getMin()
          || inline > inlines.getMax()
          || cdp < cdps.getMin()
          || cdp > cdps.getMax()) {
        return Double.NaN;
      }
      return scatter.at(inline, cdp).mix(k -> new float[] {(float) horizon.times()[k]})[0];
    }
  }

  /**
   * Takes horizons, which are interpolated within their extent, and interfaces, which count at
   * their own CMPs.
   */
  Horizons(List<Horizon> horizons, List<Horizon> interfaces) {
    surfaces =
        horizons.stream()
            .map(
                each ->
                    new Surface(
                        each,
                        new Scatter(each.inlines(), each.cdps()),
                        Arrays.stream(each.inlines()).summaryStatistics(),
                        Arrays.stream(each.cdps()).summaryStatistics()))
            .toList();
    for (Horizon each : interfaces) {
      IntStream.range(0, each.times().length)
          .forEach(
              k ->
                  points
                      .computeIfAbsent(
                          place(each.inlines()[k], each.cdps()[k]), unused -> new ArrayList<>())
                      .add(each.times()[k]));
    }
  }

  private static long place(int inline, int cdp) {
    return ((long) inline << 32) + cdp;
  }

  double[] at(int inline, int cdp) {
    return DoubleStream.concat(
            surfaces.stream().mapToDouble(each -> each.at(inline, cdp)).filter(Double::isFinite),
            points.getOrDefault(place(inline, cdp), List.of()).stream().mapToDouble(t -> t))
        .toArray();
  }

  /**
   * Returns the horizons' slopes over a step to the next CMP, in samples: zero at the surface, and
   * linear between them.
   */
  float[] dips(int inline, int cdp, int across, int along, Axis axis) {
    SortedMap<Double, Double> slopes = new TreeMap<>(Map.of(0.0, 0.0));
    for (Surface surface : surfaces) {
      double here = surface.at(inline, cdp);
      double[] changes =
          DoubleStream.of(
                  surface.at(inline + across, cdp + along) - here,
                  here - surface.at(inline - across, cdp - along))
              .filter(Double::isFinite)
              .toArray();
      Arrays.stream(changes).average().ifPresent(change -> slopes.put(here, change / axis.step()));
    }
    return Traces.narrow(
        Traces.linear(
            slopes.keySet().stream().mapToDouble(t -> t).toArray(),
            slopes.values().stream().mapToDouble(s -> s).toArray(),
            axis));
  }
}
