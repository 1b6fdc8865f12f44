package org.seisemble.engine.statics.solve;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.seisemble.core.RandomStream;
import org.seisemble.numeric.PowerOfTwo;

/**
 * Statics that move by whole samples, and the stack's power at every value of one of them. Each may
 * have a fraction that stays as it is; a pair's lag is then rounded to read its table.
 */
final class SteppedStatics {
  /** Values are held in 64ths of a sample. */
  private static final int BITS = 6;

  private static final int ONE = 1 << BITS;

  /** The power at each candidate of the station last weighed, less a constant. */
  final float[] curve;

  /** How many candidates a station has. */
  final int candidates;

  private final Correlations tables;
  private final PairKernel kernel = PairKernel.chosen();
  private final int reach;
  private final int[][] traces;

  /**
   * For each station, its pairs as (first trace, second trace, row's centre); then those where it
   * is in the first.
   */
  private final int[][] rising;

  private final int[][] falling;
  private final int[] value;
  private final int[] delay;
  private final int[] starts;
  private final float[] reversed;

  /** Starts at zero, with candidates up to a reach on each side. */
  SteppedStatics(Correlations tables, int reach) {
    this.tables = tables;
    this.reach = reach;
    candidates = 2 * reach + 1;
    traces = tables.spread.tracesOfStations();
    rising = incidences(tables.pairs.second(), tables.pairs.first());
    falling = incidences(tables.pairs.first(), tables.pairs.second());
    value = new int[traces.length];
    delay = new int[tables.spread.traces()];
    starts =
        new int
            [Stream.of(rising, falling)
                        .flatMap(Arrays::stream)
                        .mapToInt(list -> list.length)
                        .max()
                        .orElse(0)
                    / 3
                + 1];
    curve = new float[candidates + PairKernel.BLOCK];
    reversed = new float[curve.length];
  }

  private int[][] incidences(int[] own, int[] other) {
    List<int[]> kinds = List.of(tables.spread.shot(), tables.spread.receiver());
    int[] counts = new int[traces.length];
    for (int[] station : kinds) {
      for (int p = 0; p < own.length; p++) {
        counts[station[own[p]]] += station[own[p]] == station[other[p]] ? 0 : 3;
      }
    }
    int[][] lists = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    for (int[] station : kinds) {
      for (int p = own.length - 1; p >= 0; p--) {
        int k = station[own[p]];
        if (k != station[other[p]]) {
          counts[k] -= 3;
          lists[k][counts[k]] = tables.pairs.first()[p];
          lists[k][counts[k] + 1] = tables.pairs.second()[p];
          lists[k][counts[k] + 2] = tables.centre(p);
        }
      }
    }
    return lists;
  }

  int stations() {
    return value.length;
  }

  /** Returns the mean number of pairs that a station takes part in. */
  double pairsAStation() {
    return Stream.of(rising, falling)
            .flatMap(Arrays::stream)
            .mapToDouble(list -> list.length / 3.0)
            .sum()
        / stations();
  }

  void set(double[] statics) {
    for (int k = 0; k < statics.length; k++) {
      add(k, (int) Math.round(statics[k] * ONE) - value[k]);
    }
  }

  double[] statics() {
    return Arrays.stream(value).mapToDouble(v -> (double) v / ONE).toArray();
  }

  /** Returns the candidate that a station is at. One beyond the reach is at the nearer end. */
  int current(int station) {
    return reach + Math.max(-reach, Math.min(reach, (value[station] + ONE / 2) >> BITS));
  }

  void move(int station, int candidate) {
    add(station, (candidate - current(station)) * ONE);
  }

  private void add(int station, int change) {
    value[station] += change;
    for (int n = 0; change != 0 && n < traces[station].length; n++) {
      delay[traces[station][n]] += change;
    }
  }

  /** Fills the {@link #curve}. */
  void weigh(int station) {
    int own = (current(station) - reach) * ONE;
    kernel.sumRows(tables.values, starts, locate(rising[station], -own), curve, candidates);
    kernel.sumRows(tables.values, starts, locate(falling[station], own), reversed, candidates);
    for (int k = 0; k < candidates; k++) {
      curve[k] += reversed[candidates - 1 - k];
    }
  }

  private int locate(int[] pairs, int offset) {
    int most = tables.search.half() - reach;
    int rows = 0;
    for (int n = 0; n < pairs.length; n += 3) {
      int lag = (delay[pairs[n + 1]] - delay[pairs[n]] + offset + ONE / 2) >> BITS;
      starts[rows++] = pairs[n + 2] - reach + Math.max(-most, Math.min(most, lag));
    }
    starts[rows] = tables.zeros();
    return rows + rows % 2;
  }

  /** Returns the candidate of the {@link #curve} with the most power, or else a given one. */
  int best(int preferred) {
    int best = preferred;
    for (int k = 0; k < candidates; k++) {
      best = curve[k] > curve[best] ? k : best;
    }
    return best;
  }

  /** Draws a candidate of the {@link #curve} with odds exp(power / temperature). */
  int draw(double temperature, RandomStream random) {
    float top = curve[best(0)];
    float coldness = (float) (PowerOfTwo.LOG2_E / temperature);
    float total = 0;
    for (int k = 0; k < candidates; k++) {
      float cost = (top - curve[k]) * coldness;
      total += cost < 24 ? PowerOfTwo.ofMinus(cost) : 0;
      reversed[k] = total;
    }
    double target = total * random.nextDouble();
    int drawn = 0;
    while (drawn < candidates - 1 && reversed[drawn] <= target) {
      drawn++;
    }
    return drawn;
  }

  /** Returns what the pairs within CMPs add to the stack's power, at rounded lags. */
  double power() {
    Pairs pairs = tables.pairs;
    int most = tables.search.half();
    double power = 0;
    for (int p = 0; p < pairs.inside(); p++) {
      int lag = (delay[pairs.second()[p]] - delay[pairs.first()[p]] + ONE / 2) >> BITS;
      power += Math.abs(lag) <= most ? tables.values[tables.centre(p) + lag] : 0;
    }
    return power;
  }
}
