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
}
