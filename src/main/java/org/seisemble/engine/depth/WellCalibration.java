package org.seisemble.engine.depth;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.core.RandomStream;
import org.seisemble.numeric.Cholesky;
import org.seisemble.numeric.Exponential;
import org.seisemble.numeric.Scatter;
import org.seisemble.numeric.Traces;

/**
 * Turns members' NMO velocities into vertical ones that honour the wells.
 *
 * <p>A member draws its own delta. Its misties at the wells, with its own draw of their errors, are
 * then kriged into a change of each layer's ln v, under the covariance of delta and of the
 * moveout's errors. Since every member is treated alike, their spread is the error of that kriging
 * even where the covariance is rough. How much and how quickly delta changes across the survey, and
 * how far the levels err, are averaged over some sizes by the likelihood of the misties.
 *
 * @param moveout the covariance of the members' NMO velocities
 * @param weights each member's kriging weight for each level
 */
public record WellCalibration(
    NodeLattice lattice,
    long seed,
    DeltaPrior delta,
    List<LayerCovariance> moveout,
    List<Level> levels,
    double[][] weights) {
  /** The sizes that are tried, over the usual, and the deviation of their logarithm. */
  private static final double[] SIZES = {0.0625, 0.125, 0.25, 0.5, 1, 2, 4};

  private static final double DOUBT = 1.2;

  /** The ranges of delta's change that are tried, over the usual. */
  private static final List<Double> RANGES = List.of(0.2, 0.45, 1.0, 2.2, 5.0);

  private static final int ITERATIONS = 3;

  /**
   * A well's level on the lattice.
   *
   * @param spans how much of each layer's time lies above it
   * @param thicknesses the same in metres, for the mean NMO velocities
   */
  public record Level(
      String key,
      double depth,
      double deviation,
      Scatter.Weights nodes,
      double[] spans,
      double[] thicknesses) {
    /** Takes the NMO velocities at any node, as [member][layer]. */
    public static Level of(
        String key,
        WellLevel level,
        NodeLattice lattice,
        double[] bases,
        IntFunction<float[][]> nmo) {
      Scatter.Weights nodes = lattice.weights(level.inline(), level.cdp());
      double[] spans = DepthColumn.spansAbove(bases, level.time());
      float[][] members = mix(nodes, nmo);
      double[] thicknesses = new double[spans.length];
      Arrays.stream(members)
          .forEach(
              own ->
                  PickOperator.add(
                      0.5 / members.length, Traces.times(Traces.widen(own), spans), thicknesses));
      return new Level(key, level.depth(), level.deviation(), nodes, spans, thicknesses);
    }

    /** Returns each member's depth, given the vertical velocities at any node. */
    public double[] depths(IntFunction<float[][]> vertical) {
      return Arrays.stream(mix(nodes, vertical))
          .mapToDouble(own -> Traces.dot(Traces.widen(own), spans) / 2)
          .toArray();
    }
  }

  /** Returns each member's weighted mean of some nodes' layers. */
  public static float[][] mix(Scatter.Weights nodes, IntFunction<float[][]> members) {
    Map<Integer, float[][]> read = new HashMap<>();
    IntFunction<float[][]> once = node -> read.computeIfAbsent(node, members::apply);
    return IntStream.range(0, once.apply(nodes.places()[0]).length)
        .mapToObj(m -> nodes.mix(node -> once.apply(node)[m]))
        .toArray(float[][]::new);
  }

  /** Returns the calibration that no well has changed. */
  public static WellCalibration ofNoWells(
      NodeLattice lattice,
      long seed,
      DeltaPrior delta,
      List<LayerCovariance> moveout,
      int members) {
    return new WellCalibration(lattice, seed, delta, moveout, List.of(), new double[members][0]);
  }

  /** Returns this one, which has no wells, fitted to some levels. */
  public WellCalibration fitted(List<Level> known, IntFunction<float[][]> nmo) {
    WellCalibration start =
        new WellCalibration(
            lattice, seed, delta, moveout, known, new double[weights.length][known.size()]);
    double[][] fixed =
        start.covariance(
            Stream.concat(
                    moveout.stream(),
                    Stream.of(start.deltaTerm(delta.deviation(), Double.POSITIVE_INFINITY)))
                .toList());

    Map<Double, double[][]> byRange = new HashMap<>();
    Function<Double, double[][]> changing =
        range ->
            byRange.computeIfAbsent(
                range, own -> start.covariance(List.of(start.deltaTerm(1, own * delta.range()))));
    Function<Sizes, Cholesky> factor =
        sizes ->
            new Cholesky(
                IntStream.range(0, fixed.length)
                    .mapToObj(
                        i -> {
                          double[] row =
                              Traces.plus(
                                  fixed[i],
                                  StrictMath.pow(sizes.lateral * delta.lateral(), 2),
                                  changing.apply(sizes.range)[i]);
                          row[i] += StrictMath.pow(sizes.error * known.get(i).deviation, 2);
                          return row;
                        })
                    .toArray(double[][]::new));
    IntFunction<float[][]> untied = start.vertical(nmo);
    Sizes sizes =
        sizes(
            factor,
            known.stream()
                .mapToDouble(
                    level ->
                        level.depth - Arrays.stream(level.depths(untied)).average().orElseThrow())
                .toArray());
    WellCalibration fitted =
        new WellCalibration(
            lattice,
            seed,
            delta.withLateral(sizes.lateral * delta.lateral(), sizes.range * delta.range()),
            moveout,
            known,
            start.weights);
    Cholesky solver = factor.apply(sizes);
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      IntFunction<float[][]> vertical = fitted.vertical(nmo);
      List<double[]> depths = known.stream().map(level -> level.depths(vertical)).toList();
      for (int m = 0; m < weights.length; m++) {
        double[] misties = new double[known.size()];
        for (int i = 0; i < misties.length; i++) {
          Level level = known.get(i);
          double error =
              (m % 2 == 0 ? 1 : -1)
                  * new RandomStream(seed, m / 2, "level " + level.key).nextGaussian();
          double deviation = sizes.error * level.deviation;
          misties[i] =
              level.depth
                  + deviation * (error - deviation * fitted.weights[m][i])
                  - depths.get(i)[m];
        }
        PickOperator.add(1, solver.solve(misties), fitted.weights[m]);
      }
    }
    return fitted;
  }

  /** Delta's lateral change and its range, and the levels' errors, each over what was expected. */
  private record Sizes(double lateral, double range, double error) {}

  private static Sizes sizes(Function<Sizes, Cholesky> factor, double[] misties) {
    List<Sizes> tried =
        Arrays.stream(SIZES)
            .boxed()
            .flatMap(
                lateral ->
                    RANGES.stream()
                        .flatMap(
                            range ->
                                Arrays.stream(SIZES)
                                    .mapToObj(error -> new Sizes(lateral, range, error))))
            .toList();
    double[] evidence =
        tried.stream()
            .mapToDouble(
                sizes -> {
                  Cholesky own = factor.apply(sizes);
                  double unusual =
                      StrictMath.hypot(StrictMath.log(sizes.lateral), StrictMath.log(sizes.error))
                          / DOUBT;
                  return -(Traces.dot(misties, own.solve(misties))
                          + own.logDeterminant()
                          + unusual * unusual)
                      / 2;
                })
            .toArray();
    double best = Arrays.stream(evidence).max().orElseThrow();
    double[] odds =
        Arrays.stream(evidence).map(own -> Exponential.of(Math.max(-600, own - best))).toArray();
    ToDoubleFunction<ToDoubleFunction<Sizes>> typical =
        size ->
            Exponential.of(
                Traces.dot(odds, tried.stream().mapToDouble(size).map(StrictMath::log).toArray())
                    / Arrays.stream(odds).sum());
    return new Sizes(
        typical.applyAsDouble(Sizes::lateral),
        typical.applyAsDouble(Sizes::range),
        typical.applyAsDouble(Sizes::error));
  }

  private LayerCovariance deltaTerm(double deviation, double range) {
    return new LayerCovariance(delta.correlation(), range).times(deviation * deviation);
  }

  private double correlation(Level level, int node, double range) {
    double sum = 0;
    for (int k = 0; k < level.nodes.places().length; k++) {
      sum +=
          level.nodes.shares()[k]
              * LateralField.correlation(
                  lattice.place(level.nodes.places()[k]), lattice.place(node), range);
    }
    return sum;
  }

  /** Returns each level's covariance with each layer's ln v at its own place. */
  private double[][] responses(LayerCovariance term) {
    return PickOperator.times(
        levels.stream().map(Level::thicknesses).toArray(double[][]::new), term.layers());
  }

  private double[][] covariance(List<LayerCovariance> terms) {
    double[][] matrix = new double[levels.size()][levels.size()];
    for (LayerCovariance term : terms) {
      double[][] responses = responses(term);
      for (int a = 0; a < matrix.length; a++) {
        for (int b = 0; b <= a; b++) {
          Scatter.Weights nodes = levels.get(b).nodes;
          for (int k = 0; k < nodes.places().length; k++) {
            matrix[a][b] +=
                nodes.shares()[k]
                    * correlation(levels.get(a), nodes.places()[k], term.range())
                    * Traces.dot(responses[a], levels.get(b).thicknesses);
          }
        }
      }
    }
    return matrix;
  }

  /** Returns what gives the vertical velocities at a node from the NMO ones, as [member][layer]. */
  public IntFunction<float[][]> vertical(IntFunction<float[][]> nmo) {
    List<LayerCovariance> terms =
        Stream.concat(
                moveout.stream(),
                Stream.of(
                    deltaTerm(delta.deviation(), Double.POSITIVE_INFINITY),
                    deltaTerm(delta.lateral(), delta.range())))
            .toList();
    List<double[][]> responses = terms.stream().map(this::responses).toList();
    List<Function<double[], double[]>> factors =
        IntStream.range(0, weights.length).mapToObj(m -> delta.factors(seed, m)).toList();
    return new NodeCache(
        node -> {
          double[][] changes = new double[levels.size()][delta.means().length];
          for (int t = 0; t < terms.size(); t++) {
            for (int i = 0; i < changes.length; i++) {
              PickOperator.add(
                  correlation(levels.get(i), node, terms.get(t).range()),
                  responses.get(t)[i],
                  changes[i]);
            }
          }
          float[][] members = nmo.apply(node);
          float[][] vertical = new float[weights.length][delta.means().length];
          for (int m = 0; m < vertical.length; m++) {
            double[] own = factors.get(m).apply(lattice.place(node));
            double[] change = new double[own.length];
            for (int i = 0; i < changes.length; i++) {
              PickOperator.add(weights[m][i], changes[i], change);
            }
            for (int j = 0; j < own.length; j++) {
              vertical[m][j] =
                  (float)
                      (members[m][j]
                          * own[j]
                          * Exponential.of(Math.max(-1, Math.min(1, change[j]))));
            }
          }
          return vertical;
        });
  }
}
