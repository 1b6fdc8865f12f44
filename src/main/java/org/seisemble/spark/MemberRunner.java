package org.seisemble.spark;

import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.seisemble.core.InputException;
import org.seisemble.io.Credentials;
import org.seisemble.io.Location;
import org.seisemble.io.Stores;
import org.seisemble.numeric.Kernels;

/**
 * Runs engines, one task a piece, and stores what they give. A piece that is already stored whole
 * is not computed again. A member whose engine throws, or gives a value that is not finite, is
 * dropped and counted.
 */
public final class MemberRunner {
  /** The share of members that may fail before the run stops. */
  public static final double MOST_FAILED = 0.1;

  static final List<Class<?>> RECORDS =
      List.of(Cluster.Stage.class, Store.class, PieceId.class, StoredPiece.class);

  private final Cluster cluster;
  private final Store store;
  private final SortedMap<Integer, String> failures = new TreeMap<>();
  private final Totals totals;
  private final Set<Location> present;
  private final Map<PieceId, StoredPiece> checked = new HashMap<>();

  /** What a run's steps add up to. */
  private static final class Totals {
    private double engineSeconds;
    private boolean vector = true;
  }

  /** Makes a runner that keeps its pieces in a store. */
  public MemberRunner(Cluster cluster, Store store) {
    this(cluster, store, new HashSet<>(store.pieces()), new Totals());
  }

  private MemberRunner(Cluster cluster, Store store, Set<Location> present, Totals totals) {
    this.cluster = cluster;
    this.store = store;
    this.present = present;
    this.totals = totals;
  }

  /** Returns a runner for one step, with members of its own. Its time counts in this one's. */
  MemberRunner forStep(Store own) {
    return new MemberRunner(cluster, own, present, totals);
  }

  /**
   * Makes sure that members' pieces are stored, and returns their figures in the same order. A
   * piece that failed has none.
   */
  public <S, F extends Record> List<Optional<F>> run(
      String stage,
      S shared,
      List<PieceId> pieces,
      Class<F> figures,
      Task<S, PieceId, Piece<F>> engine) {
    return store(stage, shared, pieces, laidOut(engine)).stream()
        .map(piece -> Optional.of(piece).filter(StoredPiece::stored))
        .map(piece -> piece.map(stored -> FigureLayout.figures(figures, stored.figures())))
        .toList();
  }

  /** Runs work that no member can do without; any failure stops the run. */
  public <S, F extends Record> List<F> runAll(
      String stage,
      S shared,
      List<PieceId> pieces,
      Class<F> figures,
      Task<S, PieceId, Piece<F>> engine) {
    List<F> all = new ArrayList<>();
    for (StoredPiece piece : store(stage, shared, pieces, laidOut(engine))) {
      if (!piece.stored()) {
        throw new RunException(stage + " failed: " + piece.failure() + ".");
      }
      all.add(FigureLayout.figures(figures, piece.figures()));
    }
    return all;
  }

  /**
   * The same for pieces that are deleted once another has read them. That one takes their time
   * over, so that it still counts after a resume.
   */
  public <S> void runScratch(
      String stage,
      S shared,
      List<PieceId> pieces,
      Task<S, PieceId, Piece<Piece.NoFigures>> engine) {
    double before = totals.engineSeconds;
    runAll(stage, shared, pieces, Piece.NoFigures.class, engine);
    totals.engineSeconds = before;
  }

  private static <S, F extends Record> Task<S, PieceId, PieceArrays> laidOut(
      Task<S, PieceId, Piece<F>> engine) {
    return (shared, id) -> {
      Piece<F> piece = engine.run(shared, id);
      return new PieceArrays(
          piece.rows(), FigureLayout.arrays(piece.figures()), piece.earlierSeconds());
    };
  }

