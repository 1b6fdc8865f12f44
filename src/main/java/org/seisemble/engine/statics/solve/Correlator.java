package org.seisemble.engine.statics.solve;

import java.util.Arrays;
import org.seisemble.numeric.Traces;

/** Fills the {@link Correlations}. */
final class Correlator {
  private final Correlations tables;
  private final PairKernel kernel;
  private final int half;

  /** The traces, scaled so that their mean energy is 2: a pair counts twice in the power. */
  private final float[][] scaled;

  /** The same between zeros. */
  private final float[][] padded;

  private final float[] out;

  Correlator(Correlations tables, float[][] traces, PairKernel kernel) {
    this.tables = tables;
    this.kernel = kernel;
    half = tables.search.half();
    double energy =
        Arrays.stream(traces).mapToDouble(Traces::energy).filter(e -> e > 0).average().orElse(1);
    double scale = Math.sqrt(2 / energy);
    scaled = new float[traces.length][];
    padded = new float[traces.length][];
    for (int t = 0; t < traces.length; t++) {
      scaled[t] = Traces.times(traces[t], scale);
      padded[t] = new float[traces[t].length + 2 * half + PairKernel.BLOCK];
      System.arraycopy(scaled[t], 0, padded[t], half, traces[t].length);
    }
    out = new float[tables.search.row() + PairKernel.BLOCK];
  }

  void fill() {
    Pairs pairs = tables.pairs;
    int row = tables.search.row();
    for (int p = 0; p < pairs.count(); p++) {
      kernel.correlate(scaled[pairs.first()[p]], padded[pairs.second()[p]], 0, out, row);
      if (p < pairs.inside()) {
        System.arraycopy(out, 0, tables.values, p * row, row);
      } else {
        addFan(p * row);
      }
    }
    int[][] traces = tables.spread.tracesOfStations();
    int[] byPartner = new int[tables.spread.stations()];
    Arrays.fill(byPartner, -1);
    for (int n = 0; n < tables.links.size(); n++) {
      StationLink link = tables.links.get(n);
      int[] partner =
          link.from() < tables.spread.shots() ? tables.spread.receiver() : tables.spread.shot();
      Arrays.stream(traces[link.from()]).forEach(t -> byPartner[partner[t]] = t);
      for (int t : traces[link.to()]) {
        if (byPartner[partner[t]] >= 0) {
          addLink(byPartner[partner[t]], t, tables.centre(pairs.count() + n));
        }
      }
      Arrays.stream(traces[link.from()]).forEach(t -> byPartner[partner[t]] = -1);
    }
  }

  /** Averaging over the free lags is a fan filter: what it rewards, the steeper dips lose. */
  private void addFan(int start) {
    int free = tables.search.freeDip();
    int row = tables.search.row();
    float weight = (float) (tables.search.dipWeight() / (2 * free + 1));
    for (int k = 0; k < row; k++) {
      for (int lag = Math.max(0, k - free); lag <= Math.min(row - 1, k + free); lag++) {
        tables.values[start + k] += weight * out[lag];
      }
    }
  }

  private void addLink(int first, int second, int centre) {
    int reach = NeighbourStart.reach(tables.search);
    kernel.correlate(scaled[first], padded[second], half - reach, out, 2 * reach + 1);
    for (int k = 0; k <= 2 * reach; k++) {
      tables.values[centre - reach + k] += out[k];
    }
  }
}
