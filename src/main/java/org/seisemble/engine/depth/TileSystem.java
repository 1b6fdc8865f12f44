package org.seisemble.engine.depth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.simple.SimpleMatrix;
import org.seisemble.core.RandomStream;
import org.seisemble.engine.depth.VelocityPrior.Pattern;
import org.seisemble.engine.depth.VelocityPrior.Source;
import org.seisemble.engine.depth.VelocityPrior.Term;
import org.seisemble.numeric.Cholesky;
import org.seisemble.numeric.Traces;

/**
 * The Gaussian posterior of the layers and the long statics, given the picks of some nodes.
 *
 * <p>It solves C a = y for the picks y and their covariance C under the {@link VelocityPrior}, by
 * Cholesky's method. A realization adds noise to both goals, as in Clapp, "Multiple realizations
 * using standard inversion techniques": it draws every term, and takes away what the picks would
 * recover of that draw. The draws depend on places alone, so the realizations of neighbouring tiles
 * join.
 */
public final class TileSystem {
  /** A pick whose own noise comes out at more than this many deviations counts less. */
  private static final double OUTLIER = 3;

  /**
   * The earth at the system's nodes.
   *
   * @param velocities the NMO ones, as [node][layer]
   * @param statics the long ones at its knots; empty where there are none
   */
  public record TileModel(float[][] velocities, float[][] etas, double[] statics) {}

  final VelocityPrior prior;
  final List<PickOperator.Datum> data;
  final Map<Pattern, PickOperator> operators = new EnumMap<>(Pattern.class);

  private final int[] nodes;
  private final Map<Pattern, double[][]> laterals = new EnumMap<>(Pattern.class);
  private final Cholesky factor;

  /** The weights a. */
  final double[] weights;

  /** Takes each node's picks. */
  public static TileSystem of(
      VelocityPrior prior, NodeLattice lattice, int[] nodes, IntFunction<List<NodePick>> picks) {
    List<PickOperator.Datum> data = new ArrayList<>();
    for (int site = 0; site < nodes.length; site++) {
      List<NodePick> own = picks.apply(nodes[site]);
      for (int index = 0; index < own.size(); index++) {
        if (own.get(index).noise() > 0) {
          data.add(new PickOperator.Datum(site, index, own.get(index)));
        }
      }
    }
    TileSystem first = new TileSystem(prior, lattice, nodes, data);
    double noise = first.terms(Pattern.NOISE).get(0).deviation();
    double[] excess =
        IntStream.range(0, data.size())
            .mapToDouble(
                d -> Math.abs(noise * data.get(d).pick().noise() * first.weights[d]) / OUTLIER)
            .toArray();
    return Arrays.stream(excess).allMatch(ratio -> ratio <= 1)
        ? first
        : new TileSystem(
            prior,
            lattice,
            nodes,
            IntStream.range(0, excess.length)
                .mapToObj(
                    d ->
                        new PickOperator.Datum(
                            data.get(d).site(),
                            data.get(d).index(),
                            data.get(d).pick().noisier(Math.max(1, excess[d] * excess[d]))))
                .toList());
  }

  private TileSystem(
      VelocityPrior prior, NodeLattice lattice, int[] nodes, List<PickOperator.Datum> data) {
    this.prior = prior;
    this.nodes = nodes;
    this.data = data;
    double[][] matrix = new double[data.size()][data.size()];
    for (Pattern pattern : prior.terms().stream().map(Term::pattern).distinct().toList()) {
      PickOperator operator = new PickOperator(pattern, prior, lattice, nodes, data);
      double[][] lateral = operator.lateral(terms(pattern));
      operator.addCovariance(lateral, matrix);
      operators.put(pattern, operator);
      laterals.put(pattern, lateral);
    }
    factor = new Cholesky(matrix);
    weights = factor.solve(values());
  }

  double[] values() {
    return data.stream().mapToDouble(datum -> datum.pick().value()).toArray();
  }

  private List<Term> terms(Pattern pattern) {
    return prior.terms().stream().filter(term -> term.pattern() == pattern).toList();
  }

  private double[][] lateral(Pattern pattern) {
    return Objects.requireNonNull(laterals.get(pattern));
  }

  /** Returns the median size of what the picked model left in the velocity picks, as a share. */
  public double misfit() {
    return median(pick -> Math.abs(pick.residual()));
  }

  /** Returns their median deviation from noise. */
  public double noise() {
    return median(NodePick::noise);
  }

  private double median(ToDoubleFunction<NodePick> value) {
    int bands = PickPool.velocityBands(prior.frame().layers());
    double[] values =
        data.stream()
            .filter(datum -> datum.index() < bands)
            .map(PickOperator.Datum::pick)
            .mapToDouble(value)
            .toArray();
    return values.length == 0 ? 0 : NodeModel.middle(Arrays.stream(values));
  }

  /** Returns the knots of the statics, in order. */
  public int[] knots() {
    return Optional.ofNullable(operators.get(Pattern.STATICS))
        .map(operator -> operator.sites)
        .orElse(new int[0]);
  }

