package org.seisemble.numeric;

import org.seisemble.core.Operator;

/** Multiplies each value by its own weight. */
public record Diagonal(double[] weights) implements Operator {
  @Override
  public double[] apply(double[] model) {
    return Traces.times(weights, model);
  }

  @Override
  public double[] adjoint(double[] data) {
    return apply(data);
  }
}
