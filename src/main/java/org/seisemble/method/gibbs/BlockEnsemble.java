package org.seisemble.method.gibbs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.gibbs.block.Prior;
import org.seisemble.engine.gibbs.block.PriorFit;
import org.seisemble.spark.FieldStages;
import org.seisemble.spark.PieceId;
import org.seisemble.spark.RawReceipt;
import org.seisemble.spark.RunResources;
import org.seisemble.survey.Notes;

/** The block sampler's stages: guides from the wells, members by panel, and blind wells. */
final class BlockEnsemble implements Ensemble {
  private static final double SECONDS_A_DRAW = 2.5e-9;
  private static final double SMOOTH_SECONDS_A_CELL = 7e-6;

  private final BlockPlan plan;
  private final int blindMembers;

  BlockEnsemble(GibbsInputs inputs, BlockSettings settings, Notes notes) {
    Inversion inversion = inputs.inversion();
    List<PlacedWell> wells = inversion.wells();
    blindMembers = settings.blindMembers();
    Prior fitted = prior(inputs, settings, wells);
    boolean coherent = inputs.calibration().noise().coherent() > 0;
    Prior prior = fitted.as(settings.kind().orElse(coherent ? Prior.Kind.SMOOTH : fitted.kind()));
    List<Prior> blindPriors = new ArrayList<>();
    for (int w = 0; w < wells.size(); w++) {
      List<PlacedWell> others = new ArrayList<>(wells);
      others.remove(w);
      blindPriors.add(others.isEmpty() ? prior : prior(inputs, settings, others).as(prior.kind()));
    }
    Tiling tiling = new Tiling(inversion.lines(), wells);
    List<Workplace> panels = tiling.panels(settings.panelTraces());
    List<Workplace> tests = tiling.blindTests();
    plan =
        new BlockPlan(
            inversion,
            prior,
            inputs.calibration().noise(),
            settings.sweeps(),
            inputs.trend().stream().toList(),
            panels,
            tests,
            blindPriors,
            stops(Stream.concat(panels.stream(), tests.stream()).toList(), wells.size()));
    notes.say(
        Wording.format(
            "The prior is %s. Values scatter by %s about the trend, and correlate by %.2f from sample to sample and by %.3f from trace to trace.",
            prior.kind() == Prior.Kind.BLOCKY ? "blocky" : "smooth",
            Wording.percent(prior.texture().deviation()),
            prior.texture().vertical(),
            prior.texture().lateral()));
  }

  private static Prior prior(GibbsInputs inputs, BlockSettings settings, List<PlacedWell> wells) {
    return PriorFit.of(
        wells.stream().map(PlacedWell::log).toList(),
        inputs.trend().map(model -> wells.stream().map(model::at).toList()),
        inputs.inversion().levels(),
        settings.lateral().orElse(inputs.calibration().lateral()),
        inputs.calibration().reflectivity());
  }

  private static int[][] stops(List<Workplace> places, int wells) {
    List<IntStream.Builder> stops = Stream.generate(IntStream::builder).limit(wells).toList();
    places.forEach(
        place -> place.routes().forEach(route -> stops.get(route.well()).add(route.stop())));
    return stops.stream()
        .map(each -> each.build().distinct().sorted().toArray())
        .toArray(int[][]::new);
  }

  @Override
  public List<Panel> panels() {
    return plan.panels().stream().map(Workplace::kept).toList();
  }

  @Override
  public Sampled run(RunResources stages, int members) {
    BlockPlan.Stored shared = new BlockPlan.Stored(plan, stages.store());
    List<PieceId> guides =
        IntStream.range(0, plan.stops().length)
            .filter(w -> plan.stops()[w].length > 0)
            .mapToObj(BlockTasks::guideOf)
            .toList();
    stages.runner().runAllRaw("Carrying logs", shared, guides, BlockTasks::carry);
    Map<PieceId, RawReceipt> receipts = new HashMap<>();
    for (boolean second : new boolean[] {false, true}) {
      List<PieceId> pieces =
          stages.runner().survivors(members).stream()
              .flatMap(this::piecesOf)
              .filter(id -> (plan.panels().get(id.panel()).edges() > 0) == second)
              .toList();
      List<RawReceipt> round =
          stages
              .runner()
              .runRaw(
                  second ? "Members, panels between" : "Members",
                  shared,
                  pieces,
                  BlockTasks::member);
      IntStream.range(0, pieces.size()).forEach(k -> receipts.put(pieces.get(k), round.get(k)));
    }
    List<List<float[][]>> figures =
        stages.runner().survivors(members).stream()
            .map(
                m ->
                    piecesOf(m)
                        .map(id -> Objects.requireNonNull(receipts.get(id)).figures())
                        .toList())
            .toList();
    Checks checks =
        new Checks(
            plan.prior(),
            figures.stream().flatMap(List::stream).allMatch(Agreement::converged),
            Agreement.of(figures, plan.sweeps()),
            blindWells(stages, shared));
    return new Sampled(
        figures.stream().map(member -> member.stream().map(MemberFit::read).toList()).toList(),
        Optional.of(checks));
  }

  private Stream<PieceId> piecesOf(int member) {
    return IntStream.range(0, plan.panels().size())
        .mapToObj(p -> new PieceId(FieldStages.MEMBER, member, p));
  }

  private List<BlindWell> blindWells(RunResources stages, BlockPlan.Stored shared) {
    List<PlacedWell> wells = blindMembers == 0 ? List.of() : plan.inversion().wells();
    List<PieceId> pieces =
        IntStream.range(0, wells.size() * blindMembers)
            .mapToObj(k -> new PieceId(BlockTasks.BLIND, k % blindMembers, k / blindMembers))
            .toList();
    List<RawReceipt> receipts =
        stages.runner().runAllRaw("Blind wells", shared, pieces, BlockTasks::blind);
    List<BlindWell> results = new ArrayList<>();
    for (int w = 0; w < wells.size(); w++) {
      List<float[]> columns =
          receipts.subList(w * blindMembers, (w + 1) * blindMembers).stream()
              .map(r -> r.figures()[0])
              .toList();
      results.add(
          BlindWell.of(wells.get(w).name(), plan.inversion().cropped(wells.get(w).log()), columns));
    }
    return results;
  }

  @Override
  public long tasks(int members) {
    return (long) members * plan.panels().size() + (long) blindMembers * plan.blindTests().size();
  }

  @Override
  public double seconds(int members) {
    double aCell =
        plan.prior().kind() == Prior.Kind.BLOCKY
            ? SECONDS_A_DRAW * (plan.sweeps() + 40.0) * (plan.inversion().levels().count() + 48)
            : SMOOTH_SECONDS_A_CELL;
    return aCell
        * plan.inversion().traces().time().count()
        * (members * traces(plan.panels()) + blindMembers * traces(plan.blindTests()));
  }

  private static long traces(List<Workplace> places) {
    return places.stream().mapToLong(place -> place.window().size()).sum();
  }
}
