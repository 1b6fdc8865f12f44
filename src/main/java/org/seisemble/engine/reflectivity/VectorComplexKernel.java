package org.seisemble.engine.reflectivity;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;

/** The complex kernel on vector lanes. */
final class VectorComplexKernel implements ComplexKernel {
  private static final VectorSpecies<Float> LANES =
      FloatVector.SPECIES_PREFERRED.length() > LayerKernel.BLOCK
          ? FloatVector.SPECIES_512
          : FloatVector.SPECIES_PREFERRED;

  @Override
  public void product(
      Complexes out, Complexes base, float sign, Complexes a, Complexes b, int count) {
    for (int k = 0; k < count; k += LANES.length()) {
      FloatVector aRe = fromArray(LANES, a.re(), k);
      FloatVector aIm = fromArray(LANES, a.im(), k);
      FloatVector bRe = fromArray(LANES, b.re(), k);
      FloatVector bIm = fromArray(LANES, b.im(), k);
      FloatVector signs = broadcast(LANES, sign);
      FloatVector re = aRe.mul(bRe).sub(aIm.mul(bIm)).mul(signs);
      FloatVector im = aRe.mul(bIm).add(aIm.mul(bRe)).mul(signs);
      fromArray(LANES, base.re(), k).add(re).intoArray(out.re(), k);
      fromArray(LANES, base.im(), k).add(im).intoArray(out.im(), k);
    }
  }

  @Override
  public void weighted(
      Complexes out, Complexes base, float all, float[] reals, Complexes a, int count) {
    for (int k = 0; k < count; k += LANES.length()) {
      FloatVector factor = fromArray(LANES, reals, k).mul(broadcast(LANES, all));
      FloatVector re = fromArray(LANES, a.re(), k).mul(factor);
      FloatVector im = fromArray(LANES, a.im(), k).mul(factor);
      fromArray(LANES, base.re(), k).add(re).intoArray(out.re(), k);
      fromArray(LANES, base.im(), k).add(im).intoArray(out.im(), k);
    }
  }

  @Override
  public void multiple(Complexes out, Complexes base, float re, float im, Complexes a, int count) {
    for (int k = 0; k < count; k += LANES.length()) {
      FloatVector aRe = fromArray(LANES, a.re(), k);
      FloatVector aIm = fromArray(LANES, a.im(), k);
      FloatVector bRe = broadcast(LANES, re);
      FloatVector bIm = broadcast(LANES, im);
      FloatVector real = aRe.mul(bRe).sub(aIm.mul(bIm));
      FloatVector imaginary = aRe.mul(bIm).add(aIm.mul(bRe));
      fromArray(LANES, base.re(), k).add(real).intoArray(out.re(), k);
      fromArray(LANES, base.im(), k).add(imaginary).intoArray(out.im(), k);
    }
  }
}
