package org.seisemble.method.velan;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.engine.prestack.Stacking;
import org.seisemble.io.Location;
import org.seisemble.io.picks.VelocityFunction;
import org.seisemble.io.segy.SegyWriter;
import org.seisemble.spark.Piece;
import org.seisemble.spark.PieceFile;
import org.seisemble.spark.PieceId;
import org.seisemble.spark.SegyExport;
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
  record Stacks(VelanInputs inputs, List<VelocityFunction> picks, Store store) {}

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

  static SegyExport.Output output(Gathers gathers, Location file) {
    return new SegyExport.Output(
        file,
        List.of("Seisemble: stack at the picked velocities"),
        gathers.source().time(),
        gathers.source().file().feet(),
        gathers.cmps());
  }

  static void write(Stacks shared, String kind, int from, int to, OutputStream out)
      throws IOException {
    Gathers gathers = shared.inputs.gathers();
    for (int cmp = from; cmp < to; ) {
      int run = cmp / RUN;
      PieceFile piece = shared.store.file(new PieceId(kind, 0, run));
      for (float[] row : piece.rows(cmp % RUN, Math.min(RUN, to - run * RUN))) {
        SegyWriter.writeTrace(out, gathers.stackedHeader(cmp++), gathers.source().time(), row);
      }
    }
  }
}
