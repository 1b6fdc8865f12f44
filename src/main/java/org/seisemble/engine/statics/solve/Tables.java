package org.seisemble.engine.statics.solve;

import java.util.List;
import java.util.Optional;

/**
 * The cross-correlations of a panel's pairs and links. A pair's row holds what it adds to the
 * stack's power, in mean trace energies, at each difference between its second trace's delay and
 * its first's.
 */
public final class Tables {
  final Spread spread;
  final Search search;
  final Pairs pairs;
  final List<Link> links;

  /** The rows of the pairs, then of the links, then zeros. */
  final float[] values;

  /** Takes the values that {@link #tabulate} gave. */
  public Tables(Spread spread, Search search, float[] values) {
    this(spread, search, Optional.of(values));
  }

  private Tables(Spread spread, Search search, Optional<float[]> known) {
    this.spread = spread;
    this.search = search;
    pairs = Pairs.of(spread, search.dipWeight() > 0);
    links = Link.all(spread);
    values =
        known.orElseGet(
            () ->
                new float
                    [Math.multiplyExact(pairs.count() + links.size() + 1, search.row())
                        + PairKernel.BLOCK]);
  }

  /** Correlates traces of equal length, which are zero where they are dead or muted. */
  public static Tables tabulate(Spread spread, Search search, float[][] traces) {
    return tabulate(spread, search, traces, PairKernel.chosen());
  }

  static Tables tabulate(Spread spread, Search search, float[][] traces, PairKernel kernel) {
    Tables tables = new Tables(spread, search, Optional.empty());
    new Tabulator(tables, traces, kernel).fill();
    return tables;
  }

  /** Returns the values, to store. */
  public float[] values() {
    return values;
  }

  /** Returns where lag 0 lies in a pair's row. The links' rows follow the pairs'. */
  int centre(int row) {
    return row * search.row() + search.half();
  }

  /** Returns the start of a run of zeros as long as a row. */
  int zeros() {
    return (pairs.count() + links.size()) * search.row();
  }

  /** Tells whether a row says anything; that of a dead trace does not. */
  boolean live(int row) {
    for (int at = row * search.row(); at < (row + 1) * search.row(); at++) {
      if (values[at] != 0) {
        return true;
      }
    }
    return false;
  }
}
