package org.seisemble.survey.horizon;

import java.util.ArrayList;
import java.util.Arrays;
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

/** Looks up the two-way times of horizons at any CMP. */
public final class HorizonTimes {
  private final List<Surface> surfaces = new ArrayList<>();

  private record Surface(
      double[] times, Scatter scatter, IntSummaryStatistics inlines, IntSummaryStatistics cdps) {}

  public HorizonTimes(List<Horizon> horizons) {
    for (Horizon each : horizons) {
      var inlines = Arrays.stream(each.inlines()).summaryStatistics();
      var cdps = Arrays.stream(each.cdps()).summaryStatistics();
      surfaces.add(
          new Surface(each.times(), new Scatter(each.inlines(), each.cdps()), inlines, cdps));
    }
  }

  /** Returns one horizon's time, interpolated between its points; NaN beyond their extent. */
  public double of(int horizon, double inline, double cdp) {
    Surface own = surfaces.get(horizon);
    boolean across = inline >= own.inlines.getMin() - 0.5 && inline <= own.inlines.getMax() + 0.5;
    return across && cdp >= own.cdps.getMin() - 0.5 && cdp <= own.cdps.getMax() + 0.5
        ? own.scatter.at(inline, cdp).mix(k -> new float[] {(float) own.times[k]})[0]
        : Double.NaN;
  }

  /** Returns the times of those horizons that reach a CMP, in the horizons' order. */
  public double[] at(int inline, int cdp) {
    IntStream all = IntStream.range(0, surfaces.size());
    return all.mapToDouble(h -> of(h, inline, cdp)).filter(Double::isFinite).toArray();
  }

  /** Returns the slopes over a step, in samples: zero at the surface, linear between horizons. */
  public float[] dips(int inline, int cdp, int across, int along, Axis axis) {
    SortedMap<Double, Double> slopes = new TreeMap<>(Map.of(0.0, 0.0));
    for (int h = 0; h < surfaces.size(); h++) {
      double here = of(h, inline, cdp);
      double ahead = of(h, inline + across, cdp + along) - here;
      double behind = here - of(h, inline - across, cdp - along);
      var change = DoubleStream.of(ahead, behind).filter(Double::isFinite).average();
      change.ifPresent(seconds -> slopes.put(here, seconds / axis.step()));
    }
    double[] times = slopes.keySet().stream().mapToDouble(t -> t).toArray();
    double[] values = slopes.values().stream().mapToDouble(s -> s).toArray();
    return Traces.narrow(Traces.linear(times, values, axis));
  }
}
