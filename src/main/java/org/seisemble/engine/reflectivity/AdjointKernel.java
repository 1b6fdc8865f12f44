package org.seisemble.engine.reflectivity;

/**
 * The steps of the recursion's adjoint, on whole blocks of lanes. A dual holds the response's
 * derivatives by the minors. Steps for one wave are written for P; S takes the {@link
 * Minors#mirrored} minors.
 */
interface AdjointKernel {
  /**
   * Writes the derivative by the logarithm of a wave's vertical wavenumber, but for the part at the
   * layer's base. Adds the wave's share of that by the logarithm of the thickness to a sum.
   */
  void phase(
      Lanes lanes,
      Wave wave,
      float thickness,
      Minors dual,
      Minors top,
      Complexes out,
      Complexes sum,
      int from,
      int to);

  /**
   * Takes off that part, and turns the slope into one by the velocity's logarithm: times (w / v)^2,
   * which is re + i im, over the vertical wavenumber squared.
   */
  void velocity(
      Lanes lanes,
      Wave wave,
      float re,
      float im,
      Minors dual,
      Minors base,
      Complexes slope,
      int count);

  /** Finds the derivatives by an interface's jump, and by the logarithm of its ratio. */
  void slopes(
      Lanes lanes,
      Minors dual,
      Minors below,
      Interface at,
      Complexes byRatio,
      Complexes byJump,
      int count);

  /** Runs {@link LayerKernel#cross} backwards. */
  void cross(Lanes lanes, Minors dual, Interface at, int count);

  /** Finds base + (re + i im) a. The output may be one of the inputs. */
  void multiple(Complexes out, Complexes base, float re, float im, Complexes a, int count);
}
