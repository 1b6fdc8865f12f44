package org.seisemble.method.gibbs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.seisemble.engine.gibbs.block.PanelFit;
import org.seisemble.engine.poststack.BlindTest;
import org.seisemble.engine.poststack.SmoothEvidence;
import org.seisemble.engine.poststack.SmoothModel;
import org.seisemble.spark.MemberRunner;
import org.seisemble.spark.Piece;
import org.seisemble.spark.PieceId;
import org.seisemble.spark.RunResources;
import org.seisemble.stats.BlindPrediction;
import org.seisemble.survey.stack.Panel;
import org.seisemble.survey.stack.PlacedWell;
import org.seisemble.survey.stack.TiedStack;
import org.seisemble.survey.stack.Tile;
import org.seisemble.survey.stack.Tiling;

/**
 * The stages under the smooth prior: the frame, the estimate from the data by blocks, each member's
 * weights at the wells, the members by panel, and the blind wells.
 */
record SmoothStages(GibbsInputs inputs, GibbsInputs.Smooth smooth) implements GibbsStages.Sampling {
  private static final double SECONDS_A_CELL = 1.5e-7;

  /** The estimate of a cell costs as much as this many members of it, on a line and in a volume. */
  private static final int LINE_ESTIMATE = 12;

  private static final int VOLUME_ESTIMATE = 25;

  @Override
  public List<Panel> panels() {
    return new Tiling(inputs.section().lines(), List.of())
        .panels(smooth.panelTraces()).stream().map(Tile::kept).toList();
  }

  @Override
  public GibbsResult.Members run(RunResources resources, int members) {
    MemberRunner runner = resources.runner();
    TiedStack section = inputs.section();

    EstimateTasks blocks =
        new EstimateTasks(
            section,
            smooth.grid(),
            inputs.trend(),
            FrameStages.run(smooth.frame(), section, resources),
            panels(),
            resources.store());
    SmoothEvidence evidence =
        blocks.evidence(inputs.ties().problem(), inputs.calibration().tie(), smooth.settings());
    SmoothModel model = SmoothModel.of(evidence, inputs.calibration().tie());
    SmoothTasks tasks = new SmoothTasks(blocks, model, smooth.onLevels());
    runner.runAll("Estimate", tasks, blocks.strips(), Piece.NoFigures.class, SmoothTasks::estimate);
    List<PieceId> weights = IntStream.range(0, members).mapToObj(SmoothTasks::weightsOf).toList();
    boolean converged =
        runner
            .run(
                "Members at the wells",
                tasks,
                weights,
                SmoothTasks.Solved.class,
                SmoothTasks::weights)
            .stream()
            .flatMap(Optional::stream)
            .allMatch(SmoothTasks.Solved::converged);
    Map<PieceId, PanelFit> fits = new HashMap<>();
    int panels = blocks.panels().size();
    GibbsStages.members(
        runner,
        "Members",
        tasks,
        GibbsStages.pieces(runner.survivors(members), panels),
        PanelFit.class,
        SmoothTasks::member,
        fits);
    // A test's members are one piece, so their number is part of its name.
    List<PieceId> pieces =
        IntStream.range(0, smooth.blindMembers() == 0 ? 0 : section.wells().size())
            .mapToObj(w -> new PieceId("blind", smooth.blindMembers(), w))
            .toList();
    List<BlindTest> tests =
        runner.runAll(
            "Blind wells",
            new SmoothTasks.Blind(tasks, evidence, smooth.scale()),
            pieces,
            BlindTest.class,
            SmoothTasks.Blind::test);
    List<BlindPrediction> blind = new ArrayList<>();
    for (BlindTest test : tests) {
      PlacedWell well = section.wells().get(blind.size());
      blind.add(
          BlindPrediction.of(
              well.name(),
              section.cropped(well.log()),
              section.cropped(test.plain()),
              List.of(section.cropped(test.members())),
              0));
    }
    return new GibbsResult.Members(
        GibbsStages.byMember(runner.survivors(members), panels, fits),
        converged && tests.stream().allMatch(BlindTest::converged),
        Optional.empty(),
        blind,
        Optional.of(model));
  }

  @Override
  public long tasks(int members) {
    return (members + 1L) * (panels().size() + 1) + inputs.section().wells().size();
  }

  @Override
  public double seconds(int members) {
    double cells = (double) inputs.stack().traces() * inputs.section().traces().time().count();
    return FrameStages.seconds(smooth.frame(), inputs.section())
        + SECONDS_A_CELL
            * cells
            * (members + (inputs.stack().volume() ? VOLUME_ESTIMATE : LINE_ESTIMATE))
        + 0.2 * inputs.section().wells().size();
  }
}
