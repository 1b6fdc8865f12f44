package org.seisemble.engine.moveout;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.seisemble.numeric.Traces;
import org.seisemble.stats.Moments;

/**
 * What is left of the moveout in a window about one knot, as two independent picks: a change of all
 * the velocities' logarithms, and one of all the etas beyond what that can mimic.
 *
 * <p>The window is taken as one wavelet s(t) times an amplitude a(x) that is linear in the squared
 * sine, so a reflection that changes polarity counts in full. Trace x then lags by -r . s' / (a s'
 * . s'), for its residual r. The picks fit those lags by weighted least squares, with the window's
 * own time left free. The noise in the stack is taken out of s, so that noise alone gives no
 * weight.
 *
 * @param coherence the share of the window's energy that is signal
 * @param ratio the stack's energy over that of the noise in it
 */
public record ResidualMoveout(int knot, Pick velocity, Pick eta, double coherence, double ratio) {
  /** The better of two shapes gathers this many times the noise of one. */
  private static final double CHANCE = 1.6;

  /** The noise that is left in the cleanest data, as a share of the signal in a trace. */
  private static final double FLOOR = 0.02;

  /**
   * A pick, which is {@code sum / information}.
   *
   * @param information one over its variance
   * @param timing the same for a shift of all the traces, in seconds
   * @param weights what a second of delay on each recorded trace adds to the sum
   */
  public record Pick(double sum, double information, double timing, float[] weights) {}

  /** Measures each window that has enough traces, given the main period in seconds. */
  public static List<ResidualMoveout> of(FlatGather flat, double period) {
    List<Lags> all =
        IntStream.range(0, flat.times.knots.length)
            .filter(k -> flat.mute.fold(k) > 0 && flat.sample(k + 1) - flat.sample(k - 1) > 4)
            .mapToObj(k -> lags(flat, k, period))
            .toList();
    // With its own noise alone, the flank of a stretched wavelet would count as much as its middle.
    return IntStream.range(0, all.size())
        .mapToObj(
            n ->
                fit(
                    flat.times,
                    all.get(n),
                    (all.get(Math.max(0, n - 1)).variance
                            + 2 * all.get(n).variance
                            + all.get(Math.min(all.size() - 1, n + 1)).variance)
                        / 4))
        .toList();
  }

  /** Each trace's weight and its lag times that, both for noise of unit variance. */
  private record Lags(
      int knot,
      double[] weights,
      double[] pulls,
      double variance,
      double coherence,
      double ratio) {}

  private static Lags lags(FlatGather flat, int knot, double period) {
    int first = flat.sample(knot - 1);
    float[] taper = taper(flat, knot, first, flat.sample(knot + 1));
    float[] gradient = flat.mute.gradients()[knot];
    int fold = gradient.length;
    float constant = (float) (1 / Math.sqrt(fold));
    float[] even = new float[taper.length];
    float[] odd = new float[taper.length];
    double energy = 0;
    for (int x = 0; x < fold; x++) {
      float[] trace = flat.traces[x];
      float own = 0;
      for (int i = 0; i < taper.length; i++) {
        float value = trace[first + i];
        even[i] += constant * value;
        odd[i] += gradient[x] * value;
        own += taper[i] * value * value;
      }
      energy += own;
    }
    double evenPower = product(taper, even, even);
    double cross = product(taper, even, odd);
    double power = Mute.power(evenPower, cross, product(taper, odd, odd));
    double norm = Math.sqrt(cross * cross + (power - evenPower) * (power - evenPower));
    double cosine = norm > 1e-9 * power ? cross / norm : 1;
    double sine = norm > 1e-9 * power ? (power - evenPower) / norm : 0;
    float[] wavelet = new float[taper.length];
    for (int i = 0; i < taper.length; i++) {
      wavelet[i] = (float) (cosine * even[i] + sine * odd[i]);
    }
    float[] slope = slope(wavelet, flat.gather.time.step());
    // The part of the slope that is like the wavelet is a change of amplitude, and not of time.
    slope =
        Traces.narrow(
            Traces.plus(
                Traces.widen(slope),
                -product(taper, wavelet, slope) / (power + 1e-20),
                Traces.widen(wavelet)));
    double slopes = product(taper, slope, slope);
    double noise = Math.max(energy - power, FLOOR * power) / (fold - 1) + 1e-20;
    double signal = Math.max(0, 1 - CHANCE * noise / (power + 1e-20));
    // Noise in the signal's band has one independent value in half a period.
    double variance =
        noise / (Moments.of(taper).mean() * taper.length) * period / (2 * flat.gather.time.step());
    double[] weights = new double[fold];
    double[] pulls = new double[fold];
    for (int x = 0; x < fold; x++) {
      double amplitude = cosine * constant + sine * gradient[x];
      double along = 0;
      for (int i = 0; i < taper.length; i++) {
        along += taper[i] * slope[i] * flat.traces[x][first + i];
      }
      weights[x] = amplitude * amplitude * signal * signal * slopes;
      pulls[x] = -along * amplitude * signal;
    }
    return new Lags(
        knot, weights, pulls, variance, signal * power / (energy + 1e-20), power / noise);
  }

