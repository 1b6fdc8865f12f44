package org.seisemble.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.seisemble.core.Operator;

/** Checks that any linear operator must pass. */
public final class Operators {
  private Operators() {}

  public static double[] noise(int count, long seed) {
    Random random = new Random(seed);
    return DoubleStream.generate(random::nextGaussian).limit(count).toArray();
  }

  public static SimpleMatrix dense(UnaryOperator<double[]> action, int columns) {
    return new SimpleMatrix(
            IntStream.range(0, columns)
                .mapToObj(
                    k ->
                        action.apply(
                            IntStream.range(0, columns).mapToDouble(i -> i == k ? 1 : 0).toArray()))
                .toArray(double[][]::new))
        .transpose();
  }

  public static void assertAdjoint(Operator operator, int columns) {
    double[] model = noise(columns, 1);
    double[] image = operator.apply(model);
    double[] data = noise(image.length, 2);
    assertThat(Traces.dot(model, operator.adjoint(data)))
        .isCloseTo(Traces.dot(image, data), withinPercentage(1e-7));
    assertThat(model).isEqualTo(noise(columns, 1));
    assertThat(data).isEqualTo(noise(image.length, 2));
  }

  /** Checks the adjoint, and every element against a matrix that is written out. */
  public static void assertTwin(Operator operator, SimpleMatrix twin) {
    assertAdjoint(operator, twin.getNumCols());
    assertThat(dense(operator::apply, twin.getNumCols()).minus(twin).elementMaxAbs())
        .isLessThan(1e-9);
  }

  public static SimpleMatrix matrix(
      int rows, int columns, java.util.function.ToDoubleBiFunction<Integer, Integer> element) {
    SimpleMatrix matrix = new SimpleMatrix(rows, columns);
    for (int k = 0; k < rows * columns; k++) {
      matrix.set(k, element.applyAsDouble(k / columns, k % columns));
    }
    return matrix;
  }
}
