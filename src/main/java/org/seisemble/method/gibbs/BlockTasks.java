package org.seisemble.method.gibbs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.seisemble.core.RandomStream;
import org.seisemble.engine.gibbs.GibbsProblem;
import org.seisemble.engine.gibbs.Realization;
import org.seisemble.engine.gibbs.Well;
import org.seisemble.engine.gibbs.block.ChainAgreement;
import org.seisemble.engine.gibbs.block.Guide;
import org.seisemble.engine.gibbs.block.LogCarrier;
import org.seisemble.engine.gibbs.block.PanelFit;
import org.seisemble.engine.gibbs.block.PanelSampler;
import org.seisemble.engine.gibbs.block.Prior;
import org.seisemble.spark.FieldStages;
import org.seisemble.spark.Piece;
import org.seisemble.spark.PieceId;
import org.seisemble.spark.Store;
import org.seisemble.survey.stack.BalancedTraces;
import org.seisemble.survey.stack.Line;
import org.seisemble.survey.stack.Panel;
import org.seisemble.survey.stack.PlacedWell;
import org.seisemble.survey.stack.TiedStack;
import org.seisemble.survey.stack.Tile;

/**
 * What executors do for the block sampler. Each task reads only its own traces.
 *
 * @param store where tasks find guides and their neighbours' panels
 */
record BlockTasks(BlockStages plan, Store store) {
  /** A member's figures on one panel, and whether its Gaussian draw reached its tolerance. */
  record Drawn(PanelFit fit, boolean converged, List<ChainAgreement.Half> halves) {}

  /** A member's values at a blind well. */
  record AlongHole(float[] values) {}

  /** Carries the well numbered as the piece's panel to its stops. A 0 stands for no log. */
  Piece<Piece.NoFigures> carry(PieceId id) {
    TiedStack section = plan.section();
    PlacedWell well = section.wells().get(id.panel());
    Line own = section.lines().get(well.line());
    boolean volume = section.lines().size() > 1;
    int position = own.positions()[well.trace()];
    int[] traces =
        volume
            ? section.lines().stream()
                .mapToInt(line -> line.traces()[line.nearest(position)])
                .toArray()
            : own.traces();
    float[][] logs =
        LogCarrier.carry(
            well.log(),
            new Row(section.traces(), traces),
            volume ? well.line() : well.trace(),
            plan.stops()[id.panel()],
            section.wavelet());
    return Piece.ofRows(
        Arrays.stream(logs).map(log -> replace(log, Float.NaN, 0)).toArray(float[][]::new));
  }

  private record Row(BalancedTraces source, int[] traces) implements LogCarrier.Path {
    @Override
    public int length() {
      return traces.length;
    }

    @Override
    public float[][] read(int from, int to) {
      return source.read(Arrays.copyOfRange(traces, from, to));
    }
  }

  /** Draws one member of one panel. */
  Piece<Drawn> member(PieceId id) {
    Tile tile = plan.tiles().get(id.panel());
    GibbsProblem problem = plan.section().problem(tile.window());
    int first = tile.kept().from() - tile.window().from();
    int end = first + tile.kept().size();
    int[] watched = ChainAgreement.cellsToWatch(first, end, problem.samples(), plan.tiles().size());
    PanelSampler.Draw draw =
        sampler(tile, problem, plan.settings().prior(), edges(id))
            .draw(
                plan.settings().sweeps(),
                watched,
                new RandomStream(plan.section().seed(), id.member(), "block"));
    Realization kept =
        new Realization(
            Arrays.copyOfRange(draw.realization().model(), first, end),
            draw.realization().misfits());
    GibbsProblem keptData =
        new GibbsProblem(
            Arrays.copyOfRange(problem.data(), first, end),
            problem.wavelet(),
            problem.levels(),
            List.of());
    return new Piece<>(
        plan.section().cropped(kept.model()),
        new Drawn(PanelFit.of(keptData, kept), draw.converged(), ChainAgreement.halves(draw)));
  }

  /** Draws one member at the well numbered as the piece's panel, without that well. */
  Piece<AlongHole> blind(PieceId id) {
    Tile tile = plan.blindTests().get(id.panel());
    GibbsProblem problem = plan.section().without(id.panel()).problem(tile.window());
    RandomStream random =
        new RandomStream(plan.section().seed(), id.member(), "blind " + id.panel());
    float[][] model =
        sampler(tile, problem, plan.settings().blindPriors().get(id.panel()), List.of())
            .draw(plan.settings().sweeps(), new int[0], random)
            .realization()
            .model();
    float[] along =
        plan.section()
            .wells()
            .get(id.panel())
            .along(
                at ->
                    model[
                        Math.max(
                            0, Math.min(model.length - 1, at.trace() - tile.window().from()))]);
    return Piece.ofFigures(new AlongHole(plan.section().cropped(along)));
  }

  private PanelSampler sampler(Tile tile, GibbsProblem problem, Prior prior, List<Well> edges) {
    List<Guide> guides = new ArrayList<>();
    for (Tile.Route route : tile.routes()) {
      int row = Arrays.binarySearch(plan.stops()[route.well()], route.stop());
      float[] log = store.file(guideOf(route.well())).rows(row, row + 1)[0];
      guides.add(
          new Guide(route.trace(), replace(log, 0, Float.NaN), route.along(), route.across()));
    }
    var context =
        new PanelSampler.Context(
            guides,
            edges,
            plan.trend().map(model -> model.values(tile.window())),
            plan.section().part(tile.window()).origin());
    return new PanelSampler(problem, prior, plan.noise(), context);
  }

  /** Returns the piece that holds a well's guides. */
  static PieceId guideOf(int well) {
    return new PieceId("guide", 0, well);
  }

  /** Returns the traces that this member's first round has fixed at the ends of a panel. */
  private List<Well> edges(PieceId id) {
    Tile tile = plan.tiles().get(id.panel());
    List<Well> edges = new ArrayList<>();
    for (int p : new int[] {id.panel() - 1, id.panel() + 1}) {
      if (tile.edges() > 0 && p < plan.tiles().size()) {
        Panel other = plan.tiles().get(p).kept();
        int from = Math.max(other.from(), tile.window().from());
        int to = Math.min(other.to(), tile.window().to());
        float[][] rows =
            store
                .file(new PieceId(FieldStages.MEMBER, id.member(), p))
                .rows(from - other.from(), to - other.from());
        for (int j = from; j < to; j++) {
          edges.add(new Well(j - tile.window().from(), plan.section().padded(rows[j - from]), 0));
        }
      }
    }
    return edges;
  }

  private static float[] replace(float[] values, float old, float with) {
    float[] replaced = values.clone();
    for (int i = 0; i < values.length; i++) {
      replaced[i] = Float.compare(values[i], old) == 0 ? with : values[i];
    }
    return replaced;
  }
}
