package org.seisemble.engine.statics.solve;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.numeric.Traces;

/**
 * Frequency-dependent statics: what the traces of a panel's core ask of each station's phase at
 * each knot, once the delays are out.
 *
 * @param rows the traces' leads at each knot, and then their weights at each
 */
public record PhaseFit(float[][] rows) {
  /** The deviation that a station's phase is expected to have, in radians. */
  private static final double DEVIATION = 0.5;

  /** Collects the evidence of a core's gathers. */
  public static PhaseFit of(List<Phases.Evidence> gathers) {
    int knots = gathers.get(0).leads().length;
    float[][] rows = new float[2 * knots][];
    for (int n = 0; n < knots; n++) {
      int knot = n;
      rows[knot] = joined(gathers.stream().map(each -> each.leads()[knot]));
      rows[knots + knot] = joined(gathers.stream().map(each -> each.weights()[knot]));
    }
    return new PhaseFit(rows);
  }

  private static float[] joined(Stream<double[]> parts) {
    return Traces.narrow(parts.flatMapToDouble(Arrays::stream).toArray());
  }

  /**
   * Refits a correction's phases, by least squares, to what each panel measured after it.
   *
   * @param measured for a knot, the leads and their weights in each panel's core
   */
  public static Correction update(Correction before, IntFunction<CmpBlocks<Lags>> measured) {
    double[][] phases = before.phases().clone();
    for (int knot = 0; knot < phases.length; knot++) {
      CmpBlocks<Lags> cores = measured.apply(knot);
      double[] sums = cores.sum(3, PhaseFit::addScatter);
      double total = sums[0];
      double scatter = sums[1];
      double traces = sums[2];
      if (scatter > 0) {
        double temperature = Math.max(scatter / total, 1e-3 * total / traces);
        double[] start = phases[knot];
        CmpBlocks<Lags> wanted = cores.map(core -> plus(core, start));
        phases[knot] =
            new LagFit(wanted, start.length, temperature / (DEVIATION * DEVIATION)).fit(start);
      }
    }
    return new Correction(before.statics(), before.knots(), phases);
  }

  private static void addScatter(Lags core, double[] sums) {
    double[] leads = core.targets();
    double[] weights = core.weights();
    sums[0] += Arrays.stream(weights).sum();
    sums[1] +=
        IntStream.range(0, leads.length)
            .mapToDouble(t -> leads[t] * leads[t] * weights[t] * weights[t])
            .sum();
    sums[2] += leads.length;
  }

  private static Lags plus(Lags leads, double[] phases) {
    Spread spread = leads.spread();
    return new Lags(
        spread, leads.weights(), Traces.plus(spread.delays(phases), 1, leads.targets()));
  }
}
