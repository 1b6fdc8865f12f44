package org.seisemble.engine.statics.solve;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.seisemble.core.text.Wording;
import org.seisemble.numeric.Traces;
import org.seisemble.stats.Quantiles;

/** One station's static and its posterior draws in rising order, in milliseconds. */
public record StationEstimate(int station, double value, float[] draws) {
  /** Takes the static and the working interval in seconds, and the errors in working samples. */
  public static StationEstimate of(int station, double seconds, DoubleStream errors, double step) {
    double value = 1000 * seconds;
    double[] draws = errors.sorted().map(error -> value + error * (1000 * step)).toArray();
    return new StationEstimate(station, value, Traces.narrow(draws));
  }

  /** Returns a round width for the bins of histograms, given the stations' usual deviation. */
  public static double binWidth(double deviation) {
    return Double.parseDouble(Wording.digits(Math.max(0.002, deviation / 2), 1));
  }

  public double quantile(double probability) {
    return Quantiles.of(draws, probability);
  }

  /** Returns how far the farthest draw lies from the static. */
  public double reach() {
    return Math.max(value - draws[0], draws[draws.length - 1] - value);
  }

  /** Returns the centre and the probability of each bin that has draws. */
  public Stream<double[]> histogram(double width) {
    Map<Long, Integer> counts = new TreeMap<>();
    for (float draw : draws) {
      counts.merge(Math.round(draw / width), 1, Integer::sum);
    }
    return counts.entrySet().stream()
        .map(bin -> new double[] {bin.getKey() * width, (double) bin.getValue() / draws.length});
  }

  /** Returns the probabilities of some bins on each side of the static. The end ones are open. */
  public float[] shares(double width, int half) {
    float[] shares = new float[2 * half + 1];
    for (float draw : draws) {
      long bin = half + Math.round((draw - value) / width);
      shares[(int) Math.max(0, Math.min(2L * half, bin))] += 1f / draws.length;
    }
    return shares;
  }
}
