package org.seisemble.engine.kalman;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.seisemble.core.RandomStream;
import org.seisemble.numeric.Traces;

/**
 * The sequential ensemble Kalman inversion as published: blocks of time and offset, early to late
 * and far to near, each taken in once with perturbed observations.
 *
 * <p>Data whose forecasts hardly spread are muted, and a block that would teach nothing is skipped.
 * Where the data lie outside the forecasts, the ensemble is inflated. Where the forecasts do not
 * represent them, the block is taken in over several cycles, with weights that sum to at most 1.
 */
public record BlockScheme(Problem problem, int count, long seed, Blocks blocks) implements Scheme {
  /**
   * How a gather is cut: into spans of time, and each of those into groups of offsets.
   *
   * @param localisation the distance below a block's reach at which the update falls to zero; 0 for
   *     none
   */
  public record Blocks(double duration, int groups, double localisation) {}

  /** The forecasts' variance, over the noise's, under which a datum is muted. */
  private static final double MUTE = 0.002;

  /** The information, in halvings of a variance, under which a block is ineffective. */
  private static final double INEFFECTIVE = 1;

  private static final double LEAST_COVERAGE = 0.85;
  private static final double HIGH_ENERGY = 1.15;
  private static final double HIGH_VARIOGRAM = 0.3;
  private static final double INFLATION = 1.15;
  private static final int MOST_PASSES = 4;
  private static final double MISTRUST = 30;

  /**
   * The forecasts do not represent a block while this share of its weight is held back as not
   * linear.
   */
  private static final double UNSPENT = 0.3;

  @Override
  public State start() {
    double[] mean = problem.mean();
    List<SimpleMatrix> roots = problem.covariances().stream().map(Algebra::root).toList();
    double[][] members = new double[count][mean.length];
    for (int m = 0; m < count; m++) {
      SimpleMatrix white = Algebra.normal(mean.length, 1, new RandomStream(seed, m, "prior"));
      double[] shares = Algebra.values(roots.get(m % roots.size()).mult(white));
      Arrays.setAll(members[m], i -> mean[i] + StrictMath.log(Math.max(0.3, 1 + shares[i])));
    }
    return new State(0, false, new double[] {0, 0}, members, problem.noise(), List.of());
  }

  @Override
  public double[][] members(State state) {
    return state.rows();
  }

  private int length() {
    return (int) Math.max(2, Math.round(blocks.duration / problem.time().step()));
  }

  /** The first block starts at the seabed's reflection. */
  private int first(int block) {
    double seabed =
        problem.model().reflectionTime(1, 0) + problem.survey().delay() - 2 * problem.period();
    return (int) Math.max(0, seabed / problem.time().step()) + block / blocks.groups * length();
  }

  @Override
  public Problem.Window window(State state) {
    int samples = Math.min(problem.time().count(), first((int) state.progress()[0]) + length());
    double latest =
        problem.time().at(samples - 1) - problem.survey().delay() + 2 * problem.period();
    return new Problem.Window(problem.layers(Traces.mean(state.rows())).within(latest), samples);
  }

