package org.seisemble.method.gibbs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.seisemble.core.RandomStream;
import org.seisemble.engine.gibbs.GibbsProblem;
import org.seisemble.engine.gibbs.Realization;
import org.seisemble.engine.gibbs.SingleSiteSampler;
import org.seisemble.engine.gibbs.SingleSiteSettings;
import org.seisemble.spark.FieldStages;
import org.seisemble.spark.PieceId;
import org.seisemble.spark.RawPiece;
import org.seisemble.spark.RawReceipt;
import org.seisemble.spark.RunResources;

/** The published sampler: a task takes a whole line, with the wells that lie on it. */
final class SingleSiteEnsemble implements Ensemble {
  /** For one cell in one sweep, where seeds stop about halfway to their last sweep. */
  private static final double SECONDS_A_LEVEL = 1.2e-9;

  record Plan(Inversion inversion, SingleSiteSettings settings) {}

  private final Plan plan;

  SingleSiteEnsemble(Inversion inversion, SingleSiteSettings settings) {
    plan = new Plan(inversion, settings);
  }

  @Override
  public List<Panel> panels() {
    return IntStream.range(0, plan.inversion.lines().size())
        .mapToObj(line -> whole(plan.inversion, line))
        .toList();
  }

  private static Panel whole(Inversion inversion, int line) {
    return new Panel(line, 0, inversion.lines().get(line).size());
  }

  @Override
  public Sampled run(RunResources stages, int members) {
    int lines = plan.inversion.lines().size();
    List<PieceId> pieces = new ArrayList<>();
    for (int member = 0; member < members; member++) {
      for (int line = 0; line < lines; line++) {
        pieces.add(new PieceId(FieldStages.MEMBER, member, line));
      }
    }
    List<RawReceipt> all =
        stages.runner().runRaw("Members", plan, pieces, SingleSiteEnsemble::sample);
    List<List<MemberFit>> fits =
        stages.runner().survivors(members).stream()
            .map(m -> all.subList(m * lines, (m + 1) * lines))
            .map(receipts -> receipts.stream().map(r -> MemberFit.read(r.figures())).toList())
            .toList();
    return new Sampled(fits, Optional.empty());
  }

  @Override
  public long tasks(int members) {
    return (long) members * panels().size();
  }

  private static RawPiece sample(Plan plan, PieceId id) {
    Inversion inversion = plan.inversion;
    GibbsProblem problem = inversion.problem(whole(inversion, id.panel()));
    RandomStream random =
        new RandomStream(inversion.seed(), id.member(), "single-site " + id.panel());
    Realization result =
        SingleSiteSampler.run(problem, plan.settings, Math.sqrt(inversion.noiseShare()), random);
    return new RawPiece(inversion.cropped(result.model()), MemberFit.of(problem, result).figures());
  }

  @Override
  public double seconds(int members) {
    long traces = panels().stream().mapToLong(Panel::size).sum();
    return SECONDS_A_LEVEL
        * members
        * traces
        * plan.inversion.traces().time().count()
        * plan.inversion.levels().count()
        * plan.settings.maxSweeps();
  }
}
