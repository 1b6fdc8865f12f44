package org.seisemble.engine.depth;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.seisemble.engine.moveout.LayeredEarth;
import org.seisemble.engine.moveout.ResidualMoveout;
import org.seisemble.numeric.Traces;

/**
 * One CMP's own picks, one for each two layers that have a reflection.
 *
 * @param velocities the NMO velocity of a short spread, free of the bias of bending rays
 * @param etas the model's effective one, which gives the moveout at long offsets
 * @param weights from 0 to 1; a half where noise leaves the velocity uncertain by 0.5%
 */
public record CmpPicks(float[] times, float[] velocities, float[] etas, float[] weights) {
  private static final double HALF_WEIGHT = 0.005;
  private static final double LOOSEST = 0.03;

  /** Takes what an earth left of the moveout. */
  public static CmpPicks of(List<ResidualMoveout> windows, LayeredEarth earth) {
    double[] knots = earth.knots();
    List<double[]> picks = new ArrayList<>();
    for (List<ResidualMoveout> band :
        windows.stream()
            .collect(Collectors.groupingBy(PickPool::band, TreeMap::new, Collectors.toList()))
            .values()) {
      double information =
          band.stream().mapToDouble(window -> window.velocity().information()).sum();
      if (information * LOOSEST * LOOSEST > 1) {
        double time =
            band.stream()
                    .mapToDouble(window -> window.velocity().information() * knots[window.knot()])
                    .sum()
                / information;
        double residual =
            band.stream().mapToDouble(window -> window.velocity().sum()).sum() / information;
        picks.add(
            new double[] {
              time,
              earth.rms(time) * (1 + residual),
              earth.effectiveEta(time),
              1 / (1 + 1 / (information * HALF_WEIGHT * HALF_WEIGHT))
            });
      }
    }
    IntFunction<float[]> column =
        k -> Traces.narrow(picks.stream().mapToDouble(pick -> pick[k]).toArray());
    return new CmpPicks(column.apply(0), column.apply(1), column.apply(2), column.apply(3));
  }
}
