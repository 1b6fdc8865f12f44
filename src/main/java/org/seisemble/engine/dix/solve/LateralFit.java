package org.seisemble.engine.dix.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.seisemble.numeric.Exponential;

/**
 * The most probable model of a lattice, with the coupling that its picks support.
 *
 * @param model ln v at each CMP
 */
public record LateralFit(float[][] model, Coupling coupling) {
  /** Returns the rows that store it: ln v, the dips in each direction, and the reach. */
  public float[][] rows() {
    List<float[]> rows = new ArrayList<>(Arrays.asList(model));
    Arrays.stream(coupling.dips()).forEach(dips -> rows.addAll(Arrays.asList(dips)));
    rows.add(Arrays.copyOf(new float[] {(float) coupling.reach()}, model[0].length));
    return rows.toArray(float[][]::new);
  }

  /** Reads one back, given what returns a count of its first rows. */
  public static LateralFit read(Lattice lattice, IntFunction<float[][]> stored) {
    int nodes = lattice.nodes();
    float[][] rows = stored.apply(nodes * (1 + lattice.directions()) + 1);
    float[][][] dips = new float[lattice.directions()][][];
    Arrays.setAll(dips, d -> Arrays.copyOfRange(rows, (d + 1) * nodes, (d + 2) * nodes));
    return new LateralFit(Arrays.copyOf(rows, nodes), new Coupling(dips, rows[rows.length - 1][0]));
  }

  /**
   * Returns the rows of {@link CmpProfile} for some CMPs: the exact centre, and the variances about
   * it of some realizations of those CMPs.
   */
  public float[][] spread(
      int[] cmps, double interval, int members, IntFunction<float[][]> realization) {
    float[][] rows = new float[CmpProfile.ROWS * cmps.length][model[0].length];
    for (int member = 0; member < members; member++) {
      float[][] own = realization.apply(member);
      for (int n = 0, row = 0; n < cmps.length; n++, row += CmpProfile.ROWS) {
        float[] centre = model[cmps[n]];
        double depth = 0;
        for (int i = 0; i < centre.length; i++) {
          float change = own[n][i] - centre[i];
          rows[row + CmpProfile.VARIANCE][i] += change * change / members;
          rows[row + CmpProfile.DEPTH_VARIANCE][i] += (float) (depth * depth / members);
          depth += Exponential.of(centre[i]) * change * interval / 2;
        }
        rows[row + CmpProfile.MODEL] = centre;
      }
    }
    return rows;
  }
}
