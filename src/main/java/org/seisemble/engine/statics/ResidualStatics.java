package org.seisemble.engine.statics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.seisemble.core.RandomStream;
import org.seisemble.engine.statics.solve.Annealer;
import org.seisemble.engine.statics.solve.Correlations;
import org.seisemble.engine.statics.solve.Gauge;
import org.seisemble.engine.statics.solve.Polisher;
import org.seisemble.engine.statics.solve.SearchRange;
import org.seisemble.engine.statics.solve.Spread;

/**
 * Surface-consistent statics that maximise the power of the stack, for one panel of
 * moveout-corrected traces. It holds about 4 kB for each trace at a fold of 24 and a shift of 10
 * samples. It is not safe to share between threads.
 */
public final class ResidualStatics {
  /**
   * A trace. Stations with near numbers should lie near each other.
   *
   * @param shot its shot's number
   * @param receiver its receiver's number
   * @param cmp its CMP's number
   * @param samples as many as every other trace has; zeros where it is dead
   */
  public record Trace(int shot, int receiver, int cmp, float[] samples) {}

  /**
   * The delay that each station adds, in seconds, by station number. The constants and the linear
   * trend that no stack can show are zero.
   */
  public record Statics(SortedMap<Integer, Double> shots, SortedMap<Integer, Double> receivers) {}

  private final Spread spread;
  private final Correlations tables;
  private final double interval;

  /** Correlates the traces. The sample interval and the largest static are in seconds. */
  public ResidualStatics(List<Trace> traces, double interval, double mostShift) {
    if (traces.stream().map(trace -> trace.samples.length).distinct().count() != 1
        || !(interval > 0 && mostShift > 0)) {
      throw new IllegalArgumentException("give traces of one length, and times above zero");
    }
    List<Trace> sorted = traces.stream().sorted(Comparator.comparingInt(Trace::cmp)).toList();
    int[] shots = sorted.stream().mapToInt(Trace::shot).distinct().sorted().toArray();
    int[] receivers = sorted.stream().mapToInt(Trace::receiver).distinct().sorted().toArray();
    this.interval = interval;
    spread =
        new Spread(
            sorted.stream().mapToInt(trace -> Arrays.binarySearch(shots, trace.shot)).toArray(),
            sorted.stream()
                .mapToInt(trace -> shots.length + Arrays.binarySearch(receivers, trace.receiver))
                .toArray(),
            IntStream.rangeClosed(0, sorted.size())
                .filter(
                    t -> t == 0 || t == sorted.size() || sorted.get(t).cmp != sorted.get(t - 1).cmp)
                .toArray(),
            shots.length,
            IntStream.concat(Arrays.stream(shots), Arrays.stream(receivers))
                .asDoubleStream()
                .toArray(),
            new double[shots.length + receivers.length]);
    SearchRange search = SearchRange.of(mostShift, 0, 0, interval);
    tables =
        Correlations.tabulate(
            spread, search, sorted.stream().map(Trace::samples).toArray(float[][]::new));
  }

  /** Runs one or more annealing chains, and splices their best stretches. */
  public Statics solve(int chains, long seed) {
    Polisher polisher = new Polisher(tables);
    Polisher.Solution best =
        IntStream.range(0, chains)
            .mapToObj(
                m ->
                    polisher.at(
                        Annealer.run(tables, new RandomStream(seed, m, "statics")).statics()))
            .reduce(polisher::splice)
            .orElseThrow(() -> new IllegalArgumentException("run at least one chain"));
    double[] statics = Gauge.of(spread, best.slopes().weights()).remove(best.statics());
    Statics result = new Statics(new TreeMap<>(), new TreeMap<>());
    for (int k = 0; k < statics.length; k++) {
      (k < spread.shots() ? result.shots : result.receivers)
          .put((int) spread.x()[k], statics[k] * interval);
    }
    return result;
  }
}
