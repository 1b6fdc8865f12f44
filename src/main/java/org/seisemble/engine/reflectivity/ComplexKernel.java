package org.seisemble.engine.reflectivity;

/** Complex arithmetic on whole blocks of lanes. An output may be one of the inputs. */
interface ComplexKernel {
  /** Finds base + sign a b. */
  void product(Complexes out, Complexes base, float sign, Complexes a, Complexes b, int count);

  /** Finds base + all reals a. */
  void weighted(Complexes out, Complexes base, float all, float[] reals, Complexes a, int count);

  /** Finds base + (re + i im) a. */
  void multiple(Complexes out, Complexes base, float re, float im, Complexes a, int count);
}
