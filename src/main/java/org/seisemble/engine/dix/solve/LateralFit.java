package org.seisemble.engine.dix.solve;

import java.util.List;
import java.util.stream.Stream;
import org.seisemble.numeric.Traces;

/**
 * The most probable model of a lattice, with the coupling that its picks support.
 *
 * @param model ln v at each CMP
 */
public record LateralFit(float[][] model, Coupling coupling) {
  private static final double FIRST_REACH = 8;
  private static final double SHORTEST = 0.5;
  private static final double LONGEST = 500;
  private static final int HALVINGS = 5;
  private static final int DIP_ROUNDS = 6;
  private static final double LONGEST_STEP = 0.4;

  /**
   * Fits a lattice.
   *
   * @param given the dips, and the reach or else 0
   * @param findDips whether to take the dips from the velocities instead
   */
  public static LateralFit of(
      Lattice lattice,
      List<SuperDix.Station> stations,
      Prior prior,
      double[][] interfaces,
      Coupling given,
      boolean findDips) {
    double[] trend = prior.trend().on(lattice.axis());
    float[][] model =
        Stream.generate(() -> Traces.narrow(trend)).limit(lattice.nodes()).toArray(float[][]::new);
    Coupling coupling = new Coupling(given.dips(), given.reach() > 0 ? given.reach() : FIRST_REACH);
    for (int round = 0; round < DIP_ROUNDS; round++) {
      model =
          toward(model, new SuperDix(lattice, stations, prior, interfaces, model).mean(coupling));
      if (findDips) {
        coupling =
            new Coupling(VelocityDips.corrected(lattice, coupling, model, trend), coupling.reach());
      }
    }
    SuperDix problem = new SuperDix(lattice, stations, prior, interfaces, model);
    if (given.reach() == 0) {
      double low = SHORTEST;
      double high = LONGEST;
      for (int n = 0; n < HALVINGS; n++) {
        double middle = Math.sqrt(low * high);
        boolean longer = problem.gradient(new Coupling(coupling.dips(), middle)) > 0;
        low = longer ? middle : low;
        high = longer ? high : middle;
      }
      coupling = new Coupling(coupling.dips(), Math.sqrt(low * high));
    }
    return new LateralFit(problem.mean(coupling), coupling);
  }

  private static float[][] toward(float[][] from, float[][] to) {
    for (int node = 0; node < to.length; node++) {
      for (int i = 0; i < to[node].length; i++) {
        to[node][i] =
            (float)
                Math.max(
                    from[node][i] - LONGEST_STEP,
                    Math.min(from[node][i] + LONGEST_STEP, to[node][i]));
      }
    }
    return to;
  }
}
