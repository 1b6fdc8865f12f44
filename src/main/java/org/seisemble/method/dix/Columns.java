package org.seisemble.method.dix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.seisemble.engine.dix.solve.Estimate;
import org.seisemble.numeric.Traces;
import org.seisemble.spark.PieceId;
import org.seisemble.spark.RawPiece;
import org.seisemble.spark.RawReceipt;
import org.seisemble.spark.RunResources;
import org.seisemble.survey.picks.Sites;

/**
 * Inverts each analysed CMP on its own. A task takes a run of neighbours, which share a prior.
 *
 * @param priors each task's deviation, correlation time and pick error
 * @param flags the doubtful picks, in order
 */
record Columns(Nodes nodes, List<float[]> priors, Tally tally, List<Flagged> flags) {
  static final int MOST_IN_A_TASK = 1024;

  /** A table of picks is pooled more locally, since it is cheap and may span a whole line. */
  private static final int MOST_PICKED = 256;

  /**
   * Counts over all CMPs.
   *
   * @param inBand the picks that lie in the P10-P90 band that the others predict
   * @param bounded the CMPs with a velocity at a bound
   * @param interpolated those whose picks sample a curve
   */
  record Tally(long picks, long inBand, long bounded, long interpolated) {}

  /** A doubtful pick at an analysed CMP. */
  record Flagged(int site, Estimate.Flag pick) {}

  /** The Gaussian P90, in deviations. */
  static final double P90 = 1.2815515655446004;

  static int tasks(Source source) {
    return (source.sites().count() - 1)
            / (source instanceof Source.Field ? MOST_IN_A_TASK : MOST_PICKED)
        + 1;
  }

  static int[] share(Source source, int task) {
    long count = source.sites().count();
    return IntStream.range(
            (int) (count * task / tasks(source)), (int) (count * (task + 1) / tasks(source)))
        .toArray();
  }

  static Columns run(DixPlan plan, RunResources stages) {
    List<PieceId> ids =
        IntStream.range(0, tasks(plan.source()))
            .mapToObj(task -> new PieceId("column", 0, task))
            .toList();
    List<float[][]> figures =
        stages.runner().runAllRaw("Inverting", plan, ids, Columns::invert).stream()
            .map(RawReceipt::figures)
            .toList();
    List<Sites> parts = new ArrayList<>();
    List<Flagged> flags = new ArrayList<>();
    for (int task = 0; task < ids.size(); task++) {
      int first = share(plan.source(), task)[0];
      float[][] own = figures.get(task);
      parts.add(
          plan.source()
              .sites()
              .only(Arrays.stream(Traces.widen(own[0])).mapToInt(n -> first + (int) n).toArray()));
      Arrays.stream(own, 3, own.length)
          .forEach(
              flag ->
                  flags.add(
                      new Flagged(
                          first + (int) flag[0], new Estimate.Flag(flag[1], flag[2], flag[3]))));
    }
    IntToLongFunction sum = k -> figures.stream().mapToLong(own -> (long) own[2][k]).sum();
    return new Columns(
        Nodes.of(ids, parts),
        figures.stream().map(own -> own[1]).filter(prior -> prior.length > 0).toList(),
        new Tally(sum.applyAsLong(0), sum.applyAsLong(1), sum.applyAsLong(2), sum.applyAsLong(3)),
        flags);
  }

  /** The figures are the CMPs that have picks, the prior, the tally, and then each flag. */
  static RawPiece invert(DixPlan plan, PieceId id) {
    int[] share = share(plan.source(), id.panel());
    List<float[]> rows = new ArrayList<>();
    float[] tally = new float[4];
    List<float[]> figures = new ArrayList<>(List.of(new float[0], new float[0], tally));
    plan.pool(share)
        .ifPresent(
            pool -> {
              var prior = pool.inverter().prior();
              figures.set(
                  0,
                  Traces.narrow(
                      Arrays.stream(pool.sites()).mapToDouble(site -> site - share[0]).toArray()));
              figures.set(
                  1, Traces.narrow(new double[] {prior.std(), prior.time(), prior.error()}));
              for (int n = 0; n < pool.sites().length; n++) {
                Estimate estimate = plan.solver().solve(pool.inverter(), pool.soundings().get(n));
                rows.addAll(
                    List.of(
                        Traces.narrow(estimate.model()),
                        Traces.narrow(estimate.variance()),
                        Traces.narrow(estimate.depthVariance())));
                tally[0] += estimate.surprises().length;
                tally[1] += inBand(estimate.surprises());
                tally[2] += estimate.bounded() ? 1 : 0;
                tally[3] += estimate.used().interpolated() ? 1 : 0;
                for (Estimate.Flag flag : estimate.flags()) {
                  figures.add(
                      Traces.narrow(
                          new double[] {
                            pool.sites()[n] - share[0], flag.time(), flag.velocity(), flag.weight()
                          }));
                }
              }
            });
    return new RawPiece(rows.toArray(float[][]::new), figures.toArray(float[][]::new));
  }

  static int inBand(double[] surprises) {
    return (int) Arrays.stream(surprises).filter(z -> Math.abs(z) <= P90).count();
  }
}
