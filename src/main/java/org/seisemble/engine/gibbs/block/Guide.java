package org.seisemble.engine.gibbs.block;

/**
 * The log of a well that is not on a panel, carried along the layers to the panel's nearest trace.
 *
 * @param trace that trace's index in the panel
 * @param values the log as it arrives there; NaN where there is none
 * @param along how many traces beyond that one the well lies along the line; negative to the left
 * @param across how many lines away the well lies; negative on one side
 */
public record Guide(int trace, float[] values, int along, int across) {
  /** Returns how far the log was carried, in traces. */
  double distance() {
    return StrictMath.hypot(along, across);
  }

  /** Returns how far the well lies from a trace of the panel, or from one some lines away. */
  double distanceTo(int otherTrace, int lines) {
    return StrictMath.hypot(trace + along - otherTrace, across - lines);
  }

  /** Returns the correlation between the well and the trace that its log was carried to. */
  double correlation(Texture texture) {
    return StrictMath.pow(texture.lateral(), distance());
  }
}
