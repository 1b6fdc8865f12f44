package org.seisemble.method.statics;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.seisemble.engine.statics.solve.Gauge;
import org.seisemble.engine.statics.solve.HeldBack;
import org.seisemble.engine.statics.solve.Spread;
import org.seisemble.job.Value;
import org.seisemble.numeric.Traces;

/**
 * The statics method's part of summary.json. Temperatures are in trace energies, and times in
 * seconds.
 *
 * @param powerGain the stack's power after, over that before
 * @param agreeingChains in the panel where they are fewest, the chains that come near the answer's
 *     power
 * @param heldBackShare the held-back traces' gain over the fitted ones'
 * @param heldBackCoverage how often a held-back trace's time lies in its P10-P90
 * @param beyondRange the share of stations whose static is well beyond the largest shift
 * @param freeConstants the sets of stations whose mean was set to zero
 * @param unseenStations those with no trace that has a partner
 */
record StaticsSummary(
    String solver,
    int shots,
    int receivers,
    int cmps,
    int panels,
    double workingInterval,
    double powerGain,
    int chains,
    int agreeingChains,
    @Nullable Double criticalTemperature,
    double posteriorTemperature,
    int heldBackTraces,
    @Nullable Double heldBackShare,
    @Nullable Double heldBackCoverage,
    double rmsStatic,
    double medianDeviation,
    double beyondRange,
    int freeConstants,
    int freeTrends,
    int unseenStations) {

  /** A chain agrees where it has this share of the answer's power. */
  static final double AGREES = 0.995;

  /** Setting the mean and the trend to zero takes some statics this far out in any case. */
  private static final double WELL_BEYOND = 1.25;

  static StaticsSummary of(Plan plan, Searcher.Found found, StationTables tables, double gain) {
    Spread spread = plan.spread();
    double[] statics = found.join().statics();
    Gauge gauge = found.join().gauge();
    HeldBack held = found.heldBack();

    double share = held.fittedGain() <= 0 ? 0 : held.heldGain() / held.fittedGain();
    return new StaticsSummary(
        Value.spelling(plan.solver().kind()),
        spread.shots(),
        spread.stations() - spread.shots(),
        spread.cmps(),
        plan.patches().size(),
        plan.processing().step(),
        gain,
        found.histories().size(),
        (int)
            found.combined().stream()
                .mapToLong(
                    answer ->
                        Arrays.stream(Traces.widen(answer.shares()))
                            .filter(s -> s >= AGREES)
                            .count())
                .min()
                .orElseThrow(),
        plan.solver().refines()
            ? found.histories().stream()
                .mapToDouble(history -> history[0][0])
                .average()
                .orElseThrow()
            : null,
        found.last().stream().mapToDouble(PanelAnswer::temperature).average().orElseThrow(),
        held.traces(),
        Double.isNaN(share) ? null : share,
        Double.isNaN(held.coverage()) ? null : held.coverage(),
        plan.processing().step() * Math.sqrt(Traces.dot(statics, statics) / statics.length),
        tables.medianDeviation() / 1000,
        (double)
                Arrays.stream(statics)
                    .filter(s -> Math.abs(s) > WELL_BEYOND * plan.search().mostShift())
                    .count()
            / statics.length,
        gauge.sets(),
        gauge.trends(),
        gauge.untouched());
  }
}
