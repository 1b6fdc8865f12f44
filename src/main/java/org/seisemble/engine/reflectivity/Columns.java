package org.seisemble.engine.reflectivity;

import static org.seisemble.engine.reflectivity.Derivatives.BAND;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/** One frequency's derivatives, for each band of columns as [lane * BAND + column]. */
final class Columns {
  final float[][] re;
  final float[][] im;

  /** How many lanes reach each band's first layer; the others are not written. */
  final int[] reached;

  private final Adjoint adjoint;
  private final Complexes loss;
  private final Complexes shearLoss;

  Columns(Adjoint adjoint, int lanes, int bands) {
    this.adjoint = adjoint;
    re = new float[bands][lanes * BAND];
    im = new float[bands][lanes * BAND];
    reached = new int[bands];
    loss = Complexes.of(lanes);
    shearLoss = Complexes.of(lanes);
  }

  /** Starts a frequency. Layers must follow from the top down. */
  void clear(int count) {
    Arrays.fill(reached, 0);
    open(0, count);
    for (float[] part : List.of(loss.re(), loss.im(), shearLoss.re(), shearLoss.im())) {
      Arrays.fill(part, 0);
    }
  }

  private void open(int band, int count) {
    reached[band] = count;
    Arrays.fill(re[band], 0, count * BAND, 0);
    Arrays.fill(im[band], 0, count * BAND, 0);
  }

  void layer(
      Layers model, Complex frequency, int j, Adjoint.Slopes slopes, boolean keepTime, int count) {
    adjoint.add(loss, loss, model.byLoss(model.qp()[j], frequency), slopes.vp(), count);
    adjoint.add(shearLoss, shearLoss, model.byLoss(model.qs()[j], frequency), slopes.vs(), count);
    if (keepTime) {
      adjoint.add(slopes.vp(), slopes.vp(), Complex.ONE, slopes.thickness(), count);
    }
    put(Derivatives.column(j), slopes.vp(), count);
    put(Derivatives.column(j) + 1, slopes.vs(), count);
    put(Derivatives.column(j) + 2, slopes.density(), count);
  }

  void water(WaterSlopes water, int count) {
    put(Derivatives.WATER_VELOCITY, water.velocity, count);
    put(Derivatives.WATER_DEPTH, water.seabed, count);
    put(Derivatives.SOURCE_DEPTH, water.source, count);
    put(Derivatives.RECEIVER_DEPTH, water.receiver, count);
    put(Derivatives.SURFACE, water.surface, count);
    adjoint.add(loss, loss, Complex.ONE, shearLoss, count);
    put(Derivatives.LOSS, loss, count);
    put(Derivatives.SHEAR_LOSS, shearLoss, count);
  }

  private void put(int column, Complexes values, int count) {
    int band = column / BAND;
    if (reached[band] == 0) {
      open(band, count);
    }
    float[] real = re[band];
    float[] imaginary = im[band];
    for (int k = 0, at = column % BAND; k < count; k++, at += BAND) {
      real[at] = values.re()[k];
      imaginary[at] = values.im()[k];
    }
  }
}