  private <S> List<StoredPiece> store(
      String stage, S shared, List<PieceId> pieces, Task<S, PieceId, PieceArrays> engine) {
    List<PieceId> missing = missing(pieces);
    Map<PieceId, StoredPiece> reports = new HashMap<>();
    pieces.stream().filter(checked::containsKey).forEach(id -> reports.put(id, checked.remove(id)));
    if (!reports.isEmpty()) {
      cluster
          .progress()
          .note(stage + ": " + reports.size() + " of " + pieces.size() + " already stored");
    }

    Store target = store;
    List<StoredPiece> fresh =
        cluster.run(stage, shared, missing, (inputs, id) -> compute(engine, inputs, id, target));
    for (int i = 0; i < missing.size(); i++) {
      reports.put(missing.get(i), fresh.get(i));
    }
    List<StoredPiece> ordered = new ArrayList<>();
    for (PieceId id : pieces) {
      StoredPiece report = Objects.requireNonNull(reports.get(id));
      totals.engineSeconds += report.engineSeconds();
      totals.vector &= report.vector();
      if (!report.stored()) {
        failures.putIfAbsent(id.member(), report.failure());
      }
      ordered.add(report);
    }
    return ordered;
  }

  /** Returns the members that have not failed, and stops the run if too many have. */
  public List<Integer> survivors(int members) {
    if (failures.size() > MOST_FAILED * members) {
      throw new RunException(
          failureReport(members)
              + " A run stops when more than a tenth fail. The other members stay stored.");
    }
    List<Integer> survivors = new ArrayList<>();
    for (int member = 0; member < members; member++) {
      if (!failures.containsKey(member)) {
        survivors.add(member);
      }
    }
    return survivors;
  }

  /** Returns what the user should know about how the members ran. */
  public List<String> warnings(int members) {
    List<String> warnings = new ArrayList<>();
    if (!failures.isEmpty()) {
      warnings.add(failureReport(members) + " The results leave them out.");
    }
    if (!totals.vector) {
      warnings.add(
          "Some tasks ran on the scalar kernel, which gives the same results more slowly. "
              + cluster.vectorCure());
    }
    return warnings;
  }

  private String failureReport(int members) {
    int first = failures.firstKey();
    return failures.size()
        + " of "
        + members
        + " members failed (member "
        + first
        + ": "
        + failures.get(first)
        + ").";
  }

  /** Returns the CPU time in engines, summed over all pieces, whenever they were computed. */
  public double engineSeconds() {
    return totals.engineSeconds;
  }

  /** Tells whether every piece was computed on the vector kernel. */
  public boolean vector() {
    return totals.vector;
  }

  /** Returns those of some pieces that no earlier run stored whole. */
  public List<PieceId> missing(List<PieceId> pieces) {
    List<PieceId> found =
        pieces.stream()
            .filter(id -> present.contains(store.file(id).location()) && !checked.containsKey(id))
            .toList();
    List<StoredPiece> reports =
        cluster.run("Checking stored work", store, found, (in, id) -> in.file(id).verify());
    for (int i = 0; i < found.size(); i++) {
      Location file = store.file(found.get(i)).location();
      if (reports.get(i).stored()) {
        checked.put(found.get(i), reports.get(i));
      } else {
        present.remove(file);
        cluster.progress().note(file + " is damaged; redoing it");
      }
    }
    return pieces.stream().filter(id -> !checked.containsKey(id)).toList();
  }

  private static <S> StoredPiece compute(
      Task<S, PieceId, PieceArrays> engine, S shared, PieceId id, Store store) {
    long start = cpuNanoseconds();
    PieceArrays piece;
    try {
      piece = engine.run(shared, id);
    } catch (InputException | UncheckedIOException notTheMembersFault) {
      throw notTheMembersFault;
    } catch (RuntimeException e) {
      if (Stores.isOutage(e)) {
        throw e;
      }
      return StoredPiece.failed(Credentials.blanked(e.toString()));
    }
    double seconds = (cpuNanoseconds() - start) / 1e9 + piece.earlierSeconds();
    for (float[] row : piece.rows()) {
      for (float value : row) {
        if (!Float.isFinite(value)) {
          return StoredPiece.failed("a value is not finite");
        }
      }
    }
    return store.file(id).write(piece, seconds, Kernels.vector());
  }

  private static long cpuNanoseconds() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }
}
