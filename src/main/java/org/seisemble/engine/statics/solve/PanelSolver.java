package org.seisemble.engine.statics.solve;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.core.RandomStream;
import org.seisemble.numeric.Traces;

/**
 * Turns a panel's chains into the delays that its core's traces ask for. Times are in working
 * samples.
 *
 * @param panel which of the panels this is
 * @param tables its window's correlations
 * @param refines whether chains are spliced and refined, or the best is left as it ended
 * @param applied what each of the window's traces was shifted by before it was correlated
 * @param draws how many posterior draws to sample cycles for
 */
public record PanelSolver(
    Panels panels,
    int panel,
    Correlations tables,
    boolean refines,
    double[] applied,
    int draws,
    long seed) {
  /** A chain agrees where it has this share of the answer's power. */
  private static final double AGREES = 0.995;

  /**
   * What a panel found.
   *
   * @param delays for each trace of its core, the delay that it asks for
   * @param weights one over the variance of each of those
   * @param temperature the posterior's, in trace energies
   * @param shares each chain's power over that of the combined answer
   * @param spreads for each of the window's stations, the chains' rms distance from that answer
   * @param jumpTriples the draw, the window's station and the samples of each jump to another cycle
   */
  public record Answer(
      float[] delays,
      float[] weights,
      double temperature,
      double[] shares,
      double[] spreads,
      double[] jumpTriples) {
    /** Returns this without its two values for each trace. */
    public Answer brief() {
      return new Answer(new float[0], new float[0], temperature, shares, spreads, jumpTriples);
    }

    /** Returns how many chains come near the answer's power. */
    public int agreeingChains() {
      return (int) Arrays.stream(shares).filter(share -> share >= AGREES).count();
    }

    Stream<CycleSampler.Jump> jumps() {
      int[] all = Arrays.stream(jumpTriples).mapToInt(value -> (int) value).toArray();
      return IntStream.range(0, all.length / 3)
          .mapToObj(n -> new CycleSampler.Jump(all[3 * n], all[3 * n + 1], all[3 * n + 2]));
    }
  }

  /** Splices chains' statics, the strongest first, or else takes the best. */
  public Answer combine(List<double[]> chains) {
    Polisher polisher = new Polisher(tables);
    double[] powers =
        chains.stream().mapToDouble(statics -> polisher.at(statics).objective()).toArray();
    Polisher.Solution best =
        IntStream.range(0, powers.length)
            .boxed()
            .sorted(Comparator.comparingDouble(m -> -powers[m]))
            .limit(refines ? powers.length : 1)
            .map(m -> polisher.at(chains.get(m)))
            .reduce(polisher::splice)
            .orElseThrow();
    Gauge gauge = Gauge.of(tables.spread, best.slopes().weights());
    double[] squares = new double[tables.spread.stations()];
    for (double[] statics : chains) {
      double[] apart = gauge.remove(Traces.minus(statics, best.statics()));
      Arrays.setAll(squares, k -> squares[k] + apart[k] * apart[k] / chains.size());
    }
    int traces = tables.spread.traces();
    Arrays.setAll(powers, m -> (traces + powers[m]) / (traces + best.objective()));
    return answer(best, powers, Arrays.stream(squares).map(Math::sqrt).toArray());
  }

  /** Finds what is left of the statics in traces that are nearly aligned. */
  public Answer refine() {
    double[] none = new double[tables.spread.stations()];
    return answer(new Polisher(tables).polish(none), new double[0], new double[0]);
  }

  private Answer answer(Polisher.Solution best, double[] shares, double[] spreads) {
    double[] found = tables.spread.delays(best.statics());
    double[] delays = refines ? best.slopes().wishes(found) : found;
    double[] weights = best.slopes().weights();
    double temperature = best.slopes().temperature(tables.spread);
    Panels.Panel own = panels.list().get(panel);
    int[] core =
        tables.spread.tracesOf(
            Arrays.stream(own.core()).map(c -> Arrays.binarySearch(own.window(), c)).toArray());
    return new Answer(
        Traces.narrow(Arrays.stream(core).mapToDouble(t -> delays[t] + applied[t]).toArray()),
        Traces.narrow(Arrays.stream(core).mapToDouble(t -> weights[t] / temperature).toArray()),
        temperature,
        shares,
        spreads,
        CycleSampler.sample(tables, best, draws, new RandomStream(seed, panel, "cycles")).stream()
            .flatMapToDouble(jump -> DoubleStream.of(jump.draw(), jump.station(), jump.samples()))
            .toArray());
  }
}
