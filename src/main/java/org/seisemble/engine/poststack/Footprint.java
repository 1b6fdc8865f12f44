package org.seisemble.engine.poststack;

/**
 * The size of the blocks of traces that are filtered together.
 *
 * @param columns traces along a line
 * @param rows lines
 * @param aspect the distance between lines over that between traces
 */
public record Footprint(int columns, int rows, double aspect) {
  /** A bell this narrow is white on a grid, and one of this share of a block fills it. */
  private static final double NARROWEST = 0.4;

  /** Returns a range in traces, as far as a block can tell it. */
  double along(double range) {
    return Math.max(NARROWEST, Math.min(range, NARROWEST * columns));
  }

  /** The same in lines. */
  double across(double range) {
    return Math.max(NARROWEST, Math.min(range / aspect, NARROWEST * rows));
  }

  /** Returns a range's power at wavenumbers, where white noise has 1. */
  double density(double range, double along, double across) {
    return density(along(range), along) * density(across(range), across);
  }

  private static double density(double range, double wavenumber) {
    return range == NARROWEST
        ? 1
        : range * Math.sqrt(2 * Math.PI) * LateralRanges.bell(wavenumber, 1 / range);
  }
}
