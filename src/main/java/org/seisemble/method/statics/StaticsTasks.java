package org.seisemble.method.statics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.seisemble.core.RandomStream;
import org.seisemble.engine.prestack.Stacking;
import org.seisemble.engine.statics.solve.Chain;
import org.seisemble.engine.statics.solve.CmpBlocks;
import org.seisemble.engine.statics.solve.Correction;
import org.seisemble.engine.statics.solve.Correlations;
import org.seisemble.engine.statics.solve.HeldBack;
import org.seisemble.engine.statics.solve.LagFit;
import org.seisemble.engine.statics.solve.LagSample;
import org.seisemble.engine.statics.solve.Lags;
import org.seisemble.engine.statics.solve.PanelJoin;
import org.seisemble.engine.statics.solve.PanelSolver;
import org.seisemble.engine.statics.solve.Panels;
import org.seisemble.engine.statics.solve.PhaseFit;
import org.seisemble.engine.statics.solve.Phases;
import org.seisemble.engine.statics.solve.Spread;
import org.seisemble.engine.statics.solve.StationPosterior;
import org.seisemble.engine.statics.solve.TraceCut;
import org.seisemble.numeric.Fourier;
import org.seisemble.numeric.Traces;
import org.seisemble.spark.Cluster;
import org.seisemble.spark.Piece;
import org.seisemble.spark.PieceFile;
import org.seisemble.spark.PieceId;
import org.seisemble.spark.Store;
import org.seisemble.survey.gather.SortedStations;
import org.seisemble.survey.gather.StoredBlocks;

/**
 * What executors do for a panel. Each task reads only that panel's traces.
 *
 * @param correction what is taken out of the traces before they are used
 * @param chains the members whose chains are to be combined; empty in any other stage
 */
