package org.seisemble.method.fill;

import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.SingularMatrixException;
import org.seisemble.engine.fill.solve.Fit;
import org.seisemble.engine.fill.solve.Judge;
import org.seisemble.engine.fill.solve.Known;
import org.seisemble.engine.fill.solve.Lags;
import org.seisemble.engine.fill.solve.Scores;
import org.seisemble.engine.fill.solve.Trial;
import org.seisemble.spark.MemberRunner;
import org.seisemble.spark.PieceId;
import org.seisemble.spark.RawPiece;
import org.seisemble.spark.RawReceipt;

/** A candidate, fitted and tried on held-back patches. */
record Tried(Candidate candidate, Fit fit, Trial trial) {
  /** The task. A candidate whose solver does not converge gives no figures. */
  static RawPiece run(Plan plan, PieceId id) {
    Candidate candidate = Candidate.of(id);
    Scores scores = plan.scores(candidate.normal());
    Known known = scores.of(plan.data());
    Lags lags = plan.lags(candidate.model());
    try {
      Fit fit = Fit.unpacked(Fit.of(candidate.model(), known, lags).packed());
      double scale =
          switch (plan.sigma().rule()) {
            case HELD_BACK -> 0;
            case PAPER -> fit.given(known, lags).roughness() / fit.sigma();
            case GIVEN -> plan.sigma().value() / fit.sigma();
          };
      Trial trial =
          new Judge(plan.data(), scores).trial(fit, lags, plan.varying(), plan::factor, scale);
      return new RawPiece(
          new float[0][],
          Double.isFinite(trial.loss())
              ? new float[][] {fit.packed(), trial.packed()}
              : new float[0][]);
    } catch (IllegalStateException | SingularMatrixException unsolved) {
      return new RawPiece(new float[0][], new float[0][]);
    }
  }

  static List<Tried> all(MemberRunner runner, String stage, Plan plan, List<Candidate> candidates) {
    List<RawReceipt> receipts =
        runner.runAllRaw(
            stage,
            plan,
            candidates.stream().map(candidate -> candidate.piece("trial")).toList(),
            Tried::run);
    return IntStream.range(0, candidates.size())
        .filter(k -> receipts.get(k).figures().length > 0)
        .mapToObj(
            k ->
                new Tried(
                    candidates.get(k),
                    Fit.unpacked(receipts.get(k).figures()[0]),
                    Trial.unpacked(receipts.get(k).figures()[1])))
        .toList();
  }
}
