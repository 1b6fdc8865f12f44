package org.seisemble.method.gibbs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.seisemble.core.RandomStream;
import org.seisemble.engine.gibbs.GibbsProblem;
import org.seisemble.engine.gibbs.Realization;
import org.seisemble.engine.gibbs.SingleSiteSampler;
import org.seisemble.engine.gibbs.SingleSiteSettings;
import org.seisemble.engine.gibbs.block.PanelFit;
import org.seisemble.spark.MemberRunner;
import org.seisemble.spark.Piece;
import org.seisemble.spark.PieceId;
import org.seisemble.spark.RunResources;
import org.seisemble.survey.stack.Line;
import org.seisemble.survey.stack.Panel;
import org.seisemble.survey.stack.TiedStack;

/** The published sampler: a task takes a whole line, with the wells that lie on it. */
record SingleSiteStages(TiedStack section, SingleSiteSettings settings)
    implements GibbsStages.Sampling {
  /** For one cell in one sweep, where seeds stop about halfway to their last sweep. */
  private static final double SECONDS_A_LEVEL = 1e-9;

  @Override
  public List<Panel> panels() {
    return IntStream.range(0, section.lines().size()).mapToObj(this::whole).toList();
  }

  private Panel whole(int line) {
    return new Panel(line, 0, section.lines().get(line).size());
  }

  @Override
  public GibbsResult.Members run(RunResources resources, int members) {
    MemberRunner runner = resources.runner();
    int lines = section.lines().size();
    Map<PieceId, PanelFit> fits = new HashMap<>();
    GibbsStages.members(
        runner,
        "Members",
        this,
        GibbsStages.pieces(runner.survivors(members), lines),
        PanelFit.class,
        SingleSiteStages::sample,
        fits);
    return new GibbsResult.Members(
        GibbsStages.byMember(runner.survivors(members), lines, fits),
        true,
        Optional.empty(),
        List.of(),
        Optional.empty());
  }

  private Piece<PanelFit> sample(PieceId id) {
    GibbsProblem problem = section.problem(whole(id.panel()));
    RandomStream random =
        new RandomStream(section.seed(), id.member(), "single-site " + id.panel());
    Realization result =
        SingleSiteSampler.run(problem, settings, Math.sqrt(section.noiseShare()), random);
    return new Piece<>(section.cropped(result.model()), PanelFit.of(problem, result));
  }

  @Override
  public long tasks(int members) {
    return (long) members * section.lines().size();
  }

  @Override
  public double seconds(int members) {
    long traces = section.lines().stream().mapToLong(Line::size).sum();
    return SECONDS_A_LEVEL
        * members
        * traces
        * section.traces().time().count()
        * section.levels().count()
        * settings.maxSweeps();
  }
}
