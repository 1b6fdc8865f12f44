package org.seisemble.method.gibbs;

import org.seisemble.core.RandomStream;

/**
 * Layers that dip along and across the lines, and whose velocities drift from place to place.
 *
 * @param thickest the most samples in a layer; 1 gives a log that changes at every sample
 * @param along the dip along a line, in samples a trace
 * @param across the dip from line to line
 */
record Earth(int thickest, double along, double across) {
  static final Earth BLOCKY = new Earth(9, 0.08, 0.4);
  static final Earth SMOOTH = new Earth(1, 0.08, 0.4);
  static final int SAMPLES = 100;

  /** Returns the velocities under an inline and a position. */
  float[] column(int inline, int position) {
    RandomStream random = new RandomStream(5, 0, "layers");
    float[] column = new float[SAMPLES];
    int top = (int) Math.round(along * position + across * inline) - 60;
    double scatter = 0;
    for (int depth = 0; top + depth < SAMPLES; ) {
      int thickness = thickest == 1 ? 1 : 3 + random.nextInt(thickest - 2);
      scatter =
          thickest == 1 ? 0.7 * scatter + 150 * random.nextGaussian() : 250 * random.nextGaussian();
      double drift = 100 * Math.sin(position / 40.0 + inline / 8.0 + depth / 15.0);
      for (int i = Math.max(0, top + depth); i < Math.min(SAMPLES, top + depth + thickness); i++) {
        column[i] = (float) (2600 + 4 * depth + scatter + drift);
      }
      depth += thickness;
    }
    return column;
  }
}
