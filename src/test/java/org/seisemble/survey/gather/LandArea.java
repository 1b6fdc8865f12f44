package org.seisemble.survey.gather;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.seisemble.core.RandomStream;
import org.seisemble.engine.statics.solve.Lags;
import org.seisemble.engine.statics.solve.Spread;

/**
 * A square orthogonal survey with 25 m bins, stations 50 m apart and lines 400 m apart. A shot has
 * 12 lines of 112 channels, which gives a fold of 42. Statics are in samples.
 *
 * @param lines how many shot lines there are, and as many receiver lines
 */
public record LandArea(int lines, double[] x, double[] y, double[] statics) {
  private static final int STATIONS_A_LINE_GAP = 8;
  private static final int TILE = 26;

  /** Lays it out, with statics whose deviation is 1. */
  public static LandArea of(int lines) {
    int along = STATIONS_A_LINE_GAP * lines;
    int shots = lines * along;
    double[] x = new double[2 * shots];
    double[] y = new double[2 * shots];
    for (int k = 0; k < shots; k++) {
      int line = k / along;
      x[k] = 400.0 * line;
      y[k] = 50.0 * (k % along) + 25;
      x[shots + k] = y[k];
      y[shots + k] = x[k];
    }
    RandomStream random = new RandomStream(1, 0, "statics");
    return new LandArea(lines, x, y, Arrays.stream(x).map(any -> random.nextGaussian()).toArray());
  }

  public int shots() {
    return x.length / 2;
  }

  /** Returns how many bins there are along a side. */
  public int side() {
    return STATIONS_A_LINE_GAP * (2 * lines - 1);
  }

  /** Tells whether a receiver records a shot. */
  public boolean hears(int shot, int receiver) {
    return Math.abs(x[shot] - x[receiver]) < 2800 && Math.abs(y[shot] - y[receiver]) < 2400;
  }

  private int tilesASide() {
    return (side() + TILE - 1) / TILE;
  }

  /** Returns how many traces each tile of bins has. */
  public int[] sizes() {
    return IntStream.range(0, tilesASide() * tilesASide()).map(n -> spread(n).traces()).toArray();
  }

  private Spread spread(int tile) {
    int[] shot = new int[42 * TILE * TILE];
    int[] receiver = new int[shot.length];
    IntStream.Builder starts = IntStream.builder().add(0);
    int along = STATIONS_A_LINE_GAP * lines;
    int count = 0;
    for (int bin = 0; bin < TILE * TILE; bin++) {
      int i = tile % tilesASide() * TILE + bin % TILE;
      int j = tile / tilesASide() * TILE + bin / TILE;
      for (int a = Math.max(0, i / 16 - 3); a < Math.min(lines, i / 16 + 5); a++) {
        for (int d = Math.max(0, j / 16 - 3); d < Math.min(lines, j / 16 + 5); d++) {
          int b = j - STATIONS_A_LINE_GAP * d;
          int c = i - STATIONS_A_LINE_GAP * a;
          if (Math.min(b, c) >= 0
              && Math.max(b, c) < along
              && hears(a * along + b, shots() + d * along + c)) {
            shot[count] = a * along + b;
            receiver[count++] = shots() + d * along + c;
          }
        }
      }
      starts.add(count);
    }
    return new Spread(
        Arrays.copyOf(shot, count),
        Arrays.copyOf(receiver, count),
        starts.build().distinct().toArray(),
        shots(),
        x,
        y);
  }

  /** Returns a tile's lags. They are good to about a third of a sample, but 1% are a cycle out. */
  public Lags lags(Integer tile) {
    Spread spread = spread(tile);
    RandomStream random = new RandomStream(1, tile, "lags");
    double[] targets = spread.delays(statics);
    double[] weights = new double[targets.length];
    for (int t = 0; t < targets.length; t++) {
      weights[t] = 2 + 16 * random.nextDouble();
      targets[t] +=
          random.nextGaussian() / Math.sqrt(weights[t]) + (random.nextInt(100) == 0 ? 7 : 0);
    }
    return new Lags(spread, weights, targets);
  }
}
