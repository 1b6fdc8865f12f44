package org.seisemble.engine.statics.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.seisemble.core.RandomStream;
import org.seisemble.numeric.ConjugateGradients;
import org.seisemble.numeric.Traces;

/**
 * Solves a {@link LagSystem} whose traces come in blocks of whole CMPs. It passes over the blocks
 * in order, once for each iteration of conjugate gradients, so they need not fit in memory
 * together.
 *
 * <p>A large survey with many traces to a station takes only a few passes, which other processes
 * make. The preconditioner is then a solution for a {@link LagSample}.
 *
 * @param ridge the weight of a static's size, above 0
 */
public record LagFit(CmpBlocks<Lags> blocks, int stations, double ridge) {
  /** A residual beyond this many samples, about a quarter of a period, counts less and less. */
  private static final double OUTLIER = 2;

  private static final int REWEIGHTINGS = 3;
  private static final int MOST_ITERATIONS = 2000;
  private static final int MOST_PASSES = 50;

  /** What each static may be short of the exact solution, in samples. */
  private static final double TOLERANCE = 0.03;

  /** The solves of a process keep the blocks that fit in this, and ask for the others again. */
  private static final AtomicLong ROOM = new AtomicLong(Runtime.getRuntime().maxMemory() / 3);

  private static final int BYTES_A_TRACE = 2 * Integer.BYTES + Double.BYTES;

  /** Takes blocks that this process reads. */
  public LagFit(List<Lags> blocks, int stations, double ridge) {
    this(new CmpBlocks.Here<>(blocks), stations, ridge);
  }

  /** Returns the best statics, sought from a start. */
  public double[] fit(double[] start) {
    double[] step =
        LagSample.pays(blocks, stations)
            ? stepInPasses(start)
            : solve(
                block -> block.residuals(start),
                pull -> Arrays.setAll(pull, k -> pull[k] - ridge * start[k]));
    Arrays.setAll(step, k -> start[k] + step[k]);
    return step;
  }

  private double[] stepInPasses(double[] start) {
    double[] pull =
        blocks.sum(stations, (block, sums) -> block.gather(block.residuals(start), sums));
    LagSample sample = LagSample.of(blocks.map(Lags::withoutTargets), stations);
    var near = new LagFit(sample.blocks(blocks.list().get(0).spread()), stations, ridge);
    // With a preconditioner near the inverse, the bound is at least the ridge times the squared
    // error.
    return ConjugateGradients.solve(
            x ->
                Traces.plus(
                    blocks.sum(
                        stations, (block, sums) -> block.gather(block.spread().delays(x), sums)),
                    ridge,
                    x),
            residual ->
                near.solve(
                    block -> new double[block.weights().length],
                    own -> System.arraycopy(residual, 0, own, 0, stations)),
            Traces.plus(pull, -ridge, start),
            stations * TOLERANCE * TOLERANCE * ridge,
            MOST_PASSES)
        .x();
  }

  /** Returns the best statics, with little heed to targets on another cycle than the rest. */
  public double[] fitRobustly(double[] start) {
    double[] statics = fit(start);
    List<double[]> rounds = new ArrayList<>();
    while (rounds.size() < REWEIGHTINGS) {
      rounds.add(statics);
      double[][] sofar = rounds.toArray(double[][]::new);
      CmpBlocks.Adder<Lags> doubted =
          (block, count) ->
              count[0] +=
                  Arrays.equals(reweighted(block, sofar).weights(), block.weights()) ? 0 : 1;
      if (blocks.sum(1, doubted)[0] == 0) {
        break;
      }
      statics =
          new LagFit(blocks.map(block -> reweighted(block, sofar)), stations, ridge).fit(statics);
    }
    return statics;
  }

  /** Each round's weights follow from its statics and from the weights of the round before. */
  private static Lags reweighted(Lags block, double[][] rounds) {
    Lags trusted = block;
    for (double[] statics : rounds) {
      double[] residuals = block.residuals(statics);
      trusted.centre(residuals);
      double[] trust = new double[residuals.length];
      Arrays.setAll(
          trust,
          t -> block.weights()[t] / Math.max(1, residuals[t] * residuals[t] / (OUTLIER * OUTLIER)));
      trusted = new Lags(block.spread(), trust, block.targets());
    }
    return trusted;
  }

  /** Draws an error of the statics, where weights and ridge are one over variances. */
  public double[] drawError(RandomStream random) {
    return solve(
        block ->
            Arrays.stream(block.weights())
                .map(weight -> weight > 0 ? random.nextGaussian() / Math.sqrt(weight) : 0)
                .toArray(),
        pull -> Arrays.setAll(pull, k -> pull[k] + Math.sqrt(ridge) * random.nextGaussian()));
  }

  /**
   * Solves the normal equations.
   *
   * @param data a value for each trace of a block
   * @param prior adds the ridge's share to the right-hand side
   */
  private double[] solve(Function<Lags, double[]> data, Consumer<double[]> prior) {
    double[] pull = new double[stations];
    double[] diagonal = new double[stations];
    List<Lags> kept = new ArrayList<>();
    List<Lags> all = blocks.list();
    int longest = 0;
    try {
      for (int n = 0; n < all.size(); n++) {
        Lags block = all.get(n);
        block.gather(data.apply(block), pull);
        block.spread().addSums(block.weights(), diagonal);
        longest = Math.max(longest, block.weights().length);
        if (kept.size() == n && ROOM.get() >= bytes(block)) {
          kept.add(block.withoutTargets());
          ROOM.addAndGet(-bytes(block));
        }
      }
      prior.accept(pull);
      return iterate(pull, diagonal, kept, longest);
    } finally {
      kept.forEach(block -> ROOM.addAndGet(bytes(block)));
    }
  }

  private static long bytes(Lags block) {
    return (long) BYTES_A_TRACE * block.weights().length;
  }

  private double[] iterate(double[] pull, double[] diagonal, List<Lags> kept, int longest) {
    double[] delays = new double[longest];
    List<Lags> all = blocks.list();
    // The slowest error is a residual over the ridge, and the preconditioner divides by the
    // diagonal.
    double usual = Arrays.stream(diagonal).average().orElse(0) + ridge;
    return ConjugateGradients.solve(
            x -> {
              double[] image = new double[stations];
              for (int n = 0; n < all.size(); n++) {
                Lags block = n < kept.size() ? kept.get(n) : all.get(n);
                int[] shot = block.spread().shot();
                int[] receiver = block.spread().receiver();
                for (int t = 0; t < shot.length; t++) {
                  delays[t] = x[shot[t]] + x[receiver[t]];
                }
                block.gather(delays, image);
              }
              Arrays.setAll(image, k -> image[k] + ridge * x[k]);
              return image;
            },
            r ->
                IntStream.range(0, r.length)
                    .mapToDouble(k -> r[k] / (diagonal[k] + ridge))
                    .toArray(),
            pull,
            pull.length * TOLERANCE * TOLERANCE * ridge * ridge / usual,
            MOST_ITERATIONS)
        .x();
  }
}
