package org.seisemble.engine.depth;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How the time from the datum to the end is cut into layers: each formation, between two markers,
 * into the same number of equal layers everywhere. The markers are any seabed, and the horizons.
 *
 * @param counts the layers of each formation
 * @param water whether the first formation is water, which is one layer
 * @param markers their usual times, and last of all the end
 */
public record LayerFrame(int[] counts, boolean water, double[] markers) {
  private static final int MOST_LAYERS = 44;
  private static final double THINNEST = 0.002;

  /** A layer is about this many main periods thick. */
  private static final double PERIODS = 2.2;

  public static LayerFrame of(double[] markers, boolean water, double period) {
    double end = markers[markers.length - 1];
    double thickness = Math.max(PERIODS * period, (end - (water ? markers[0] : 0)) / MOST_LAYERS);
    int[] counts = new int[markers.length];
    Arrays.setAll(
        counts,
        f ->
            water && f == 0
                ? 1
                : (int)
                    Math.max(
                        1, Math.round((markers[f] - (f == 0 ? 0 : markers[f - 1])) / thickness)));
    return new LayerFrame(counts, water, markers);
  }

  public int layers() {
    return Arrays.stream(counts).sum();
  }

  /** Returns the first layer that is rock. */
  public int firstRock() {
    return water ? 1 : 0;
  }

  /** Returns each layer's formation. */
  int[] formations() {
    return IntStream.range(0, counts.length)
        .flatMap(f -> IntStream.generate(() -> f).limit(counts[f]))
        .toArray();
  }

  /**
   * Returns the layers' bases under some markers' times. A formation that pinches out stays thin.
   */
  public double[] bases(double[] times) {
    double[] bases = new double[layers()];
    double top = 0;
    for (int f = 0, j = 0; f < counts.length; f++) {
      double base = Math.max(times[f], top + THINNEST * counts[f]);
      for (int n = 1; n <= counts[f]; n++) {
        bases[j++] = top + (base - top) * n / counts[f];
      }
      top = base;
    }
    return bases;
  }

  /** Returns the usual time of each layer's middle. */
  double[] middles() {
    double[] bases = bases(markers);
    return IntStream.range(0, bases.length)
        .mapToDouble(j -> (bases[j] + (j == 0 ? 0 : bases[j - 1])) / 2)
        .toArray();
  }
}
