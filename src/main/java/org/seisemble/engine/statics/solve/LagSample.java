package org.seisemble.engine.statics.solve;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.seisemble.core.RandomStream;

/**
 * Some CMPs of a survey, weighted so that their normal equations are near the whole survey's. A CMP
 * is kept with the probability p = min(1, 32 w / W), for the trace that has the largest share w / W
 * of one of its stations' weight, and its weights are divided by p. So every station keeps 32
 * traces or more on average, or all that it has, and the size grows with the stations alone.
 *
 * <p>The deviations that it gives are a few percent off at single stations. It may miss a single
 * CMP that ties two parts of a survey together, and then overstates how far they can drift apart.
 */
public record LagSample(List<Part> parts) {
  private static final int TRACES_A_STATION = 32;

  /** With fewer traces to a station, solving the sample several times saves nothing. */
  private static final int FEWEST_THINNED = 150;

  /** A group's share. */
  public record Part(
      int[] shot, int[] receiver, int[] starts, double[] weights, double[] targets) {}

  /** Tells whether a survey is large, and its sample much smaller. */
  static boolean pays(CmpBlocks<Lags> blocks, int stations) {
    return blocks.scatteredTraces() > (long) FEWEST_THINNED * stations;
  }

  /** Samples a survey. A small one is kept whole. */
  public static LagSample of(CmpBlocks<Lags> blocks, int stations) {
    double[] totals =
        blocks.scatteredTraces() == 0
            ? new double[0]
            : blocks.sum(stations, (block, sums) -> block.spread().addSums(block.weights(), sums));
    return new LagSample(
        blocks.each(group -> joined(group.stream().map(b -> kept(b, totals)).toList())));
  }

  /**
   * Returns what stands in for a survey when errors are drawn, unless the survey serves as well.
   */
  public static Optional<LagSample> forDraws(CmpBlocks<Lags> blocks, int stations) {
    return blocks.scatteredTraces() == 0 || pays(blocks, stations)
        ? Optional.of(of(blocks.map(Lags::withoutTargets), stations))
        : Optional.empty();
  }

  /** Returns the sample as blocks, among the stations of some spread. */
  public List<Lags> blocks(Spread survey) {
    return CmpBlocks.onDemand(
        parts.size(),
        n -> {
          Part part = parts.get(n);
          return new Lags(
              new Spread(
                  part.shot, part.receiver, part.starts, survey.shots(), survey.x(), survey.y()),
              part.weights,
              part.targets);
        });
  }

  private static Part kept(Lags block, double[] totals) {
    Spread spread = block.spread();
    double[] chances = new double[spread.cmps()];
    Arrays.setAll(chances, c -> totals.length == 0 ? 1 : chance(block, c, totals));
    int[] cmps = IntStream.range(0, spread.cmps()).toArray();
    if (totals.length > 0) {
      long name = 31L * Arrays.hashCode(spread.shot()) + Arrays.hashCode(spread.receiver());
      RandomStream random = new RandomStream(name, 0, "sampled CMPs");
      cmps = Arrays.stream(cmps).filter(c -> random.nextDouble() < chances[c]).toArray();
    }
    int[] traces = spread.tracesOf(cmps);
    int[] starts = new int[cmps.length + 1];
    double[] weights = new double[traces.length];
    for (int n = 0; n < cmps.length; n++) {
      starts[n + 1] = starts[n] + spread.fold(cmps[n]);
      for (int t = starts[n]; t < starts[n + 1]; t++) {
        weights[t] = block.weights()[traces[t]] / chances[cmps[n]];
      }
    }
    return new Part(
        Arrays.stream(traces).map(t -> spread.shot()[t]).toArray(),
        Arrays.stream(traces).map(t -> spread.receiver()[t]).toArray(),
        starts,
        weights,
        block.targets().length == 0
            ? block.targets()
            : Arrays.stream(traces).mapToDouble(t -> block.targets()[t]).toArray());
  }

  private static double chance(Lags block, int cmp, double[] totals) {
    Spread spread = block.spread();
    double most = 0;
    for (int t = spread.starts()[cmp]; t < spread.starts()[cmp + 1]; t++) {
      if (block.weights()[t] > 0) {
        double least = Math.min(totals[spread.shot()[t]], totals[spread.receiver()[t]]);
        most = Math.max(most, block.weights()[t] / least);
      }
    }
    return Math.min(1, TRACES_A_STATION * most);
  }

  private static Part joined(List<Part> parts) {
    IntStream.Builder starts = IntStream.builder().add(0);
    int before = 0;
    for (Part part : parts) {
      for (int c = 1; c < part.starts.length; c++) {
        starts.add(before + part.starts[c]);
      }
      before += part.shot.length;
    }
    return new Part(
        parts.stream().flatMapToInt(part -> Arrays.stream(part.shot)).toArray(),
        parts.stream().flatMapToInt(part -> Arrays.stream(part.receiver)).toArray(),
        starts.build().toArray(),
        parts.stream().flatMapToDouble(part -> Arrays.stream(part.weights)).toArray(),
        parts.stream().flatMapToDouble(part -> Arrays.stream(part.targets)).toArray());
  }
}
