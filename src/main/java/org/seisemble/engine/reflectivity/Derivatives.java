package org.seisemble.engine.reflectivity;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.seisemble.numeric.Kernels;
import org.seisemble.numeric.MatrixKernel;

/**
 * The derivatives of a scattered gather by the logarithms of its model's properties, from the
 * recursion's adjoint. They are kept as spectra, and become traces one offset at a time.
 *
 * <p>A velocity's derivative holds either its layer's thickness or its vertical time; the water
 * always keeps its time. Deeper layers move down as a whole.
 */
public final class Derivatives {
  /** The first columns. The loss is a factor on 1 / Q of both waves in every layer. */
  public static final int WATER_VELOCITY = 0;

  public static final int WATER_DEPTH = 1;
  public static final int SOURCE_DEPTH = 2;
  public static final int RECEIVER_DEPTH = 3;
  public static final int LOSS = 4;
  private static final int FIRST = 5;

  private final MatrixKernel matrices = MatrixKernel.choose();
  private final int width;
  private final int columns;
  private final int samples;

  /** For each offset, [(2 frequency + part) * width + column]. */
  private final float[][] spectra;

  /** The traces of unit spectra, as [sample * parts + 2 frequency + part]. */
  private final float[] synthesis;

  private final int parts;

  /** Returns the column of a layer's vp, which those of its vs and density follow. */
  public static int column(int layer) {
    return FIRST + 3 * (layer - 1);
  }

  /** Finds them, and leaves some spare columns of zeros after the last layer's. */
  Derivatives(Modeller modeller, Layers model, boolean keepTime, int spare) {
    columns = column(model.count());
    width = MatrixKernel.padded(columns + spare, MatrixKernel.WIDTH);
    samples = modeller.time.count();
    parts = 2 * modeller.frequencies.size();
    double[] offsets = modeller.survey.offsets();
    spectra = new float[offsets.length][parts * width];
    synthesis = new float[MatrixKernel.padded(samples, MatrixKernel.HEIGHT) * parts];
    for (int part = 0; part < parts; part++) {
      double[] unit = new double[modeller.sampling.size()];
      unit[part] = 1;
      float[] trace = modeller.trace(unit);
      for (int i = 0; i < samples; i++) {
        synthesis[i * parts + part] = trace[i];
      }
    }
    int most = modeller.mostLanes();
    Recursion recursion = modeller.recursion(true);
    Adjoint adjoint = new Adjoint(modeller.kernel, most);
    WaterSlopes water = new WaterSlopes(most);
    Columns lanesOf = new Columns(most, width);
    int stride = modeller.table.length / most;
    float[] summed = new float[stride * width];
    for (int f = 0; 2 * f < parts; f++) {
      Lanes lanes = modeller.frequencies.get(f);
      int count = lanes.scale.length;
      recursion.respond(model, lanes);
      water.find(model, modeller.survey, lanes, recursion.layers[1], adjoint);
      lanesOf.clear(count);
      adjoint.descend(
          model,
          lanes,
          recursion,
          (j, slopes, reached) ->
              lanesOf.layer(model, lanes.frequency, j, slopes, keepTime, reached));
      lanesOf.water(water, count);
      var hankel = new MatrixKernel.Factor(modeller.table, 0, 1, stride, offsets.length, count);
      for (int part = 0; part < 2; part++) {
        matrices.multiply(hankel, part == 0 ? lanesOf.re : lanesOf.im, width, columns, summed);
        for (int x = 0; x < offsets.length; x++) {
          System.arraycopy(summed, x * width, spectra[x], (2 * f + part) * width, columns);
        }
      }
    }
  }

  /** One frequency's derivatives, as [lane * width + column]. */
  private static final class Columns {
    private final ComplexKernel math =
        Kernels.choose(ComplexKernel.class, ScalarComplexKernel::new);
    private final float[] re;
    private final float[] im;
    private final int width;
    private final Complexes loss;

    Columns(int lanes, int width) {
      this.width = width;
      re = new float[lanes * width];
      im = new float[lanes * width];
      loss = Complexes.of(lanes);
    }

    void clear(int count) {
      Arrays.fill(re, 0, count * width, 0);
      Arrays.fill(im, 0, count * width, 0);
      Arrays.fill(loss.re(), 0);
      Arrays.fill(loss.im(), 0);
    }

    void layer(
        Layers model,
        Complex frequency,
        int j,
        Adjoint.Slopes slopes,
        boolean keepTime,
        int count) {
      addLoss(model.byLoss(model.qp()[j], frequency), slopes.vp(), count);
      addLoss(model.byLoss(model.qs()[j], frequency), slopes.vs(), count);
      math.multiple(slopes.vp(), slopes.vp(), keepTime ? 1 : 0, 0, slopes.thickness(), count);
      put(column(j), slopes.vp(), count);
      put(column(j) + 1, slopes.vs(), count);
      put(column(j) + 2, slopes.density(), count);
    }

    private void addLoss(Complex factor, Complexes slope, int count) {
      math.multiple(
          loss, loss, (float) factor.getReal(), (float) factor.getImaginary(), slope, count);
    }

    void water(WaterSlopes water, int count) {
      put(WATER_VELOCITY, water.velocity, count);
      put(WATER_DEPTH, water.seabed, count);
      put(SOURCE_DEPTH, water.source, count);
      put(RECEIVER_DEPTH, water.receiver, count);
      put(LOSS, loss, count);
    }

    private void put(int column, Complexes values, int count) {
      for (int k = 0; k < count; k++) {
        re[k * width + column] = values.re()[k];
        im[k * width + column] = values.im()[k];
      }
    }
  }

  /** Returns how many columns hold derivatives. */
  public int columns() {
    return columns;
  }

  /** Returns the length of a row, with the spare columns. */
  public int width() {
    return width;
  }

  /** Returns an array that holds any trace's rows. */
  public float[] rows() {
    return new float[MatrixKernel.padded(samples, MatrixKernel.HEIGHT) * width];
  }

  /** Writes some of a trace's samples, as [(sample - from) * width + column]. */
  public void trace(int offset, int from, int to, float[] rows) {
    int first = from - from % MatrixKernel.HEIGHT;
    var left = new MatrixKernel.Factor(synthesis, first * parts, parts, 1, to - first, parts);
    matrices.multiply(left, spectra[offset], width, columns, rows);
    System.arraycopy(rows, (from - first) * width, rows, 0, (to - from) * width);
  }
}
