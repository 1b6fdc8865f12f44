package org.seisemble.engine.gibbs.block;

import org.seisemble.core.RandomStream;
import org.seisemble.engine.gibbs.GibbsProblem;
import org.seisemble.engine.gibbs.ZeroOffset;
import org.seisemble.numeric.Traces;

/**
 * Puts a continuous model on the levels, and keeps its misfit. Rounding each cell to the nearest
 * level would add noise in the wavelet's band. So cells move by a level where that brings the
 * synthetic back; and the synthetic aimed at is moved toward the data by what is left.
 */
final class Rounding {
  private static final int PASSES = 3;

  /** A cell's cost at one level from its value. It keeps cells within about a level. */
  private static final float STRAYING = 12;

  /** A change in the synthetic is weighed as noise of this share of the data's. */
  private static final double STRICTNESS = 0.01;

  /** The most that the aim moves toward the data, as a share of the residual. */
  private static final double FARTHEST_AIM = 0.5;

  private final GibbsProblem problem;
  private final double noiseShare;
  private final Column.Workspace shared;
  private final Moves moves;
  private final Runs cells;

  Rounding(GibbsProblem problem, double noiseShare, ColumnKernel kernel, RandomStream random) {
    this.problem = problem;
    this.noiseShare = noiseShare;
    Tables tables = new Tables(problem.levels(), problem.wavelet(), problem.samples());
    shared = new Column.Workspace(tables, kernel);
    moves = new Moves(tables, new Prior.Weights(0, 0, 0, 0), random);
    cells = new Runs(tables.samples, tables.costs(difference -> 0));
  }

  float[][] round(float[][] model) {
    float[][] rounded = new float[model.length][];
    for (int j = 0; j < model.length; j++) {
      float[] data = problem.data()[j];
      float[] aim = ZeroOffset.trace(model[j], problem.wavelet());
      Column first = fit(j, aim, model[j]);
      rounded[j] = first.values();
      double residual =
          ZeroOffset.unexplained(data, model[j], problem.wavelet()) * Traces.energy(data);
      double added = first.unexplained() * Traces.energy(aim) / residual;
      if (added > 0.01) {
        float share = (float) Math.min(FARTHEST_AIM, 1 - Math.sqrt(Math.max(0, 1 - added)));
        for (int i = 0; i < aim.length; i++) {
          aim[i] += share * (data[i] - aim[i]);
        }
        rounded[j] = fit(j, aim, model[j]).values();
      }
    }
    return rounded;
  }

  private Column fit(int trace, float[] aim, float[] values) {
    Column column = new Column(shared, aim, STRICTNESS * noiseShare, values, problem.wellAt(trace));
    Tables tables = shared.tables;
    for (int i = 0; i < values.length; i++) {
      float place = (float) ((values[i] - tables.levels.min()) / tables.levels.step());
      place = Math.max(0, Math.min(tables.count - 1, place));
      for (int l = 0, at = i * tables.width; l < tables.count; l++, at++) {
        float off = l - place;
        // Far levels grow in cost only linearly, to keep the running sums' rounding small.
        column.field[at + tables.width] =
            column.field[at] + STRAYING * Math.abs(off) * Math.min(3, Math.abs(off));
      }
    }
    for (int pass = 0; pass < PASSES; pass++) {
      moves.redraw(column, cells);
      for (int i = 0; i < values.length; i++) {
        moves.trade(column);
      }
    }
    return column;
  }
}
