package org.seisemble.method.gibbs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.engine.interval.IntervalRule;
import org.seisemble.engine.interval.IntervalRule.Quantity;
import org.seisemble.engine.interval.TraceInterval;
import org.seisemble.method.gibbs.IntervalInputs.Interval;
import org.seisemble.method.gibbs.IntervalResult.Totals;
import org.seisemble.numeric.Traces;
import org.seisemble.spark.FieldStages;
import org.seisemble.spark.PieceId;
import org.seisemble.spark.RunResources;
import org.seisemble.spark.Store;
import org.seisemble.stats.Statistic;
import org.seisemble.survey.stack.Panel;

/**
 * Measures intervals in the stored members, on the executors. One task reads a slab of traces from
 * one member after another, so its memory does not grow with the survey.
 */
final class IntervalStages {
  static final List<Class<?>> RECORDS = List.of(Plan.class, Slab.class, Sums.class);

  private static final int VALUES_IN_A_SLAB = 1 << 22;
  private static final int QUANTITIES = Quantity.values().length;

  record Plan(Store store, List<Integer> members, List<Interval> intervals) {}

  /** Some traces, which start at a row of one panel's pieces. */
  record Slab(int index, int panel, int row, Panel traces) {}

  record Sums(List<Totals> intervals) {}

  private IntervalStages() {}

  /** Takes the panels whose traces, in order, make up each member. */
  static IntervalResult run(
      IntervalInputs inputs, List<Panel> panels, int members, RunResources resources) {
    Plan plan =
        new Plan(resources.store(), resources.runner().survivors(members), inputs.intervals());
    long perTrace =
        inputs.stack().window().count() + (long) QUANTITIES * members * plan.intervals.size();
    List<Slab> slabs = slabs(panels, (int) Math.max(1, VALUES_IN_A_SLAB / perTrace));
    List<Sums> sums = resources.cluster().run("Intervals", plan, slabs, IntervalStages::measure);
    return new IntervalResult(
        plan.store,
        slabs.stream().map(Slab::traces).toList(),
        IntStream.range(0, plan.intervals.size())
            .mapToObj(
                k ->
                    sums.stream()
                        .map(slab -> slab.intervals.get(k))
                        .reduce(IntervalStages::plus)
                        .orElseThrow())
            .toList());
  }

  private static List<Slab> slabs(List<Panel> panels, int most) {
    List<Slab> slabs = new ArrayList<>();
    for (int p = 0; p < panels.size(); p++) {
      Panel panel = panels.get(p);
      for (int from = panel.from(); from < panel.to(); from += most) {
        Panel traces = new Panel(panel.line(), from, Math.min(panel.to(), from + most));
        slabs.add(new Slab(slabs.size(), p, from - panel.from(), traces));
      }
    }
    return slabs;
  }

  private static Totals plus(Totals first, Totals second) {
    double[][] sums = new double[QUANTITIES][];
    Arrays.setAll(sums, q -> Traces.plus(first.sums()[q], 1, second.sums()[q]));
    return new Totals(
        first.traces() + second.traces(),
        first.thick() + second.thick(),
        first.gross() + second.gross(),
        sums);
  }

  private static Sums measure(Plan plan, Slab slab) {
    List<Measurements> all =
        plan.intervals.stream()
            .map(interval -> new Measurements(interval, slab.traces, plan.members.size()))
            .toList();
    for (int m = 0; m < plan.members.size(); m++) {
      float[][] traces =
          plan.store
              .file(new PieceId(FieldStages.MEMBER, plan.members.get(m), slab.panel))
              .rows(slab.row, slab.row + slab.traces.size());
      for (Measurements interval : all) {
        interval.add(m, traces);
      }
    }
    for (int k = 0; k < all.size(); k++) {
      IntervalResult.file(plan.store, k, slab.index).write(all.get(k).rows());
    }
    return new Sums(all.stream().map(Measurements::totals).toList());
  }

  /** One interval's quantities in one slab, for every member. */
  private static final class Measurements {
    private final IntervalRule rule;
    private final int size;
    private final int[] measured;
    private final List<TraceInterval> spans;
    private final float[][] values;
    private final double[][] sums;
    private final int members;

    Measurements(Interval interval, Panel slab, int members) {
      double[] tops = Arrays.copyOfRange(interval.tops()[slab.line()], slab.from(), slab.to());
      double[] bases = Arrays.copyOfRange(interval.bases()[slab.line()], slab.from(), slab.to());
      this.members = members;
      rule = interval.rule();
      size = slab.size();
      measured = IntStream.range(0, size).filter(j -> !Double.isNaN(tops[j])).toArray();
      spans = Arrays.stream(measured).mapToObj(j -> new TraceInterval(tops[j], bases[j])).toList();
      values = new float[measured.length][QUANTITIES * members];
      sums = new double[QUANTITIES][members];
    }

    void add(int member, float[][] traces) {
      for (int k = 0; k < measured.length; k++) {
        double[] found = rule.apply(spans.get(k), traces[measured[k]]);
        for (int q = 0; q < QUANTITIES; q++) {
          values[k][q * members + member] = (float) found[q];
          sums[q][member] += Double.isNaN(found[q]) ? 0 : found[q];
        }
      }
    }

    float[][] rows() {
      float[][] rows = new float[size][QUANTITIES * Statistic.FIELDS.size()];
      Arrays.stream(rows).forEach(row -> Arrays.fill(row, Float.NaN));
      for (int k = 0; k < measured.length; k++) {
        for (Quantity quantity : Quantity.values()) {
          int first = quantity.index * members;
          float[] sorted = Arrays.copyOfRange(values[k], first, first + members);
          Arrays.sort(sorted);
          if (!Float.isNaN(sorted[0])) {
            for (Statistic statistic : Statistic.FIELDS) {
              rows[measured[k]][IntervalResult.column(quantity, statistic)] =
                  (float) statistic.of(sorted);
            }
          }
        }
      }
      return rows;
    }

    Totals totals() {
      return new Totals(
          spans.size(),
          (int) spans.stream().filter(span -> span.gross() > 0).count(),
          rule.step() * spans.stream().mapToDouble(TraceInterval::gross).sum(),
          sums);
    }
  }
}
