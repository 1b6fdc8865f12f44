package org.seisemble.engine.reflectivity;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.seisemble.numeric.Traces;

/**
 * Blocks a log into layers of even thickness under water. The sonic's mean keeps each layer's time.
 * Above the sonic, vp rises from the seabed's. Vs follows Castagna's mudrock line, and a missing
 * density Gardner's rule.
 *
 * @param datum the log's depth at sea level
 */
public record LogBlocking(double seabed, double datum, double thickness) {
  public static final double WATER_VP = 1500;
  private static final double SEABED_VP = 1600;

  /** Returns the depth below sea level at which a curve ends. */
  public double base(double[] depth, double[] curve) {
    IntStream known = IntStream.range(0, depth.length).filter(i -> !Double.isNaN(curve[i]));
    return known.mapToDouble(i -> depth[i] - datum).max().orElseThrow();
  }

  /** Returns layers with no loss, down to the sonic's base. A missing sample is NaN. */
  public Layers layers(double[] depth, double[] sonic, double[] density, double causalHertz) {
    int count = (int) Math.ceil((base(depth, sonic) - seabed) / thickness) + 1;
    float[] slowness = means(depth, sonic, count);
    slowness[0] = (float) (1 / SEABED_VP);
    double[] vp = Arrays.stream(Traces.widen(Traces.bridged(slowness))).map(s -> 1 / s).toArray();
    double[] rho = Traces.widen(means(depth, density, count));
    double[] top = new double[count];
    double[] vs = new double[count];
    vp[0] = WATER_VP;
    rho[0] = 1000;
    for (int j = 1; j < count; j++) {
      top[j] = seabed + (j - 1) * thickness;
      vs[j] = Math.max(0.1 * vp[j], Math.min(0.65 * vp[j], (vp[j] - 1360) / 1.16));
      rho[j] = Double.isNaN(rho[j]) ? 310 * Math.sqrt(Math.sqrt(vp[j])) : rho[j];
    }
    return new Layers(top, vp, vs, rho, new double[count], new double[count], causalHertz);
  }

  private float[] means(double[] depth, double[] values, int count) {
    double[] sums = new double[count];
    int[] known = new int[count];
    for (int i = 0; i < depth.length; i++) {
      int layer = (int) Math.floor((depth[i] - (seabed + datum)) / thickness) + 1;
      if (layer >= 1 && layer < count && !Double.isNaN(values[i])) {
        sums[layer] += values[i];
        known[layer]++;
      }
    }
    return Traces.narrow(IntStream.range(0, count).mapToDouble(j -> sums[j] / known[j]).toArray());
  }
}
