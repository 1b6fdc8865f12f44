package org.seisemble.method.velan;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.engine.prestack.Stacking;
import org.seisemble.engine.velan.scan.Picker;
import org.seisemble.io.Location;
import org.seisemble.io.picks.VelocityFunction;
import org.seisemble.io.segy.SegyWriter;
import org.seisemble.numeric.Traces;
import org.seisemble.spark.PieceId;
import org.seisemble.spark.RawPiece;
import org.seisemble.spark.Store;
import org.seisemble.survey.gather.Gathers;
import org.seisemble.survey.picks.RmsField;

/** What executors do in a velocity analysis. A piece is a run of CMPs. */
final class VelanTasks {
  static final int RUN = 128;
  private static final int FIELDS = 7;

  /** What the tasks share once there are picks. */
  record Stacks(VelanPlan plan, List<VelocityFunction> picks, Store store, Location file) {}

  private VelanTasks() {}

  static List<PieceId> pieces(String kind, int count) {
    return IntStream.range(0, (count - 1) / RUN + 1)
        .mapToObj(panel -> new PieceId(kind, 0, panel))
        .toList();
  }

  private static IntStream run(PieceId id, int count) {
    return IntStream.range(id.panel() * RUN, Math.min(count, (id.panel() + 1) * RUN));
  }

  /** Each CMP's events are one figure. */
  static RawPiece scan(VelanPlan plan, PieceId id) {
    try (Analyst analyst = new Analyst(plan)) {
      return new RawPiece(
          new float[0][],
          run(id, plan.analysed().length)
              .mapToObj(
                  n ->
                      Traces.narrow(
                          analyst.scan(plan.analysed()[n]).events().stream()
                              .flatMapToDouble(
                                  e ->
                                      DoubleStream.of(
                                          e.time(),
                                          e.velocity(),
                                          e.weight(),
                                          e.semblance(),
                                          e.fold(),
                                          e.clear() ? 1 : 0,
                                          e.edge() ? 1 : 0))
                              .toArray()))
              .toArray(float[][]::new));
    }
  }

  static List<Picker.Event> events(float[] figure) {
    return IntStream.range(0, figure.length / FIELDS)
        .mapToObj(n -> Arrays.copyOfRange(figure, n * FIELDS, (n + 1) * FIELDS))
        .map(
            e ->
                new Picker.Event(
                    Math.rint(1e4 * e[0]) / 1e4,
                    Math.rint(10.0 * e[1]) / 10,
                    Math.rint(1e3 * e[2]) / 1e3,
                    e[3],
                    (int) e[4],
                    e[5] > 0,
                    e[6] > 0))
        .toList();
  }

  static RawPiece stack(Stacks shared, PieceId id) {
    RmsField field = new RmsField(shared.picks);
    try (Analyst analyst = new Analyst(shared.plan)) {
      return new RawPiece(
          run(id, shared.plan.gathers().cmps())
              .mapToObj(c -> Stacking.mean(analyst.flattened(analyst.gather(c), field, c)))
              .toArray(float[][]::new),
          new float[0][]);
    }
  }

  static Boolean write(Stacks shared, List<PieceId> pieces) {
    Gathers gathers = shared.plan.gathers();
    Axis time = shared.plan.time();
    shared.file.write(
        out -> {
          out.write(
              SegyWriter.fileHeader(
                  List.of("Seisemble: stack at the picked velocities"),
                  time,
                  gathers.source().file().feet()));
          for (PieceId id : pieces) {
            float[][] rows = shared.store.file(id).rows(0, (int) run(id, gathers.cmps()).count());
            for (int n = 0; n < rows.length; n++) {
              SegyWriter.writeTrace(
                  out, gathers.stackedHeader(id.panel() * RUN + n), time, rows[n]);
            }
          }
        });
    return true;
  }
}
