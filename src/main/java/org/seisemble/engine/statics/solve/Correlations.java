package org.seisemble.engine.statics.solve;

import java.util.List;
import java.util.Optional;

/**
 * The cross-correlations of a panel's pairs and links. A pair's row holds what it adds to the
 * stack's power, in mean trace energies, at each difference between its second trace's delay and
 * its first's.
 */
public final class Correlations {
  final Spread spread;
  final SearchRange search;
  final Pairs pairs;
  final List<StationLink> links;

  /** The rows of the pairs, then of the links, then zeros. */
  final float[] values;

  /** Takes the values that {@link #tabulate} gave. */
  public Correlations(Spread spread, SearchRange search, float[] values) {
    this(spread, search, Optional.of(values));
  }

  private Correlations(Spread spread, SearchRange search, Optional<float[]> known) {
    this.spread = spread;
    this.search = search;
    pairs = Pairs.of(spread, search.dipWeight() > 0);
    links = StationLink.all(spread);
    values =
        known.orElseGet(
            () ->
                new float
                    [Math.multiplyExact(pairs.count() + links.size() + 1, search.row())
                        + PairKernel.BLOCK]);
  }

  /** Correlates traces of equal length, which are zero where they are dead or muted. */
  public static Correlations tabulate(Spread spread, SearchRange search, float[][] traces) {
    return tabulate(spread, search, traces, PairKernel.chosen());
  }

  static Correlations tabulate(
      Spread spread, SearchRange search, float[][] traces, PairKernel kernel) {
    Correlations tables = new Correlations(spread, search, Optional.empty());
    new Correlator(tables, traces, kernel).fill();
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
