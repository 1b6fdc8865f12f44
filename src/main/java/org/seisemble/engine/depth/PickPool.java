package org.seisemble.engine.depth;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.seisemble.engine.moveout.LayeredEarth;
import org.seisemble.engine.moveout.ResidualMoveout;
import org.seisemble.numeric.Scatter;
import org.seisemble.numeric.Traces;

/**
 * Sums the picks of the CMPs nearest to a node. The velocity picks of two layers make one datum,
 * and the eta picks of four layers another.
 */
public final class PickPool {
  private static final int VELOCITY_KNOTS = 4;
  private static final int ETA_KNOTS = 8;

  private final List<Sum> sums = new ArrayList<>();
  private final int layers;
  private int cmps;

  private final class Sum {
    private double residual;
    private double information;
    private double timing;
    private final double[] byVelocity = new double[layers];
    private final double[] byEta = new double[layers];
    private final double[] byStatic;

    Sum(int knots) {
      byStatic = new double[knots];
    }
  }

  /** Takes how many knots of statics lie around a node; 0 where there are no statics. */
  public PickPool(int layers, int knots) {
    this.layers = layers;
    IntStream.range(0, size(layers)).forEach(unused -> sums.add(new Sum(knots)));
  }

  /** Returns how many data a node has. */
  public static int size(int layers) {
    return velocityBands(layers) + bands(layers, ETA_KNOTS);
  }

  /** Returns how many of them, which come first, are velocity picks. */
  static int velocityBands(int layers) {
    return bands(layers, VELOCITY_KNOTS);
  }

  private static int bands(int layers, int knots) {
    return (2 * layers + knots - 1) / knots;
  }

  /** Returns the velocity datum that a window belongs to. */
  public static int band(ResidualMoveout window) {
    return window.knot() / VELOCITY_KNOTS;
  }

  /** Adds a CMP, given the knots that delay each of its live traces. */
  public void add(PickedCmp cmp, IntFunction<List<Scatter.Weights>> knots) {
    cmps++;
    List<List<Scatter.Weights>> delays =
        IntStream.range(0, cmp.gather().offsets().length).mapToObj(knots).toList();
    for (ResidualMoveout window : cmp.windows()) {
      add(sums.get(band(window)), window.velocity(), window.knot(), cmp, delays);
      add(
          sums.get(velocityBands(layers) + window.knot() / ETA_KNOTS),
          window.eta(),
          window.knot(),
          cmp,
          delays);
    }
  }

  private static void add(
      Sum sum,
      ResidualMoveout.Pick pick,
      int knot,
      PickedCmp cmp,
      List<List<Scatter.Weights>> delays) {
    sum.residual += pick.sum();
    sum.information += pick.information();
    sum.timing += pick.timing();
    cmp.flat().times().addDerivatives(knot, pick.weights(), sum.byVelocity, sum.byEta);
    for (int x = 0; x < pick.weights().length; x++) {
      for (Scatter.Weights station : delays.get(x)) {
        for (int k = 0; k < station.places().length; k++) {
          sum.byStatic[station.places()[k]] += pick.weights()[x] * station.shares()[k];
        }
      }
    }
  }

  /**
   * Returns the data, given the earth at the node and the long statics that had been taken out.
   * They are put back, so the data do not depend on how an earlier round split statics from
   * velocity.
   */
  public List<NodePick> picks(VelocityPrior prior, LayeredEarth earth, double[] statics) {
    return sums.stream()
        .map(
            sum -> {
              double scale = sum.information > 1 ? 1 / sum.information : 0;
              double[] bySquare = new double[layers];
              double value = sum.residual + Traces.dot(sum.byStatic, statics);
              for (int j = 0; j < layers; j++) {
                double square = prior.square(j, earth.velocities()[j]);
                bySquare[j] = sum.byVelocity[j] / (2 * square);
                value +=
                    bySquare[j] * (square - 1) + sum.byEta[j] * (earth.etas()[j] - prior.eta(j));
              }
              return new NodePick(
                  (float) (scale * value),
                  (float) (scale * sum.residual),
                  (float) Math.sqrt(scale),
                  (float) Math.sqrt(scale * cmps),
                  (float) Math.sqrt(scale * sum.timing),
                  Traces.times(Traces.narrow(bySquare), scale),
                  Traces.times(Traces.narrow(sum.byEta), scale),
                  Traces.times(Traces.narrow(sum.byStatic), scale));
            })
        .toList();
  }
}
