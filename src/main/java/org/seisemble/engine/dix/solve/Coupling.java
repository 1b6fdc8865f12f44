package org.seisemble.engine.dix.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.seisemble.numeric.DipShift;
import org.seisemble.numeric.Dips;
import org.seisemble.numeric.Steering;

/**
 * How neighbouring CMPs resemble each other.
 *
 * @param dips in samples a CMP, as [direction][CMP][sample]
 * @param reach the distance along the dips, in CMPs, over which the correlation falls to 1 / e
 */
public record Coupling(float[][][] dips, double reach) {
  public static Coupling flat(Lattice lattice, double reach) {
    return new Coupling(
        new float[lattice.directions()][lattice.nodes()][lattice.axis().count()], reach);
  }

  /** Returns the steering in each direction. */
  List<Steering> steering(Lattice lattice) {
    List<Steering> steering = new ArrayList<>();
    for (float[][] own : dips) {
      int[][] chains = lattice.chains(steering.size());
      var shifts = Arrays.stream(chains).map(c -> new DipShift(new Dips(Lattice.along(own, c))));
      double correlation = StrictMath.exp(-1 / reach);
      steering.add(new Steering(lattice.axis().count(), chains, shifts.toList(), correlation));
    }
    return steering;
  }
}
