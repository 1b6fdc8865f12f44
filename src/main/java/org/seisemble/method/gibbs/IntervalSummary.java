package org.seisemble.method.gibbs;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.interval.IntervalRule;
import org.seisemble.engine.interval.IntervalRule.Quantity;
import org.seisemble.run.Outcome;
import org.seisemble.stats.MemberSpread;
import org.seisemble.survey.Geometry;

/** A Gibbs run's summary: the inversion's figures, and then those of any intervals. */
record IntervalSummary(@JsonUnwrapped GibbsSummary inversion, @Nullable List<Totals> intervals) {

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
      MemberSpread value,
      double totalGrossSeconds,
      @Nullable Double cutOff,
      @Nullable MemberSpread totalNetSeconds,
      @Nullable MemberSpread netToGross,
      @Nullable MemberSpread totalNetMetres,
      @Nullable MemberSpread netSquareMetres,
      @Nullable MemberSpread netCubicMetres) {}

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
    MemberSpread size =
        rule.hasMetres() && inputs.bin().isPresent()
            ? MemberSpread.of(metres, inputs.bin().getAsDouble())
            : null;
    boolean grid = inputs.geometry().shape() == Geometry.Shape.GRID;
    return new Totals(
        interval.name(),
        Wording.spelling(rule.measure()),
        found.traces(),
        MemberSpread.of(found.sums()[Quantity.VALUE.index], 1.0 / found.thick()),
        found.gross(),
        rule.hasNet() ? rule.cutOff() : null,
        rule.hasNet() ? MemberSpread.of(seconds, 1) : null,
        rule.hasNet() ? MemberSpread.of(seconds, 1 / found.gross()) : null,
        rule.hasMetres() ? MemberSpread.of(metres, 1) : null,
        grid ? null : size,
        grid ? size : null);
  }
}
