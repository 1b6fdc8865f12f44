package org.seisemble.method.gibbs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.engine.gibbs.block.ChainAgreement;
import org.seisemble.engine.gibbs.block.Noise;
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
import org.seisemble.survey.stack.TrendModel;

/**
 * The stages under the blocky prior: guides from the wells, members by panel, and blind wells.
 *
 * @param blindTests for each well, the tile that predicts it
 * @param stops for each well, the rising places on its path at which a tile needs its log
 */
record BlockStages(
    TiedStack section,
    GibbsInputs.Block settings,
    Noise noise,
    Optional<TrendModel> trend,
    List<Tile> tiles,
    List<Tile> blindTests,
    int[][] stops)
    implements GibbsStages.Sampling {
  private static final double SECONDS_A_DRAW = 1.3e-9;

  static BlockStages of(GibbsInputs inputs, GibbsInputs.Block settings) {
    Tiling tiling = new Tiling(inputs.section().lines(), inputs.section().wells());
    List<Tile> tiles = tiling.panels(settings.panelTraces());
    List<Tile> tests = tiling.blindTests();
    return new BlockStages(
        inputs.section(),
        settings,
        inputs.calibration().noise(),
        inputs.trend(),
        tiles,
        tests,
        tiling.stops(Stream.concat(tiles.stream(), tests.stream()).toList()));
  }

  @Override
  public List<Panel> panels() {
    return tiles.stream().map(Tile::kept).toList();
  }

  @Override
  public GibbsResult.Members run(RunResources resources, int members) {
    MemberRunner runner = resources.runner();
    BlockTasks tasks = new BlockTasks(this, resources.store());
    List<PieceId> guides =
        IntStream.range(0, stops.length)
            .filter(w -> stops[w].length > 0)
            .mapToObj(BlockTasks::guideOf)
            .toList();
    runner.runAll("Carrying logs", tasks, guides, Piece.NoFigures.class, BlockTasks::carry);
    Map<PieceId, BlockTasks.Drawn> all = new HashMap<>();
    for (boolean second : new boolean[] {false, true}) {
      List<PieceId> pieces =
          GibbsStages.pieces(runner.survivors(members), tiles.size()).stream()
              .filter(id -> (tiles.get(id.panel()).edges() > 0) == second)
              .toList();
      GibbsStages.members(
          runner,
          second ? "Members, panels between" : "Members",
          tasks,
          pieces,
          BlockTasks.Drawn.class,
          BlockTasks::member,
          all);
    }
    List<List<BlockTasks.Drawn>> drawn =
        GibbsStages.byMember(runner.survivors(members), tiles.size(), all);
    return new GibbsResult.Members(
        drawn.stream().map(member -> member.stream().map(BlockTasks.Drawn::fit).toList()).toList(),
        drawn.stream().flatMap(List::stream).allMatch(BlockTasks.Drawn::converged),
        ChainAgreement.of(
            drawn.stream()
                .map(member -> member.stream().map(BlockTasks.Drawn::halves).toList())
                .toList(),
            settings.sweeps()),
        blindWells(runner, tasks),
        Optional.empty());
  }

  private List<BlindPrediction> blindWells(MemberRunner runner, BlockTasks tasks) {
    int each = settings.blindMembers();
    List<PlacedWell> wells = each == 0 ? List.of() : section.wells();
    List<PieceId> pieces =
        IntStream.range(0, wells.size() * each)
            .mapToObj(k -> new PieceId("blind", k % each, k / each))
            .toList();
    List<float[]> columns =
        runner
            .runAll("Blind wells", tasks, pieces, BlockTasks.AlongHole.class, BlockTasks::blind)
            .stream()
            .map(BlockTasks.AlongHole::values)
            .toList();
    return IntStream.range(0, wells.size())
        .mapToObj(
            w ->
                BlindPrediction.of(
                    wells.get(w).name(),
                    section.cropped(wells.get(w).log()),
                    section.cropped(section.otherWellsAt(w)),
                    columns.subList(w * each, (w + 1) * each),
                    section.levels().step()))
        .toList();
  }

  @Override
  public long tasks(int members) {
    return (long) members * tiles.size() + (long) settings.blindMembers() * blindTests.size();
  }

  @Override
  public double seconds(int members) {
    double aCell = SECONDS_A_DRAW * (settings.sweeps() + 40.0) * (section.levels().count() + 48);
    return aCell
        * section.traces().time().count()
        * (members * traces(tiles) + settings.blindMembers() * traces(blindTests));
  }

  private static long traces(List<Tile> tiles) {
    return tiles.stream().mapToLong(tile -> tile.window().size()).sum();
  }
}
