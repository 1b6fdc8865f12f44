package org.seisemble.report;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;

/**
 * An image's values, reduced where need be to a size that a page can carry.
 *
 * @param x the centres of the columns
 * @param y the centres of the rows
 * @param columns the values as {@code [x][y]}
 * @param sources for each column, the index of the nearest column of the image
 */
record Raster(Axis x, Axis y, float[][] columns, int[] sources) {
  /** At a byte a cell in base64, a dozen images of this size take 6.4 MB. */
  static final int MAX_CELLS = 400_000;

  private static final int MAX_SIDE = 4000;
  private static final int FEWEST_COLUMNS = 400;

  /** Columns give way first: a wavelet needs its samples more than a reflector needs its traces. */
  static Raster of(Image image) {
    Axis x = image.x().axis();
    Axis y = image.y().axis();
    int height = fit(y.count(), Math.min(x.count(), FEWEST_COLUMNS));
    int width = fit(x.count(), height);
    boolean oscillating = image.palette() == Palette.AMPLITUDE;
    var down = new Decimation(y.count(), height, oscillating);
    var across = new Decimation(x.count(), width, oscillating);

    float[][] shortened =
        height == y.count()
            ? image.columns()
            : Arrays.stream(image.columns()).map(down::apply).toArray(float[][]::new);
    float[][] columns = new float[width][height];
    float[] row = new float[x.count()];
    for (int j = 0; j < height; j++) {
      for (int i = 0; i < row.length; i++) {
        row[i] = shortened[i][j];
      }
      float[] narrowed = across.apply(row);
      for (int i = 0; i < width; i++) {
        columns[i][j] = narrowed[i];
      }
    }
    int[] sources = IntStream.range(0, width).map(across::nearest).toArray();
    return new Raster(across.apply(x), down.apply(y), columns, sources);
  }

  private static int fit(int count, int otherSide) {
    return Math.min(count, Math.min(MAX_SIDE, MAX_CELLS / otherSide));
  }
}
