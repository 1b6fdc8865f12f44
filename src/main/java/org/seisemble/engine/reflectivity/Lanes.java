package org.seisemble.engine.reflectivity;

import org.apache.commons.math3.complex.Complex;

/**
 * The wavenumbers of one frequency, and what the water does to each. Every lane has a scale, about
 * its largest wavenumber, that keeps the recursion's terms near 1.
 */
final class Lanes {
  final Complex frequency;
  final float[] scale;

  /** One over the scale squared. */
  final float[] inverseSquare;

  /** The horizontal wavenumber over the scale. */
  final float[] wavenumber;

  /** The same times the scale. */
  final float[] reach;

  /** The water's vertical wavenumber over the scale and the water's density. */
  final Complexes water;

  /** The decay from the surface to the seabed and back, times the surface's share. */
  final Complexes echo;

  /** The source's and the receiver's way to the seabed, with their ghosts. */
  final Complexes ghosts;

  /** For each block, minus the logarithm of the decay on that way. */
  final double[] losses;

  Lanes(Complex frequency, Layers model, Survey survey, double step, int count) {
    this.frequency = frequency;
    scale = new float[count];
    inverseSquare = new float[count];
    wavenumber = new float[count];
    reach = new float[count];
    water = Complexes.of(count);
    echo = Complexes.of(count);
    ghosts = Complexes.of(count);
    losses = new double[count / LayerKernel.BLOCK];
    Complex own = frequency.divide(model.p(0).multiply(model.dispersion(model.qp()[0], frequency)));
    Complex square = own.multiply(own);
    double size = own.abs();
    double path = survey.viaSeabed(model);
    for (int lane = 0; lane < count; lane++) {
      double k = lane * step;
      scale[lane] = (float) (size + k);
      inverseSquare[lane] = 1 / (scale[lane] * scale[lane]);
      wavenumber[lane] = (float) (k / scale[lane]);
      reach[lane] = (float) (k * scale[lane]);
      Complex root = square.negate().add(k * k).sqrt();
      Complex down = root.multiply(-path).exp();
      Complex shot = root.multiply(-2 * survey.sourceDepth()).exp();
      Complex phone =
          survey.sourceDepth() == survey.receiverDepth()
              ? shot
              : root.multiply(-2 * survey.receiverDepth()).exp();
      water.set(lane, root.divide(scale[lane] * model.density()[0]));
      echo.set(lane, root.multiply(-2 * model.top()[1]).exp().multiply(survey.surface()));
      ghosts.set(lane, shot.subtract(1).multiply(phone.subtract(1)).multiply(down).divide(root));
      if (lane % LayerKernel.BLOCK == 0) {
        losses[lane / LayerKernel.BLOCK] = root.getReal() * path;
      }
    }
  }
}
