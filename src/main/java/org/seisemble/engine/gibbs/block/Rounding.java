package org.seisemble.engine.gibbs.block;

import java.util.Arrays;
import org.seisemble.core.RandomStream;
import org.seisemble.engine.gibbs.GibbsProblem;
import org.seisemble.engine.gibbs.ZeroOffset;

/**
 * Puts a continuous model on the levels so that its synthetic changes little. Rounding each cell to
 * the nearest level would add noise in the wavelet's band; this moves that noise out of it.
 */
final class Rounding {
  private static final int PASSES = 3;

  /** A cell's cost at one level from its value. It keeps cells within about a level. */
  private static final float STRAYING = 12;

  /** The change in the synthetic is weighed as noise of this share of the data's. */
  private static final double NOISE_SHARE = 0.004;

  private Rounding() {}

  static float[][] of(
      GibbsProblem problem, float[][] model, double noiseShare, ColumnKernel kernel, RandomStream random) {
    Tables tables = new Tables(problem.levels(), problem.wavelet(), problem.samples());
    Column.Workspace shared = new Column.Workspace(tables, kernel);
    Moves moves = new Moves(tables, new Prior.Weights(0, 0, 0, 0), random);
    float[] free = tables.costs(k -> 0);
    float[][] rounded = new float[model.length][];
    Arrays.setAll(
        rounded,
        j -> {
          float[] target = ZeroOffset.trace(model[j], problem.wavelet());
          Column column = new Column(shared, target, NOISE_SHARE * noiseShare, model[j], problem.wellAt(j));
          fillField(column, model[j]);
          for (int pass = 0; pass < PASSES; pass++) {
            for (int i = 0; i < tables.samples; i++) {
              column.redraw(i, i + 1, free, random);
              moves.trade(column);
            }
          }
          return column.values();
        });
    return rounded;
  }

  private static void fillField(Column column, float[] values) {
    Tables tables = column.tables;
    for (int i = 0; i < values.length; i++) {
      float place = (float) ((values[i] - tables.levels.min()) / tables.levels.step());
      place = Math.max(0, Math.min(tables.count - 1, place));
      for (int l = 0, at = i * tables.width; l < tables.count; l++, at++) {
        float off = Math.min(3, Math.abs(l - place));
        column.field[at + tables.width] = column.field[at] + STRAYING * off * off;
      }
    }
  }
}
