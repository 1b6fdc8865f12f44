package org.seisemble.method.velan;

import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.engine.prestack.Stacking;
import org.seisemble.io.Location;
import org.seisemble.io.picks.VelocityFunction;
import org.seisemble.io.segy.SegyWriter;
import org.seisemble.spark.Piece;
import org.seisemble.spark.PieceId;
import org.seisemble.spark.Store;
import org.seisemble.survey.gather.GatherScanner;
import org.seisemble.survey.gather.Gathers;
import org.seisemble.survey.gather.SettledPicks;
import org.seisemble.survey.picks.RmsField;

/** What executors do in a velocity analysis. A piece is a run of CMPs. */
final class VelanTasks {
  static final int RUN = 128;

  /** What the scan of each CMP in a run found. */
  record Scans(List<SettledPicks.Found> cmps) {}

  /** What the tasks share once there are picks. */
  record Stacks(VelanInputs inputs, List<VelocityFunction> picks, Store store, Location file) {}

  private VelanTasks() {}

  static List<PieceId> pieces(String kind, int cmps) {
    return IntStream.rangeClosed(0, (cmps - 1) / RUN)
        .mapToObj(n -> new PieceId(kind, 0, n))
        .toList();
  }

  private static IntStream run(PieceId id, int count) {
    return IntStream.range(id.panel() * RUN, Math.min(count, (id.panel() + 1) * RUN));
  }

  static Piece<Scans> scan(VelanInputs inputs, PieceId id) {
    try (var scanner = new GatherScanner(inputs.scan())) {
      IntStream cmps = run(id, inputs.analysed().length).map(n -> inputs.analysed()[n]);
      return Piece.ofFigures(
          new Scans(cmps.mapToObj(c -> SettledPicks.Found.of(scanner.scan(c))).toList()));
    }
  }

  static Piece<Piece.NoFigures> stack(Stacks shared, PieceId id) {
    RmsField field = new RmsField(shared.picks);
    try (var scanner = new GatherScanner(shared.inputs.scan())) {
      return Piece.ofRows(
          run(id, shared.inputs.gathers().cmps())
              .mapToObj(c -> Stacking.mean(scanner.flattened(scanner.gather(c), field, c)))
              .toArray(float[][]::new));
    }
  }

  static Boolean write(Stacks shared, List<PieceId> pieces) {
    Gathers gathers = shared.inputs.gathers();
    Axis time = gathers.source().time();
    List<String> text = List.of("Seisemble: stack at the picked velocities");
    shared.file.write(
        out -> {
          out.write(SegyWriter.fileHeader(text, time, gathers.source().file().feet()));
          int cmp = 0;
          for (PieceId id : pieces) {
            for (float[] row : shared.store.file(id).rows(0, Math.min(RUN, gathers.cmps() - cmp))) {
              SegyWriter.writeTrace(out, gathers.stackedHeader(cmp++), time, row);
            }
          }
        });
    return true;
  }
}
