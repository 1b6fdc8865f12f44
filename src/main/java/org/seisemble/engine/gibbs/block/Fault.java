package org.seisemble.engine.gibbs.block;

import org.seisemble.numeric.Traces;

/**
 * A fault in a section.
 *
 * @param place for each sample, the fractional trace at which the fault lies
 * @param throwsAt for each sample, how many samples later the layer that meets the fault there from
 *     the left goes on to the right. It is 0 beyond the fault's tips, and NaN where the two sides
 *     do not match.
 */
record Fault(float[] place, float[] throwsAt) {
  Fault {
    if (place.length != throwsAt.length) {
      throw new IllegalArgumentException("a fault needs a place and a throw at every sample");
    }
  }

  /** Returns 1 for a point to the right of the fault, and 0 for one to its left. */
  int side(int trace, float sample) {
    return trace > Traces.at(place, Math.round(sample)) ? 1 : 0;
  }

  /** Returns how much later a layer goes on, if it crosses to the right (1) or the left (-1). */
  float jump(float sample, int direction) {
    float here = throwAt(sample);
    return direction > 0 || Float.isNaN(here) ? here : -throwAt(sample - here);
  }

  /** Returns the trace next to the fault at a sample, on its right (1) or its left (-1). */
  int beside(float sample, int direction) {
    return (int) Math.floor(Traces.at(place, Math.round(sample))) + (direction > 0 ? 1 : 0);
  }

  private float throwAt(float sample) {
    return throwsAt[Math.max(0, Math.min(throwsAt.length - 1, Math.round(sample)))];
  }
}
