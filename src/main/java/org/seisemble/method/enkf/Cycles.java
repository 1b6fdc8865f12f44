package org.seisemble.method.enkf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.engine.kalman.Scheme;
import org.seisemble.io.Location;
import org.seisemble.spark.MemberRunner;
import org.seisemble.spark.PieceId;
import org.seisemble.spark.RawReceipt;
import org.seisemble.spark.RunResources;

/**
 * Runs every CMP's cycles: a stage of forecasts, then one of updates, whose states are the
 * checkpoints.
 */
final class Cycles {
  static final String PROFILE = "profile";

  /** CMPs go in batches, which bounds the forecasts on disk and the states on the driver. */
  private static final int BATCH = 64;

  private Cycles() {}

  static List<Profile> run(Setup setup, RunResources stages) {
    List<Profile> profiles = new ArrayList<>();
    for (int first = 0; first < setup.gathers().cmps(); first += BATCH) {
      profiles.addAll(run(setup, stages, first, Math.min(BATCH, setup.gathers().cmps() - first)));
    }
    return profiles;
  }

  private static List<Profile> run(Setup setup, RunResources stages, int first, int count) {
    MemberRunner runner = stages.runner();
    Function<PieceId, Location> file = id -> stages.store().file(id).location();
    List<float[][]> states = new ArrayList<>(Collections.nCopies(count, new float[0][]));
    List<List<List<Scheme.Entry>>> entries =
        Stream.<List<List<Scheme.Entry>>>generate(ArrayList::new).limit(count).toList();
    int[] failed = new int[count];
    List<Integer> active = IntStream.range(first, first + count).boxed().toList();
    for (int number = 1; !active.isEmpty(); number++) {
      int cycle = number;
      var round = new CycleTasks.Round(setup, stages.store(), first, List.copyOf(states));
      List<PieceId> updates =
          active.stream().map(cmp -> new PieceId(CycleTasks.STATE, cycle, cmp)).toList();
      Function<PieceId, Stream<PieceId>> forecasts =
          id -> CycleTasks.forecasts(setup, cycle, id.panel()).stream();
      runner.runAllRaw(
          "Cycle " + cycle + ", forecasts",
          round,
          runner.missing(updates).stream().flatMap(forecasts).toList(),
          CycleTasks::forecast);
      List<RawReceipt> receipts =
          runner.runAllRaw("Cycle " + cycle + ", update", round, updates, CycleTasks::update);
      updates.stream()
          .flatMap(forecasts)
          .map(file)
          .filter(Location::exists)
          .forEach(Location::delete);
      List<Integer> next = new ArrayList<>();
      for (int n = 0; n < receipts.size(); n++) {
        float[][] figures = receipts.get(n).figures();
        Scheme.State state = StoredState.state(figures);
        int k = active.get(n) - first;
        states.set(k, figures);
        entries.get(k).add(state.entries());
        failed[k] += StoredState.failed(figures);
        if (!state.done()) {
          next.add(active.get(n));
        }
      }
      active = next;
    }
    List<RawReceipt> receipts =
        runner.runAllRaw(
            "Profiles",
            new CycleTasks.Round(setup, stages.store(), first, states),
            IntStream.range(first, first + count)
                .mapToObj(cmp -> new PieceId(PROFILE, 0, cmp))
                .toList(),
            CycleTasks::appraise);
    return IntStream.range(0, count)
        .mapToObj(k -> Profile.of(receipts.get(k).figures(), entries.get(k), failed[k]))
        .toList();
  }
}