record StaticsTasks(
    StaticsInputs inputs, Store store, Correction correction, List<Integer> chains) {
  static final String TABLES = "tables";
  static final String CHAIN = "chain";

  /** The most points of a chain's history that the driver is given. */
  private static final int MOST_POINTS = 200;

  /** The root of the working traces' stack power before and after the correction; one of each. */
  record StackRoots(float[] before, float[] after) {}

  /**
   * Pieces whose rows have values for each trace of a panel's core.
   *
   * @param targets the row of the lags
   * @param weights a later row, of their weights
   */
  record Cores(
      SortedStations stations,
      Panels panels,
      Store store,
      List<PieceId> pieces,
      int targets,
      int weights) {
    Lags read(Integer panel) {
      float[][] rows = store.file(pieces.get(panel)).rows(targets, weights + 1);
      return new Lags(
          stations.of(panels.list().get(panel).core()),
          Traces.widen(rows[rows.length - 1]),
          Traces.widen(rows[0]));
    }

    CmpBlocks<Lags> blocks(Cluster cluster, String stage) {
      int[] sizes =
          panels.list().stream().mapToInt(panel -> stations.traces(panel.core())).toArray();
      return StoredBlocks.of(cluster, stage, this, sizes, Cores::read);
    }
  }

  /** The tasks that draw the posterior. Their rows are stations, so that a slab can be read. */
  record Draws(Cores answers, Optional<LagSample> sample, PanelJoin join, int count, long seed) {
    static final int A_PIECE = 10;

    Piece<Piece.NoFigures> draw(PieceId id) {
      int first = id.panel() * A_PIECE;
      List<Lags> lags =
          sample
              .map(some -> some.blocks(answers.stations.of()))
              .orElseGet(() -> CmpBlocks.onDemand(answers.pieces.size(), answers::read));
      var system = new LagFit(lags, answers.stations.stations(), join.ridge());
      return Piece.ofRows(
          StationPosterior.gaussian(
              system, join.gauge(), seed, first, Math.min(count, first + A_PIECE)));
    }
  }

  StationPosterior.Window window(Integer panel) {
    return StationPosterior.Window.of(inputs.window(panel));
  }

  Piece<Piece.NoFigures> tabulate(PieceId id) {
    return Piece.ofRows(new float[][] {fresh(id).values()});
  }

  /** Runs a chain. Only the first panel's tell their history. */
  Piece<Chain.History> chain(PieceId id) {
    var random = new RandomStream(inputs.settings().seed(), id.member(), "statics " + id.panel());
    Chain chain = inputs.solver().run(stored(id), random);
    return new Piece<>(
        new float[][] {Traces.narrow(chain.statics())},
        chain.history().thinned(id.panel() == 0 ? MOST_POINTS : 0));
  }

  Piece<PanelSolver.Answer> combine(PieceId id) {
    List<double[]> statics =
        chains.stream()
            .map(m -> Traces.widen(store.file(new PieceId(CHAIN, m, id.panel())).rows(0, 1)[0]))
            .toList();
    return piece(solver(id, stored(id)).combine(statics));
  }

  /** Finds what is left once the statics so far are applied before the moveout is removed. */
  Piece<PanelSolver.Answer> refine(PieceId id) {
    return piece(solver(id, fresh(id)).refine());
  }

  private static Piece<PanelSolver.Answer> piece(PanelSolver.Answer answer) {
    return new Piece<>(new float[][] {answer.delays(), answer.weights()}, answer.brief());
  }

  Piece<HeldBack> holdBack(PieceId id) {
    RandomStream random = heldBack(id);
    return Piece.ofFigures(
        HeldBack.check(
            spread(id),
            inputs.search(),
            traces(id),
            tables -> inputs.solver().run(tables, random),
            random));
  }

  Piece<HeldBack.Unshifted> unshifted(PieceId id) {
    return Piece.ofFigures(HeldBack.Unshifted.of(spread(id), traces(id), heldBack(id)));
  }

  Piece<Piece.NoFigures> phases(PieceId id) {
    TraceCut cut = inputs.cut();
    Phases knots = inputs.knots().decimated(cut.decimation());
    Fourier fourier = new Fourier(cut.count() / cut.decimation() + 1);
    Function<float[][], Phases.Evidence> measure =
        gather -> knots.measure(fourier, cut.apply(gather));
    return Piece.ofRows(
        PhaseFit.of(inputs.flat().map(panel(id).core(), correction, measure)).rows());
  }

  /** The rows are the core's stacks before the correction, and then after it. */
  Piece<StackRoots> stack(PieceId id) {
    List<float[]> rows = new ArrayList<>();
    float[] before = {stack(id, Correction.none(inputs.stations().count()), rows)};
    float[] after = {stack(id, correction, rows)};
    return new Piece<>(rows.toArray(float[][]::new), new StackRoots(before, after));
  }

  private float stack(PieceId id, Correction with, List<float[]> rows) {
    record Stacked(float[] trace, double power) {}
    Function<float[][], Stacked> stack =
        gather ->
            new Stacked(
                Stacking.mean(gather), Traces.energy(Stacking.sum(inputs.cut().apply(gather))));
    double power = 0;
    for (Stacked cmp : inputs.flat().map(panel(id).core(), with, stack)) {
      rows.add(cmp.trace);
      power += cmp.power;
    }
    return (float) Math.sqrt(power);
  }

  private RandomStream heldBack(PieceId id) {
    return new RandomStream(inputs.settings().seed(), id.panel(), "held back");
  }

  private PanelSolver solver(PieceId id, Correlations tables) {
    Spread.Part part = inputs.window(id.panel());
    double[] applied = part.spread().delays(part.take(correction.statics()));
    Arrays.setAll(applied, t -> applied[t] / inputs.step());
    return new PanelSolver(
        inputs.panels(),
        id.panel(),
        tables,
        inputs.solver().refines(),
        applied,
        inputs.settings().draws(),
        inputs.settings().seed());
  }

  private Panels.Panel panel(PieceId id) {
    return inputs.panels().list().get(id.panel());
  }

  private Spread spread(PieceId id) {
    return inputs.window(id.panel()).spread();
  }

  private float[][] traces(PieceId id) {
    return inputs.flat().cut(panel(id).window(), correction, inputs.cut());
  }

  private Correlations stored(PieceId id) {
    PieceFile file = store.file(new PieceId(TABLES, 0, id.panel()));
    return file.location().exists()
        ? new Correlations(spread(id), inputs.search(), file.rows(0, 1)[0])
        : fresh(id);
  }

  private Correlations fresh(PieceId id) {
    return Correlations.tabulate(spread(id), inputs.search(), traces(id));
  }
}
