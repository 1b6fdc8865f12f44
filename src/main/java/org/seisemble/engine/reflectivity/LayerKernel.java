package org.seisemble.engine.reflectivity;

/** The steps of the layer recursion, with one wavenumber in each lane. Counts are whole blocks. */
interface LayerKernel {
  /** Lanes come in blocks of this many, whatever the processor. */
  int BLOCK = 16;

  /** A decay stops at two to minus this, so that products of a few stay normal floats. */
  float DEEPEST = 20;

  float TURNS = (float) (0.5 / Math.PI);

  // The polynomials nearest to sin(pi f) and cos(pi f) for f within 1/2; they err by under 1e-6.
  float S1 = 3.1415896f;
  float S3 = -5.167368f;
  float S5 = 2.5436049f;
  float S7 = -0.5583959f;
  float K2 = -4.9347954f;
  float K4 = 4.058451f;
  float K6 = -1.3320938f;
  float K8 = 0.22008067f;

  /**
   * Finds a vertical wavenumber, the root of k^2 - (re + i im) with a positive real part, in each
   * lane's scale.
   */
  void vertical(Lanes lanes, float re, float im, Wave wave, int count);

  /** Finds a wave's decay across a layer of some thickness, and its factor. */
  void decay(Lanes lanes, Wave wave, float thickness, int count);

  /** Carries a minor of a potential, and that of its derivative, up through a layer. */
  void carry(Wave wave, Complexes value, Complexes slope, int count);

  /**
   * Crosses an interface upward. All minors are divided by the interface's ratio, so y12 and y21
   * stay.
   */
  void cross(Lanes lanes, Minors minors, Interface at, int count);

  /** Finds a factor that brings the minors' size near 1. */
  void measure(Minors minors, float[] out, int count);

  /** Multiplies values by a factor for each lane and one for all. */
  void scale(Complexes values, float[] factors, float all, int count);

  /** Multiplies values by two others. */
  void multiply(Complexes values, Complexes first, Complexes second, int count);

  /** Puts the normal stress under the seabed, whose rigidity is 2 (vs / w)^2, into y11. */
  void load(Lanes lanes, Minors minors, float rigidityRe, float rigidityIm, int count);

  /** Puts R / (1 + R echo) into y11, where R is the seabed's reflection coefficient. */
  void reverberate(Minors minors, Complexes impedance, Complexes echo, int count);

  /** Sums rows of a table, each weighed by a value. A row is as long as the output. */
  void sum(Complexes values, int count, float[] table, Complexes out);
}