  public TileModel mean() {
    return model(
        (pattern, operator) -> PickOperator.times(lateral(pattern), operator.adjoint(weights)));
  }

  /**
   * Returns two realizations, which mirror each other about the mean, given a stream for each
   * purpose.
   */
  public List<TileModel> pair(Function<String, RandomStream> streams) {
    Map<Pattern, double[][]> drawn = new EnumMap<>(Pattern.class);
    double[] picks = new double[data.size()];
    operators.forEach(
        (pattern, operator) -> {
          drawn.put(pattern, draw(pattern, operator, streams));
          PickOperator.add(1, operator.apply(Objects.requireNonNull(drawn.get(pattern))), picks);
        });
    double[] recovered = factor.solve(picks);
    return DoubleStream.of(1, -1)
        .mapToObj(
            sign -> {
              double[] own = Traces.plus(weights, -sign, recovered);
              return model(
                  (pattern, operator) -> {
                    double[][] values = PickOperator.times(lateral(pattern), operator.adjoint(own));
                    IntStream.range(0, values.length)
                        .forEach(
                            site ->
                                PickOperator.add(
                                    sign,
                                    Objects.requireNonNull(drawn.get(pattern))[site],
                                    values[site]));
                    return values;
                  });
            })
        .toList();
  }

  private double[][] draw(
      Pattern pattern, PickOperator operator, Function<String, RandomStream> streams) {
    double[][] values = new double[operator.sites.length][operator.fields];
    List<Term> terms = terms(pattern);
    for (int k = 0; k < terms.size(); k++) {
      String purpose = pattern + " " + k;
      Term term = terms.get(k);
      LateralField field =
          term.range() == 0
              ? null
              : new LateralField(operator.fields, term.range(), streams.apply(purpose));
      for (int site = 0; site < values.length; site++) {
        PickOperator.add(
            term.deviation(),
            field == null
                ? streams.apply(purpose + " " + operator.sites[site]).gaussians(operator.fields)
                : field.at(operator.places[site]),
            values[site]);
      }
    }
    return operator.centred(values);
  }

  /** Returns the model that each pattern's fields give. */
  private TileModel model(BiFunction<Pattern, PickOperator, double[][]> fields) {
    int layers = prior.frame().layers();
    SimpleMatrix squares = new SimpleMatrix(nodes.length, layers);
    SimpleMatrix etas = new SimpleMatrix(nodes.length, layers);
    double[] statics = new double[0];
    for (var entry : operators.entrySet()) {
      SimpleMatrix root = entry.getValue().root;
      if (root != null) {
        CommonOps_DDRM.multAddTransB(
            new DMatrixRMaj(fields.apply(entry.getKey(), entry.getValue())),
            root.getDDRM(),
            (entry.getKey().source == Source.ETA ? etas : squares).getDDRM());
      } else if (entry.getKey() == Pattern.STATICS) {
        statics =
            Arrays.stream(fields.apply(entry.getKey(), entry.getValue()))
                .mapToDouble(site -> site[0])
                .toArray();
      }
    }
    TileModel model =
        new TileModel(new float[nodes.length][layers], new float[nodes.length][layers], statics);
    for (int site = 0; site < nodes.length; site++) {
      for (int j = 0; j < layers; j++) {
        model.velocities[site][j] = prior.velocity(j, squares.get(site, j));
        model.etas[site][j] =
            (float) Math.max(-0.15, Math.min(0.5, prior.eta(j) + etas.get(site, j)));
      }
    }
    return model;
  }

  /**
   * Returns the variance that each source leaves in the depth of a time, under one of the nodes.
   */
  public Map<Source, Double> budget(int node, double[] spans) {
    int site = Arrays.binarySearch(nodes, node);
    float[] velocities = mean().velocities[site];
    double[] change = new double[spans.length];
    Arrays.setAll(change, j -> spans[j] * velocities[j] / (4 * prior.square(j, velocities[j])));
    BiFunction<Pattern, PickOperator, double[][]> target =
        (pattern, operator) -> {
          double[][] values = new double[operator.sites.length][operator.fields];
          if (operator.root != null && pattern.source == Source.LAYERING) {
            values[site] =
                new SimpleMatrix(1, change.length, true, change).mult(operator.root).getDDRM().data;
          }
          return values;
        };
    double[] covariance = new double[data.size()];
    operators.forEach(
        (pattern, operator) ->
            PickOperator.add(
                1,
                operator.apply(
                    PickOperator.times(lateral(pattern), target.apply(pattern, operator))),
                covariance));
    double[] gains = factor.solve(covariance);
    Map<Source, Double> budget = new EnumMap<>(Source.class);
    operators.forEach(
        (pattern, operator) -> {
          double[][] errors = operator.adjoint(gains);
          double[][] wanted = target.apply(pattern, operator);
          Arrays.setAll(errors, k -> Traces.minus(wanted[k], errors[k]));
          double[][] spread = PickOperator.times(lateral(pattern), errors);
          budget.merge(
              pattern.source,
              IntStream.range(0, errors.length)
                  .mapToDouble(k -> Traces.dot(errors[k], spread[k]))
                  .sum(),
              Double::sum);
        });
    return budget;
  }
}
