package org.seisemble.engine.gibbs.block;

import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.seisemble.core.Wavelet;

/** The Gaussian model's operators as dense matrices, written from their definitions. */
final class Dense {
  private Dense() {}

  static RealMatrix of(int size, UnaryOperator<double[]> operator) {
    RealMatrix matrix = MatrixUtils.createRealIdentityMatrix(size);
    for (int k = 0; k < size; k++) {
      matrix.setColumn(k, operator.apply(matrix.getColumn(k)));
    }
    return matrix;
  }

  static RealMatrix inverse(RealMatrix matrix) {
    return new LUDecomposition(matrix).getSolver().getInverse();
  }

  /** Returns the covariance of a section of flat layers; of a column, for one trace. */
  static RealMatrix covariance(Texture texture, int traces, int samples) {
    RealMatrix covariance = MatrixUtils.createRealMatrix(traces * samples, traces * samples);
    for (int a = 0; a < traces * samples; a++) {
      for (int b = 0; b < traces * samples; b++) {
        double correlation =
            Math.pow(texture.vertical(), Math.abs(a % samples - b % samples))
                * Math.pow(texture.lateral(), Math.abs(a / samples - b / samples));
        covariance.setEntry(a, b, texture.deviation() * texture.deviation() * correlation);
      }
    }
    return covariance;
  }

  /** Returns the matrix that takes one trace out of a section. */
  static RealMatrix pick(int trace, int traces, int samples) {
    return MatrixUtils.createRealIdentityMatrix(traces * samples)
        .getSubMatrix(trace * samples, (trace + 1) * samples - 1, 0, traces * samples - 1);
  }

  /** Returns G: half the difference, convolved with the wavelet. */
  static RealMatrix forward(Wavelet wavelet, int samples) {
    RealMatrix forward = MatrixUtils.createRealMatrix(samples, samples);
    for (int i = 0; i < samples; i++) {
      for (int k = 1; k < samples; k++) {
        forward.addToEntry(i, k, wavelet.at(i - k) / 2);
        forward.addToEntry(i, k - 1, -wavelet.at(i - k) / 2);
      }
    }
    return forward;
  }

  static double relativeError(RealMatrix actual, RealMatrix expected) {
    return actual.subtract(expected).getFrobeniusNorm() / expected.getFrobeniusNorm();
  }

  /** Returns noise that is zero but for a 1 at one place in one trace's series. */
  static IntFunction<DoubleSupplier> impulse(int trace, int place) {
    return j ->
        IntStream.iterate(0, k -> k + 1)
                .mapToDouble(k -> j == trace && k == place ? 1 : 0)
                .iterator()
            ::nextDouble;
  }

  static IntFunction<DoubleSupplier> silence() {
    return j -> () -> 0;
  }

  /**
   * Returns the covariance of a draw that is linear in its noise, with no sampling error: the sum
   * over the noise's numbers of the outer product of each one's effect.
   */
  static RealMatrix spread(
      Function<IntFunction<DoubleSupplier>, double[]> draw, int traces, int numbersATrace) {
    RealVector mean = new ArrayRealVector(draw.apply(silence()));
    return IntStream.range(0, traces * numbersATrace)
        .mapToObj(
            k -> new ArrayRealVector(draw.apply(impulse(k % traces, k / traces))).subtract(mean))
        .map(effect -> effect.outerProduct(effect))
        .reduce(RealMatrix::add)
        .orElseThrow();
  }
}