  private static ResidualMoveout fit(Traveltimes times, Lags lags, double variance) {
    int knot = lags.knot;
    double[] weights = Arrays.stream(lags.weights).map(weight -> weight / variance).toArray();
    double[] compression = new double[weights.length];
    Arrays.setAll(compression, x -> times.compression(knot, x));
    double rms = times.earth.rms(times.knots[knot]);
    double[] ones = new double[weights.length];
    Arrays.fill(ones, 1);
    double[] velocity = new double[weights.length];
    Arrays.setAll(velocity, x -> -times.slowness(knot, x) * times.offsets[x] / compression[x]);
    double[] eta = new double[weights.length];
    Arrays.setAll(
        eta, x -> velocity[x] * rms * rms * times.slowness(knot, x) * times.slowness(knot, x));
    double[] first = without(velocity, ones, weights);
    double[] second = without(without(eta, ones, weights), first, weights);
    Function<double[], Pick> pick =
        shape -> {
          double[] weighted = Traces.times(shape, weights);
          float[] recorded = new float[shape.length];
          for (int x = 0; x < shape.length; x++) {
            recorded[x] = (float) (weighted[x] / compression[x]);
          }
          return new Pick(
              Traces.dot(shape, lags.pulls) / variance,
              Traces.dot(shape, weighted),
              Traces.dot(weights, ones),
              recorded);
        };
    return new ResidualMoveout(
        knot, pick.apply(first), pick.apply(second), lags.coherence, lags.ratio);
  }

  private static double[] without(double[] shape, double[] other, double[] weights) {
    double[] weighted = Traces.times(other, weights);
    return Traces.plus(
        shape,
        -Traces.dot(shape, weighted) / (Traces.dot(other, weighted) + Double.MIN_NORMAL),
        other);
  }

  /** Returns the knot's share of each sample's time. */
  private static float[] taper(FlatGather flat, int knot, int first, int end) {
    double[] knots = flat.times.knots;
    float[] taper = new float[end - first];
    for (int i = 0; i < taper.length; i++) {
      double time = flat.gather.time.at(first + i);
      int other = Math.max(0, Math.min(knots.length - 1, time < knots[knot] ? knot - 1 : knot + 1));
      taper[i] =
          other == knot
              ? 0
              : (float) Math.max(0, (time - knots[other]) / (knots[knot] - knots[other]));
    }
    return taper;
  }

  private static float[] slope(float[] series, double step) {
    float[] slope = new float[series.length];
    for (int i = 1; i + 1 < series.length; i++) {
      double near = (series[i + 1] - series[i - 1]) / 2;
      slope[i] =
          (float)
              ((i < 2 || i + 2 >= series.length
                      ? near
                      : (4 * near - (series[i + 2] - series[i - 2]) / 4) / 3)
                  / step);
    }
    return slope;
  }

  private static double product(float[] taper, float[] first, float[] second) {
    double sum = 0;
    for (int i = 0; i < taper.length; i++) {
      sum += taper[i] * first[i] * second[i];
    }
    return sum;
  }
}
