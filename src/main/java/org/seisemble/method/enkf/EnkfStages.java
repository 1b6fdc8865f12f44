package org.seisemble.method.enkf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.engine.kalman.DataFit;
import org.seisemble.engine.kalman.PackedState;
import org.seisemble.engine.kalman.Problem;
import org.seisemble.engine.kalman.Scheme;
import org.seisemble.engine.kalman.VelocityProfile;
import org.seisemble.spark.Cost;
import org.seisemble.spark.MemberRunner;
import org.seisemble.spark.Piece;
import org.seisemble.spark.Piece.NoFigures;
import org.seisemble.spark.PieceFile;
import org.seisemble.spark.PieceId;
import org.seisemble.spark.RunResources;
import org.seisemble.spark.Store;

/**
 * Runs every CMP's cycles: a stage of forecasts, then one of updates, whose states are the
 * checkpoints. A piece's panel is its CMP.
 */
public final class EnkfStages {
  public static final List<Class<?>> RECORDS = List.of(Batch.class);

  private static final int MEMBERS_A_TASK = 50;
  private static final int USUAL_CYCLES = 40;

  /** CMPs go in batches, which bounds the forecasts on disk and the states on the driver. */
  private static final int BATCH = 64;

  /** The CMPs from the first of a batch, with the state of each; none before the first cycle. */
  record Batch(EnkfInputs inputs, Store store, int first, List<PackedState> states) {
    Scheme.State state(Scheme scheme, int cmp) {
      return states.isEmpty() ? scheme.start() : states.get(cmp - first).state();
    }
  }

  private EnkfStages() {}

  public static Cost cost(EnkfInputs inputs) {
    Problem problem = inputs.problem();
    int unknowns = problem.unknowns();
    long runs = (long) USUAL_CYCLES * inputs.gathers().cmps();
    return new Cost(
        runs * (forecasts(inputs, new PieceId("state", 1, 0)).size() + 1),
        problem.forecastSeconds() / 2 * runs * inputs.members(),
        12L * inputs.members() * problem.data().length * problem.time().count(),
        runs * 12 * unknowns * (inputs.blocks().isPresent() ? inputs.members() : unknowns));
  }

  public static EnkfResult run(EnkfInputs inputs, RunResources resources) {
    List<EnkfResult.Cmp> cmps = new ArrayList<>();
    for (int first = 0, all = inputs.gathers().cmps(); first < all; first += BATCH) {
      cmps.addAll(invert(inputs, resources, first, Math.min(BATCH, all - first)));
    }
    int count = inputs.problem().data().length;
    PieceFile file = resources.store().file(new PieceId("profile", 0, inputs.middle()));
    float[][] pairs = file.rows(0, 2 * count);
    return new EnkfResult(
        List.copyOf(cmps),
        IntStream.range(0, count).mapToObj(x -> pairs[2 * x]).toArray(float[][]::new),
        IntStream.range(0, count).mapToObj(x -> pairs[2 * x + 1]).toArray(float[][]::new));
  }

  private static List<EnkfResult.Cmp> invert(
      EnkfInputs inputs, RunResources resources, int first, int count) {
    MemberRunner runner = resources.runner();
    Store store = resources.store();
    List<Integer> cmps = IntStream.range(first, first + count).boxed().toList();
    var cycles = cmps.stream().map(cmp -> new ArrayList<EnkfResult.Cycle>()).toList();
    PackedState[] states = new PackedState[count];
    Batch batch = new Batch(inputs, store, first, List.of());
    List<PieceId> updates = cmps.stream().map(cmp -> new PieceId("state", 1, cmp)).toList();
    while (!updates.isEmpty()) {
      String cycle = "Cycle " + updates.get(0).member();
      List<PieceId> needed =
          runner.missing(updates).stream().flatMap(id -> forecasts(inputs, id).stream()).toList();
      runner.runAll(cycle + ", forecasts", batch, needed, NoFigures.class, EnkfStages::forecast);
      List<PackedState> updated =
          runner.runAll(cycle + ", update", batch, updates, PackedState.class, EnkfStages::update);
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
    var profiles = runner.runAll("Profiles", batch, ids, VelocityProfile.class, EnkfStages::sumUp);
    return IntStream.range(0, count)
        .mapToObj(k -> new EnkfResult.Cmp(profiles.get(k), List.copyOf(cycles.get(k))))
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
    for (PieceId group : forecasts(batch.inputs, id)) {
      PieceFile file = batch.store.file(group);
      int count = Math.min(MEMBERS_A_TASK, members - rows.size());
      boolean stored = file.location().exists();
      rows.addAll(
          List.of(stored ? file.rows(0, count) : scheme.forecast(state, rows.size(), count)));
    }
    float[][] forecasts = Scheme.screened(rows);
    int failed = (int) Arrays.stream(forecasts).filter(row -> row.length == 0).count();
    if (failed > MemberRunner.MOST_FAILED * members) {
      String share = failed + " of " + members;
      throw new IllegalStateException(
          share + " forecasts are not finite or wild; try a smaller enkf.prior.std");
    }
    return Piece.ofFigures(PackedState.of(scheme.update(state, forecasts), failed));
  }

  /** The middle CMP's rows are each offset's observed trace, and then its modelled one. */
  private static Piece<VelocityProfile> sumUp(Batch batch, PieceId id) {
    Scheme scheme = batch.inputs.scheme(id.panel());
    Scheme.State state = batch.state(scheme, id.panel());
    double[][] members = scheme.members(state);
    DataFit fit = DataFit.of(scheme.problem(), members);
    float[][] rows =
        new float[id.panel() == batch.inputs.middle() ? 2 * fit.observed().length : 0][];
    Arrays.setAll(rows, n -> (n % 2 == 0 ? fit.observed() : fit.modelled())[n / 2]);
    double noise = state.noise() / scheme.problem().band().noiseFactor();
    return new Piece<>(rows, VelocityProfile.of(members, fit, noise));
  }
}
