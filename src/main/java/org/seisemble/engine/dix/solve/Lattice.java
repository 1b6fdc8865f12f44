package org.seisemble.engine.dix.solve;

import java.util.Arrays;
import org.seisemble.core.Axis;

/**
 * A rectangle of CMPs, in order of line and then of place along it.
 *
 * @param axis the samples of each, from zero
 */
public record Lattice(int lines, int length, Axis axis) {
  public int nodes() {
    return lines * length;
  }

  /** Returns the CMPs of each line, or for direction 1 of each row across the lines. */
  public int[][] chains(int direction) {
    int[][] chains = direction == 0 ? new int[lines][length] : new int[length][lines];
    for (int c = 0; c < chains.length; c++) {
      int chain = c;
      Arrays.setAll(chains[c], j -> direction == 0 ? chain * length + j : j * length + chain);
    }
    return chains;
  }

  public int directions() {
    return lines > 1 ? 2 : 1;
  }

  /** Returns one CMP's part of a field. */
  public double[] trace(double[] field, int node) {
    return Arrays.copyOfRange(field, node * axis.count(), (node + 1) * axis.count());
  }

  /** Returns a chain's traces. */
  public static float[][] along(float[][] traces, int[] chain) {
    return Arrays.stream(chain).mapToObj(node -> traces[node]).toArray(float[][]::new);
  }
}
