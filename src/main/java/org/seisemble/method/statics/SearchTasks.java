package org.seisemble.method.statics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.core.RandomStream;
import org.seisemble.engine.statics.solve.Chain;
import org.seisemble.engine.statics.solve.CycleSampler;
import org.seisemble.engine.statics.solve.Gauge;
import org.seisemble.engine.statics.solve.HeldBack;
import org.seisemble.engine.statics.solve.Polisher;
import org.seisemble.engine.statics.solve.Spread;
import org.seisemble.engine.statics.solve.Tables;
import org.seisemble.numeric.Traces;
import org.seisemble.spark.PieceFile;
import org.seisemble.spark.PieceId;
import org.seisemble.spark.RawPiece;

/** What executors do to find statics. Each task reads only its own panel's traces. */
final class SearchTasks {
  static final String TABLES = "tables";
  static final String CHAIN = "chain";

  /** The most points of a chain's history that the driver is given. */
  private static final int MOST_POINTS = 200;

  private SearchTasks() {}

  static RawPiece tabulate(Plan.Stage stage, PieceId id) {
    return new RawPiece(new float[][] {fresh(stage, id).values()}, new float[0][]);
  }

  /** Runs a chain. Only the first panel's tell their history. */
  static RawPiece chain(Plan.Stage stage, PieceId id) {
    Chain chain =
        stage
            .plan()
            .solver()
            .run(
                stored(stage, id),
                new RandomStream(stage.plan().seed(), id.member(), "statics " + id.panel()));
    int every = chain.powers().length / MOST_POINTS + 1;
    Stream<double[]> history =
        Stream.of(chain.temperatures(), chain.powers(), chain.acceptances())
            .map(
                all ->
                    IntStream.range(0, id.panel() == 0 ? all.length / every : 0)
                        .mapToDouble(n -> all[n * every])
                        .toArray());
    return new RawPiece(
        new float[][] {Traces.narrow(chain.statics())},
        Stream.concat(Stream.of(new double[] {chain.critical()}), history)
            .map(Traces::narrow)
            .toArray(float[][]::new));
  }

  /** Splices a panel's chains, or for the published solvers takes the best. */
  static RawPiece combine(Plan.Stage stage, PieceId id) {
    Tables tables = stored(stage, id);
    Polisher polisher = new Polisher(tables);
    List<double[]> chains =
        stage.chains().stream()
            .map(
                m ->
                    Traces.widen(
                        stage.store().file(new PieceId(CHAIN, m, id.panel())).rows(0, 1)[0]))
            .toList();
    double[] powers =
        chains.stream().mapToDouble(statics -> polisher.at(statics).objective()).toArray();
    Polisher.Solution best =
        IntStream.range(0, powers.length)
            .boxed()
            .sorted(Comparator.comparingDouble(m -> -powers[m]))
            .limit(stage.plan().solver().refines() ? powers.length : 1)
            .map(m -> polisher.at(chains.get(m)))
            .reduce(polisher::splice)
            .orElseThrow();
    Spread spread = stage.part(id).spread();
    Gauge gauge = new Gauge(spread, best.slopes().weights());
    double[] squares = new double[spread.stations()];
    for (double[] statics : chains) {
      double[] apart =
          gauge.remove(
              IntStream.range(0, squares.length)
                  .mapToDouble(k -> statics[k] - best.statics()[k])
                  .toArray());
      Arrays.setAll(squares, k -> squares[k] + apart[k] * apart[k] / chains.size());
    }
    double[] shares =
        Arrays.stream(powers)
            .map(power -> (spread.traces() + power) / (spread.traces() + best.objective()))
            .toArray();
    return answer(
        stage, id, tables, best, shares, Arrays.stream(squares).map(Math::sqrt).toArray());
  }

  /** Finds what is left once the statics so far are applied before the moveout is removed. */
  static RawPiece refine(Plan.Stage stage, PieceId id) {
    Tables tables = fresh(stage, id);
    double[] none = new double[stage.part(id).stations().length];
    return answer(
        stage, id, tables, new Polisher(tables).polish(none), new double[0], new double[0]);
  }

  private static RawPiece answer(
      Plan.Stage stage,
      PieceId id,
      Tables tables,
      Polisher.Solution best,
      double[] shares,
      double[] spreads) {
    Plan plan = stage.plan();
    Spread.Part part = stage.part(id);
    Spread spread = part.spread();
    double[] found = spread.delays(best.statics());
    double[] delays = plan.solver().refines() ? best.slopes().wishes(found) : found;
    double[] applied = spread.delays(part.take(stage.correction().statics()));
    double temperature = best.slopes().temperature(spread);
    int[] core = stage.patch(id).coreTraces(spread);
    return new PanelAnswer(
            Traces.narrow(
                Arrays.stream(core)
                    .mapToDouble(t -> delays[t] + applied[t] / plan.processing().step())
                    .toArray()),
            Traces.narrow(
                Arrays.stream(core)
                    .mapToDouble(t -> best.slopes().weights()[t] / temperature)
                    .toArray()),
            temperature,
            Traces.narrow(shares),
            Traces.narrow(spreads),
            CycleSampler.sample(
                tables, best, plan.draws(), new RandomStream(plan.seed(), id.panel(), "cycles")))
        .piece();
  }

  static RawPiece holdBack(Plan.Stage stage, PieceId id) {
    Plan plan = stage.plan();
    RandomStream random = new RandomStream(plan.seed(), id.panel(), "held back");
    HeldBack held =
        HeldBack.check(
            stage.part(id).spread(),
            plan.search(),
            stage.traces(id),
            tables -> plan.solver().run(tables, random),
            random);
    return new RawPiece(
        new float[0][],
        new float[][] {
          Traces.narrow(
              new double[] {held.heldGain(), held.fittedGain(), held.coverage(), held.traces()})
        });
  }

  private static Tables stored(Plan.Stage stage, PieceId id) {
    PieceFile file = stage.store().file(new PieceId(TABLES, 0, id.panel()));
    return file.location().exists()
        ? new Tables(stage.part(id).spread(), stage.plan().search(), file.rows(0, 1)[0])
        : fresh(stage, id);
  }

  private static Tables fresh(Plan.Stage stage, PieceId id) {
    return Tables.tabulate(stage.part(id).spread(), stage.plan().search(), stage.traces(id));
  }
}
