package org.seisemble.engine.reflectivity;

/**
 * Five 2 x 2 minors of the two solutions that decay downward. The first index is the P potential or
 * its derivative, and the second the S potential or its derivative; z pairs a potential with its
 * own.
 */
final class Minors {
  final Complexes y11;
  final Complexes y12;
  final Complexes y21;
  final Complexes y22;
  final Complexes z;

  Minors(int count) {
    this(
        Complexes.of(count),
        Complexes.of(count),
        Complexes.of(count),
        Complexes.of(count),
        Complexes.of(count));
  }

  private Minors(Complexes y11, Complexes y12, Complexes y21, Complexes y22, Complexes z) {
    this.y11 = y11;
    this.y12 = y12;
    this.y21 = y21;
    this.y22 = y22;
    this.z = z;
  }

  /** Returns a view in which P and S have changed places. */
  Minors mirrored() {
    return new Minors(y11, y21, y12, y22, z);
  }

  /** Returns a view with another y22. */
  Minors with22(Complexes other) {
    return new Minors(y11, y12, y21, other, z);
  }

  /** Multiplies all five by a factor for each lane. */
  void scale(LayerKernel kernel, float[] factors, int count) {
    for (Complexes minor : new Complexes[] {y11, y12, y21, y22, z}) {
      kernel.scale(minor, factors, 1, count);
    }
  }

  /** Starts some lanes in a half-space. */
  void start(Complexes p, Complexes s, int from, int to) {
    for (int k = from; k < to; k++) {
      y11.re()[k] = 1;
      y11.im()[k] = 0;
      y12.re()[k] = -s.re()[k];
      y12.im()[k] = -s.im()[k];
      y21.re()[k] = -p.re()[k];
      y21.im()[k] = -p.im()[k];
      y22.re()[k] = p.re()[k] * s.re()[k] - p.im()[k] * s.im()[k];
      y22.im()[k] = p.re()[k] * s.im()[k] + p.im()[k] * s.re()[k];
      z.re()[k] = 0;
      z.im()[k] = 0;
    }
  }

  void copyTo(Minors other, int count) {
    y11.copyTo(other.y11, count);
    y12.copyTo(other.y12, count);
    y21.copyTo(other.y21, count);
    y22.copyTo(other.y22, count);
    z.copyTo(other.z, count);
  }
}
