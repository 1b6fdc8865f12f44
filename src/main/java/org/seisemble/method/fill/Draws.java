package org.seisemble.method.fill;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.core.RandomStream;
import org.seisemble.engine.fill.solve.Fit;
import org.seisemble.engine.fill.solve.Known;
import org.seisemble.engine.fill.solve.Model;
import org.seisemble.engine.fill.solve.Posterior;
import org.seisemble.engine.fill.solve.SigmaMap;
import org.seisemble.numeric.Traces;
import org.seisemble.spark.ExecutorCache;
import org.seisemble.spark.FieldStages;
import org.seisemble.spark.PieceId;
import org.seisemble.spark.RawPiece;

/**
 * The tasks that solve the chosen models. All that they store is in scores, as [column][row].
 *
 * @param fits those in the mean, the winner first
 * @param radius the sigma map's
 * @param scale the factor on the winner's deviations
 */
record Draws(Plan plan, boolean normal, List<Fit> fits, int radius, double scale) {
  private static final String CENTRE = "centre";

  /** The winner's posterior, which an executor keeps from one member to the next. */
  private record Solved(Posterior posterior, SigmaMap map) {}

  private static final ExecutorCache<Solved> WINNER = new ExecutorCache<>();

  static Draws of(Plan plan, Contest.Result result) {
    return new Draws(
        plan,
        result.winner().candidate().normal(),
        result.averaged().stream().map(Tried::fit).toList(),
        result.trial().radius(),
        result.trial().scale());
  }

  List<PieceId> centres() {
    return IntStream.range(0, fits.size()).mapToObj(k -> new PieceId(CENTRE, 0, k)).toList();
  }

  static PieceId member(int member) {
    return new PieceId(FieldStages.MEMBER, member, 0);
  }

  /**
   * Gives a model's mean, or a member's departure from the mean. Kriging's one member is its
   * deviation.
   */
  RawPiece solve(PieceId id) {
    if (id.panel() > 0) {
      return piece(given(id.panel(), known()).centre());
    }
    Solved solved =
        WINNER.of(
            this,
            () -> {
              Known known = known();
              Posterior posterior = given(0, known);
              return new Solved(
                  posterior,
                  new SigmaMap(known, radius == 0 ? new double[0] : posterior.residuals(), radius));
            });
    if (id.kind().equals(CENTRE)) {
      return piece(solved.posterior.centre());
    }
    double[] field =
        kriging()
            ? solved.posterior.deviations().orElseThrow()
            : solved.posterior.departure(
                new RandomStream(plan.seed(), id.member(), "fill"), plan.perturbData());
    double[] scaled = new double[field.length];
    Arrays.setAll(scaled, n -> scale * solved.map.at(n) * plan.factor(n) * field[n]);
    return piece(scaled);
  }

  boolean kriging() {
    return fits.get(0).model() == Model.KRIGING;
  }

  private Posterior given(int fit, Known known) {
    return fits.get(fit).given(known, plan.lags(fits.get(fit).model()));
  }

  private Known known() {
    return plan.scores(normal).of(plan.data());
  }

  private RawPiece piece(double[] field) {
    return new RawPiece(Traces.columns(field, plan.data().rows()), new float[0][]);
  }
}
