package org.seisemble.method.gibbs;

import java.util.List;
import java.util.Optional;
import org.seisemble.core.RandomStream;
import org.seisemble.engine.gibbs.Well;
import org.seisemble.engine.gibbs.block.PanelFit;
import org.seisemble.engine.poststack.BlindTest;
import org.seisemble.engine.poststack.EstimatedTrace;
import org.seisemble.engine.poststack.MemberConstraints;
import org.seisemble.engine.poststack.SectionPosterior;
import org.seisemble.engine.poststack.SmoothEvidence;
import org.seisemble.engine.poststack.SmoothMember;
import org.seisemble.engine.poststack.SmoothModel;
import org.seisemble.engine.well.FineLog;
import org.seisemble.spark.ExecutorCache;
import org.seisemble.spark.Piece;
import org.seisemble.spark.PieceId;
import org.seisemble.survey.stack.Panel;
import org.seisemble.survey.stack.TiedStack;

/**
 * What executors do under the smooth prior.
 *
 * @param onLevels whether members are put on the levels
 */
record SmoothTasks(EstimateTasks blocks, SmoothModel model, boolean onLevels) {
  private static final ExecutorCache<SectionPosterior> POSTERIOR = new ExecutorCache<>();

  /** Whether a member's solve at the wells reached its tolerance. */
  record Solved(boolean converged) {}

  /** What blind tests share. The scale is the wavelet's, where the job states it. */
  record Blind(SmoothTasks tasks, SmoothEvidence evidence, Optional<Double> scale) {
    /** Tests the well numbered as the piece's panel, with as many pairs as its member's number. */
    Piece<BlindTest> test(PieceId id) {
      long seed = tasks.blocks.section().seed();
      return Piece.ofFigures(
          BlindTest.of(
              evidence,
              tasks.model,
              scale,
              id.panel(),
              id.member(),
              tasks.blocks::hole,
              (pair, purpose) ->
                  new RandomStream(seed, pair, "blind " + id.panel() + " " + purpose)));
    }
  }

  Piece<Piece.NoFigures> estimate(PieceId id) {
    return Piece.ofRows(blocks.estimate(model, id.panel()));
  }

  static PieceId weightsOf(int member) {
    return new PieceId("weights", member, 0);
  }

  private SmoothMember draw(int member) {
    SectionPosterior posterior =
        POSTERIOR.of(
            this,
            () ->
                new SectionPosterior(
                    model, blocks.section().wells().stream().map(blocks::storedHole).toList()));
    return new SmoothMember(
        posterior, purpose -> new RandomStream(blocks.section().seed(), member, purpose));
  }

  Piece<Solved> weights(PieceId id) {
    SmoothMember.Weights weights = draw(id.member()).weights();
    return new Piece<>(weights.wells(), new Solved(weights.converged()));
  }

  Piece<PanelFit> member(PieceId id) {
    TiedStack section = blocks.section();
    Panel panel = blocks.panels().get(id.panel());
    List<EstimatedTrace> traces = blocks.stored(panel);
    SmoothMember member = draw(id.member());
    float[][] values =
        member.values(
            blocks.store().file(weightsOf(id.member())).rows(0, section.wells().size()), traces);
    float[][] data = traces.stream().map(EstimatedTrace::data).toArray(float[][]::new);
    // Logs that were given in time are held as the job says, and those from depth have errors.
    List<Well> held =
        model.logs().stream().anyMatch(FineLog::fromDepth) ? List.of() : section.wellsOn(panel);
    values =
        new MemberConstraints(data, member.wavelet(), held)
            .apply(
                values,
                onLevels ? Optional.of(section.levels()) : Optional.empty(),
                model.noise().total(),
                new RandomStream(section.seed(), id.member(), "rounding " + id.panel()));
    return new Piece<>(
        section.cropped(onLevels || model.timing() == 0 ? values : member.shifted(values)),
        MemberConstraints.fit(data, values, member.wavelet(), model.counted()));
  }
}
