package org.seisemble.engine.fill.solve;

import java.util.Optional;
import org.ejml.data.SingularMatrixException;

/**
 * Data with gaps, and how any model is to be fitted to them.
 *
 * @param data in their own units
 * @param across the reach that the job gives a filter, or 0
 * @param varying whether sigma may follow the residual
 * @param factors the user's factor on sigma at each cell; empty where there is none
 */
public record FillProblem(
    KnownCells data,
    int across,
    int down,
    Sigma sigma,
    boolean varying,
    float[] factors,
    boolean perturbData,
    long seed) {
  /** Where sigma comes from. */
  public enum Rule {
    HELD_BACK,
    PAPER,
    GIVEN
  }

  /** A rule, with its number where one is given. */
  public record Sigma(Rule rule, double value) {}

  /** Fits a model and tries it on held-back patches. One that cannot be solved gives nothing. */
  public TestedModel.Stored test(TestedModel.Candidate candidate) {
    Scores scores = scores(candidate.normal());
    KnownCells known = scores.of(data);
    Lags lags = lags(candidate.model());
    try {
      Fit fit = Fit.unpacked(Fit.of(candidate.model(), known, lags).packed());
      double scale =
          switch (sigma.rule) {
            case HELD_BACK -> 0;
            case PAPER -> fit.given(known, lags).roughness() / fit.sigma();
            case GIVEN -> sigma.value / fit.sigma();
          };
      Trial trial =
          new CrossValidation(data, scores).trial(fit, lags, varying, this::factor, scale);
      var packed = Optional.of(new TestedModel.Packed(fit.packed(), trial.packed()));
      return new TestedModel.Stored(packed.filter(unused -> Double.isFinite(trial.loss())));
    } catch (IllegalStateException | SingularMatrixException unsolved) {
      return new TestedModel.Stored(Optional.empty());
    }
  }

  double factor(int cell) {
    return factors.length == 0 ? 1 : factors[cell];
  }

  /** Returns the map from normal or standard scores to the data's values. */
  public Scores scores(boolean normal) {
    return normal ? Scores.normal(data) : Scores.standard(data);
  }

  /** A tile has few equations, so on a map its filter is shorter than a stationary one. */
  Lags lags(Model model) {
    int usual = model.tiled(data) ? 2 : 3;
    return Lags.of(
        across > 0 ? across : usual, down > 0 ? down : data.traces() ? 4 : usual, data.traces());
  }
}
