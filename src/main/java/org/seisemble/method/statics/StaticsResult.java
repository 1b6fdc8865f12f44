package org.seisemble.method.statics;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.engine.statics.solve.Chain;
import org.seisemble.engine.statics.solve.Correction;
import org.seisemble.engine.statics.solve.HeldBack;
import org.seisemble.engine.statics.solve.PanelJoin;
import org.seisemble.engine.statics.solve.Panels;
import org.seisemble.engine.statics.solve.StationEstimate;
import org.seisemble.engine.statics.solve.StationPosterior;
import org.seisemble.numeric.Traces;
import org.seisemble.spark.PieceFile;
import org.seisemble.spark.PieceId;
import org.seisemble.spark.Store;
import org.seisemble.stats.HeldBackScore;
import org.seisemble.stats.Moments;

/**
 * What a statics run found. The members and the stacks stay in the store until they are asked for.
 *
 * @param medianDeviation of the stations' statics, in milliseconds
 * @param powerGain the working traces' stack power after the correction, over that before
 * @param histories of the first panel's chains
 * @param agreeingChains in the panel where they are fewest, the chains near the answer's power
 * @param score of the held-back traces against no statics; empty where they are too few
 */
public record StaticsResult(
    Posterior posterior,
    double medianDeviation,
    Stacks stacks,
    double powerGain,
    PanelJoin join,
    List<Chain.History> histories,
    int agreeingChains,
    HeldBack heldBack,
    Optional<HeldBackScore> score) {
  /**
   * The statics and their equiprobable members, which are draws of the posterior.
   *
   * @param best the statics that give the most power
   * @param step the seconds in a working sample
   */
  public record Posterior(
      Correction best, StationPosterior errors, List<PieceFile> files, int members, double step) {
    private static final int SLAB = 4096;

    /** Returns a member's statics, with the best phases, to take out of the traces. */
    public Correction member(int member) {
      int within = Objects.checkIndex(member, members) % StaticsTasks.Draws.A_PIECE;
      double[] statics = best.statics().clone();
      float[][] rows = rows(member / StaticsTasks.Draws.A_PIECE, 0, statics.length);
      Arrays.setAll(statics, k -> statics[k] + step * rows[k][within]);
      return new Correction(statics, best.knots(), best.phases());
    }

    /** Returns the estimates of a range of stations, which are read a slab at a time. */
    public Stream<StationEstimate> estimates(int from, int to) {
      return IntStream.iterate(from, first -> first < to, first -> first + SLAB)
          .boxed()
          .flatMap(first -> slab(first, Math.min(to, first + SLAB)));
    }

    double medianDeviation() {
      double[] deviations =
          estimates(0, best.statics().length)
              .mapToDouble(each -> Moments.of(each.draws()).deviation())
              .sorted()
              .toArray();
      return deviations[deviations.length / 2];
    }

    private Stream<StationEstimate> slab(int from, int to) {
      List<float[][]> pieces =
          IntStream.range(0, files.size()).mapToObj(n -> rows(n, from, to)).toList();
      IntFunction<DoubleStream> ofStation =
          k -> pieces.stream().flatMapToDouble(rows -> Arrays.stream(Traces.widen(rows[k - from])));
      return IntStream.range(from, to)
          .mapToObj(k -> StationEstimate.of(k, best.statics()[k], ofStation.apply(k), step));
    }

    private float[][] rows(int piece, int from, int to) {
      float[][] rows = files.get(piece).rows(from, to);
      Arrays.setAll(
          rows, k -> errors.errors(from + k, piece * StaticsTasks.Draws.A_PIECE, rows[k]));
      return rows;
    }
  }

  /** The stacked traces, in one piece for each panel. */
  public record Stacks(Panels panels, Store store, List<PieceId> pieces) {
    /** Returns the stacks of a range of CMPs, with or without the correction. */
    public float[][] read(boolean corrected, int from, int to) {
      float[][] stacks = new float[to - from][];
      for (PieceId id : pieces) {
        int[] core = panels.list().get(id.panel()).core();
        int first = insertionPoint(core, from);
        int end = insertionPoint(core, to);
        int skipped = corrected ? core.length : 0;
        float[][] rows =
            first == end ? new float[0][] : store.file(id).rows(skipped + first, skipped + end);
        for (int n = 0; n < rows.length; n++) {
          stacks[core[first + n] - from] = rows[n];
        }
      }
      return stacks;
    }

    private static int insertionPoint(int[] sorted, int value) {
      int found = Arrays.binarySearch(sorted, value);
      return found < 0 ? -found - 1 : found;
    }
  }
}
