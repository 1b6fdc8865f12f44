package org.seisemble.numeric;

/** The product of a {@link Banded} matrix and a padded series. */
interface BandedKernel {
  BandedKernel CHOSEN = Kernels.choose(BandedKernel.class, ScalarBandedKernel::new);

  /** Sets out to kept times itself, plus added times the product. */
  void multiply(Banded matrix, double[] in, double added, double kept, double[] out);
}
