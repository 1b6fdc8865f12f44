package org.seisemble.engine.statics.solve;

import java.util.List;
import org.seisemble.core.RandomStream;

/**
 * Statics by least squares from a delay for each trace, which counts only against the others of its
 * CMP. It minimises the sum of weight (shot + receiver - target - the CMP's mean of that)^2, plus
 * ridge times the sum of the squared statics. The ridge sets to zero what the data cannot see.
 *
 * <p>Targets from different solutions, or panels, can be mixed CMP by CMP whatever their gauges.
 *
 * @param spread the traces' stations
 * @param weights each trace's weight
 * @param ridge the weight of a static's size, above 0
 */
public record LagSystem(Spread spread, double[] weights, double ridge) {
  /** Returns the best statics, sought from a start. */
  public double[] fit(double[] targets, double[] start) {
    return with(targets).fit(start);
  }

  /** Returns the best statics, with little heed to targets on another cycle than the rest. */
  public double[] fitRobustly(double[] targets, double[] start) {
    return with(targets).fitRobustly(start);
  }

  /** Draws an error of the statics, where weights and ridge are one over variances. */
  public double[] drawError(RandomStream random) {
    return with(new double[0]).drawError(random);
  }

  private LagFit with(double[] targets) {
    return new LagFit(List.of(new Lags(spread, weights, targets)), spread.stations(), ridge);
  }
}
