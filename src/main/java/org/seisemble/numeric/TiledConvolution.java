package org.seisemble.numeric;

import java.util.Arrays;
import org.seisemble.core.Operator;

/**
 * Convolution by a filter that changes from tile to tile. Values are [column * rows + row]. In the
 * first columns, where its lags would leave the grid, the filter is turned about its leading tap,
 * which keeps its spectrum. Beyond the other edges their values hold.
 *
 * @param across each tap's lag in columns
 * @param down and in rows
 * @param taps the taps of each tile in turn, with the tiles ordered as the values are
 */
public record TiledConvolution(
    int columns, int rows, Tiles tiles, int[] across, int[] down, double[] taps)
    implements Operator {
  /** The size of a tile. */
  public record Tiles(int width, int height) {
    public int across(int columns) {
      return (columns + width - 1) / width;
    }

    public int down(int rows) {
      return (rows + height - 1) / height;
    }
  }

  private int firstTap(int column, int row) {
    return (column / tiles.width * tiles.down(rows) + row / tiles.height) * across.length;
  }

  private int direction(int column) {
    return column < Arrays.stream(across).max().orElseThrow() ? -1 : 1;
  }

  @Override
  public double[] apply(double[] model) {
    return convolve(model, false);
  }

  @Override
  public double[] adjoint(double[] data) {
    return convolve(data, true);
  }

  /** Returns about the diagonal of A'A. */
  public double[] energies() {
    double[] energies = new double[columns * rows];
    for (int i = 0; i < columns; i++) {
      int direction = direction(i);
      for (int j = 0; j < rows; j++) {
        for (int t = 0, first = firstTap(i, j); t < across.length; t++) {
          int column = Math.max(0, Math.min(columns - 1, i - direction * across[t]));
          energies[column * rows + Math.max(0, Math.min(rows - 1, j - direction * down[t]))] +=
              taps[first + t] * taps[first + t];
        }
      }
    }
    return energies;
  }

  private double[] convolve(double[] in, boolean adjoint) {
    double[] out = new double[in.length];
    int reach = Arrays.stream(down).map(Math::abs).max().orElseThrow();
    int[] starts = new int[across.length];
    for (int i = 0; i < columns; i++) {
      int direction = direction(i);
      for (int t = 0; t < starts.length; t++) {
        starts[t] = Math.max(0, Math.min(columns - 1, i - direction * across[t])) * rows;
      }
      for (int from = 0; from < rows; from += tiles.height) {
        int to = Math.min(rows, from + tiles.height);
        int first = firstTap(i, from);
        int low = Math.min(to, Math.max(from, reach));
        int high = Math.max(low, Math.min(to, rows - reach));
        for (int t = 0; t < starts.length; t++) {
          double tap = taps[first + t];
          int lagged = starts[t] - direction * down[t];
          add(
              out,
              (adjoint ? lagged : i * rows) + low,
              tap,
              in,
              (adjoint ? i * rows : lagged) + low,
              high - low);
          for (int j = from < low ? from : high; j < to; j = j + 1 == low ? high : j + 1) {
            int held = starts[t] + Math.max(0, Math.min(rows - 1, j - direction * down[t]));
            out[adjoint ? held : i * rows + j] += tap * in[adjoint ? i * rows + j : held];
          }
        }
      }
    }
    return out;
  }

  private static void add(double[] out, int to, double tap, double[] in, int from, int count) {
    for (int j = 0; j < count; j++) {
      out[to + j] += tap * in[from + j];
    }
  }
}
