package org.seisemble.method.statics;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.seisemble.core.RandomStream;
import org.seisemble.engine.statics.solve.CycleSampler;
import org.seisemble.engine.statics.solve.Gauge;
import org.seisemble.engine.statics.solve.LagSystem;
import org.seisemble.engine.statics.solve.Spread;
import org.seisemble.numeric.Traces;
import org.seisemble.spark.PieceId;
import org.seisemble.spark.RawPiece;
import org.seisemble.spark.RunResources;
import org.seisemble.spark.Store;

/** Draws of every station's error at the posterior's temperature, kept in the store. */
final class Posterior {
  private static final int DRAWS_A_TASK = 10;

  /** What the tasks share. */
  record Shared(LagSystem system, int draws, long seed) {}

  private final Store store;
  private final List<PieceId> pieces;
  private final Map<Integer, List<CycleSampler.Jump>> jumps = new HashMap<>();
  private final double[] spreads;

  Posterior(Plan plan, RunResources stages, Searcher.Found found, int members) {
    store = stages.store();
    pieces =
        IntStream.range(0, (plan.draws() - 1) / DRAWS_A_TASK + 1)
            .mapToObj(n -> new PieceId("draws", members, n))
            .toList();
    stages
        .runner()
        .runAllRaw(
            "Posterior draws",
            new Shared(found.join().system(), plan.draws(), plan.seed()),
            pieces,
            Posterior::draw);
    spreads = new double[plan.spread().stations()];
    // A station takes its cycles and its chains' spread from the panel that has most of its traces.
    int[] most = new int[spreads.length];
    for (int p = 0; p < plan.patches().size(); p++) {
      Spread.Part part = plan.spread().part(plan.patches().get(p).window());
      int[][] traces = part.spread().tracesOfStations();
      var own =
          found.last().get(p).jumps().stream()
              .collect(Collectors.groupingBy(CycleSampler.Jump::station));
      for (int k = 0; k < traces.length; k++) {
        int station = part.stations()[k];
        if (traces[k].length > most[station]) {
          most[station] = traces[k].length;
          spreads[station] = found.combined().get(p).spreads()[k];
          jumps.put(station, own.getOrDefault(k, List.of()));
        }
      }
    }
  }

  /** The rows are stations, so that a slab of them can be read from every piece. */
  private static RawPiece draw(Shared shared, PieceId id) {
    LagSystem system = shared.system();
    Gauge gauge = new Gauge(system.spread(), system.weights());
    int first = id.panel() * DRAWS_A_TASK;
    float[][] rows =
        new float[system.spread().stations()][Math.min(DRAWS_A_TASK, shared.draws() - first)];
    for (int n = 0; n < rows[0].length; n++) {
      double[] error =
          gauge.remove(system.drawError(new RandomStream(shared.seed(), first + n, "posterior")));
      for (int k = 0; k < rows.length; k++) {
        rows[k][n] = (float) error[k];
      }
    }
    return new RawPiece(rows, new float[0][]);
  }

  /** Returns some stations' errors in working samples, each station's in rising order. */
  float[][] errors(int from, int to) {
    List<float[][]> slabs = pieces.stream().map(id -> store.file(id).rows(from, to)).toList();
    float[][] errors = new float[to - from][];
    for (int k = 0; k < errors.length; k++) {
      int row = k;
      errors[k] =
          Traces.narrow(
              slabs.stream()
                  .flatMapToDouble(slab -> Arrays.stream(Traces.widen(slab[row])))
                  .toArray());
      for (CycleSampler.Jump jump : jumps.getOrDefault(from + k, List.of())) {
        errors[k][jump.draw()] += jump.samples();
      }
      Arrays.sort(errors[k]);
    }
    return errors;
  }

  /** Returns the chains' rms distance from a station's static, in working samples. */
  double spread(int station) {
    return spreads[station];
  }
}
