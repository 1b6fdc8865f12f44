package org.seisemble.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiltersTest {
  @Test
  void aDiagonalIsItsMatrix() {
    Operators.assertTwin(new Diagonal(new double[] {2, -3, 0.5}), SimpleMatrix.diag(2, -3, 0.5));
  }

  @Test
  void aSpectralFilterIsCircularConvolutionCutToItsCorners() {
    var torus = new SpectralFilter.Size(6, 20);
    var corner = new SpectralFilter.Size(5, 17);
    var filter = new SpectralFilter(torus, (x, y) -> 5 - 2 * Math.cos(x) - Math.cos(x + y));
    SimpleMatrix twin =
        Operators.matrix(
            corner.cells(),
            corner.cells(),
            (a, b) -> {
              int across = a / 17 - b / 17;
              int down = a % 17 - b % 17;
              return a.equals(b)
                  ? 5
                  : Math.abs(across) != 1 ? 0 : down == 0 ? -1 : down == across ? -0.5 : 0;
            });
    assertThat(
            Operators.dense(v -> filter.apply(v, corner, corner, false), corner.cells())
                .minus(twin)
                .elementMaxAbs())
        .isLessThan(1e-12);
    SimpleMatrix root = Operators.dense(v -> filter.apply(v, torus, corner, true), torus.cells());
    assertThat(root.mult(root.transpose()).minus(twin).elementMaxAbs()).isLessThan(1e-12);
  }

  @ParameterizedTest
  @CsvSource({"9, 11, 4, 3", "9, 11, 9, 11", "4, 3, 2, 2"})
  void aPatchworkIsItsMatrix(int columns, int rows, int width, int height) {
    var tiles = new TiledConvolution.Tiles(width, height);
    int[] across = {0, 0, 1, 1, 2};
    int[] down = {0, 1, -2, 0, 1};
    double[] taps = Operators.noise(tiles.across(columns) * tiles.down(rows) * 5, 3);
    var twin = new SimpleMatrix(columns * rows, columns * rows);
    for (int n = 0; n < columns * rows; n++) {
      int i = n / rows;
      int j = n % rows;
      int turn = i < 2 ? -1 : 1;
      for (int t = 0; t < 5; t++) {
        int from =
            Math.min(columns - 1, i - turn * across[t]) * rows
                + Math.max(0, Math.min(rows - 1, j - turn * down[t]));
        twin.set(
            n, from, twin.get(n, from) + taps[(i / width * tiles.down(rows) + j / height) * 5 + t]);
      }
    }
    Operators.assertTwin(new TiledConvolution(columns, rows, tiles, across, down, taps), twin);
  }
}
