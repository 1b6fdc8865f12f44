package org.seisemble.engine.waveform;

import org.seisemble.engine.reflectivity.Layers;

/** When each layer, or any under it, can first be heard at each offset. */
final class Onsets {
  /** Rays are traced at this many slownesses, up to that of the water. */
  private static final int RAYS = 128;

  private Onsets() {}

  /**
   * Returns the times as [offset][layer]; the water's is the seabed's. A reflection's time is the
   * greatest of its rays' intercepts plus slowness times offset, so these are never late.
   */
  static double[][] of(Layers layers, double[] offsets) {
    double[][] times = new double[offsets.length][layers.count()];
    double[] intercepts = new double[RAYS];
    double step = 1 / layers.vp()[0] / RAYS;
    int rays = RAYS;
    for (int j = 1; j < layers.count(); j++) {
      double slowness = 1 / layers.vp()[j - 1];
      double path = 2 * (layers.top()[j] - layers.top()[j - 1]);
      rays = Math.min(rays, (int) Math.ceil(slowness / step));
      for (int m = 0; m < rays; m++) {
        intercepts[m] += path * Math.sqrt(Math.max(0, slowness * slowness - m * step * m * step));
      }
      for (int x = 0; x < offsets.length; x++) {
        double latest = 0;
        for (int m = 0; m < rays; m++) {
          latest = Math.max(latest, intercepts[m] + m * step * offsets[x]);
        }
        times[x][j] = latest;
      }
    }
    for (double[] trace : times) {
      trace[0] = trace[1];
      for (int j = trace.length - 2; j >= 0; j--) {
        trace[j] = Math.min(trace[j], trace[j + 1]);
      }
    }
    return times;
  }
}
