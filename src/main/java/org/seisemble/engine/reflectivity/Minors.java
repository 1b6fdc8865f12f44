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
    y11 = Complexes.of(count);
    y12 = Complexes.of(count);
    y21 = Complexes.of(count);
    y22 = Complexes.of(count);
    z = Complexes.of(count);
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
