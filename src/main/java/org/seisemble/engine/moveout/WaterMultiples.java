package org.seisemble.engine.moveout;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.numeric.Cholesky;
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
 * prediction fails.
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
      FineGather gather, LayeredEarth earth, double seabed, double stretch, double period) {
    double energy = energy(gather.traces);
    var multiples =
        new WaterMultiples(
            new FlatGather(gather, earth, Traveltimes.Slab.NONE, stretch), seabed, period);
    float[][] traces = Arrays.stream(gather.traces).map(float[]::clone).toArray(float[][]::new);
    for (int order = 1; order <= MOST_ORDERS; order++) {
      var slab = new Traveltimes.Slab(order * seabed, earth.velocities()[0], 0);
      if (multiples.subtract(new Traveltimes(earth, gather.offsets, slab), order, traces)
          <= SLIGHT * energy) {
        break;
      }
    }
    return new Subtracted(gather.with(traces), Math.max(0, 1 - energy(traces) / (energy + 1e-20)));
  }

  private static double energy(float[][] traces) {
    return Arrays.stream(traces).mapToDouble(trace -> Traces.dot(trace, trace)).sum();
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

  /**
   * One trace's predicted multiple.
   *
   * @param pegLegs the first sample after the seabed's own multiple
   */
  private record Prediction(float[] values, int first, int pegLegs, int end) {}

  /** Subtracts one order, and returns its energy. */
  private double subtract(Traveltimes times, int order, float[][] traces) {
    Prediction[] predictions = new Prediction[traces.length];
    double[][] normal = new double[TERMS][TERMS];
    double[] right = new double[TERMS];
    for (int x = 0; x < traces.length; x++) {
      predictions[x] = predict(times, order, x);
      add(predictions[x], traces[x], normal, right);
    }
    double ridge = 1e-4 * (normal[0][0] + normal[1][1]) + 1e-20;
    IntStream.range(0, TERMS).forEach(a -> normal[a][a] += ridge);
    float[] factors = Traces.narrow(new Cholesky(normal).solve(right));
    for (int x = 0; x < traces.length; x++) {
      Prediction own = predictions[x];
      float[] values = own.values;
      float[] trace = traces[x];
      float rise = factors[2] / trace.length;
      for (int i = own.first; i < own.end; i++) {
        trace[i] -=
            (i < own.pegLegs ? factors[0] : factors[1] + rise * i) * values[i]
                + factors[3] * (values[i + 1] - values[i - 1]);
      }
    }
    return Traces.dot(factors, Traces.narrow(right));
  }

  /** Adds a trace to the normal equations. A series and its derivative are orthogonal. */
  private static void add(Prediction own, float[] trace, double[][] normal, double[] right) {
    float[] values = own.values;
    for (int i = own.first; i < own.pegLegs; i++) {
      normal[0][0] += values[i] * values[i];
      right[0] += values[i] * trace[i];
    }
    float step = 1f / trace.length;
    float power = 0;
    float latePower = 0;
    float latestPower = 0;
    float match = 0;
    float lateMatch = 0;
    for (int i = own.pegLegs; i < own.end; i++) {
      float late = step * i * values[i];
      power += values[i] * values[i];
      latePower += late * values[i];
      latestPower += late * late;
      match += values[i] * trace[i];
      lateMatch += late * trace[i];
    }
    float slopePower = 0;
    float slopeMatch = 0;
    for (int i = own.first; i < own.end; i++) {
      float slope = values[i + 1] - values[i - 1];
      slopePower += slope * slope;
      slopeMatch += slope * trace[i];
    }
    normal[1][1] += power;
    normal[2][1] += latePower;
    normal[2][2] += latestPower;
    normal[3][3] += slopePower;
    right[1] += match;
    right[2] += lateMatch;
    right[3] += slopeMatch;
  }

  private Prediction predict(Traveltimes times, int order, int x) {
    float[] values = new float[time.count()];
    double scale = FineGather.PHASES / time.step();
    int pegLegs = sample(times.times[1][x] + (seabed - times.knots[1]) + period / 2);
    int end = sample(times.times[0][x]);
    for (int k = 1; k < times.knots.length && x < times.reached[k]; k++) {
      double from = times.times[k - 1][x];
      double compression = (times.times[k][x] - from) / (times.knots[k] - times.knots[k - 1]);
      if (compression > LEAST_COMPRESSION) {
        int first = sample(from);
        end = sample(times.times[k][x]);
        float start =
            (float)
                    (scale
                        * (times.knots[k - 1]
                            - time.first()
                            + (time.at(first) - from) / compression))
                + 0.5f;
        float pace = (float) (FineGather.PHASES / compression);
        float square = Math.min(square(times, k, x), steepest[k]);
        for (int i = first; i < end; i++) {
          int index =
              Math.max(0, Math.min(intercept.length - 1, (int) (start + pace * (i - first))));
          values[i] = intercept[index] + square * gradient[index];
        }
      }
    }
    int first = Math.min(end, sample(times.times[0][x]));
    pegLegs = Math.max(first, Math.min(end, pegLegs));
    // A peg-leg's bounces may lie at either end of its path, so it is stronger than the seabed's
    // own.
    for (int i = first; i < pegLegs; i++) {
      values[i] /= order + 1;
    }
    return new Prediction(values, first, pegLegs, end);
  }

  /** Returns the first sample at or after a time, short of the trace's ends. */
  private int sample(double seconds) {
    return (int) Math.max(1, Math.min(time.count() - 1, Math.ceil(time.indexOf(seconds))));
  }
}
