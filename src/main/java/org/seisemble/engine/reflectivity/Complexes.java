package org.seisemble.engine.reflectivity;

import org.apache.commons.math3.complex.Complex;

/** Complex numbers, one for each lane. */
record Complexes(float[] re, float[] im) {
  static Complexes of(int count) {
    return new Complexes(new float[count], new float[count]);
  }

  void set(int lane, Complex value) {
    re[lane] = (float) value.getReal();
    im[lane] = (float) value.getImaginary();
  }

  Complex get(int lane) {
    return new Complex(re[lane], im[lane]);
  }

  void copyTo(Complexes other, int count) {
    System.arraycopy(re, 0, other.re, 0, count);
    System.arraycopy(im, 0, other.im, 0, count);
  }
}
