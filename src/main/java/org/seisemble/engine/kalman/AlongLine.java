package org.seisemble.engine.kalman;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Lets the CMPs of a line inform each other. In each layer vp walks at random along the line, at
 * the rate that makes the CMPs' own means most probable, and a Kalman smoother gives each a new
 * mean.
 *
 * <p>The bands keep their width: neighbours share the modelling's errors, which no averaging
 * removes.
 */
public final class AlongLine {
  /** The rates tried run over this many powers of two, down from the whole change in one step. */
  private static final int RATES = 24;

  /** With fewer CMPs, the rate cannot be told. */
  private static final int FEWEST = 5;

  private AlongLine() {}

  private record Filtered(double[] means, double[] variances, double cost) {}

  /** Takes the profiles of one line, at rising places along it. */
  public static List<VelocityProfile> smooth(List<VelocityProfile> line, int[] places) {
    if (line.size() < FEWEST) {
      return line;
    }
    double[][] means = new double[line.size()][line.get(0).mean().length];
    for (int j = 0; j < means[0].length; j++) {
      int layer = j;
      double[] own = line.stream().mapToDouble(vp -> vp.mean()[layer]).toArray();
      double[] variances =
          line.stream().mapToDouble(vp -> vp.std()[layer] * vp.std()[layer] + 1e-6).toArray();
      double[] smoothed = smooth(own, variances, places);
      for (int c = 0; c < means.length; c++) {
        // A CMP's own data bound the move, so that a true edge survives in a smooth line.
        double most = line.get(c).std()[j];
        means[c][j] = own[c] + Math.max(-most, Math.min(most, smoothed[c] - own[c]));
      }
    }
    return IntStream.range(0, means.length).mapToObj(c -> line.get(c).movedTo(means[c])).toList();
  }

  private static double[] smooth(double[] own, double[] variances, int[] places) {
    var range = Arrays.stream(own).summaryStatistics();
    double whole = (range.getMax() - range.getMin()) * (range.getMax() - range.getMin());
    double rate =
        IntStream.range(0, RATES)
            .mapToObj(k -> whole / (1 << k))
            .min(Comparator.comparingDouble(r -> filter(own, variances, places, r).cost))
            .orElseThrow();
    Filtered ahead = filter(own, variances, places, rate);
    double[] smoothed = ahead.means.clone();
    for (int c = own.length - 2; c >= 0; c--) {
      double gain = ahead.variances[c] / (ahead.variances[c] + rate * (places[c + 1] - places[c]));
      smoothed[c] += gain * (smoothed[c + 1] - smoothed[c]);
    }
    return smoothed;
  }

  private static Filtered filter(double[] own, double[] errors, int[] places, double rate) {
    double[] means = own.clone();
    double[] variances = errors.clone();
    double cost = 0;
    for (int c = 1; c < own.length; c++) {
      double spread = variances[c - 1] + rate * (places[c] - places[c - 1]);
      double total = spread + errors[c];
      double surprise = own[c] - means[c - 1];
      cost += surprise * surprise / total + StrictMath.log(total);
      means[c] = means[c - 1] + spread / total * surprise;
      variances[c] = spread * errors[c] / total;
    }
    return new Filtered(means, variances, cost);
  }
}
