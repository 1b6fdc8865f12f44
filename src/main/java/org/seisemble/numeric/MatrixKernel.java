package org.seisemble.numeric;

/** Products of single-precision matrices, each stored by rows. */
public interface MatrixKernel {
  /** A row's length is a multiple of this, whatever the processor. */
  int WIDTH = 32;

  /** Products are made this many rows at a time. */
  int HEIGHT = 4;

  static MatrixKernel choose() {
    return Kernels.choose(MatrixKernel.class, ScalarMatrixKernel::new);
  }

  /** Returns the next multiple of a size. */
  static int padded(int count, int size) {
    return (count + size - 1) / size * size;
  }

  /**
   * The left factor of a product, whose element (i, k) lies at first + i across + k along. Its
   * array must also hold the rows that pad it to a multiple of {@link #HEIGHT}.
   */
  record Factor(float[] values, int first, int across, int along, int rows, int terms) {}

  /** A matrix whose element (i, j) lies at first + i width + j. */
  record Rows(float[] values, int first, int width) {}

  /** Writes a product's first columns, padded to a multiple of {@link #WIDTH}. */
  void multiply(Factor left, Rows right, int columns, Rows product);
}
