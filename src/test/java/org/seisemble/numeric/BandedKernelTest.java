package org.seisemble.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BandedKernelTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 7, 8, 9, 61})
  void bothKernelsGiveTheSameBitsAndTheSumOverTheEntries(int size) {
    Random random = new Random(size);
    int[] rows = random.ints(size, 0, size / 2 + 1).map(row -> size - 1 - row).toArray();
    int[] columns = random.ints(size, 0, size).toArray();
    float[] values = Traces.narrow(PlaneWaves.normal(size, 1));
    double[] in = Banded.padded(size);
    System.arraycopy(PlaneWaves.normal(size, 2), 0, in, Banded.BLOCK, size);
    double[] expected = in.clone();
    for (int i = 0; i < in.length; i++) {
      expected[i] *= 0.5;
    }
    for (int n = 0; n < size; n++) {
      expected[Banded.BLOCK + rows[n]] += 3 * values[n] * in[Banded.BLOCK + columns[n]];
    }
    Banded matrix = new Banded(size, rows, columns, values);
    double[] vector = in.clone();
    double[] scalar = in.clone();

    BandedKernel.CHOSEN.multiply(matrix, in, 3, 0.5, vector);
    new ScalarBandedKernel().multiply(matrix, in, 3, 0.5, scalar);

    assertThat(BandedKernel.CHOSEN).isNotInstanceOf(ScalarBandedKernel.class);
    assertThat(vector).containsExactly(scalar).containsExactly(expected, within(1e-5));
  }
}
