package org.seisemble.engine.reflectivity;

/** The steps of the layer recursion, with one wavenumber in each lane. Counts are whole blocks. */
interface LayerKernel {
  /** Lanes come in blocks of this many, whatever the processor. */
  int BLOCK = 16;

  /** A decay stops at two to minus this, so that products of a few stay normal floats. */
  float DEEPEST = 20;

  float TURNS = (float) (0.5 / Math.PI);

  // The series of sin(pi f) and cos(pi f).
  float S1 = 3.141593f;
  float S3 = -5.167713f;
  float S5 = 2.550164f;
  float S7 = -0.5992645f;
  float S9 = 0.08214589f;
  float K2 = -4.934802f;
  float K4 = 4.058712f;
  float K6 = -1.335263f;
  float K8 = 0.2353306f;
  float K10 = -0.02580689f;

  /**
   * Finds a vertical wavenumber, the root of k^2 - (re + i im) with a positive real part, in each
   * lane's scale.
   */
  void vertical(Lanes lanes, float re, float im, Wave wave, int count);

  /** Finds the decay across a layer of some thickness. */
  void decay(Lanes lanes, Wave wave, float thickness, Complexes out, int count);

  /** Turns that decay by the phase across the layer. */
  void turn(Lanes lanes, Wave wave, float thickness, Complexes out, int count);

  /** Finds (decay^2 - 1) / (2 root). */
  void factor(Wave wave, Complexes decay, Complexes out, int count);

  /** Carries a minor of a potential, and that of its derivative, up through a layer. */
  void carry(Complexes root, Complexes factor, Complexes value, Complexes slope, int count);

  /**
   * Crosses an interface with a ratio of densities and a jump in rigidity, 2 (mu below - mu) / (rho
   * w^2). It leaves out that ratio on y12 and y21.
   */
  void cross(Lanes lanes, Minors minors, float ratio, float jumpRe, float jumpIm, int count);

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
