package org.seisemble.engine.reflectivity;

import org.apache.commons.math3.complex.Complex;

/** What the recursion found in one layer at one frequency, on its way up. */
final class Ascent {
  final Wave p;
  final Wave s;

  /** The minors at the layer's top. */
  final Minors top;

  /** The minor y22 at its base. */
  final Complexes base22;

  /** The factor that scaled the minors at its base. */
  final float[] norm;

  final Complexes pDecay;
  final Complexes sDecay;
  final Complexes pFactor;
  final Complexes sFactor;

  /** The squares of the frequency over the two velocities. */
  Complex pSquare = Complex.ZERO;

  Complex sSquare = Complex.ZERO;

  /** The rigidity over the frequency squared. */
  Complex rigidity = Complex.ZERO;

  /** How many lanes reach the layer. */
  int count;

  Ascent(int lanes) {
    p = new Wave(lanes);
    s = new Wave(lanes);
    top = new Minors(lanes);
    base22 = Complexes.of(lanes);
    norm = new float[lanes];
    pDecay = Complexes.of(lanes);
    sDecay = Complexes.of(lanes);
    pFactor = Complexes.of(lanes);
    sFactor = Complexes.of(lanes);
  }

  /** Shares another layer's working arrays, where nothing but the waves need be kept. */
  Ascent(int lanes, Ascent shared) {
    p = new Wave(lanes);
    s = new Wave(lanes);
    top = shared.top;
    base22 = shared.base22;
    norm = shared.norm;
    pDecay = shared.pDecay;
    sDecay = shared.sDecay;
    pFactor = shared.pFactor;
    sFactor = shared.pFactor;
  }
}
