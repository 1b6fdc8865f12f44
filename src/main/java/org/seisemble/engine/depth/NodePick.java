package org.seisemble.engine.depth;

import java.nio.FloatBuffer;
import java.util.Arrays;

/**
 * One datum at a node: a sum of picks, as a linear function of the unknowns there.
 *
 * @param value what the unknowns must give
 * @param residual the part of it that the picked model left
 * @param noise its deviation from random noise; 0 where nothing was picked
 * @param single the same for one of its CMPs
 * @param timing its change for an error of a second, rms, in the arrival times
 * @param bySquare its derivative by each layer's squared velocity over the reference's
 * @param byStatic that by each of the {@link LongStatics} knots around the node
 */
public record NodePick(
    float value,
    float residual,
    float noise,
    float single,
    float timing,
    float[] bySquare,
    float[] byEta,
    float[] byStatic) {
  private static final int SCALARS = 5;

  NodePick noisier(double factor) {
    return new NodePick(
        value, residual, (float) (factor * noise), single, timing, bySquare, byEta, byStatic);
  }

  /** Returns it as a row to store. */
  public float[] row() {
    return FloatBuffer.allocate(SCALARS + 2 * bySquare.length + byStatic.length)
        .put(value)
        .put(residual)
        .put(noise)
        .put(single)
        .put(timing)
        .put(bySquare)
        .put(byEta)
        .put(byStatic)
        .array();
  }

  public static NodePick of(float[] row, int layers) {
    return new NodePick(
        row[0],
        row[1],
        row[2],
        row[3],
        row[4],
        Arrays.copyOfRange(row, SCALARS, SCALARS + layers),
        Arrays.copyOfRange(row, SCALARS + layers, SCALARS + 2 * layers),
        Arrays.copyOfRange(row, SCALARS + 2 * layers, row.length));
  }
}
