package org.seisemble.engine.depth;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.seisemble.core.RandomStream;
import org.seisemble.engine.moveout.TraceLag;
import org.seisemble.engine.statics.solve.CmpBlocks;
import org.seisemble.engine.statics.solve.LagFit;
import org.seisemble.engine.statics.solve.Lags;
import org.seisemble.engine.statics.solve.Spread;
import org.seisemble.numeric.Traces;

/**
 * Statics and polarities after one more look at how each trace lies against its CMP's stack.
 *
 * @param reversed which stations' traces are to be turned over
 * @param turned those that this look has turned
 * @param applied the statics that the traces were read without
 * @param step the working sample, a seventh of a period
 * @param ridge one over the statics' expected variance, in working samples
 */
public record StationRefinement(
    double[] statics,
    boolean[] reversed,
    boolean[] turned,
    double[] applied,
    double step,
    double ridge) {
  private static final int SAMPLES_A_PERIOD = 7;
  private static final int FEWEST_TRACES = 3;

  /** A trace's lag is good to this many samples, times the root of its noise over its signal. */
  private static final double LAG_ERROR = 0.25;

  /** How each trace of some CMPs lies. */
  public record Block(Spread spread, List<TraceLag> lags) {
    private void add(ToDoubleFunction<TraceLag> value, double[] sums) {
      spread.addSums(lags.stream().mapToDouble(value).toArray(), sums);
    }

    private Lags asked(double[] applied, boolean[] turned, double step) {
      double[] targets = spread.delays(applied);
      double[] weights = new double[targets.length];
      for (int t = 0; t < targets.length; t++) {
        TraceLag lag = lags.get(t);
        boolean over = turned[spread.shot()[t]] != turned[spread.receiver()[t]];
        double correlation =
            Math.max(0, Math.min(0.9, over ? lag.reversedCorrelation() : lag.correlation()));
        targets[t] = (targets[t] + (over ? lag.reversedLag() : lag.lag())) / step;
        weights[t] =
            correlation * correlation / ((1 - correlation * correlation) * LAG_ERROR * LAG_ERROR);
      }
      return new Lags(spread, weights, targets);
    }
  }

  /**
   * Takes each trace's lag, and what was applied. A station is turned over where its traces'
   * troughs match their stacks better than their peaks do.
   */
  public static StationRefinement of(
      CmpBlocks<Block> blocks, double[] applied, boolean[] reversed, double period, boolean turns) {
    int count = applied.length;
    double[] preference =
        blocks.sum(
            count,
            (block, sums) -> block.add(lag -> lag.reversedCorrelation() - lag.correlation(), sums));
    double[] live =
        blocks.sum(count, (block, sums) -> block.add(lag -> lag.correlation() == 0 ? 0 : 1, sums));
    boolean[] turned = new boolean[count];
    boolean[] now = reversed.clone();
    for (int k = 0; k < count; k++) {
      turned[k] = turns && live[k] >= FEWEST_TRACES && preference[k] > 0.04 * Math.sqrt(live[k]);
      now[k] ^= turned[k];
    }
    double step = period / SAMPLES_A_PERIOD;
    double[] start = Arrays.stream(applied).map(seconds -> seconds / step).toArray();
    double ridge = 1 / (0.1 + Traces.dot(start, start) / count);
    double[] fitted =
        new LagFit(asked(blocks, applied, turned, step), count, ridge).fitRobustly(start);
    return new StationRefinement(
        Arrays.stream(fitted).map(samples -> samples * step).toArray(),
        now,
        turned,
        applied,
        step,
        ridge);
  }

  private static CmpBlocks<Lags> asked(
      CmpBlocks<Block> blocks, double[] applied, boolean[] turned, double step) {
    return blocks.map(block -> block.asked(applied, turned, step));
  }

  /** Returns the delays that the traces of the same blocks asked for, with their weights. */
  public CmpBlocks<Lags> lags(CmpBlocks<Block> blocks) {
    return asked(blocks, applied, turned, step);
  }

  /** Draws the error that the noise in those lags leaves in the statics, in seconds. */
  public double[] drawError(List<Lags> lags, RandomStream random) {
    return Arrays.stream(new LagFit(lags, statics.length, ridge).drawError(random))
        .map(samples -> samples * step)
        .toArray();
  }
}
