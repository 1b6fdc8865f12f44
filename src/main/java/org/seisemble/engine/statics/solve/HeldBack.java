package org.seisemble.engine.statics.solve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.seisemble.core.RandomStream;
import org.seisemble.numeric.Traces;
import org.seisemble.stats.HeldBackScore;
import org.seisemble.stats.Moments;

/**
 * How statics that were found without a tenth of the traces serve those traces.
 *
 * @param heldGain the mean rise in correlation of a pair with one held-back trace
 * @param traces how many were held back
 * @param fittedGain that of a pair with none
 * @param coverage the share of held-back traces whose own best time lies in the predicted P10-P90
 */
public record HeldBack(double heldGain, double fittedGain, double coverage, int traces) {
  private static final double SHARE = 0.1;
  private static final double P90 = 1.2816;

  /**
   * The same traces with no statics. Statics lower the mismatch by the held gain.
   *
   * @param mismatch half the mean squared difference of a pair with a held-back trace, in mean
   *     trace energies
   * @param traces how many of them are live and have a live partner
   */
  public record Unshifted(double mismatch, int traces) {
    /** Takes a stream in the state that {@link #check} is given. */
    public static Unshifted of(Spread spread, float[][] traces, RandomStream random) {
      BitSet held = choose(traces.length, random);
      double[] energies = Arrays.stream(traces).mapToDouble(Traces::energy).toArray();
      double usual = Arrays.stream(energies).filter(e -> e > 0).average().orElse(1);
      Pairs pairs = Pairs.of(spread, false);
      Moments squares = new Moments();
      BitSet paired = new BitSet();
      for (int p = 0; p < pairs.inside(); p++) {
        int a = pairs.first()[p];
        int b = pairs.second()[p];
        if ((held.get(a) || held.get(b)) && energies[a] > 0 && energies[b] > 0) {
          double[] apart = Traces.minus(Traces.widen(traces[a]), Traces.widen(traces[b]));
          squares.add(Traces.dot(apart, apart) / usual / 2);
          paired.set(a);
          paired.set(b);
        }
      }
      paired.and(held);
      return new Unshifted(paired.isEmpty() ? Double.NaN : squares.mean(), paired.cardinality());
    }
  }

  private static BitSet choose(int traces, RandomStream random) {
    BitSet held = new BitSet();
    IntStream.range(0, traces).forEach(t -> held.set(t, random.nextDouble() < SHARE));
    return held;
  }

  /** Holds traces back, solves the rest from the beginning, and scores the result. */
  public static HeldBack check(
      Spread spread,
      SearchRange search,
      float[][] traces,
      Function<Correlations, Chain> solver,
      RandomStream random) {
    float[][] kept = traces.clone();
    BitSet held = choose(traces.length, random);
    held.stream().forEach(t -> kept[t] = new float[traces[t].length]);
    Correlations fitted = Correlations.tabulate(spread, search, kept);
    double[] statics = solver.apply(fitted).statics();
    double temperature = StackPower.of(fitted, statics).temperature(spread);
    Correlations all = Correlations.tabulate(spread, search, traces);
    double[] delays = spread.delays(statics);
    Moments[] gains = {new Moments(), new Moments()};
    double[] at = new double[3];
    for (int p = 0; p < all.pairs.inside(); p++) {
      int first = all.pairs.first()[p];
      int second = all.pairs.second()[p];
      if (all.live(p)) {
        StackPower.interpolate(all, p, delays[second] - delays[first], at);
        gains[held.get(first) || held.get(second) ? 0 : 1].add(
            (at[0] - all.values[all.centre(p)]) / 2);
      }
    }
    StackPower slopes = StackPower.of(all, statics);
    // A held-back trace also bears the error of its two statics, which the fitted ones absorb.
    double variance =
        temperature
            * (1
                + (double) spread.stations()
                    / Math.max(spread.stations(), spread.traces() - spread.cmps()));
    double coverage =
        held.stream()
            .filter(t -> slopes.weights()[t] > 0)
            .mapToDouble(
                t ->
                    Math.abs(slopes.pulls()[t]) < P90 * Math.sqrt(variance * slopes.weights()[t])
                        ? 1
                        : 0)
            .average()
            .orElse(Double.NaN);
    return new HeldBack(
        gains[0].count() > 0 ? gains[0].mean() : Double.NaN,
        gains[1].mean(),
        coverage,
        held.cardinality());
  }

  /** Pools several panels' checks. */
  public static HeldBack pooled(List<HeldBack> panels) {
    return new HeldBack(
        mean(panels, HeldBack::heldGain),
        mean(panels, HeldBack::fittedGain),
        mean(panels, HeldBack::coverage),
        panels.stream().mapToInt(HeldBack::traces).sum());
  }

  private static <T> double mean(List<T> panels, ToDoubleFunction<T> figure) {
    return panels.stream()
        .mapToDouble(figure)
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }

  /** Returns the held-back traces' gain over the fitted ones'; NaN where none has a partner. */
  public double share() {
    return fittedGain <= 0 ? 0 : heldGain / fittedGain;
  }

  /** Scores the rms difference of held-back traces from their partners, against no statics. */
  public Optional<HeldBackScore> score(List<Unshifted> panels) {
    double plain = mean(panels, Unshifted::mismatch);
    int count = panels.stream().mapToInt(Unshifted::traces).sum();
    double error = Math.sqrt(Math.max(0, plain - heldGain));
    return Double.isNaN(error + coverage)
        ? Optional.empty()
        : Optional.of(new HeldBackScore(count, coverage, error, Math.sqrt(plain)));
  }
}
