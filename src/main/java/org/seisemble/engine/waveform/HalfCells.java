package org.seisemble.engine.waveform;

import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.seisemble.core.RandomStream;
import org.seisemble.engine.reflectivity.Layers;

/**
 * What a cell hides. The data do not tell where in a cell a step lies, and a layer of the report
 * may end inside it.
 */
final class HalfCells {
  /**
   * The deviation of a cell's tilt, over the root of its two steps' squares. Three sonic logs, in
   * cells of 6 to 24 m, give 0.17 to 0.36.
   */
  private static final double SCATTER = 0.3;

  private HalfCells() {}

  /**
   * Splits each cell into halves of equal time, and keeps its time and thickness. Their vp tilts
   * along the line between the neighbours, and at random.
   */
  static Layers drawn(Layers cells, RandomStream random) {
    int count = cells.count();
    UnaryOperator<double[]> twice =
        values -> IntStream.range(0, 2 * count - 2).mapToDouble(k -> values[(k + 1) / 2]).toArray();
    double[] vp = cells.vp();
    double[] top = twice.apply(cells.top());
    double[] halves = twice.apply(vp);
    for (int j = 1; j < count - 1; j++) {
      double above = j == 1 ? 0 : StrictMath.log(vp[j] / vp[j - 1]);
      double below = StrictMath.log(vp[j + 1] / vp[j]);
      double scatter = SCATTER * StrictMath.hypot(above, below) * random.nextGaussian();
      double tilt = StrictMath.tanh((above + below) / 8 + scatter);
      halves[2 * j - 1] *= 1 - tilt;
      halves[2 * j] *= 1 + tilt;
      top[2 * j] += (cells.top()[j + 1] - cells.top()[j]) * (1 - tilt) / 2;
    }
    return new Layers(
        top,
        halves,
        twice.apply(cells.vs()),
        twice.apply(cells.density()),
        twice.apply(cells.qp()),
        twice.apply(cells.qs()),
        cells.causalHertz());
  }
}
