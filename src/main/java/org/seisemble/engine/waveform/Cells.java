package org.seisemble.engine.waveform;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.engine.reflectivity.Derivatives;
import org.seisemble.engine.reflectivity.Layers;
import org.seisemble.numeric.Traces;

/**
 * The layers that are inverted for, each with the prior's mean. Their unknowns are the departures
 * from that mean, as a share for vp and vs and in the logarithm for all else, in the order of the
 * columns of {@link Derivatives}.
 *
 * @param trend the water and the cells, as the prior has them
 * @param deviations the prior's deviation of vp in each, as a share; the water's is not used
 * @param keepTime whether a cell keeps its vertical time as its vp changes, and not its thickness
 * @param formation the depth in metres over which the prior forgets a step in vp
 */
record Cells(Layers trend, double[] deviations, boolean keepTime, double formation) {
  /** A cell's vp stays above this many times its vs, which is a Poisson's ratio of zero. */
  private static final double LEAST_RATIO = 1.414;

  /** Slower S waves than this share of P get no finer cells: they are hardly excited. */
  private static final double MOST_RATIO = 5;

  /** The Q of a layer that the job gives none, so that the data can ask for some. */
  private static final double USUAL_QP = 200;

  private static final double USUAL_QS = 50;

  /** No one length of formations suits every earth, so ensembles mix these. */
  private static final double[] FORMATIONS = {120, 1200, 400};

  /** Under this share of its trend, a velocity bends away so that it stays positive. */
  private static final double BEND = 0.5;

  private static final double GOLDEN = 0.618034;

  /** Returns the job's own layers. */
  static Cells own(Recording recording) {
    double[] deviations = new double[recording.model().count()];
    System.arraycopy(recording.deviations(), 0, deviations, 1, deviations.length - 1);
    return new Cells(recording.model(), deviations, false, FORMATIONS[0]);
  }

  /**
   * Returns cells down to the record's end and the job's last layer. A converted wave, which is
   * slower than P, crosses each down and up in one time. The prior runs straight from the middle of
   * one of the job's layers to that of the next.
   *
   * @param variant each has its own boundaries and its own length of formations
   */
  static Cells fine(Recording recording, double seconds, int variant) {
    double first = 1.3 - (0.3 + variant * GOLDEN) % 1;
    Layers model = recording.model();
    double[] tops = model.times();
    double base = model.time(model.base());
    double[] middles = new double[model.count() - 1];
    Arrays.setAll(middles, j -> (tops[j + 1] + (j + 2 < tops.length ? tops[j + 2] : base)) / 2);
    java.util.function.ToDoubleBiFunction<double[], Double> at =
        (values, time) ->
            Traces.linear(
                middles, Arrays.copyOfRange(values, 1, values.length), new Axis(time, 1, 1))[0];
    DoubleUnaryOperator span =
        time ->
            2
                * seconds
                / (1
                    + Math.min(
                        MOST_RATIO,
                        at.applyAsDouble(model.vp(), time) / at.applyAsDouble(model.vs(), time)));
    double end = Math.max(recording.time().last() - recording.survey().delay(), base);
    double[] times =
        DoubleStream.concat(
                DoubleStream.of(tops[1]),
                DoubleStream.iterate(
                    tops[1] + first * span.applyAsDouble(tops[1]),
                    t -> t < end + 2 * seconds,
                    t -> t + span.applyAsDouble(t)))
            .toArray();
    UnaryOperator<double[]> sampled =
        values ->
            DoubleStream.concat(
                    DoubleStream.of(values[0]),
                    Arrays.stream(times)
                        .map(t -> at.applyAsDouble(values, t + span.applyAsDouble(t) / 2)))
                .toArray();
    double[] vp = sampled.apply(model.vp());
    double[] top = new double[vp.length];
    for (int j = 1; j < top.length; j++) {
      top[j] = j == 1 ? model.top()[1] : top[j - 1] + vp[j - 1] * (times[j - 1] - times[j - 2]) / 2;
    }
    double[] vs = sampled.apply(model.vs());
    double[] qp = sampled.apply(lossy(model.qp(), USUAL_QP));
    double[] qs = sampled.apply(lossy(model.qs(), USUAL_QS));
    Layers trend =
        new Layers(top, vp, vs, sampled.apply(model.density()), qp, qs, model.causalHertz());
    return new Cells(
        trend,
        sampled.apply(own(recording).deviations),
        true,
        FORMATIONS[variant % FORMATIONS.length]);
  }

  /** Divides the cells' Q by a factor, given as its logarithm. */
  private static double[] lossier(double[] q, double log) {
    double factor = StrictMath.exp(log);
    return IntStream.range(0, q.length).mapToDouble(j -> j == 0 ? q[j] : q[j] / factor).toArray();
  }

  private static double[] lossy(double[] q, double usual) {
    return IntStream.range(0, q.length)
        .mapToDouble(j -> j == 0 || q[j] > 0 ? q[j] : usual)
        .toArray();
  }

  /**
   * Returns the factor on a cell's vp or vs. It is a straight line, so the mudrock line holds far
   * from the trend. Were it an exponential, a faster trend would make the same scatter reflect far
   * more, and the most probable earth would be too fast wherever the data are weak.
   */
  private static double factor(double unknown) {
    return 1 + unknown > BEND ? 1 + unknown : BEND * StrictMath.exp((1 + unknown) / BEND - 1);
  }

  /** Returns the derivative of each column's logarithm by its unknown. */
  double[] slopes(double[] unknowns) {
    double[] slopes = new double[unknowns.length];
    Arrays.fill(slopes, 1);
    for (int j = 1; j < trend.count(); j++) {
      for (int k = Derivatives.column(j); k < Derivatives.column(j) + 2; k++) {
        slopes[k] = 1 / Math.max(BEND, 1 + unknowns[k]);
      }
    }
    return slopes;
  }

  int unknowns() {
    return Derivatives.column(trend.count());
  }

  /** Returns the layers for some unknowns. */
  Layers layers(double[] unknowns) {
    int count = trend.count();
    double[] top = new double[count];
    double[] vp = trend.vp().clone();
    double[] vs = trend.vs().clone();
    double[] density = trend.density().clone();
    double water = StrictMath.exp(unknowns[Derivatives.WATER_VELOCITY]);
    vp[0] *= water;
    top[1] = trend.top()[1] * water * StrictMath.exp(unknowns[Derivatives.WATER_DEPTH]);
    for (int j = 1; j < count; j++) {
      int at = Derivatives.column(j);
      double ratio = factor(unknowns[at]);
      vp[j] *= ratio;
      vs[j] = Math.min(vs[j] * factor(unknowns[at + 1]), vp[j] / LEAST_RATIO);
      density[j] *= StrictMath.exp(unknowns[at + 2]);
      if (j + 1 < count) {
        top[j + 1] = top[j] + (trend.top()[j + 1] - trend.top()[j]) * (keepTime ? ratio : 1);
      }
    }
    double loss = unknowns[Derivatives.LOSS];
    return new Layers(
        top,
        vp,
        vs,
        density,
        lossier(trend.qp(), loss),
        lossier(trend.qs(), loss + unknowns[Derivatives.SHEAR_LOSS]),
        trend.causalHertz());
  }
}
