package org.seisemble.engine.gibbs.block;

import java.util.stream.IntStream;

/** A column cut into runs of equal cells, each of which is to be redrawn whole. */
final class Runs {
  /** The sample at which each run starts, and then the count of samples. */
  final int[] cuts;

  /** A uniform number for each run. */
  final float[] uniforms;

  /** The vertical cost between runs, as a table over two levels. */
  float[] steps;

  int count;

  /** Starts with a run for each cell. */
  Runs(int samples, float[] steps) {
    this.steps = steps;
    cuts = IntStream.rangeClosed(0, samples).toArray();
    uniforms = new float[samples];
    count = samples;
  }
}
