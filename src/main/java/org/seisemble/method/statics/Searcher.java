package org.seisemble.method.statics;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.seisemble.engine.statics.solve.HeldBack;
import org.seisemble.io.Location;
import org.seisemble.spark.MemberRunner;
import org.seisemble.spark.PieceId;
import org.seisemble.spark.RawPiece;
import org.seisemble.spark.RawReceipt;
import org.seisemble.spark.RunResources;
import org.seisemble.spark.Task;

/** The stages that find the statics: tables, chains, their combination, and the join of panels. */
final class Searcher {
  private static final String ANSWER = "answer";

  /** Beyond this, storing the tables costs more than working them out again for each chain. */
  private static final long MOST_STORED_BYTES = 2_000_000_000L;

  /**
   * Moveout stretches a static, so raw data take this many further passes with it applied first.
   */
  private static final int FURTHER_PASSES = 2;

  private static final int MOST_CHECKED_PANELS = 4;

  /**
   * What the search found.
   *
   * @param combined each panel's combination of its chains
   * @param last each panel's answer in the last pass
   * @param histories for each chain of the first panel: its critical temperature, then its
   *     temperatures, powers and acceptances
   */
  record Found(
      Join join,
      List<PanelAnswer> combined,
      List<PanelAnswer> last,
      List<float[][]> histories,
      HeldBack heldBack) {}

  private final Plan plan;
  private final RunResources stages;
  private final int members;

  Searcher(Plan plan, RunResources stages, int members) {
    this.plan = plan;
    this.stages = stages;
    this.members = members;
  }

  Found run() {
    MemberRunner runner = stages.runner();
    Plan.Stage start = stage(Correction.none(plan.spread().stations()), List.of());
    List<PieceId> tables = plan.pieces(SearchTasks.TABLES, 0);
    if (plan.patches().stream().mapToLong(plan::tableBytes).sum() <= MOST_STORED_BYTES) {
      runner.runAllRaw(
          "Tables",
          start,
          tables.stream()
              .filter(id -> !file(new PieceId(ANSWER, members, id.panel())).exists())
              .toList(),
          SearchTasks::tabulate);
    }
    // The conventional solver has no random numbers, so its chains would all be the same.
    int chains = plan.solver().kind() == Solver.Kind.CROSS_CORRELATION ? 1 : members;
    List<PieceId> pieces =
        IntStream.range(0, chains)
            .mapToObj(m -> plan.pieces(SearchTasks.CHAIN, m))
            .flatMap(List::stream)
            .toList();
    List<RawReceipt> receipts = runner.runRaw("Chains", start, pieces, SearchTasks::chain);
    List<Integer> survivors = runner.survivors(chains);
    List<PanelAnswer> combined =
        answers(
            "Combining chains", ANSWER, stage(start.correction(), survivors), SearchTasks::combine);
    tables.stream().map(this::file).filter(Location::exists).forEach(Location::delete);

    List<PanelAnswer> last = combined;
    Join join = Join.of(plan, last);
    boolean raw = !plan.processing().picks().isEmpty() && plan.solver().refines();
    for (int pass = 2; raw && pass < 2 + FURTHER_PASSES; pass++) {
      Plan.Stage next = stage(new Correction(join.seconds(plan), new double[0][]), List.of());
      last = answers("Pass " + pass, "pass" + pass, next, SearchTasks::refine);
      join = Join.of(plan, last);
    }
    return new Found(
        join,
        combined,
        last,
        survivors.stream().map(m -> receipts.get(m * tables.size()).figures()).toList(),
        holdBack(start));
  }

  private HeldBack holdBack(Plan.Stage start) {
    int panels = plan.patches().size();
    int count = Math.min(panels, MOST_CHECKED_PANELS);
    List<PieceId> pieces =
        IntStream.range(0, count)
            .mapToObj(n -> new PieceId("held-back", 0, (2 * n + 1) * panels / (2 * count)))
            .toList();
    List<RawReceipt> receipts =
        stages.runner().runAllRaw("Held-back traces", start, pieces, SearchTasks::holdBack);
    IntToDoubleFunction mean =
        n ->
            receipts.stream()
                .mapToDouble(receipt -> receipt.figures()[0][n])
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    return new HeldBack(
        mean.applyAsDouble(0),
        mean.applyAsDouble(1),
        mean.applyAsDouble(2),
        (int) Math.round(count * mean.applyAsDouble(3)));
  }

  /**
   * What depends on all chains is stored under their number, so that more members start it anew.
   */
  private List<PanelAnswer> answers(
      String name, String kind, Plan.Stage stage, Task<Plan.Stage, PieceId, RawPiece> task) {
    return stages.runner().runAllRaw(name, stage, plan.pieces(kind, members), task).stream()
        .map(PanelAnswer::of)
        .toList();
  }

  private Plan.Stage stage(Correction correction, List<Integer> chains) {
    return new Plan.Stage(plan, stages.store(), correction, chains);
  }

  private Location file(PieceId id) {
    return stages.store().file(id).location();
  }
}
