package org.seisemble.core;

/** A linear operator that is known by its action and its adjoint's. Neither changes its input. */
public interface Operator {
  /** Returns the matrix times a vector, in a new array. */
  double[] apply(double[] model);

  /** Returns its transpose times a vector, in a new array. */
  double[] adjoint(double[] data);

  /** Returns the operator that applies this one and then another. */
  default Operator then(Operator next) {
    Operator first = this;
    return new Operator() {
      @Override
      public double[] apply(double[] model) {
        return next.apply(first.apply(model));
      }

      @Override
      public double[] adjoint(double[] data) {
        return first.adjoint(next.adjoint(data));
      }
    };
  }
}
