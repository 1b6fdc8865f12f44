package org.seisemble.numeric;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds the nearest of some points among those that come early in their order, by a k-d tree.
 * Searches may share it between threads.
 */
public final class Neighbours {
  private static final int LEAF = 8;

  private final double[][] coordinates;
  private final int[] points;

  /** For the node whose middle is at an index: its earliest point. */
  private final int[] earliest;

  public Neighbours(double[] x, double[] y) {
    points = IntStream.range(0, x.length).toArray();
    coordinates = new double[][] {x.clone(), y.clone()};
    earliest = new int[x.length];
    build(0, x.length, 0);
  }

  private int build(int from, int to, int axis) {
    if (to - from <= LEAF) {
      return Arrays.stream(points, from, to).min().orElse(Integer.MAX_VALUE);
    }
    int middle = (from + to) >>> 1;
    select(coordinates[axis], from, to - 1, middle);
    earliest[middle] =
        Math.min(
            points[middle],
            Math.min(build(from, middle, 1 - axis), build(middle + 1, to, 1 - axis)));
    return earliest[middle];
  }

  /** Hoare's selection. */
  private void select(double[] keys, int low, int high, int wanted) {
    while (low < high) {
      double pivot = keys[wanted];
      int i = low;
      int j = high;
      while (i <= j) {
        while (keys[i] < pivot) {
          i++;
        }
        while (keys[j] > pivot) {
          j--;
        }
        if (i <= j) {
          swap(i++, j--);
        }
      }
      low = j < wanted ? i : low;
      high = wanted < i ? j : high;
    }
  }

  private void swap(int i, int j) {
    int point = points[i];
    points[i] = points[j];
    points[j] = point;
    for (double[] axis : coordinates) {
      double value = axis[i];
      axis[i] = axis[j];
      axis[j] = value;
    }
  }

  /** Returns up to some number of the points before an index, the nearest first. */
  public int[] nearest(double x, double y, int before, int most) {
    Search search = new Search(x, y, before, Math.min(most, before));
    if (search.found.length > 0) {
      search.visit(0, points.length, 0);
    }
    return search.found;
  }

  private final class Search {
    final double x;
    final double y;
    final int before;
    final int[] found;
    final double[] squares;

    Search(double x, double y, int before, int count) {
      this.x = x;
      this.y = y;
      this.before = before;
      found = new int[count];
      squares = new double[count];
      Arrays.fill(squares, Double.POSITIVE_INFINITY);
    }

    void visit(int from, int to, int axis) {
      int middle = (from + to) >>> 1;
      if (to - from <= LEAF) {
        for (int n = from; n < to; n++) {
          offer(n);
        }
      } else if (earliest[middle] < before) {
        double beyond = (axis == 0 ? x : y) - coordinates[axis][middle];
        visit(beyond < 0 ? from : middle + 1, beyond < 0 ? middle : to, 1 - axis);
        offer(middle);
        if (beyond * beyond < squares[squares.length - 1]) {
          visit(beyond < 0 ? middle + 1 : from, beyond < 0 ? to : middle, 1 - axis);
        }
      }
    }

    private void offer(int n) {
      double across = coordinates[0][n] - x;
      double down = coordinates[1][n] - y;
      double square = across * across + down * down;
      int k = squares.length - 1;
      if (points[n] < before && square < squares[k]) {
        for (; k > 0 && squares[k - 1] > square; k--) {
          squares[k] = squares[k - 1];
          found[k] = found[k - 1];
        }
        squares[k] = square;
        found[k] = points[n];
      }
    }
  }
}
