package org.seisemble.method.gibbs;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.engine.interval.IntervalRule.Quantity;
import org.seisemble.spark.PieceFile;
import org.seisemble.spark.PieceId;
import org.seisemble.spark.Store;
import org.seisemble.stats.Statistic;
import org.seisemble.survey.stack.Panel;

/**
 * What the members give in each interval. The rows stay in the store.
 *
 * @param slabs the traces of each stored piece, in order
 * @param totals one for each interval
 */
record IntervalResult(Store store, List<Panel> slabs, List<Totals> totals) {
  /**
   * One interval's sums over some traces.
   *
   * @param traces how many it is measured at
   * @param thick how many of those it has thickness at
   * @param gross its thickness in seconds
   * @param sums as [quantity][member]
   */
  record Totals(int traces, int thick, double gross, double[][] sums) {}

  /** One trace's statistics over the members, as [quantity][statistic] in one array. */
  record Row(int line, int trace, float[] values) {
    float get(Quantity quantity, Statistic statistic) {
      return values[column(quantity, statistic)];
    }
  }

  static int column(Quantity quantity, Statistic statistic) {
    return quantity.index * Statistic.FIELDS.size() + Statistic.FIELDS.indexOf(statistic);
  }

  static PieceFile file(Store store, int interval, int slab) {
    return store.file(new PieceId("interval", interval, slab));
  }

  /** Returns an interval's rows in one slab. */
  Stream<Row> rows(int interval, int slab) {
    Panel traces = slabs.get(slab);
    float[][] rows = file(store, interval, slab).rows(0, traces.size());
    return IntStream.range(0, rows.length)
        .mapToObj(j -> new Row(traces.line(), traces.from() + j, rows[j]));
  }

  /** Returns an interval's rows in the order of the traces, reading one piece at a time. */
  Stream<Row> rows(int interval) {
    return IntStream.range(0, slabs.size()).boxed().flatMap(slab -> rows(interval, slab));
  }

  /** Removes the rows from the store. */
  void discard() {
    for (int interval = 0; interval < totals.size(); interval++) {
      for (int slab = 0; slab < slabs.size(); slab++) {
        file(store, interval, slab).location().delete();
      }
    }
  }
}
