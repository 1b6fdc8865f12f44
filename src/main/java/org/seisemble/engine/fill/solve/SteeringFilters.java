package org.seisemble.engine.fill.solve;

import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.seisemble.numeric.DipScan;
import org.seisemble.numeric.Smoother;
import org.seisemble.numeric.TiledConvolution;
import org.seisemble.numeric.Traces;

/**
 * Filters that follow the local grain of a first fill. On traces, each predicts a sample from the
 * trace before along the dip. On a map, each is a Laplacian that is stretched along the strike.
 */
final class SteeringFilters {
  private static final TiledConvolution.Tiles ON_TRACES = new TiledConvolution.Tiles(4, 16);
  private static final TiledConvolution.Tiles ON_A_MAP = new TiledConvolution.Tiles(4, 4);
  private static final Lags DIP = Lags.of(1, 4, true);
  private static final int[] ACROSS = {-1, -1, -1, 0, 0, 0, 1, 1, 1};
  private static final int[] DOWN = {-1, 0, 1, -1, 0, 1, -1, 0, 1};
  private static final double KEPT = 0.98;
  private static final double DAMPING = 0.02;
  private static final double MOST_STRETCH = 4;
  private static final double GRAIN = 5;

  private SteeringFilters() {}

  static TiledConvolution filter(KnownCells known, double[] taps) {
    return known.traces()
        ? new TiledConvolution(
            known.columns(), known.rows(), ON_TRACES, DIP.across(), DIP.down(), taps)
        : new TiledConvolution(known.columns(), known.rows(), ON_A_MAP, ACROSS, DOWN, taps);
  }

  static Fit fit(KnownCells known, Lags lags) {
    double[] first =
        Fit.of(known.traces() ? Model.PEF : Model.VARIOGRAM, known, lags)
            .given(known, lags)
            .centre();
    float[][] section = Traces.columns(first, known.rows());
    BiFunction<Integer, Integer, double[]> tapsAt =
        known.traces() ? alongDips(section) : alongStrike(section);
    TiledConvolution.Tiles tiles = known.traces() ? ON_TRACES : ON_A_MAP;
    int down = tiles.down(known.rows());
    double[] taps =
        IntStream.range(0, tiles.across(known.columns()) * down)
            .mapToObj(
                tile ->
                    tapsAt.apply(
                        Math.min(
                            known.columns() - 1, tile / down * tiles.width() + tiles.width() / 2),
                        Math.min(
                            known.rows() - 1, tile % down * tiles.height() + tiles.height() / 2)))
            .flatMapToDouble(Arrays::stream)
            .toArray();
    return new Fit(
        Model.STEERING,
        Math.max(1e-5, Traces.rms(known.gather(filter(known, taps).apply(first)))),
        0,
        taps);
  }

  private static BiFunction<Integer, Integer, double[]> alongDips(float[][] section) {
    float[][] slopes = DipScan.of(section, Traces.period(section)).slopes();
    return (i, j) ->
        IntStream.range(0, DIP.count())
            .mapToDouble(
                t ->
                    t == 0
                        ? 1
                        : -KEPT * cubic(Math.max(-3, Math.min(3, slopes[i][j])) - DIP.down()[t]))
            .toArray();
  }

  /** The weight of a sample at some distance, in interpolation through four. */
  private static double cubic(double distance) {
    double x = Math.abs(distance);
    return x < 1 ? (x + 1) * (x - 1) * (x - 2) / 2 : x < 2 ? -(x - 1) * (x - 2) * (x - 3) / 6 : 0;
  }

  /** The stretch is the inverse root of the gradient's smoothed outer product. */
  private static BiFunction<Integer, Integer, double[]> alongStrike(float[][] map) {
    float[][][] tensor = new float[3][map.length][map[0].length];
    for (int i = 1; i < map.length - 1; i++) {
      for (int j = 1; j < map[i].length - 1; j++) {
        float x = map[i + 1][j] - map[i - 1][j];
        float y = map[i][j + 1] - map[i][j - 1];
        tensor[0][i][j] = x * x;
        tensor[1][i][j] = x * y;
        tensor[2][i][j] = y * y;
      }
    }
    Smoother smoother = new Smoother(GRAIN);
    Arrays.setAll(
        tensor,
        k ->
            smoother.sumAcross(
                Arrays.stream(tensor[k]).map(smoother::sum).toArray(float[][]::new)));
    return (i, j) -> {
      double floor = (tensor[0][i][j] + tensor[2][i][j]) / (MOST_STRETCH * MOST_STRETCH) + 1e-20;
      double xx = tensor[2][i][j] + floor;
      double yy = tensor[0][i][j] + floor;
      double xy = -tensor[1][i][j];
      double size = Math.sqrt(xx * yy - xy * xy);
      return Arrays.stream(
              new double[] {
                -xy / 2, -xx, xy / 2, -yy, 2 * (xx + yy) + DAMPING * size, -yy, xy / 2, -xx, -xy / 2
              })
          .map(tap -> tap / size)
          .toArray();
    };
  }
}
