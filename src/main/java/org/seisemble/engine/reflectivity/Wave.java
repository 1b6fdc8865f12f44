package org.seisemble.engine.reflectivity;

/** The P or S wave of one layer at one frequency. */
final class Wave {
  /** The vertical wavenumber, in each lane's scale. */
  final Complexes root;

  /** A half over its squared size. */
  final float[] half;

  Wave(int count) {
    root = Complexes.of(count);
    half = new float[count];
  }
}
