package org.seisemble.spark;

/**
 * What one task computes: a member, or a member's share of one panel.
 *
 * @param rows traces of equal length, which stay in the store
 * @param figures a few short arrays, such as a convergence curve, which also go to the driver
 */
public record RawPiece(float[][] rows, float[][] figures) {}
