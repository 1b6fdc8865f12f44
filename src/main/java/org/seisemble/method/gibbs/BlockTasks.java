package org.seisemble.method.gibbs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.core.RandomStream;
import org.seisemble.engine.gibbs.GibbsProblem;
import org.seisemble.engine.gibbs.Realization;
import org.seisemble.engine.gibbs.Well;
import org.seisemble.engine.gibbs.block.Carrier;
import org.seisemble.engine.gibbs.block.Guide;
import org.seisemble.engine.gibbs.block.PanelSampler;
import org.seisemble.engine.gibbs.block.Prior;
import org.seisemble.spark.FieldStages;
import org.seisemble.spark.PieceId;
import org.seisemble.spark.RawPiece;
import org.seisemble.survey.stack.Line;

/** What executors do for the block sampler. Each task reads only its own traces. */
final class BlockTasks {
  static final String GUIDE = "guide";
  static final String BLIND = "blind";

  private BlockTasks() {}

  /** Carries the well numbered as the piece's panel to its stops. A 0 stands for no log. */
  static RawPiece carry(BlockPlan.Stored shared, PieceId id) {
    Inversion inversion = shared.plan().inversion();
    PlacedWell well = inversion.wells().get(id.panel());
    Line own = inversion.lines().get(well.line());
    boolean volume = inversion.lines().size() > 1;
    int position = own.positions()[well.trace()];
    int[] traces =
        volume
            ? inversion.lines().stream()
                .mapToInt(line -> line.traces()[line.nearest(position)])
                .toArray()
            : own.traces();
    float[][] logs =
        Carrier.carry(
            well.log(),
            new Row(inversion.traces(), traces),
            volume ? well.line() : well.trace(),
            shared.plan().stops()[id.panel()],
            inversion.wavelet());
    return new RawPiece(
        Arrays.stream(logs).map(log -> replace(log, Float.NaN, 0)).toArray(float[][]::new),
        new float[0][]);
  }

  private record Row(BalancedTraces source, int[] traces) implements Carrier.Path {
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
  static RawPiece member(BlockPlan.Stored shared, PieceId id) {
    BlockPlan plan = shared.plan();
    Workplace place = plan.panels().get(id.panel());
    GibbsProblem problem = plan.inversion().problem(place.window());
    int first = place.kept().from() - place.window().from();
    int end = first + place.kept().size();
    int[] watched = Agreement.cellsToWatch(first, end, problem.samples(), plan.panels().size());
    PanelSampler.Draw draw =
        sampler(shared, place, problem, plan.prior(), edges(shared, id))
            .draw(
                plan.sweeps(),
                watched,
                new RandomStream(plan.inversion().seed(), id.member(), "block"));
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
    float[][] figures =
        Stream.of(MemberFit.of(keptData, kept).figures(), Agreement.figures(draw))
            .flatMap(Arrays::stream)
            .toArray(float[][]::new);
    return new RawPiece(plan.inversion().cropped(kept.model()), figures);
  }

  /** Draws one member at the well numbered as the piece's panel, without that well. */
  static RawPiece blind(BlockPlan.Stored shared, PieceId id) {
    BlockPlan plan = shared.plan();
    Workplace place = plan.blindTests().get(id.panel());
    int trace = place.kept().from() - place.window().from();
    GibbsProblem all = plan.inversion().problem(place.window());
    List<Well> others = all.wells().stream().filter(well -> well.trace() != trace).toList();
    GibbsProblem problem = new GibbsProblem(all.data(), all.wavelet(), all.levels(), others);
    RandomStream random =
        new RandomStream(plan.inversion().seed(), id.member(), "blind " + id.panel());
    float[][] model =
        sampler(shared, place, problem, plan.blindPriors().get(id.panel()), List.of())
            .draw(plan.sweeps(), new int[0], random)
            .realization()
            .model();
    return new RawPiece(new float[0][], new float[][] {plan.inversion().cropped(model[trace])});
  }

  private static PanelSampler sampler(
      BlockPlan.Stored shared,
      Workplace place,
      GibbsProblem problem,
      Prior prior,
      List<Well> edges) {
    BlockPlan plan = shared.plan();
    List<Guide> guides = new ArrayList<>();
    for (Workplace.Route route : place.routes()) {
      int row = Arrays.binarySearch(plan.stops()[route.well()], route.stop());
      float[] log = shared.store().file(guideOf(route.well())).rows(row, row + 1)[0];
      guides.add(
          new Guide(route.trace(), replace(log, 0, Float.NaN), route.along(), route.across()));
    }
    var context =
        new PanelSampler.Context(
            guides,
            edges,
            plan.trend().stream().findAny().map(model -> model.values(place.window())),
            plan.inversion().part(place.window()).origin());
    return new PanelSampler(problem, prior, plan.noise(), context);
  }

  /** Returns the piece that holds a well's guides. */
  static PieceId guideOf(int well) {
    return new PieceId(GUIDE, 0, well);
  }

  /** Returns the traces that this member's first round has fixed at the ends of a panel. */
  private static List<Well> edges(BlockPlan.Stored shared, PieceId id) {
    BlockPlan plan = shared.plan();
    Workplace place = plan.panels().get(id.panel());
    List<Well> edges = new ArrayList<>();
    for (int p : IntStream.of(id.panel() - 1, id.panel() + 1).toArray()) {
      if (place.edges() > 0 && p < plan.panels().size()) {
        Panel other = plan.panels().get(p).kept();
        int from = Math.max(other.from(), place.window().from());
        int to = Math.min(other.to(), place.window().to());
        float[][] rows =
            shared
                .store()
                .file(new PieceId(FieldStages.MEMBER, id.member(), p))
                .rows(from - other.from(), to - other.from());
        for (int j = from; j < to; j++) {
          edges.add(
              new Well(j - place.window().from(), plan.inversion().padded(rows[j - from]), 0));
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
