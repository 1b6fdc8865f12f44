package org.seisemble.engine.reflectivity;

/** The twin of the vector kernel: the same operations in the same order, one lane at a time. */
final class ScalarComplexKernel implements ComplexKernel {
  @Override
  public void product(
      Complexes out, Complexes base, float sign, Complexes a, Complexes b, int count) {
    for (int k = 0; k < count; k++) {
      float re = a.re()[k] * b.re()[k] - a.im()[k] * b.im()[k];
      float im = a.re()[k] * b.im()[k] + a.im()[k] * b.re()[k];
      out.re()[k] = base.re()[k] + re * sign;
      out.im()[k] = base.im()[k] + im * sign;
    }
  }

  @Override
  public void weighted(
      Complexes out, Complexes base, float all, float[] reals, Complexes a, int count) {
    for (int k = 0; k < count; k++) {
      float factor = reals[k] * all;
      out.re()[k] = base.re()[k] + a.re()[k] * factor;
      out.im()[k] = base.im()[k] + a.im()[k] * factor;
    }
  }

  @Override
  public void multiple(Complexes out, Complexes base, float re, float im, Complexes a, int count) {
    for (int k = 0; k < count; k++) {
      float aRe = a.re()[k];
      float aIm = a.im()[k];
      out.re()[k] = base.re()[k] + (aRe * re - aIm * im);
      out.im()[k] = base.im()[k] + (aRe * im + aIm * re);
    }
  }
}
