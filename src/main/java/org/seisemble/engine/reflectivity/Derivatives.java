package org.seisemble.engine.reflectivity;

import java.util.Arrays;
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

  /** A further factor on that of S waves alone. */
  public static final int SHEAR_LOSS = 5;

  /** The one column that is not by a logarithm: that of {@link Survey#surface}. */
  public static final int SURFACE = 6;

  private static final int FIRST = 7;

  /** Columns are kept in bands of this many. */
  public static final int BAND = MatrixKernel.WIDTH;

  private final MatrixKernel matrices = MatrixKernel.choose();
  private final int width;
  private final int columns;
  private final int samples;

  /** For each band, [(offset * parts + 2 frequency + part) * BAND + column]. */
  private final float[][] spectra;

  /** The traces of unit spectra, as [sample * parts + 2 frequency + part]. */
  private final float[] synthesis;

  private final int parts;

  /** Returns the column of a layer's vp, which those of its vs and density follow. */
  public static int column(int layer) {
    return FIRST + 3 * (layer - 1);
  }

  /** Returns the layer of a column; the first columns are the water's. */
  public static int layer(int column) {
    return Math.max(0, Math.floorDiv(column - FIRST, 3) + 1);
  }

  /** Finds them, and leaves some spare columns of zeros after the last layer's. */
  Derivatives(Modeller modeller, AdjointKernel back, Layers model, boolean keepTime, int spare) {
    columns = column(model.count());
    width = MatrixKernel.padded(columns + spare, MatrixKernel.WIDTH);
    samples = modeller.time.count();
    parts = 2 * modeller.frequencies.size();
    int offsets = MatrixKernel.padded(modeller.survey.offsets().length, MatrixKernel.HEIGHT);
    spectra =
        new float[MatrixKernel.padded(columns, BAND) / BAND]
            [Math.multiplyExact(offsets, parts * BAND)];
    synthesis = new float[(samples + MatrixKernel.HEIGHT) * parts];
    for (int part = 0; part < parts; part++) {
      double[] unit = new double[parts];
      unit[part] = 1;
      float[] trace = modeller.trace(unit, modeller.source);
      for (int i = 0; i < samples; i++) {
        synthesis[i * parts + part] = trace[i];
      }
    }
    transform(modeller, back, model, keepTime);
  }

  /** Fills the spectra, one frequency at a time. */
  private void transform(Modeller modeller, AdjointKernel back, Layers model, boolean keepTime) {
    int most = modeller.mostLanes();
    Recursion recursion = modeller.recursion(true);
    Adjoint adjoint = new Adjoint(modeller.kernel, back, most);
    Moduli moduli = new Moduli(model);
    WaterSlopes water = new WaterSlopes(most);
    Columns lanesOf = new Columns(adjoint, most, spectra.length);
    int stride = modeller.table.length / most;
    int offsets = modeller.survey.offsets().length;
    for (int f = 0; 2 * f < parts; f++) {
      Lanes lanes = modeller.frequencies.get(f);
      recursion.respond(moduli, lanes);
      water.find(model, modeller.survey, lanes, recursion.layers[1], adjoint);
      lanesOf.clear(lanes.scale.length);
      adjoint.descend(
          model,
          lanes,
          recursion,
          (j, slopes, reached) ->
              lanesOf.layer(model, lanes.frequency, j, slopes, keepTime, reached));
      lanesOf.water(water, lanes.scale.length);
      for (int band = 0; band < spectra.length && lanesOf.reached[band] > 0; band++) {
        var hankel =
            new MatrixKernel.Factor(modeller.table, 0, 1, stride, offsets, lanesOf.reached[band]);
        for (int part = 0; part < 2; part++) {
          matrices.multiply(
              hankel,
              new MatrixKernel.Rows((part == 0 ? lanesOf.re : lanesOf.im)[band], 0, BAND),
              BAND,
              new MatrixKernel.Rows(spectra[band], (2 * f + part) * BAND, parts * BAND));
        }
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
    return new float[(samples + MatrixKernel.HEIGHT) * width];
  }

  /**
   * Writes a trace's samples, as [sample * width + column].
   *
   * @param firsts for each band of {@link #BAND} columns, the sample before which it is taken as
   *     zero
   */
  public void trace(int offset, int[] firsts, float[] rows) {
    Arrays.fill(rows, 0);
    for (int band = 0; band < spectra.length; band++) {
      int first = firsts[band];
      matrices.multiply(
          new MatrixKernel.Factor(synthesis, first * parts, parts, 1, samples - first, parts),
          new MatrixKernel.Rows(spectra[band], offset * parts * BAND, BAND),
          BAND,
          new MatrixKernel.Rows(rows, first * width + band * BAND, width));
    }
  }
}
