package org.seisemble.engine.kalman;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.seisemble.core.RandomStream;
import org.seisemble.engine.reflectivity.Layers;
import org.seisemble.numeric.Traces;

/**
 * An iterated ensemble smoother that works down the layers. It holds a Gaussian belief. Each cycle
 * draws fresh members from it, regresses their forecasts of all that arrives before the reflection
 * from a front, and takes a damped Gauss-Newton step from the prior.
 *
 * <p>The front goes as deep as the belief can time within a fraction of a period, and waits while
 * the steps still change that time.
 */
public record LayerScheme(Problem problem, int count, long seed) implements Scheme {
  /** How many more members than layers the regression needs. */
  public static final int SPARE_MEMBERS = 20;

  private static final double MISTRUST = 200;
  private static final double STEP = 0.7;
  private static final double DEEP_STEP = 0.5;

  /**
   * The deviation of the front's time, in periods, up to which it advances by more than a layer.
   */
  private static final double TIMED = 0.17;

  /** The change of the front's time, in periods, from which a cycle is repeated. */
  private static final double MOVING = 0.05;

  private static final int MOST_PASSES = 5;
  private static final int LAST_PASSES = 3;

  /** Later data are left out, since waves from below the front overtake its reflection there. */
  private static final double MOST_MOVEOUT = 1;

  @Override
  public State start() {
    return state(0, 2, 0, problem.mean(), priorPrecision(), problem.noise(), List.of());
  }

  private State state(
      int cycle,
      int front,
      int passes,
      double[] mean,
      SimpleMatrix precision,
      double noise,
      List<Entry> entries) {
    boolean done = front >= problem.model().count() && passes >= LAST_PASSES;
    var rows = Stream.concat(Stream.of(mean), Arrays.stream(precision.toArray2()));
    double[] progress = {front, passes};
    return new State(cycle, done, progress, rows.toArray(double[][]::new), noise, entries);
  }

  private SimpleMatrix priorPrecision() {
    List<SimpleMatrix> mixed = problem.covariances();
    return mixed.stream().reduce(SimpleMatrix::plus).orElseThrow().divide(mixed.size()).invert();
  }

  private static SimpleMatrix precision(State state) {
    return new SimpleMatrix(Arrays.copyOfRange(state.rows(), 1, state.rows().length));
  }

  /** The members have exactly the belief's mean and covariance. */
  @Override
  public double[][] members(State state) {
    RandomStream random = new RandomStream(seed, state.cycle(), "members");
    SimpleMatrix white =
        Algebra.anomalies(Algebra.normal(count, problem.unknowns(), random).toArray2());
    SimpleMatrix colour =
        Algebra.root(precision(state).invert())
            .mult(Algebra.root(white.transpose().mult(white)).invert());
    return white
        .mult(colour.transpose())
        .scale(Math.sqrt(count - 1.0))
        .plus(SimpleMatrix.ones(count, 1).mult(Algebra.column(state.rows()[0]).transpose()))
        .toArray2();
  }

  @Override
  public Problem.Window window(State state) {
    int front = (int) state.progress()[0];
    if (front >= problem.model().count()) {
      return problem.whole();
    }
    double end = Arrays.stream(ends(state)).max().orElseThrow();
    return new Problem.Window(
        Math.min(problem.model().count(), front + 2),
        (int) Math.min(problem.time().count(), end / problem.time().step() + 2));
  }

  /** Returns the time at which the data end on each trace. */
  private double[] ends(State state) {
    int front = (int) state.progress()[0];
    double[] offsets = problem.survey().offsets();
    if (front >= problem.model().count()) {
      return Arrays.stream(offsets).map(x -> problem.time().last()).toArray();
    }
    Layers layers = problem.layers(state.rows()[0]);
    double latest =
        layers.reflectionTime(front, Arrays.stream(offsets).min().orElseThrow()) + MOST_MOVEOUT;
    double tail = problem.survey().delay() + problem.period() / 2;
    return Arrays.stream(offsets)
        .map(x -> Math.min(latest, layers.reflectionTime(front, x)) + tail)
        .toArray();
  }

