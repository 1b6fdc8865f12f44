package org.seisemble.engine.reflectivity;

import org.apache.commons.math3.complex.Complex;

/** The P or S wave of one layer at one frequency. */
final class Wave {
  /** The vertical wavenumber, in each lane's scale. */
  final Complexes root;

  /** A half over its squared size. */
  final float[] half;

  /** The decay across the layer, with its phase. */
  final Complexes decay;

  /** (decay^2 - 1) / (2 root). */
  final Complexes factor;

  /** The square of the frequency over the velocity. */
  Complex square = Complex.ZERO;

  Wave(int count) {
    this(count, Complexes.of(count), Complexes.of(count));
  }

  private Wave(int count, Complexes decay, Complexes factor) {
    root = Complexes.of(count);
    half = new float[count];
    this.decay = decay;
    this.factor = factor;
  }

  /** Returns a wave with a root of its own, which shares the arrays that the ascent fills. */
  Wave sharing() {
    return new Wave(half.length, decay, factor);
  }
}
