package org.seisemble.engine.moveout;

import java.util.Arrays;
import org.ejml.simple.SimpleMatrix;
import org.seisemble.core.Axis;
import org.seisemble.numeric.Sinc;
import org.seisemble.numeric.Traces;
import org.seisemble.stats.Moments;

/**
 * Predicts water-bottom and peg-leg multiples from the primaries, and subtracts them.
 *
 * <p>A multiple of order n is a primary that crosses the water n more times. Its wavelet is the
 * primaries' stack, with its gradient, and its times are traced. Least squares gives each order
 * four factors for the whole gather: for the seabed's own multiple, for the peg-legs early and
 * late, and for an error of time. So few factors cannot fit a primary, and are near zero where the
 * prediction fails. The stack itself holds some multiples, so a second round starts from what the
 * first left.
 */
public final class WaterMultiples {
  /** A gather without them, and the share of its energy that they had. */
  public record Subtracted(FineGather gather, double share) {}

  private static final int MOST_ORDERS = 6;
  private static final int TERMS = 4;

  /** An order with less than this share of the energy is the last. */
  private static final double SLIGHT = 0.003;

  /** The range of the squared sine below which a gradient is not believed. */
  private static final double LEAST_RANGE = 0.03;

  private static final double LEAST_COMPRESSION = 0.4;

  private final Axis time;
  private final double seabed;
  private final double period;

  /**
   * The primaries' amplitude at zero offset, and its change with the squared ray; both are fine.
   */
  private final float[] intercept;

  private final float[] gradient;
  private final float[] steepest;

  private WaterMultiples(FlatGather flat, double seabed, double period) {
    time = flat.gather.time;
    this.seabed = seabed;
    this.period = period;
    float[] first = new float[time.count()];
    float[] second = new float[time.count()];
    steepest = new float[flat.times.knots.length];
    for (int k = 1; k < steepest.length; k++) {
      fit(flat, k, first, second);
    }
    intercept = Sinc.refined(first, FineGather.PHASES);
    gradient = Sinc.refined(second, FineGather.PHASES);
  }

  /** Takes an earth whose first layer is the water, and this gather's own time of the seabed. */
  public static Subtracted subtract(
      FineGather gather,
      LayeredEarth earth,
      double seabed,
      double stretch,
      double period,
      int rounds) {
    FineGather left = gather;
    for (int round = 0; round < rounds; round++) {
      var multiples =
          new WaterMultiples(
              new FlatGather(left, earth, Traveltimes.Slab.NONE, stretch), seabed, period);
      float[][] traces = Arrays.stream(gather.traces).map(float[]::clone).toArray(float[][]::new);
      for (int order = 1; order <= MOST_ORDERS; order++) {
        var slab = new Traveltimes.Slab(order * seabed, earth.velocities()[0], 0);
        if (multiples.subtract(new Traveltimes(earth, gather.offsets, slab), order, traces)
            < SLIGHT * energy(gather.traces)) {
          break;
        }
      }
      left = gather.with(traces);
    }
    return new Subtracted(
        left, Math.max(0, 1 - energy(left.traces) / (energy(gather.traces) + 1e-20)));
  }

  private static double energy(float[][] traces) {
    return Arrays.stream(traces).mapToDouble(Traces::energy).sum();
  }

  /** Fits a line in the squared ray to each sample above a knot. */
  private void fit(FlatGather flat, int knot, float[] first, float[] second) {
    int fold = Math.max(flat.mute.fold(knot - 1), flat.mute.fold(knot));
    float[] squares = new float[fold];
    for (int x = 0; x < fold; x++) {
      squares[x] = square(flat.times, knot, x);
      steepest[knot] = Math.max(steepest[knot], squares[x]);
    }
    Moments moments = Moments.of(squares);
    double sine = flat.times.step * flat.times.earth.velocities()[knot / 2];
    double floor = LEAST_RANGE / (sine * sine);
    for (int x = 0; x < fold; x++) {
      float slope =
          (float) ((squares[x] - moments.mean()) / (fold * (moments.variance() + floor * floor)));
      float level = (float) (1.0 / fold - slope * moments.mean());
      for (int i = flat.sample(knot - 1), end = flat.sample(knot); i < end; i++) {
        first[i] += level * flat.traces[x][i];
        second[i] += slope * flat.traces[x][i];
      }
    }
  }

  private static float square(Traveltimes times, int knot, int trace) {
    return times.rays[knot][trace] * times.rays[knot - 1][trace];
  }

  /** Subtracts one order, and returns its energy. */
  private double subtract(Traveltimes times, int order, float[][] traces) {
    float[][][] terms = new float[traces.length][][];
    double[][] normal = new double[TERMS][TERMS];
    double[] right = new double[TERMS];
    for (int x = 0; x < traces.length; x++) {
      terms[x] = predict(times, order, x);
      for (int a = 0; a < TERMS; a++) {
        right[a] += Traces.dot(terms[x][a], traces[x]);
        for (int b = 0; b <= a; b++) {
          normal[a][b] += Traces.dot(terms[x][a], terms[x][b]);
          normal[b][a] = normal[a][b];
        }
      }
    }
    SimpleMatrix matrix = new SimpleMatrix(normal);
    double[] factors =
        matrix
            .plus(SimpleMatrix.identity(TERMS).scale(1e-4 * matrix.trace() + 1e-20))
            .solve(new SimpleMatrix(right))
            .getDDRM()
            .data;
    for (int x = 0; x < traces.length; x++) {
      for (int a = 0; a < TERMS; a++) {
        float factor = (float) factors[a];
        float[] term = terms[x][a];
        float[] trace = traces[x];
        for (int i = 0; i < trace.length; i++) {
          trace[i] -= factor * term[i];
        }
      }
    }
    return Traces.dot(factors, right);
  }

  private float[][] predict(Traveltimes times, int order, int x) {
    float[][] terms = new float[TERMS][time.count()];
    float scale = (float) (FineGather.PHASES / time.step());
    float floor = (float) (scale * (seabed - time.first()));
    float width = (float) (scale * period / 2);
    for (int k = 1; k < times.knots.length && x < times.reached[k]; k++) {
      double from = times.times[k - 1][x];
      double compression = (times.times[k][x] - from) / (times.knots[k] - times.knots[k - 1]);
      int first = (int) Math.max(0, Math.ceil(time.indexOf(from)));
      int end = (int) Math.min(time.count(), Math.ceil(time.indexOf(times.times[k][x])));
      float start =
          (float)
              (scale * (times.knots[k - 1] - time.first() + (time.at(first) - from) / compression));
      float pace = (float) (FineGather.PHASES / compression);
      float square = Math.min(square(times, k, x), steepest[k]);
      for (int i = first; compression > LEAST_COMPRESSION && i < end; i++) {
        float index = start + pace * (i - first);
        float value = FineGather.at(intercept, index) + square * FineGather.at(gradient, index);
        float pegLeg = Math.max(0, Math.min(1, (index - floor) / width - 0.5f));
        // A peg-leg's bounces may lie at either end of its path.
        terms[0][i] = (1 - pegLeg) * value / (order + 1);
        terms[1][i] = pegLeg * value;
        terms[2][i] = pegLeg * value * (index / intercept.length - 0.4f);
      }
    }
    for (int i = 1; i + 1 < time.count(); i++) {
      terms[3][i] = terms[0][i + 1] + terms[1][i + 1] - terms[0][i - 1] - terms[1][i - 1];
    }
    return terms;
  }
}
