package org.seisemble.numeric;

/** Turns energies into the weights of a heat-bath draw. */
public interface PowerKernel {
  /** An array's length is a multiple of this. */
  int BLOCK = 16;

  PowerKernel CHOSEN = Kernels.choose(PowerKernel.class, ScalarPowerKernel::new);

  /** Turns each value x into 2^-(scale |x - best|), as {@link PowerOfTwo} does. */
  void exponentiate(float[] values, float best, float scale);
}
