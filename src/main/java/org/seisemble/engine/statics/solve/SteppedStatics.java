package org.seisemble.engine.statics.solve;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.seisemble.core.RandomStream;
import org.seisemble.numeric.PowerKernel;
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

  /** For each station, the pairs whose second trace is its own. */
  private final int[][] rising;

  /** Those whose first trace is. */
  private final int[][] falling;

  private final int[] value;

  /** Where each pair's present lag lies in the tables, less the reach. */
  private final int[] starts;

  /** Whether a station lies so far out that a curve might run off its pairs' rows. */
  private boolean far;

  private final float[] reversed;
  private final float[] weights;

  /** The largest value of the curve. */
  private float top;

  /** Starts at zero, with candidates up to a reach on each side. */
  SteppedStatics(Correlations tables, int reach) {
    this.tables = tables;
    this.reach = reach;
    candidates = 2 * reach + 1;
    value = new int[tables.spread.stations()];
    rising = incidences(tables.pairs.second(), tables.pairs.first());
    falling = incidences(tables.pairs.first(), tables.pairs.second());
    starts = new int[tables.pairs.count()];
    weights =
        new float[(candidates + PowerKernel.BLOCK - 1) / PowerKernel.BLOCK * PowerKernel.BLOCK];
    curve = new float[candidates + PairKernel.BLOCK];
    reversed = new float[curve.length];
    set(new double[value.length]);
  }

  private int[][] incidences(int[] own, int[] other) {
    List<int[]> kinds = List.of(tables.spread.shot(), tables.spread.receiver());
    int[] counts = new int[value.length];
    for (int[] station : kinds) {
      for (int p = 0; p < own.length; p++) {
        counts[station[own[p]]] += station[own[p]] == station[other[p]] ? 0 : 1;
      }
    }
    int[][] lists = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
    for (int[] station : kinds) {
      for (int p = own.length - 1; p >= 0; p--) {
        int k = station[own[p]];
        if (k != station[other[p]]) {
          lists[k][--counts[k]] = p;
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
    return Stream.of(rising, falling).flatMap(Arrays::stream).mapToDouble(list -> list.length).sum()
        / stations();
  }

  void set(double[] statics) {
    Arrays.setAll(value, k -> (int) Math.round(statics[k] * ONE));
    int[] delay = new int[tables.spread.traces()];
    Arrays.setAll(delay, t -> value[tables.spread.shot()[t]] + value[tables.spread.receiver()[t]]);
    int[] first = tables.pairs.first();
    int[] second = tables.pairs.second();
    for (int p = 0; p < starts.length; p++) {
      starts[p] =
          tables.centre(p) - reach + ((delay[second[p]] - delay[first[p]] + ONE / 2) >> BITS);
    }
    // No move takes a station beyond this, and a lag is the sum of four.
    int farthest =
        Math.max(reach * ONE + ONE / 2, Arrays.stream(value).map(Math::abs).max().orElse(0));
    far = (4L * farthest + ONE / 2) >> BITS > tables.search.half();
  }

  double[] statics() {
    return Arrays.stream(value).mapToDouble(v -> (double) v / ONE).toArray();
  }

  /** Returns the candidate that a station is at. One beyond the reach is at the nearer end. */
  int current(int station) {
    return reach + Math.max(-reach, Math.min(reach, (value[station] + ONE / 2) >> BITS));
  }

  void move(int station, int candidate) {
    int change = candidate - current(station);
    if (change != 0) {
      value[station] += change * ONE;
      for (int pair : rising[station]) {
        starts[pair] += change;
      }
      for (int pair : falling[station]) {
        starts[pair] -= change;
      }
    }
  }

  /** Fills the {@link #curve}. */
  void weigh(int station) {
    int own = current(station) - reach;
    sum(rising[station], -own, curve);
    sum(falling[station], own, reversed);
    int largest = Integer.MIN_VALUE;
    for (int k = 0; k < candidates; k++) {
      curve[k] += reversed[candidates - 1 - k];
      largest = Math.max(largest, ordered(Float.floatToRawIntBits(curve[k])));
    }
    top = Float.intBitsToFloat(ordered(largest));
  }

  private void sum(int[] pairs, int shift, float[] out) {
    if (far) {
      sumWithinRows(pairs, shift, out);
    } else {
      kernel.sumRows(tables.values, starts, pairs, shift, out, candidates);
    }
  }

  private void sumWithinRows(int[] pairs, int shift, float[] out) {
    int most = tables.search.half() - reach;
    int[] held = new int[pairs.length];
    int[] all = new int[pairs.length];
    for (int n = 0; n < pairs.length; n++) {
      int middle = tables.centre(pairs[n]) - reach;
      held[n] = Math.max(middle - most, Math.min(middle + most, starts[pairs[n]] + shift));
      all[n] = n;
    }
    kernel.sumRows(tables.values, held, all, 0, out, candidates);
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
    System.arraycopy(curve, 0, weights, 0, weights.length);
    PowerKernel.CHOSEN.exponentiate(weights, top, (float) (PowerOfTwo.LOG2_E / temperature));
    float total = 0;
    for (int k = 0; k < candidates; k++) {
      total += weights[k];
      reversed[k] = total;
    }
    float target = (float) (total * (1 - random.nextDouble()));
    // A bisection that takes each turn from a sign bit, since no branch could be foreseen.
    int drawn = 0;
    for (int left = candidates; left > 1; left -= left >> 1) {
      int half = left >> 1;
      drawn += half & (Float.floatToRawIntBits(reversed[drawn + half - 1] - target) >> 31);
    }
    return drawn;
  }

  /**
   * Turns a float's bits into a number that rises with the float, and back. Its maximum is quicker.
   */
  private static int ordered(int bits) {
    return bits ^ ((bits >> 31) >>> 1);
  }

  /** Returns what the pairs within CMPs add to the stack's power, at rounded lags. */
  double power() {
    Pairs pairs = tables.pairs;
    int most = tables.search.half();
    double power = 0;
    for (int p = 0; p < pairs.inside(); p++) {
      int lag = starts[p] + reach - tables.centre(p);
      power += Math.abs(lag) <= most ? tables.values[tables.centre(p) + lag] : 0;
    }
    return power;
  }
}
