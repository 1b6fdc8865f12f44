package org.seisemble.method.dix;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.io.text.Plausible;
import org.seisemble.spark.FieldStages;
import org.seisemble.spark.MemberRunner;
import org.seisemble.spark.PieceId;
import org.seisemble.spark.RunResources;
import org.seisemble.survey.picks.Sites;
import org.seisemble.survey.stack.Stack;

/**
 * The stages of Super Dix: a fit for each tile, its realizations, and their spread.
 *
 * @param reach the tiles' median, in CMPs
 * @param inBand how many of the held-back picks lie in their P10-P90 band
 */
record Lateral(Nodes nodes, List<Integer> members, double reach, long heldBack, long inBand) {
  /** Takes the CMPs that have possible picks, and the stack to follow. */
  static Lateral run(
      DixPlan plan, Settings settings, Sites live, Optional<Stack> stack, RunResources stages) {
    List<Tile> tiles = Tile.over(live);
    List<Grid> grids =
        stack.map(Grid::of).map(grid -> grid.only(grid.sites().order())).stream().toList();
    Function<List<Integer>, LateralTasks.Shared> shared =
        members ->
            new LateralTasks.Shared(
                plan,
                settings,
                tiles,
                grids,
                stack.map(Stack::recorded).orElse(plan.axis()),
                stages.store(),
                members);
    MemberRunner runner = stages.runner();
    List<float[]> fits =
        runner
            .runAllRaw(
                "Coupling the CMPs",
                shared.apply(List.of()),
                IntStream.range(0, tiles.size()).mapToObj(LateralTasks::fitOf).toList(),
                LateralTasks::fit)
            .stream()
            .map(receipt -> receipt.figures()[0])
            .toList();
    runner.runRaw(
        "Realizations",
        shared.apply(List.of()),
        IntStream.range(0, settings.members())
            .boxed()
            .flatMap(member -> pieces(FieldStages.MEMBER, member, tiles))
            .toList(),
        LateralTasks::realize);
    List<Integer> members = runner.survivors(settings.members());
    List<PieceId> ids = pieces("spread", settings.members(), tiles).toList();
    runner.runAllRaw("Statistics", shared.apply(members), ids, LateralTasks::summarise);
    return new Lateral(
        Nodes.of(ids, tiles.stream().map(Tile::coreSites).toList()),
        members,
        Plausible.typical(fits.stream().mapToDouble(fit -> fit[0]).toArray()),
        fits.stream().mapToLong(fit -> (long) fit[1]).sum(),
        fits.stream().mapToLong(fit -> (long) fit[2]).sum());
  }

  private static Stream<PieceId> pieces(String kind, int member, List<Tile> tiles) {
    return IntStream.range(0, tiles.size()).mapToObj(tile -> new PieceId(kind, member, tile));
  }
}
