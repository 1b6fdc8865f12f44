package org.seisemble.spark;

/**
 * What the driver learns of a piece.
 *
 * @param figures the piece's figures
 * @param engineSeconds the CPU time that it took
 * @param vector whether it was computed on the vector kernel
 * @param failure why there is no piece; empty where there is one
 */
record StoredPiece(float[][] figures, double engineSeconds, boolean vector, String failure) {
  static StoredPiece failed(String why) {
    return new StoredPiece(new float[0][], 0, true, why);
  }

  /** Tells whether the piece is stored. */
  public boolean stored() {
    return failure.isEmpty();
  }
}
