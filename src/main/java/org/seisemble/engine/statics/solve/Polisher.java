package org.seisemble.engine.statics.solve;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Climbs to the nearest maximum of the power in fractions of a sample, and splices solutions. */
public final class Polisher {
  private static final int MOST_ROUNDS = 12;

  /** A gain under this share of the power is not worth another round. */
  private static final double SETTLED = 1e-4;

  /** Statics, and the power about them. */
  public record Solution(double[] statics, StackPower slopes) {
    public double objective() {
      return slopes.objective();
    }
  }

  private final Correlations tables;
  private final Spread spread;
  private final SteppedStatics shifts;

  public Polisher(Correlations tables) {
    this.tables = tables;
    spread = tables.spread;
    int most = tables.search.mostShift();
    // With a mean and a trend of zero, some statics lie a little beyond the range.
    shifts = new SteppedStatics(tables, most + 1 + most / 10);
  }

  /** Returns statics as they are. */
  public Solution at(double[] statics) {
    return new Solution(statics, StackPower.of(tables, statics));
  }

  /** Takes Gauss-Newton steps for all stations, and moves single ones to their best cycle. */
  public Solution polish(double[] start) {
    Solution best = step(at(start));
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Solution stepped = step(best);
      double[] jumped = jump(stepped.statics());
      Solution next =
          Arrays.equals(jumped, stepped.statics()) ? stepped : better(stepped, step(at(jumped)));
      double gain = next.objective() - best.objective();
      best = better(best, next);
      if (gain < SETTLED * Math.abs(best.objective())) {
        break;
      }
    }
    return best;
  }

  /** Returns the better of two solutions, or a join of the stretches in which each is better. */
  public Solution splice(Solution a, Solution b) {
    Solution best = better(a, b);
    Solution other = b.objective() > a.objective() ? a : b;
    double[] gains = new double[spread.cmps()];
    double[] own = best.slopes().powers();
    Arrays.setAll(gains, c -> other.slopes().powers()[c] - own[c]);
    double[] smooth = smoothed(gains);
    double[] targets = spread.delays(best.statics());
    double[] others = spread.delays(other.statics());
    double hope = 0;
    for (int c = 0; c < gains.length; c++) {
      if (smooth[c] > 0) {
        hope += gains[c];
        System.arraycopy(others, spread.starts()[c], targets, spread.starts()[c], spread.fold(c));
      }
    }
    if (hope < 3 * SETTLED * Math.abs(best.objective())) {
      return best;
    }
    return better(best, polish(system(best).fitRobustly(targets, best.statics())));
  }

  private static Solution better(Solution a, Solution b) {
    return b.objective() > a.objective() ? b : a;
  }

  private Solution step(Solution from) {
    return at(
        system(from).fit(from.slopes().wishes(spread.delays(from.statics())), from.statics()));
  }

  private LagSystem system(Solution about) {
    return new LagSystem(
        spread,
        about.slopes().weights(),
        about.slopes().temperature(spread) / tables.search.variance());
  }

  private double[] jump(double[] statics) {
    shifts.set(statics);
    double[] jumped = statics.clone();
    for (int k = 0; k < statics.length; k++) {
      shifts.weigh(k);
      int best = shifts.best(shifts.current(k));
      if (Math.abs(best - shifts.current(k)) > 1) {
        jumped[k] += best - shifts.current(k);
        shifts.move(k, best);
      }
    }
    return jumped;
  }

  /** Averages values of the CMPs over each station's traces, and those over each CMP's stations. */
  private double[] smoothed(double[] byCmp) {
    double[] byTrace = new double[spread.traces()];
    Arrays.fill(byTrace, 1);
    double[] counts = spread.sums(byTrace);
    for (int c = 0; c < byCmp.length; c++) {
      Arrays.fill(byTrace, spread.starts()[c], spread.starts()[c + 1], byCmp[c]);
    }
    double[] means = spread.sums(byTrace);
    Arrays.setAll(means, k -> means[k] / Math.max(1, counts[k]));
    double[] back = spread.delays(means);
    return IntStream.range(0, byCmp.length)
        .mapToDouble(
            c ->
                byCmp[c]
                    + Arrays.stream(back, spread.starts()[c], spread.starts()[c + 1])
                        .average()
                        .orElse(0))
        .toArray();
  }
}
