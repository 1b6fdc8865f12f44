package org.seisemble.engine.waveform;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.seisemble.core.RandomStream;
import org.seisemble.engine.kalman.DataFit;
import org.seisemble.engine.kalman.VelocityProfile;
import org.seisemble.engine.reflectivity.Derivatives;
import org.seisemble.engine.reflectivity.Layers;
import org.seisemble.engine.reflectivity.Sampling;
import org.seisemble.engine.reflectivity.Survey;
import org.seisemble.numeric.Cholesky;
import org.seisemble.numeric.Smoother;
import org.seisemble.numeric.Traces;

/**
 * One of a gather's independent ensembles on fine cells. Each has its own boundaries, its own guide
 * and its own traces held back, so that they disagree where the data allow more than one answer.
 *
 * @param members how many to draw from its posterior
 */
public record Ensemble(Recording recording, int number, int members, long seed) {
  /** A converted wave crosses a cell down and up in this share of a period. */
  private static final double CELL = 0.33;

  /** An ensemble holds back one trace in this many, where that leaves enough. */
  private static final int FOLDS = 8;

  /** A guide is this share of a draw from the prior, smoothed over this many cells. */
  private static final double GUIDE = 0.5;

  private static final double GUIDE_CELLS = 8;

  /** Ensembles try these shares more of vs in turn, since a job seldom knows it. */
  private static final double[] SHEAR = {0, 0, -0.12, 0.12, -0.06, 0.06, -0.24, 0.24};

  /** Under this share of the data's energy explained, all members are the prior's. */
  private static final double HOPELESS = 0.1;

  /**
   * A solution with its gathers, without the direct wave and 0 where muted.
   *
   * @param modelled from the most probable unknowns
   */
  public record Fitted(Solution solution, float[][] observed, float[][] modelled) {}

  private Unknowns unknowns() {
    return new Unknowns(recording, Cells.fine(recording, CELL * recording.band().period(), number));
  }

  /** Returns about its time in seconds. */
  public double seconds() {
    Layers cells = unknowns().cells.trend();
    Sampling sampling =
        Sampling.close(cells, recording.survey(), recording.time(), recording.band().top());
    return (recording.gainMeasured() ? 145 : 190)
        * sampling.seconds(cells, recording.survey(), recording.time());
  }

  /** Returns about the bytes that it needs. */
  public long bytes() {
    long count = unknowns().count;
    return 200 * count * count + 16 * count * recording.data().length * recording.time().count();
  }

  private boolean uses(int trace) {
    return recording.data().length < 2 * FOLDS || (trace + 3 * number + 4) % FOLDS != 0;
  }

  /**
   * Inverts the gather, guided by a draw from the prior. An earlier solution's rocks take the
   * draw's place in the upper third of the cells, where a better fit does tell which cycle is
   * right.
   */
  public Fitted invert(Optional<Guide> earlier) {
    Unknowns unknowns = unknowns();
    RandomStream random = new RandomStream(seed, number, "ensemble");
    int polarity = earlier.map(Guide::polarity).orElse(number % 2 == 0 ? 1 : -1);
    Prior start = new Prior(unknowns, FirstGain.of(unknowns, random, polarity));
    Cholesky prior = new Cholesky(start.precision);
    double[] drawn = prior.draw(random.gaussians(unknowns.count));
    Descent descent =
        new Descent(unknowns, this::uses, start, guide(unknowns, drawn, earlier), random);
    descent.run();
    Leftover left = new Leftover(descent, this::uses);
    double explained = left.heldBack > 0 ? 1 - left.heldBackLeft / left.heldBack : left.explained();
    double doubt = (DataFit.LEAST_EXPLAINED - explained) / (DataFit.LEAST_EXPLAINED - HOPELESS);
    VelocityProfile.Quality quality = left.quality();
    double level = left.level();
    descent.useAll();
    List<double[]> posterior = descent.members(members);
    float[][] rows = new float[members][];
    for (int m = 0; m < members; m++) {
      double[] member =
          m + 0.5 < doubt * members
              ? Traces.plus(unknowns.mean(), 1, prior.draw(random.gaussians(unknowns.count)))
              : posterior.get(m);
      Layers earth = HalfCells.drawn(unknowns.cells.layers(member), random);
      rows[m] = VelocityProfile.row(earth, recording.report());
    }
    Solution solution =
        new Solution(
            quality,
            nuisances(descent),
            level,
            left.heldBack,
            left.heldBackLeft,
            new Guide(polarity, Arrays.copyOf(descent.forecast.values, unknowns.firstTap)),
            rows);
    return new Fitted(solution, left.observed, left.modelled);
  }

  /**
   * Returns a guide for the cells, and nothing for the other unknowns. The first ensemble has none.
   */
  private double[] guide(Unknowns unknowns, double[] drawn, Optional<Guide> earlier) {
    double[] guide = new double[unknowns.count];
    double[] rocks = earlier.map(Guide::rocks).orElse(new double[0]);
    double shear = earlier.isPresent() ? 0 : SHEAR[number % SHEAR.length];
    int cells = unknowns.cells.trend().count() - 1;
    for (int kind = 0; kind < 3 && number > 0; kind++) {
      float[] series = new float[cells];
      for (int j = 0; j < cells; j++) {
        series[j] = (float) drawn[Derivatives.column(j + 1) + kind];
      }
      float[] smooth = new Smoother(GUIDE_CELLS).mean(series);
      for (int j = 0; j < cells; j++) {
        int k = Derivatives.column(j + 1) + kind;
        double kept = k < rocks.length ? Math.min(1, 2 - 3.0 * j / cells) : 0;
        guide[k] =
            kept > 0
                ? kept * rocks[k] + (1 - kept) * GUIDE * smooth[j]
                : GUIDE * smooth[j] + (kind == 1 ? shear : 0);
      }
    }
    return guide;
  }

  private static Solution.Nuisances nuisances(Descent descent) {
    double[] values = descent.forecast.values;
    Layers earth = descent.forecast.earth;
    Survey survey = descent.unknowns.survey(values);
    return new Solution.Nuisances(
        earth.top()[1],
        earth.vp()[0],
        survey.sourceDepth(),
        survey.receiverDepth(),
        StrictMath.exp(-values[Derivatives.LOSS]),
        StrictMath.exp(-values[Derivatives.LOSS] - values[Derivatives.SHEAR_LOSS]),
        survey.surface(),
        values[descent.unknowns.firstGain + Gain.POWER],
        descent.misfit.channels());
  }
}