  @Override
  public State update(State state, float[][] all) {
    Problem.Window window = window(state);
    int[] alive = IntStream.range(0, all.length).filter(m -> all[m].length > 0).toArray();
    double[][] members =
        Arrays.stream(alive).mapToObj(m -> state.rows()[m]).toArray(double[][]::new);
    float[][] forecasts = Arrays.stream(alive).mapToObj(m -> all[m]).toArray(float[][]::new);
    RandomStream random = new RandomStream(seed, state.cycle(), "observations");
    List<Entry> entries = new ArrayList<>();
    int block = (int) state.progress()[0];
    int pass = (int) state.progress()[1];
    double[] offsets = problem.survey().offsets();
    int groups = blocks.groups;
    // One forecast serves a row's blocks until one of them changes the members.
    do {
      int from = (groups - 1 - block % groups) * offsets.length / groups;
      int to = (groups - block % groups) * offsets.length / groups;
      int start = first(block);
      int[] cells =
          IntStream.range(from * window.samples(), to * window.samples())
              .filter(c -> c % window.samples() >= start && !Float.isNaN(problem.datum(window, c)))
              .toArray();
      BiFunction<Scores, Fate, Entry> entry =
          (scores, fate) ->
              new Entry(
                  problem.time().at(start),
                  problem.time().at(window.samples() - 1),
                  offsets[Math.min(from, offsets.length - 1)],
                  offsets[Math.max(0, to - 1)],
                  problem.model().top()[window.layers() - 1],
                  scores,
                  fate);
      Regression fit =
          cells.length < 2
              ? null
              : new Regression(problem, window, state.noise(), members, forecasts, cells, MISTRUST);
      if (fit == null || Arrays.stream(fit.variances).allMatch(variance -> variance < MUTE)) {
        entries.add(entry.apply(Scores.NONE, Fate.MUTED));
      } else {
        Scores scores = Scores.of(fit.observed, fit.residuals, fit.anomalies, random);
        double[] spent =
            pass == 0
                ? new double[cells.length]
                : Arrays.copyOfRange(state.progress(), 2, state.progress().length);
        double[] weights = new double[cells.length];
        Arrays.setAll(
            weights, d -> fit.variances[d] < MUTE ? 0 : Math.min(1 - spent[d], fit.linear[d]));
        SimpleMatrix information = fit.information(weights);
        if (halvings(information) >= INEFFECTIVE) {
          boolean inflate = scores.coverage() < LEAST_COVERAGE;
          double unspent =
              IntStream.range(0, cells.length)
                      .mapToDouble(d -> (1 - spent[d] - weights[d]) * fit.variances[d])
                      .sum()
                  / Arrays.stream(fit.variances).sum();
          boolean again =
              pass + 1 < MOST_PASSES
                  && halvings(information) >= 2 * INEFFECTIVE
                  && (inflate
                      || unspent > UNSPENT
                      || scores.energy() > HIGH_ENERGY
                      || scores.variogram() > HIGH_VARIOGRAM);
          entries.add(
              entry.apply(scores, inflate ? Fate.INFLATED : pass > 0 ? Fate.REPEATED : Fate.USED));
          DoubleStream progress =
              again
                  ? DoubleStream.concat(
                      DoubleStream.of(block, pass + 1),
                      IntStream.range(0, cells.length).mapToDouble(d -> spent[d] + weights[d]))
                  : DoubleStream.of(block + 1, 0);
          return after(
              state,
              progress.toArray(),
              analyse(window, members, fit, weights, information, inflate ? INFLATION : 1, random),
              entries);
        }
        entries.add(entry.apply(scores, Fate.INEFFECTIVE));
      }
      block++;
      pass = 0;
    } while (block % groups != 0);
    return after(state, new double[] {block, 0}, members, entries);
  }

  private State after(State state, double[] progress, double[][] members, List<Entry> entries) {
    return new State(
        state.cycle() + 1,
        first((int) progress[0]) >= problem.time().count() - 1,
        progress,
        members,
        state.noise(),
        entries);
  }

  private static double halvings(SimpleMatrix information) {
    SimpleMatrix root =
        Algebra.root(information.plus(SimpleMatrix.identity(information.getNumRows())));
    return 2 * root.diag().elementLog().elementSum() / StrictMath.log(2);
  }

  /**
   * The Kalman update. An observation's perturbation enters only through G'W, so that is what is
   * drawn.
   */
  private double[][] analyse(
      Problem.Window window,
      double[][] members,
      Regression fit,
      double[] weights,
      SimpleMatrix information,
      double inflation,
      RandomStream random) {
    int rank = information.getNumRows();
    SimpleMatrix identity = SimpleMatrix.identity(rank);
    SimpleMatrix innovations =
        fit.pulls(weights, Traces.narrow(fit.residuals))
            .mult(SimpleMatrix.ones(1, members.length))
            .minus(fit.pulls(weights, fit.anomalies))
            .plus(
                Algebra.root(information.plus(1e-9 * (1 + information.trace()), identity))
                    .mult(Algebra.normal(rank, members.length, random)));
    SimpleMatrix steps =
        Algebra.anomalies(members)
            .transpose()
            .mult(fit.basis)
            .mult(information.plus(identity).solve(innovations));
    double[] top = problem.model().top();
    double[][] moved = new double[members.length][problem.unknowns()];
    for (int i = 0; i < problem.unknowns(); i++) {
      double below = Math.max(0, top[i + 1] - top[window.layers() - 1]);
      double taper = blocks.localisation > 0 ? Math.max(0, 1 - below / blocks.localisation) : 1;
      for (int m = 0; m < members.length; m++) {
        moved[m][i] = members[m][i] + taper * steps.get(i, m);
      }
    }
    double[] mean = Traces.mean(moved);
    for (double[] member : moved) {
      for (int i = 0; i < window.layers() - 1; i++) {
        member[i] = mean[i] + inflation * (member[i] - mean[i]);
      }
    }
    return moved;
  }
}
