package org.seisemble.method.enkf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.seisemble.engine.kalman.DataFit;
import org.seisemble.engine.kalman.PackedState;
import org.seisemble.engine.kalman.Problem;
import org.seisemble.engine.kalman.Scheme;
import org.seisemble.engine.kalman.VelocityProfile;
import org.seisemble.engine.waveform.Adequacy;
import org.seisemble.spark.Cost;
import org.seisemble.spark.MemberRunner;
import org.seisemble.spark.Piece;
import org.seisemble.spark.Piece.NoFigures;
import org.seisemble.spark.PieceFile;
import org.seisemble.spark.PieceId;
import org.seisemble.spark.RunResources;
import org.seisemble.spark.Store;

/**
 * Fits the job's own layers to some CMPs, cycle by cycle: a stage of forecasts, then one of
 * updates, whose states are the checkpoints.
 */
final class CycleStages {
  private static final int MEMBERS_A_TASK = 50;
  private static final int USUAL_CYCLES = 40;

  /** The CMPs from the first of a batch, with the state of each; none before the first cycle. */
  record Batch(EnkfInputs inputs, Store store, int first, List<PackedState> states) {
    Scheme.State state(Scheme scheme, int cmp) {
      return states.isEmpty() ? scheme.start() : states.get(cmp - first).state();
    }
  }

  /** A CMP's posterior, and whether its data ask for nothing finer. */
  record Summed(boolean stands, VelocityProfile profile) {}

  private CycleStages() {}

  static Cost cost(EnkfInputs inputs) {
    Problem problem = inputs.problem();
    int unknowns = problem.unknowns();
    long runs = (long) USUAL_CYCLES * inputs.gathers().cmps();
    return new Cost(
        runs * (forecasts(inputs, new PieceId("state", 1, 0)).size() + 1),
        problem.forecastSeconds() / 2 * runs * inputs.members(),
        12L * inputs.members() * problem.data().length * problem.time().count(),
        runs * 12 * unknowns * (inputs.blocks().isPresent() ? inputs.members() : unknowns));
  }

  /** Takes CMPs that follow each other. */
  static List<EnkfStages.Inverted> run(
      EnkfInputs inputs, RunResources resources, List<Integer> cmps) {
    MemberRunner runner = resources.runner();
    Store store = resources.store();
    int first = cmps.get(0);
    var cycles = cmps.stream().map(cmp -> new ArrayList<EnkfResult.Cycle>()).toList();
    PackedState[] states = new PackedState[cmps.size()];
    Batch batch = new Batch(inputs, store, first, List.of());
    List<PieceId> updates = cmps.stream().map(cmp -> new PieceId("state", 1, cmp)).toList();
    while (!updates.isEmpty()) {
      String cycle = "Cycle " + updates.get(0).member();
      List<PieceId> needed =
          runner.missing(updates).stream().flatMap(id -> forecasts(inputs, id).stream()).toList();
      runner.runScratch(cycle + ", forecasts", batch, needed, CycleStages::forecast);
      List<PackedState> updated =
          runner.runAll(cycle + ", update", batch, updates, PackedState.class, CycleStages::update);
      List<PieceId> next = new ArrayList<>();
      for (int n = 0; n < updates.size(); n++) {
        PieceId id = updates.get(n);
        forecasts(inputs, id).forEach(used -> store.file(used).location().delete());
        int k = id.panel() - first;
        states[k] = updated.get(n);
        Scheme.State state = states[k].state();
        cycles.get(k).add(new EnkfResult.Cycle(state.entries(), states[k].failed()));
        if (!state.done()) {
          next.add(new PieceId("state", id.member() + 1, id.panel()));
        }
      }
      batch = new Batch(inputs, store, first, List.of(states));
      updates = next;
    }
    List<PieceId> ids = cmps.stream().map(cmp -> new PieceId("profile", 0, cmp)).toList();
    List<Summed> sums = runner.runAll("Profiles", batch, ids, Summed.class, CycleStages::sumUp);
    return IntStream.range(0, cmps.size())
        .mapToObj(
            k ->
                new EnkfStages.Inverted(
                    new EnkfResult.Cmp(
                        sums.get(k).profile,
                        List.copyOf(cycles.get(k)),
                        List.of(),
                        OptionalDouble.empty()),
                    sums.get(k).stands,
                    ids.get(k)))
        .toList();
  }

  /** Returns the pieces that hold an update's forecasts, a group of members each. */
  private static List<PieceId> forecasts(EnkfInputs inputs, PieceId update) {
    return IntStream.range(0, (inputs.members() - 1) / MEMBERS_A_TASK + 1)
        .mapToObj(group -> new PieceId("forecast" + update.member(), group, update.panel()))
        .toList();
  }

  private static Piece<NoFigures> forecast(Batch batch, PieceId id) {
    Scheme scheme = batch.inputs.scheme(id.panel());
    Scheme.State state = batch.state(scheme, id.panel());
    return Piece.ofRows(scheme.forecast(state, id.member() * MEMBERS_A_TASK, MEMBERS_A_TASK));
  }

  /** Makes the Kalman update. Forecasts that are not in the store are modelled here. */
  private static Piece<PackedState> update(Batch batch, PieceId id) {
    Scheme scheme = batch.inputs.scheme(id.panel());
    Scheme.State state = batch.state(scheme, id.panel());
    int members = scheme.members(state).length;
    List<float[]> rows = new ArrayList<>();
    double seconds = 0;
    for (PieceId group : forecasts(batch.inputs, id)) {
      PieceFile file = batch.store.file(group);
      int count = Math.min(MEMBERS_A_TASK, members - rows.size());
      boolean stored = file.location().exists();
      rows.addAll(
          List.of(stored ? file.rows(0, count) : scheme.forecast(state, rows.size(), count)));
      seconds += stored ? file.engineSeconds() : 0;
    }
    float[][] forecasts = Scheme.screened(rows);
    int failed = (int) Arrays.stream(forecasts).filter(row -> row.length == 0).count();
    if (failed > MemberRunner.MOST_FAILED * members) {
      String share = failed + " of " + members;
      throw new IllegalStateException(
          share + " forecasts are not finite or wild; try a smaller enkf.prior.std");
    }
    return new Piece<>(
        new float[0][], PackedState.of(scheme.update(state, forecasts), failed), seconds);
  }

  private static Piece<Summed> sumUp(Batch batch, PieceId id) {
    Scheme scheme = batch.inputs.scheme(id.panel());
    Problem problem = scheme.problem();
    Scheme.State state = batch.state(scheme, id.panel());
    double[][] members = scheme.members(state);
    DataFit fit = DataFit.of(problem, members);
    var quality =
        new VelocityProfile.Quality(
            fit.misfit(), fit.explained(), state.noise() / problem.band().noiseFactor());
    float[][] rows =
        Arrays.stream(members)
            .map(member -> VelocityProfile.row(problem.layers(member), problem.model()))
            .toArray(float[][]::new);
    boolean stands =
        batch.inputs.refinement().isEmpty()
            || (Double.isInfinite(fit.trusted())
                && Adequacy.holds(batch.inputs.recording(id.panel(), Optional.of(fit.layers()))));
    return new Piece<>(
        EnkfStages.rows(batch.inputs, id.panel(), fit.observed(), fit.modelled()),
        new Summed(stands, VelocityProfile.of(rows, quality, fit.trusted())));
  }
}
