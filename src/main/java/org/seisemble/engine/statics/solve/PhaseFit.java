package org.seisemble.engine.statics.solve;

import java.util.Arrays;
import java.util.List;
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

  /** Refits a correction's phases, by least squares, to what each panel measured after it. */
  public static Correction update(Panels panels, Correction before, List<PhaseFit> measured) {
    double[][] phases = before.phases().clone();
    for (int n = 0; n < phases.length; n++) {
      int knot = n;
      double[] leads = panels.byTrace(p -> measured.get(p).rows[knot]);
      double[] weights = panels.byTrace(p -> measured.get(p).rows[phases.length + knot]);
      double total = Arrays.stream(weights).sum();
      double scatter =
          IntStream.range(0, leads.length)
              .mapToDouble(t -> leads[t] * leads[t] * weights[t] * weights[t])
              .sum();
      if (scatter > 0) {
        double temperature = Math.max(scatter / total, 1e-3 * total / leads.length);
        phases[knot] =
            new LagSystem(panels.spread(), weights, temperature / (DEVIATION * DEVIATION))
                .fit(Traces.plus(panels.spread().delays(phases[knot]), 1, leads), phases[knot]);
      }
    }
    return new Correction(before.statics(), before.knots(), phases);
  }
}
