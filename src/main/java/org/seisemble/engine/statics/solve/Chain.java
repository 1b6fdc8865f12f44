package org.seisemble.engine.statics.solve;

import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * What one chain found, and how.
 *
 * @param statics each station's delay
 */
public record Chain(double[] statics, History history) {
  /**
   * A chain's course.
   *
   * @param critical the temperature at which the power rose fastest, in trace energies; 0 where
   *     none was sought
   * @param temperatures the temperature of each stage
   * @param powers the stack's power after each, over that of traces with nothing in common
   * @param acceptances the share of visits that changed a static in each
   */
  public record History(
      double critical, double[] temperatures, double[] powers, double[] acceptances) {
    /** Returns evenly spaced stages, no more than some number. */
    public History thinned(int most) {
      int every = powers.length / Math.max(1, most) + 1;
      int count = powers.length / every;
      UnaryOperator<double[]> thin =
          all -> IntStream.range(0, count).mapToDouble(n -> all[n * every]).toArray();
      return new History(
          critical, thin.apply(temperatures), thin.apply(powers), thin.apply(acceptances));
    }
  }
}
