package org.seisemble.method.enkf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.engine.kalman.Appraisal;
import org.seisemble.engine.kalman.Problem;
import org.seisemble.engine.kalman.Scheme;
import org.seisemble.numeric.Traces;
import org.seisemble.spark.MemberRunner;
import org.seisemble.spark.PieceFile;
import org.seisemble.spark.PieceId;
import org.seisemble.spark.RawPiece;
import org.seisemble.spark.Store;

/** What executors do in a cycle. A piece's panel is its CMP. */
final class CycleTasks {
  static final String FORECAST = "forecast";
  static final String STATE = "state";

  private static final int MEMBERS_A_TASK = 50;

  /** A forecast this many times larger than the median one has failed. */
  private static final double WILD = 1e3;

  /**
   * One cycle of a batch of CMPs.
   *
   * @param first the batch's first CMP
   * @param states the stored state of each before the cycle; empty before the first
   */
  record Round(Setup setup, Store store, int first, List<float[][]> states) {
    Scheme.State state(Scheme scheme, int cmp) {
      float[][] stored = states.get(cmp - first);
      return stored.length == 0 ? scheme.start() : StoredState.state(stored);
    }
  }

  private CycleTasks() {}

  /** Returns the pieces that hold a CMP's forecasts in a cycle, a group of members each. */
  static List<PieceId> forecasts(Setup setup, int cycle, int cmp) {
    return IntStream.range(0, (setup.members() - 1) / MEMBERS_A_TASK + 1)
        .mapToObj(group -> new PieceId(FORECAST + cycle, group, cmp))
        .toList();
  }

  static RawPiece forecast(Round round, PieceId id) {
    Problem problem = round.setup.problem(id.panel());
    Scheme scheme = round.setup.scheme(problem);
    return new RawPiece(
        forecast(problem, scheme, round.state(scheme, id.panel()), id.member()), new float[0][]);
  }

  /** A member whose forecast is not finite gives zeros. */
  private static float[][] forecast(Problem problem, Scheme scheme, Scheme.State state, int group) {
    double[][] members = scheme.members(state);
    return Arrays.stream(
            members,
            Math.min(members.length, group * MEMBERS_A_TASK),
            Math.min(members.length, (group + 1) * MEMBERS_A_TASK))
        .map(problem.forecaster(scheme.window(state)))
        .map(row -> Double.isFinite(Traces.energy(row)) ? row : new float[row.length])
        .toArray(float[][]::new);
  }

  /** Makes the Kalman update. Forecasts that are not in the store are modelled here. */
  static RawPiece update(Round round, PieceId id) {
    Problem problem = round.setup.problem(id.panel());
    Scheme scheme = round.setup.scheme(problem);
    Scheme.State state = round.state(scheme, id.panel());
    int members = scheme.members(state).length;
    List<float[]> rows = new ArrayList<>();
    for (PieceId group : forecasts(round.setup, id.member(), id.panel())) {
      PieceFile file = round.store.file(group);
      rows.addAll(
          List.of(
              file.location().exists()
                  ? file.rows(0, Math.min(MEMBERS_A_TASK, members - rows.size()))
                  : forecast(problem, scheme, state, group.member())));
    }
    float[][] forecasts = screened(rows);
    int failed = (int) Arrays.stream(forecasts).filter(row -> row.length == 0).count();
    if (failed > MemberRunner.MOST_FAILED * members) {
      throw new IllegalStateException(
          failed
              + " of "
              + members
              + " forecasts are not finite or wild; try a smaller enkf.prior.std");
    }
    return new RawPiece(
        new float[0][], StoredState.figures(scheme.update(state, forecasts), failed));
  }

  /** Empties the forecasts that are zero or wild. */
  static float[][] screened(List<float[]> rows) {
    double median = rows.stream().mapToDouble(Traces::energy).sorted().toArray()[rows.size() / 2];
    return rows.stream()
        .map(
            row ->
                Traces.energy(row) == 0 || Traces.energy(row) > WILD * WILD * median
                    ? new float[0]
                    : row)
        .toArray(float[][]::new);
  }

  /**
   * The figures are the {@link Profile}'s. The middle CMP's rows are its observed and modelled
   * traces.
   */
  static RawPiece appraise(Round round, PieceId id) {
    Setup setup = round.setup;
    Problem problem = setup.problem(id.panel());
    Scheme scheme = setup.scheme(problem);
    Scheme.State state = round.state(scheme, id.panel());
    double[][] members = scheme.members(state);

    Appraisal appraisal =
        Appraisal.of(problem, members, problem.noise() * setup.band().noiseKept());
    List<float[]> rows = new ArrayList<>();
    for (int x = 0; id.panel() == setup.gathers().cmps() / 2 && x < problem.data().length; x++) {
      float[] observed = problem.data()[x].clone();
      float[] modelled = appraisal.modelled()[x];
      IntStream.range(0, observed.length)
          .filter(i -> Float.isNaN(observed[i]))
          .forEach(
              i -> {
                observed[i] = 0;
                modelled[i] = 0;
              });
      rows.addAll(List.of(observed, modelled));
    }
    return new RawPiece(
        rows.toArray(float[][]::new),
        Profile.figures(members, appraisal, state.noise() / setup.band().noiseFactor()));
  }
}
