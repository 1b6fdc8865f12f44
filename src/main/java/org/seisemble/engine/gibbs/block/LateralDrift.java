package org.seisemble.engine.gibbs.block;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.seisemble.core.RandomStream;

/**
 * The slow sideways change that neighbouring layers share. It lies below the wavelet's band, so the
 * data do not show it, and a chain keeps each layer at the level that it has in a well. Its
 * logarithm is taken to have a linear variogram, and each member draws it with the variance that
 * kriging from the logs leaves.
 *
 * <p>The variogram's slope comes from pairs of neighbouring logs, laid side by side along the
 * layers. The median of their difference over a few periods is the drift there. It counts most
 * where the differences agree, since elsewhere the logs hold different layers, which the data do
 * show. Two logs can be alike by chance, so the part of the texture that lies below the band counts
 * as one more window.
 */
final class LateralDrift {
  /** The drift's vertical correlation length, and half a window of differences, in periods. */
  private static final double HEIGHT = 2;

  /** The lateral correlation length of a draw, in traces. It does not change the variance. */
  private static final double WIDTH = 50;

  private static final int WAVES = 16;

  /** The drift sets in over this many traces beside a fixed one. */
  private static final double ONSET = 8;

  /** The slope is fitted by least squares, with weights that depend on it, this many times. */
  private static final int PASSES = 3;

  /** The median and the interquartile range of some differences between logs a distance apart. */
  private record Window(double distance, double median, double scatter) {}

  /** One member's drift. */
  interface Field {
    /** Returns the change in the logarithm. */
    double at(int trace, double sample);
  }

  private final double height;
  private final double[] deviation;

  /**
   * Finds the drift's deviation on each trace.
   *
   * @param fixed other traces on which the member is known
   * @param levelStep the logarithm's step between levels
   */
  LateralDrift(
      Texture texture,
      List<Guide> logs,
      int[] fixed,
      Strata strata,
      double period,
      double levelStep) {
    height = HEIGHT * period;
    List<Window> windows = windows(logs, strata, (int) height);
    double independent = windows.size() / (2 * height);
    double expected = (1 - texture.lateral()) * varianceBelowBand(texture, period);
    double slope =
        windows.isEmpty()
            ? expected
            : (independent * slope(windows, levelStep) + expected) / (independent + 1);
    List<Guide> known = new ArrayList<>(logs);
    Arrays.stream(fixed).forEach(trace -> known.add(new Guide(trace, new float[0], 0, 0)));
    deviation = new WellKriging(known, strata.traces()).variances();
    for (int j = 0; j < deviation.length; j++) {
      deviation[j] =
          Math.min(texture.deviation(), Math.sqrt(slope * deviation[j] * onset(fixed, j)));
    }
  }

  /**
   * Draws a drift, as a sum of plane waves.
   *
   * @param origin the first trace's number on a grid that all panels share
   */
  Field draw(RandomStream random, int origin) {
    double[][] waves = new double[WAVES][];
    Arrays.setAll(
        waves,
        k ->
            new double[] {
              random.nextGaussian() / WIDTH,
              random.nextGaussian() / height,
              2 * Math.PI * random.nextDouble()
            });
    return (trace, sample) -> {
      double sum = 0;
      for (double[] wave : waves) {
        sum += StrictMath.cos(wave[0] * (origin + trace) + wave[1] * sample + wave[2]);
      }
      return deviation[trace] * Math.sqrt(2.0 / WAVES) * sum;
    };
  }

  /** Returns a share of the variance. A deviation that rose as a root would leave a seam. */
  private static double onset(int[] fixed, int trace) {
    return Arrays.stream(fixed)
        .mapToDouble(other -> Math.abs(trace - other) / ONSET)
        .reduce(1, Math::min);
  }

  /** Returns a window about each sample of each pair of neighbouring logs. */
  private static List<Window> windows(List<Guide> logs, Strata strata, int half) {
    List<Guide> ordered =
        logs.stream()
            .sorted(
                Comparator.comparingInt((Guide log) -> log.trace() + log.along())
                    .thenComparingInt(Guide::across))
            .toList();
    List<Window> windows = new ArrayList<>();
    for (int w = 1; w < ordered.size(); w++) {
      Guide first = ordered.get(w - 1);
      Guide second = ordered.get(w);
      double distance = first.distanceTo(second.trace() + second.along(), second.across());
      double[] difference = difference(first, second, strata);
      for (int i = 0; distance > 0 && i < difference.length; i++) {
        double[] near =
            Arrays.stream(
                    difference, Math.max(0, i - half), Math.min(difference.length, i + half + 1))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        if (near.length > half) {
          windows.add(
              new Window(
                  distance,
                  near[near.length / 2],
                  near[near.length * 3 / 4] - near[near.length / 4]));
        }
      }
    }
    return windows;
  }

  /** Returns the variogram's rise a trace. */
  private static double slope(List<Window> windows, double levelStep) {
    double slope = 0;
    for (int pass = 0; pass < PASSES; pass++) {
      double sum = 0;
      double weights = 0;
      for (Window window : windows) {
        double variance =
            2 * slope * window.distance
                + window.scatter * window.scatter
                + levelStep * levelStep / 12;
        double weight = window.distance / (variance * variance);
        sum += weight * window.median * window.median / 2;
        weights += weight * window.distance;
      }
      slope = sum / weights;
    }
    return slope;
  }

  /** Returns the logarithm of a log over one to its left, layer by layer; NaN where none joins. */
  private static double[] difference(Guide left, Guide right, Strata strata) {
    double[] difference = new double[strata.samples()];
    for (int i = 0; i < difference.length; i++) {
      Optional<Strata.Point> at = Optional.of(new Strata.Point(left.trace(), i));
      for (int k = 0;
          k < strata.traces() && at.isPresent() && at.get().trace() < right.trace();
          k++) {
        at = strata.next(at.get(), 1);
      }
      int there =
          at.filter(point -> point.trace() == right.trace())
              .map(point -> Math.round(point.sample()))
              .orElse(-1);
      difference[i] =
          there < 0 || there >= difference.length
              ? Double.NaN
              : StrictMath.log(right.values()[there] / left.values()[i]);
    }
    return difference;
  }

  /** Returns the variance of a texture at frequencies under an eighth of the main one. */
  private static double varianceBelowBand(Texture texture, double period) {
    double a = texture.vertical();
    double share =
        2 / Math.PI * StrictMath.atan((1 + a) / (1 - a) * StrictMath.tan(Math.PI / period / 8));
    return share * texture.deviation() * texture.deviation();
  }
}
