package org.seisemble.io.picks;

/** Finds where points of the map lie on a section. */
public interface Placing {
  /**
   * The CMP nearest to a point.
   *
   * @param miss how far it is from the point, in trace spacings
   */
  record Cmp(int inline, int cdp, double miss) {}

  /** Tells whether the section's traces have inline numbers. */
  boolean volume();

  /** Takes x and y in metres. */
  Cmp nearest(double x, double y);
}