  @Override
  public State update(State state, float[][] forecasts) {
    Problem.Window window = window(state);
    double[] ends = ends(state);
    double[] offsets = problem.survey().offsets();
    int samples = window.samples();
    int[] cells = Problem.cellsUntil(ends, problem.data(), problem.time().slice(0, samples));
    double[] mean = state.rows()[0];
    SimpleMatrix precision = precision(state);
    if (cells.length < 2) {
      return next(state, mean, precision, state.noise(), List.of());
    }
    double[][] all = members(state);
    int[] alive = IntStream.range(0, count).filter(m -> forecasts[m].length > 0).toArray();
    double[][] members = Arrays.stream(alive).mapToObj(m -> all[m]).toArray(double[][]::new);
    float[][] kept = Arrays.stream(alive).mapToObj(m -> forecasts[m]).toArray(float[][]::new);
    Regression fit = new Regression(problem, window, state.noise(), members, kept, cells, MISTRUST);
    SimpleMatrix modelled = Algebra.anomalies(members).cols(0, window.layers() - 1);
    SimpleMatrix toBasis = new SimpleMatrix(fit.basis.getNumCols(), mean.length);
    toBasis.insertIntoThis(0, 0, modelled.transpose().mult(fit.basis).pseudoInverse());
    SimpleMatrix information = toBasis.transpose().mult(fit.information(fit.linear)).mult(toBasis);
    SimpleMatrix here = Algebra.column(mean);
    SimpleMatrix prior = priorPrecision();
    SimpleMatrix pull =
        toBasis
            .transpose()
            .mult(fit.pulls(fit.linear, Traces.narrow(fit.residuals)))
            .plus(information.mult(Algebra.column(Traces.mean(members)).minus(here)))
            .plus(prior.mult(Algebra.column(problem.mean()).minus(here)));
    double step = state.progress()[1] > 0 ? DEEP_STEP : STEP;
    precision = precision.scale(1 - step).plus(step, prior.plus(information));
    RandomStream random = new RandomStream(seed, state.cycle(), "scores");
    Entry entry =
        new Entry(
            0,
            problem.time().at(samples - 1),
            Arrays.stream(offsets).min().orElseThrow(),
            Arrays.stream(offsets).max().orElseThrow(),
            problem.model().top()[window.layers() - 1],
            Scores.of(fit.observed, fit.residuals, fit.anomalies, random),
            state.progress()[1] > 0 ? Fate.REPEATED : Fate.USED);
    double[] moved = Algebra.values(here.plus(step, precision.solve(pull)));
    return next(state, moved, precision, noise(state, fit), List.of(entry));
  }

  /**
   * Unless it was stated, the noise is what is left where there is signal and the members agree.
   */
  private double noise(State state, Regression fit) {
    double left = 0;
    double weight = 0;
    for (int d = 0; d < fit.cells.length; d++) {
      double own =
          fit.linear[d] * fit.variances[d] / (1 + fit.variances[d]) / (1 + fit.variances[d]);
      left += own * fit.residuals[d] * fit.residuals[d];
      weight += own * (1 + fit.variances[d]);
    }
    return problem.noiseKnown() || weight == 0
        ? state.noise()
        : Math.max(problem.noise(), state.noise() * Math.sqrt(left / weight));
  }

  private State next(
      State state, double[] mean, SimpleMatrix precision, double noise, List<Entry> entries) {
    int front = (int) state.progress()[0];
    int passes = (int) state.progress()[1] + 1;
    int layers = problem.model().count();
    double before = delays(state.rows()[0], front + 1).elementSum();
    double moved = front < layers ? Math.abs(delays(mean, front + 1).elementSum() - before) : 0;
    SimpleMatrix covariance = precision.invert();
    IntToDoubleFunction doubt =
        to -> Math.sqrt(delays(mean, to).dot(covariance.mult(delays(mean, to)))) / problem.period();
    if (front >= layers
        || (passes < MOST_PASSES
            && moved > Math.max(MOVING, doubt.applyAsDouble(front) / 4) * problem.period())) {
      return state(state.cycle() + 1, front, passes, mean, precision, noise, entries);
    }
    int next = front + 1;
    // A long stride is safe only while the layers keep to the prior, so not straight after a
    // surprise.
    while (passes == 1 && next < layers && doubt.applyAsDouble(next + 1) < TIMED) {
      next++;
    }
    // Where the data have stopped timing the layers, small steps gain nothing.
    next += (int) Math.min(2, doubt.applyAsDouble(front) / (2 * TIMED));
    boolean recorded =
        next < layers
            && delays(mean, next).elementSum()
                    + 2 * problem.model().top()[1] / problem.model().vp()[0]
                < problem.time().last();
    return state(state.cycle() + 1, recorded ? next : layers, 0, mean, precision, noise, entries);
  }

  /**
   * Returns the two-way time in each layer above a front, which is also minus its derivative by ln
   * vp.
   */
  private SimpleMatrix delays(double[] mean, int front) {
    double[] top = problem.model().top();
    double[] delays = new double[mean.length];
    for (int i = 0; i + 2 <= front && i + 2 < top.length; i++) {
      delays[i] = 2 * (top[i + 2] - top[i + 1]) / StrictMath.exp(mean[i]);
    }
    return Algebra.column(delays);
  }
}
