package org.seisemble.engine.depth;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.seisemble.engine.statics.solve.CmpBlocks;
import org.seisemble.engine.statics.solve.LagSample;
import org.seisemble.engine.statics.solve.Lags;
import org.seisemble.engine.statics.solve.Spread;
import org.seisemble.numeric.ConjugateGradients;
import org.seisemble.numeric.Traces;

/**
 * Places stations among the CMPs' numbers, with no need for a map. A trace's CMP lies midway
 * between its shot and its receiver. That leaves shots free to move one way and receivers the
 * other, which is settled by keeping each station near the middle of its own traces' CMPs.
 */
final class StationPlaces {
  private static final double RIDGE = 0.01;

  private StationPlaces() {}

  /**
   * Returns each station's number. A sample of a large survey's CMPs places them all.
   *
   * @param blocks whose targets are the numbers of the traces' CMPs
   */
  static double[] of(CmpBlocks<Lags> blocks, Spread survey) {
    int stations = survey.stations();
    List<Lags> sample = LagSample.of(blocks, stations).blocks(survey);
    Function<Function<Lags, double[]>, double[]> summed =
        values -> {
          double[] sums = new double[stations];
          sample.forEach(block -> block.spread().addSums(values.apply(block), sums));
          return sums;
        };
    double[] counts = summed.apply(block -> Arrays.stream(block.targets()).map(any -> 1).toArray());
    double[] sums = summed.apply(Lags::targets);
    double[] start =
        IntStream.range(0, sums.length)
            .mapToDouble(k -> sums[k] / Math.max(1, counts[k]))
            .toArray();
    double[] right =
        summed.apply(
            block ->
                Traces.minus(
                    Traces.plus(block.targets(), 1, block.targets()),
                    block.spread().delays(start)));
    return Traces.plus(
        start,
        1,
        ConjugateGradients.solve(
                places ->
                    Traces.plus(
                        summed.apply(block -> block.spread().delays(places)), RIDGE, places),
                residual ->
                    IntStream.range(0, counts.length)
                        .mapToDouble(k -> residual[k] / (counts[k] + RIDGE))
                        .toArray(),
                right,
                1e-3 * counts.length,
                500)
            .x());
  }
}
