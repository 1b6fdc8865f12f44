package org.seisemble.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.seisemble.core.Wavelet;

class ConvolutionTest {
  @Provide
  Arbitrary<Wavelet> wavelets() {
    return Combinators.combine(
            Arbitraries.integers().between(1, 20), Arbitraries.integers().between(-8, 24))
        .as((taps, zero) -> new Wavelet(noise(taps, zero), zero));
  }

  @Property(seed = "21", tries = 200)
  void theAdjointPassesTheDotTest(
      @ForAll("wavelets") Wavelet wavelet, @ForAll @IntRange(min = 1, max = 40) int length) {
    Convolution convolution = new Convolution(wavelet, length);
    double[] x = noise(length, 100);
    double[] y = noise(length, 200);
    assertThat(Traces.dot(convolution.apply(x), y))
        .isCloseTo(Traces.dot(x, convolution.adjoint(y)), within(1e-12));
  }

  @Property(seed = "22", tries = 200)
  void theOperatorAndItsGramAreThoseOfTheDenseMatrix(
      @ForAll("wavelets") Wavelet wavelet, @ForAll @IntRange(min = 1, max = 16) int length) {
    RealMatrix dense = MatrixUtils.createRealMatrix(length, length);
    for (int column = 0; column < length; column++) {
      for (int tap = 0; tap < wavelet.samples().length; tap++) {
        int row = column + tap - wavelet.zero();
        if (row >= 0 && row < length) {
          dense.setEntry(row, column, wavelet.samples()[tap]);
        }
      }
    }
    Convolution convolution = new Convolution(wavelet, length);
    double[] x = noise(length, 300);
    assertThat(convolution.apply(x)).containsExactly(dense.operate(x), within(1e-12));
    assertThat(convolution.adjoint(x)).containsExactly(dense.preMultiply(x), within(1e-12));
    RealMatrix gram = dense.transpose().multiply(dense);
    for (int row = 0; row < length; row++) {
      for (int column = 0; column < length; column++) {
        assertThat(convolution.gram(row, column))
            .isCloseTo(gram.getEntry(row, column), within(1e-12));
      }
      assertThat(convolution.gram(row, row + convolution.reach() + 1)).isZero();
      assertThat(convolution.gram(-1, row)).isZero();
    }
  }

  private static double[] noise(int count, long seed) {
    return new Random(seed).doubles(count, -1, 1).toArray();
  }
}
