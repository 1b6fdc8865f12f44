package org.seisemble.engine.fill.solve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.seisemble.numeric.Bracket;
import org.seisemble.stats.HeldBackScore;

/**
 * How the plain answer does on the patches that every model is tried on. On a map it is the mean of
 * the nearest data, weighted by one over their squared distance. On a section it is linear between
 * the nearest traces.
 *
 * @param error its rms error, declustered as a {@link Trial}'s is
 * @param patches how many patches are held back; values within one are not independent
 */
public record PlainInterpolation(double error, int patches) {
  private static final int NEAREST = 8;

  /** Takes the data in their own units. */
  public static PlainInterpolation of(KnownCells data) {
    Patches patches = Patches.of(data);
    int[][] held = patches.held();
    double[] weights = data.weights();
    double squares = 0;
    double total = 0;
    BitSet seen = new BitSet();
    for (int fold = 0; fold < held.length; fold++) {
      KnownCells kept = data.only(patches.data(fold, false));
      IntToDoubleFunction plain = data.traces() ? linear(kept) : inverseDistance(kept);
      for (int k : held[fold]) {
        double miss = plain.applyAsDouble(data.cells()[k]) - data.values()[k];
        squares += weights[k] * miss * miss;
        total += weights[k];
        seen.set(patches.ofData()[k]);
      }
    }
    return new PlainInterpolation(Math.sqrt(squares / total), seen.cardinality());
  }

  /** Scores a model's trial against this. */
  public HeldBackScore score(Trial trial) {
    return new HeldBackScore(patches, trial.inBand(), trial.error(), error);
  }

  static IntToDoubleFunction linear(KnownCells kept) {
    int rows = kept.rows();
    double[] field = kept.scatter(kept.values(), Double.NaN);
    int[] live =
        IntStream.range(0, kept.columns()).filter(i -> !Double.isNaN(field[i * rows])).toArray();
    return cell -> {
      Bracket near = Bracket.of(live, Math.floorDiv(cell, rows));
      return (1 - near.share()) * field[live[near.before()] * rows + cell % rows]
          + near.share() * field[live[near.after()] * rows + cell % rows];
    };
  }

  static IntToDoubleFunction inverseDistance(KnownCells kept) {
    int rows = kept.rows();
    Metric metric = Metric.of(kept.aspect(), 0, 0);
    var search = new Neighbourhood(kept, metric);
    double mean = Arrays.stream(kept.values()).average().orElse(0);
    return cell -> {
      double sum = 0;
      double total = 0;
      for (int k : search.nearest(cell, kept.count(), NEAREST)) {
        int across = kept.cells()[k] / rows - cell / rows;
        double weight = 1 / metric.square(across, kept.cells()[k] % rows - cell % rows);
        sum += weight * kept.values()[k];
        total += weight;
      }
      return total > 0 ? sum / total : mean;
    };
  }
}
