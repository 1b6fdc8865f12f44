package org.seisemble.engine.gibbs.block;

import java.util.Arrays;

/** A path whose traces are all in memory. */
record WholePath(float[][] section) implements LogCarrier.Path {
  @Override
  public int length() {
    return section.length;
  }

  @Override
  public float[][] read(int from, int to) {
    return Arrays.copyOfRange(section, from, to);
  }
}
