package org.seisemble.engine.reflectivity;

import org.apache.commons.math3.complex.Complex;

/** What the recursion found in one layer at one frequency, on its way up. */
final class Ascent {
  final Wave p;
  final Wave s;

  /** The minors at the layer's top. */
  final Minors top;

  /** The minor y22 at its base, before any scaling. */
  final Complexes base22;

  /** The factor on the minors at its base, where they were scaled. */
  final float[] norm;

  boolean scaled;
  Interface base = new Interface(1, 0, 0);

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
  }

  /** Shares another layer's working arrays, where nothing but the roots need be kept. */
  Ascent(Ascent shared) {
    p = shared.p.sharing();
    s = shared.s.sharing();
    top = shared.top;
    base22 = shared.base22;
    norm = shared.norm;
  }
}
