package org.seisemble.method.statics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.engine.statics.solve.LagSystem;
import org.seisemble.engine.statics.solve.Phases;
import org.seisemble.engine.statics.solve.Spread;
import org.seisemble.numeric.Fourier;
import org.seisemble.numeric.Traces;
import org.seisemble.spark.PieceId;
import org.seisemble.spark.RawPiece;
import org.seisemble.spark.RawReceipt;
import org.seisemble.spark.RunResources;

/** Frequency-dependent statics: each station's phase at each knot, once the delays are out. */
final class PhaseFit {
  private static final int PASSES = 4;

  /** The deviation that a station's phase is expected to have, in radians. */
  private static final double DEVIATION = 0.5;

  private PhaseFit() {}

  static Correction run(Plan plan, RunResources stages, double[] statics, int members) {
    Spread spread = plan.spread();
    int knots = plan.processing().phases().frequencies().count();
    double[][] phases = new double[knots][spread.stations()];
    for (int pass = 1; pass <= PASSES; pass++) {
      var stage =
          new Plan.Stage(plan, stages.store(), new Correction(statics, phases.clone()), List.of());
      List<RawReceipt> receipts =
          stages
              .runner()
              .runAllRaw(
                  "Phases, pass " + pass,
                  stage,
                  plan.pieces("phase" + pass, members),
                  PhaseFit::measure);
      for (int knot = 0; knot < knots; knot++) {
        int row = knot;
        double[] leads = Join.byTrace(plan, p -> receipts.get(p).figures()[row]);
        double[] weights = Join.byTrace(plan, p -> receipts.get(p).figures()[knots + row]);
        double total = Arrays.stream(weights).sum();
        double scatter =
            IntStream.range(0, leads.length)
                .mapToDouble(t -> leads[t] * leads[t] * weights[t] * weights[t])
                .sum();
        double[] targets = spread.delays(phases[knot]);
        Arrays.setAll(targets, t -> targets[t] + leads[t]);
        if (scatter > 0) {
          double temperature = Math.max(scatter / total, 1e-3 * total / leads.length);
          phases[knot] =
              new LagSystem(spread, weights, temperature / (DEVIATION * DEVIATION))
                  .fit(targets, phases[knot]);
        }
      }
    }
    return new Correction(statics, phases);
  }

  /** The figures are the core's leads at each knot, and then its weights. */
  private static RawPiece measure(Plan.Stage stage, PieceId id) {
    Processing processing = stage.plan().processing();
    Axis knots = processing.phases().frequencies();
    Phases working =
        new Phases(
            new Axis(
                knots.first() * processing.decimation(),
                knots.step() * processing.decimation(),
                knots.count()));
    Fourier fourier =
        new Fourier(processing.gathers().window().count() / processing.decimation() + 1);
    List<Phases.Evidence> gathers;
    try (Processor processor = new Processor(processing, stage.correction())) {
      gathers =
          Arrays.stream(stage.patch(id).core())
              .mapToObj(c -> working.measure(fourier, processor.working(c)))
              .toList();
    }
    float[][] figures = new float[2 * knots.count()][];
    Arrays.setAll(
        figures,
        n ->
            Traces.narrow(
                gathers.stream()
                    .map(
                        each ->
                            (n < knots.count() ? each.leads() : each.weights())[n % knots.count()])
                    .flatMapToDouble(Arrays::stream)
                    .toArray()));
    return new RawPiece(new float[0][], figures);
  }
}
