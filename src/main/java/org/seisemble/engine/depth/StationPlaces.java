package org.seisemble.engine.depth;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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

  /** Returns each station's number, given each CMP's. */
  static double[] of(Spread spread, int[] numbers) {
    double[] middles =
        IntStream.range(0, spread.cmps())
            .boxed()
            .flatMapToDouble(c -> DoubleStream.generate(() -> numbers[c]).limit(spread.fold(c)))
            .toArray();
    double[] counts = spread.sums(Arrays.stream(middles).map(any -> 1).toArray());
    double[] sums = spread.sums(middles);
    double[] start =
        IntStream.range(0, sums.length)
            .mapToDouble(k -> sums[k] / Math.max(1, counts[k]))
            .toArray();
    double[] right =
        spread.sums(Traces.minus(Traces.plus(middles, 1, middles), spread.delays(start)));
    return Traces.plus(
        start,
        1,
        ConjugateGradients.solve(
                places -> Traces.plus(spread.sums(spread.delays(places)), RIDGE, places),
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
