package org.seisemble.engine.fill.solve;

import java.util.Arrays;
import java.util.List;
import org.seisemble.core.RandomStream;

/**
 * Solves the chosen models. Every field is in scores.
 *
 * @param fits those in the mean, the winner first
 * @param radius the sigma map's
 * @param scale the factor on the winner's deviations
 */
public record FillSampler(
    FillProblem problem, boolean normal, List<Fit> fits, int radius, double scale) {
  /** The winner's posterior, which serves every member. */
  public record Winner(Posterior posterior, SigmaMap map) {}

  public static FillSampler of(FillProblem problem, ModelSelection.Choice choice) {
    List<Fit> fits = choice.averaged().stream().map(TestedModel::fit).toList();
    return new FillSampler(
        problem,
        choice.winner().candidate().normal(),
        fits,
        choice.trial().radius(),
        choice.trial().scale());
  }

  /** Solves the winner. */
  public Winner winner() {
    Posterior posterior = posterior(0);
    double[] residuals = radius == 0 ? new double[0] : posterior.residuals();
    return new Winner(posterior, new SigmaMap(problem.data(), residuals, radius));
  }

  /** Solves one of the fits. */
  public Posterior posterior(int fit) {
    KnownCells known = problem.scores(normal).of(problem.data());
    return fits.get(fit).given(known, problem.lags(fits.get(fit).model()));
  }

  /** Returns a member's departure from the mean. Kriging's one member is its deviation. */
  public double[] departure(Winner winner, int member) {
    var random = new RandomStream(problem.seed(), member, "fill");
    double[] field =
        fits.get(0).model() == Model.KRIGING
            ? winner.posterior.deviations().orElseThrow()
            : winner.posterior.departure(random, problem.perturbData());
    double[] scaled = new double[field.length];
    Arrays.setAll(scaled, n -> scale * winner.map.at(n) * problem.factor(n) * field[n]);
    return scaled;
  }
}
