package org.seisemble.engine.fill.solve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.seisemble.core.RandomStream;

/**
 * The known cells of a grid. Cell number x * rows + y is in column x.
 *
 * @param aspect a cell's height over its width
 * @param traces whether the columns are traces, which are known or missing as a whole
 * @param cells in a shuffled order, so that any first part of them covers the area
 * @param noise the deviation of a value's error
 * @param noiseStated whether that is the user's, and not an upper bound
 */
public record KnownCells(
    int columns,
    int rows,
    double aspect,
    boolean traces,
    int[] cells,
    double[] values,
    double noise,
    boolean noiseStated,
    Barriers barriers) {
  /** Takes the cells of a field that are not NaN, with no noise. */
  public static KnownCells of(int columns, double[] field, double aspect, boolean traces) {
    int[] cells =
        shuffled(
            IntStream.range(0, field.length).filter(n -> !Double.isNaN(field[n])).toArray(),
            new RandomStream(0, 0, "order"));
    return new KnownCells(
        columns,
        field.length / columns,
        aspect,
        traces,
        cells,
        Arrays.stream(cells).mapToDouble(n -> field[n]).toArray(),
        0,
        false,
        Barriers.NONE);
  }

  static int[] shuffled(int[] cells, RandomStream random) {
    for (int i = cells.length - 1; i > 0; i--) {
      int j = random.nextInt(i + 1);
      int cell = cells[i];
      cells[i] = cells[j];
      cells[j] = cell;
    }
    return cells;
  }

  public KnownCells withNoise(double deviation, boolean stated) {
    return new KnownCells(
        columns, rows, aspect, traces, cells, values, deviation, stated, barriers);
  }

  public KnownCells withBarriers(Barriers faults) {
    return new KnownCells(columns, rows, aspect, traces, cells, values, noise, noiseStated, faults);
  }

  /** Returns the cells that the barriers cut off from all data, in order. */
  public int[] cutOff() {
    int[] nearest = barriers.any() ? Sightlines.nearestData(this) : new int[0];
    return IntStream.range(0, nearest.length).filter(n -> nearest[n] < 0).toArray();
  }

  public int count() {
    return cells.length;
  }

  public int size() {
    return columns * rows;
  }

  /** Returns the longer side, in cell widths. */
  double extent() {
    return Math.max(columns, rows * aspect);
  }

  /** Returns some of the cells, by their places in the order. */
  KnownCells only(int[] some) {
    return new KnownCells(
        columns,
        rows,
        aspect,
        traces,
        Arrays.stream(some).map(k -> cells[k]).toArray(),
        Arrays.stream(some).mapToDouble(k -> values[k]).toArray(),
        noise,
        noiseStated,
        barriers);
  }

  /** Returns a field with numbers at the known cells, and a filler elsewhere. */
  public double[] scatter(double[] numbers, double filler) {
    double[] field = new double[size()];
    Arrays.fill(field, filler);
    for (int k = 0; k < cells.length; k++) {
      field[cells[k]] = numbers[k];
    }
    return field;
  }

  double[] gather(double[] field) {
    double[] numbers = new double[cells.length];
    for (int k = 0; k < cells.length; k++) {
      numbers[k] = field[cells[k]];
    }
    return numbers;
  }

  /** Returns the cells that are not known, in order. */
  public int[] unknown() {
    BitSet taken = new BitSet(size());
    Arrays.stream(cells).forEach(taken::set);
    taken.flip(0, size());
    return taken.stream().toArray();
  }

  /**
   * Returns declustering weights with a mean of 1: one over the count in a cell's bin, averaged
   * over shifted bins. A bin would hold four of evenly spread data.
   */
  public double[] weights() {
    double[] weights = new double[count()];
    int side = (int) Math.ceil(2 * Math.sqrt((double) size() / count()));
    int height = rows / side + 2;
    for (int shift = 0; shift < 4; shift++) {
      int across = shift * side / 4;
      int down = (3 * shift + 1) % 4 * side / 4;
      int[] bins =
          Arrays.stream(cells)
              .map(n -> (n / rows + across) / side * height + (n % rows + down) / side)
              .toArray();
      int[] counts = new int[(columns / side + 2) * height];
      Arrays.stream(bins).forEach(bin -> counts[bin]++);
      Arrays.setAll(weights, k -> weights[k] + (traces ? 1 : 1.0 / counts[bins[k]]));
    }
    double mean = Arrays.stream(weights).average().orElseThrow();
    return Arrays.stream(weights).map(weight -> weight / mean).toArray();
  }

  /** Tells whether these are traces of which hardly any two are neighbours. */
  public boolean isolatedTraces() {
    BitSet live = new BitSet();
    Arrays.stream(cells).forEach(cell -> live.set(cell / rows));
    return traces && 10 * live.stream().filter(i -> live.get(i + 1)).count() < live.cardinality();
  }
}
