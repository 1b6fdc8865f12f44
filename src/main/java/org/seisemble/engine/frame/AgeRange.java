package org.seisemble.engine.frame;

/** Whole ages from a first one, which cover some traces' ages with one to spare. */
record AgeRange(int first, int count) {
  static AgeRange of(float[][] ages) {
    float least = Float.POSITIVE_INFINITY;
    float greatest = Float.NEGATIVE_INFINITY;
    for (float[] trace : ages) {
      least = Math.min(least, trace[0]);
      greatest = Math.max(greatest, trace[trace.length - 1]);
    }
    int first = (int) Math.floor(least);
    return new AgeRange(first, (int) Math.ceil(greatest) - first + 2);
  }
}
