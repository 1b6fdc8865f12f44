package org.seisemble.method.gibbs;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.interval.IntervalRule;
import org.seisemble.engine.interval.IntervalRule.Quantity;
import org.seisemble.numeric.Traces;
import org.seisemble.run.Outcome;
import org.seisemble.stats.Statistic;
import org.seisemble.survey.Geometry;

/** A Gibbs run's summary: the inversion's figures, and then those of any intervals. */
record IntervalSummary(@JsonUnwrapped GibbsSummary inversion, @Nullable List<Totals> intervals) {
  /** One number's statistics over the members. P10 is the low value. */
  record Spread(double mean, double std, double p10, double p50, double p90) {
    static Spread of(double[] members, double factor) {
      float[] sorted = Traces.times(Traces.narrow(members), factor);
      Arrays.sort(sorted);
      return new Spread(
          Statistic.MEAN.of(sorted),
          Statistic.DEVIATION.of(sorted),
          Statistic.P10.of(sorted),
          Statistic.P50.of(sorted),
          Statistic.P90.of(sorted));
    }
  }

  /**
   * One interval over all its traces. Each member is summed first, so that the spread has the
   * errors that neighbouring traces share.
   *
   * @param value the statistic's mean over the traces
   * @param netSquareMetres the net rock's area in a line's section
   * @param netCubicMetres the net rock's volume
   */
  record Totals(
      String name,
      String statistic,
      int traces,
      Spread value,
      double totalGrossSeconds,
      @Nullable Double cutOff,
      @Nullable Spread totalNetSeconds,
      @Nullable Spread netToGross,
      @Nullable Spread totalNetMetres,
      @Nullable Spread netSquareMetres,
      @Nullable Spread netCubicMetres) {}

  static Outcome addedTo(Outcome outcome, List<Totals> totals) {
    return new Outcome(
        outcome.title(),
        outcome.verdict(),
        outcome.warnings(),
        outcome.facts(),
        outcome.chapters(),
        new IntervalSummary((GibbsSummary) outcome.figures(), totals.isEmpty() ? null : totals));
  }

  static List<Totals> totals(IntervalInputs inputs, IntervalResult result) {
    return IntStream.range(0, inputs.intervals().size())
        .mapToObj(k -> totals(inputs, inputs.intervals().get(k), result.totals().get(k)))
        .toList();
  }

  private static Totals totals(
      IntervalInputs inputs, IntervalInputs.Interval interval, IntervalResult.Totals found) {
    IntervalRule rule = interval.rule();
    double[] seconds = found.sums()[Quantity.NET_SECONDS.index];
    double[] metres = found.sums()[Quantity.NET_METRES.index];
    Spread size =
        rule.hasMetres() && inputs.bin().isPresent()
            ? Spread.of(metres, inputs.bin().getAsDouble())
            : null;
    boolean grid = inputs.geometry().shape() == Geometry.Shape.GRID;
    return new Totals(
        interval.name(),
        Wording.spelling(rule.measure()),
        found.traces(),
        Spread.of(found.sums()[Quantity.VALUE.index], 1.0 / found.thick()),
        found.gross(),
        rule.hasNet() ? rule.cutOff() : null,
        rule.hasNet() ? Spread.of(seconds, 1) : null,
        rule.hasNet() ? Spread.of(seconds, 1 / found.gross()) : null,
        rule.hasMetres() ? Spread.of(metres, 1) : null,
        grid ? null : size,
        grid ? size : null);
  }
}
