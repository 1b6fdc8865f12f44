package org.seisemble.engine.statics.solve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Which shot, receiver and CMP each trace belongs to. Traces are in order of CMP. Stations are
 * numbered together: first the shots, then the receivers.
 *
 * @param shot each trace's shot station
 * @param receiver each trace's receiver station
 * @param starts each CMP's first trace, and last of all the number of traces
 * @param shots how many of the stations are shots
 * @param x each station's first coordinate
 * @param y its second
 */
public record Spread(int[] shot, int[] receiver, int[] starts, int shots, double[] x, double[] y) {
  /**
   * Some CMPs on their own.
   *
   * @param traces each of its traces' number in the whole
   * @param stations each of its stations' number in the whole
   */
  public record Part(Spread spread, int[] traces, int[] stations) {
    /** Returns this part's share of a value for each station of the whole. */
    public double[] take(double[] whole) {
      return Arrays.stream(stations).mapToDouble(k -> whole[k]).toArray();
    }
  }

  public int traces() {
    return shot.length;
  }

  public int stations() {
    return x.length;
  }

  public int cmps() {
    return starts.length - 1;
  }

  public int fold(int cmp) {
    return starts[cmp + 1] - starts[cmp];
  }

  /** Returns each trace's delay: the sum of its two statics. */
  public double[] delays(double[] statics) {
    double[] delays = new double[shot.length];
    Arrays.setAll(delays, t -> statics[shot[t]] + statics[receiver[t]]);
    return delays;
  }

  /** Returns the adjoint of {@link #delays}: each station's sum over its traces. */
  public double[] sums(double[] byTrace) {
    double[] sums = new double[stations()];
    addSums(byTrace, sums);
    return sums;
  }

  /** Adds those sums to others. */
  public void addSums(double[] byTrace, double[] sums) {
    for (int t = 0; t < shot.length; t++) {
      sums[shot[t]] += byTrace[t];
      sums[receiver[t]] += byTrace[t];
    }
  }

  /** Returns each station's traces, in rising order. */
  public int[][] tracesOfStations() {
    int[][] traces = new int[stations()][];
    int[] counts = new int[stations()];
    IntStream.concat(Arrays.stream(shot), Arrays.stream(receiver)).forEach(k -> counts[k]++);
    Arrays.setAll(traces, k -> new int[counts[k]]);
    for (int t = shot.length - 1; t >= 0; t--) {
      traces[shot[t]][--counts[shot[t]]] = t;
      traces[receiver[t]][--counts[receiver[t]]] = t;
    }
    return traces;
  }

  /** Returns the traces of some CMPs. */
  int[] tracesOf(int[] cmps) {
    return Arrays.stream(cmps).flatMap(c -> IntStream.range(starts[c], starts[c + 1])).toArray();
  }

  /** Returns some CMPs, in the order given, with the stations that they use. */
  public Part part(int[] cmps) {
    int[] traces = tracesOf(cmps);
    BitSet used = new BitSet();
    for (int t : traces) {
      used.set(shot[t]);
      used.set(receiver[t]);
    }
    int[] stations = used.stream().toArray();
    int[] firsts = new int[cmps.length + 1];
    for (int c = 0; c < cmps.length; c++) {
      firsts[c + 1] = firsts[c] + fold(cmps[c]);
    }
    Spread part =
        new Spread(
            Arrays.stream(traces).map(t -> Arrays.binarySearch(stations, shot[t])).toArray(),
            Arrays.stream(traces).map(t -> Arrays.binarySearch(stations, receiver[t])).toArray(),
            firsts,
            (int) Arrays.stream(stations).filter(k -> k < shots).count(),
            Arrays.stream(stations).mapToDouble(k -> x[k]).toArray(),
            Arrays.stream(stations).mapToDouble(k -> y[k]).toArray());
    return new Part(part, traces, stations);
  }
}
