package org.seisemble.engine.reflectivity;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexField;
import org.apache.commons.math3.linear.FieldLUDecomposition;
import org.apache.commons.math3.linear.FieldMatrix;
import org.apache.commons.math3.linear.MatrixUtils;

/**
 * Kennett's recursion on 2 x 2 reflection matrices, in double precision, straight from the boundary
 * conditions.
 */
final class PlainKennett {
  private PlainKennett() {}

  /** Returns the seabed's reflection coefficient for pressure. */
  static Complex reflection(Layers model, Complex w, double k) {
    FieldMatrix<Complex> reflection =
        MatrixUtils.createFieldMatrix(ComplexField.getInstance(), 2, 2);
    for (int j = model.count() - 2; j > 0; j--) {
      FieldMatrix<Complex> amplitudes =
          inverse(waves(model, j, w, k)).multiply(field(model, j + 1, w, k, reflection));
      double thickness = model.top()[j + 1] - model.top()[j];
      FieldMatrix<Complex> phase =
          MatrixUtils.createFieldDiagonalMatrix(
              new Complex[] {
                vertical(model.p(j), w, k).multiply(-thickness).exp(),
                vertical(model.s(j), w, k).multiply(-thickness).exp()
              });
      reflection =
          phase
              .multiply(amplitudes.getSubMatrix(2, 3, 0, 1))
              .multiply(inverse(amplitudes.getSubMatrix(0, 1, 0, 1)))
              .multiply(phase);
    }
    FieldMatrix<Complex> field = field(model, 1, w, k, reflection);
    Complex[] unsheared =
        field.operate(new Complex[] {field.getEntry(3, 1), field.getEntry(3, 0).negate()});
    Complex solid = unsheared[2].multiply(vertical(model.p(0), w, k));
    Complex water = unsheared[1].multiply(w.multiply(w)).multiply(model.density()[0]);
    return solid.subtract(water).divide(solid.add(water));
  }

  private static FieldMatrix<Complex> field(
      Layers model, int j, Complex w, double k, FieldMatrix<Complex> reflection) {
    FieldMatrix<Complex> waves = waves(model, j, w, k);
    return waves.getSubMatrix(0, 3, 0, 1).add(waves.getSubMatrix(0, 3, 2, 3).multiply(reflection));
  }

  /**
   * Rows are the two displacements, the normal stress and the shear; columns P and S going down,
   * then up.
   */
  private static FieldMatrix<Complex> waves(Layers model, int j, Complex w, double k) {
    Complex mu = model.s(j).multiply(model.s(j)).multiply(model.density()[j]);
    Complex even = mu.multiply(2 * k * k).subtract(w.multiply(w).multiply(model.density()[j]));
    FieldMatrix<Complex> waves = MatrixUtils.createFieldMatrix(ComplexField.getInstance(), 4, 4);
    for (int up = 0; up < 2; up++) {
      Complex p = vertical(model.p(j), w, k).multiply(2 * up - 1);
      Complex s = vertical(model.s(j), w, k).multiply(2 * up - 1);
      waves.setColumn(
          2 * up, new Complex[] {new Complex(k), p, even, mu.multiply(p).multiply(2 * k)});
      waves.setColumn(
          2 * up + 1, new Complex[] {s, new Complex(k), mu.multiply(s).multiply(2 * k), even});
    }
    return waves;
  }

  private static FieldMatrix<Complex> inverse(FieldMatrix<Complex> matrix) {
    return new FieldLUDecomposition<>(matrix).getSolver().getInverse();
  }

  static Complex vertical(Complex velocity, Complex w, double k) {
    return w.divide(velocity).multiply(w.divide(velocity)).negate().add(k * k).sqrt();
  }
}
