package org.seisemble.engine.statics.solve;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.seisemble.core.RandomStream;
import org.seisemble.core.text.Wording;
import org.seisemble.numeric.Traces;

/**
 * Prints the CPU time to 99% of the true stack power, restarts counted, for the default solver and
 * for a plain twin of the published one that shifts and stacks traces, at the best of a scan of
 * schedules.
 */
public final class StaticsBenchmark {
  private static final int MOST = 10;
  private static final int SWEEPS = 5000;
  private static final int RUNS = 6;
  private static final int QUICK_RUNS = 60;

  private StaticsBenchmark() {}

  public static void main(String[] arguments) {
    Line line = Line.of(100, 12, 1.5, true, 1);
    IntFunction<double[]> anneal =
        seed -> Annealer.run(line.tables(), new RandomStream(seed, 0, "")).statics();
    secondsToSuccess(line, anneal, QUICK_RUNS);
    double ours = secondsToSuccess(line, anneal, QUICK_RUNS);
    double published =
        DoubleStream.of(16, 20, 24, 28)
            .map(t0 -> secondsToSuccess(line, seed -> plain(line, t0, seed), RUNS))
            .min()
            .orElseThrow();
    System.out.println(
        Wording.format(
            "anneal %.3f s, plain Metropolis %.1f s, ratio %.0f",
            ours, published, published / ours));
  }

  private static double secondsToSuccess(Line line, IntFunction<double[]> solver, int runs) {
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    List<double[]> found = IntStream.range(0, runs).mapToObj(solver).toList();
    double seconds = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
    return seconds / found.stream().filter(statics -> line.share(statics) >= 0.99).count();
  }

  /** The answer is polished, since whole samples alone cannot reach 99%. */
  private static double[] plain(Line line, double t0, int seed) {
    Spread spread = line.spread();
    int[][] traces = spread.tracesOfStations();
    int[] cmp =
        IntStream.range(0, spread.cmps())
            .flatMap(c -> IntStream.generate(() -> c).limit(spread.fold(c)))
            .toArray();
    float[][] stacks = new float[spread.cmps()][line.traces()[0].length + 4 * MOST];
    int[] delays = new int[spread.traces()];
    IntStream.range(0, cmp.length).forEach(t -> add(stacks[cmp[t]], line.traces()[t], 0, 1));
    double energy =
        Arrays.stream(line.traces()).mapToDouble(Traces::energy).average().orElseThrow();
    int[] statics = new int[traces.length];
    Random random = new Random(seed);
    for (int sweep = 1; sweep <= SWEEPS; sweep++) {
      for (int k = 0; k < statics.length; k++) {
        int step = random.nextInt(2 * MOST + 1) - MOST - statics[k];
        if (move(line, stacks, cmp, delays, traces[k], step)
            < t0 * energy / Math.log(5000 + sweep) * Math.log(random.nextDouble())) {
          move(line, stacks, cmp, delays, traces[k], -step);
        } else {
          statics[k] += step;
        }
      }
    }
    return new Polisher(line.tables())
        .polish(Arrays.stream(statics).asDoubleStream().toArray())
        .statics();
  }

  private static double move(
      Line line, float[][] stacks, int[] cmp, int[] delays, int[] traces, int step) {
    double gain = 0;
    for (int t : traces) {
      gain += add(stacks[cmp[t]], line.traces()[t], delays[t], -1);
      delays[t] += step;
      gain += add(stacks[cmp[t]], line.traces()[t], delays[t], 1);
    }
    return gain;
  }

  /** Returns the change in the stack's power. */
  private static double add(float[] stack, float[] trace, int delay, int sign) {
    float change = 0;
    for (int i = 0, at = 2 * MOST - delay; i < trace.length; i++, at++) {
      change += sign * trace[i] * (2 * stack[at] + sign * trace[i]);
      stack[at] += sign * trace[i];
    }
    return change;
  }
}
