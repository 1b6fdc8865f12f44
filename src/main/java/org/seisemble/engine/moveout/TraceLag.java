package org.seisemble.engine.moveout;

import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.engine.prestack.Stacking;
import org.seisemble.numeric.Traces;

/**
 * How a flattened trace correlates with the stack of the others, as it is and reversed.
 *
 * @param lag the delay of the recorded trace, in seconds, at which it correlates best
 * @param reversedLag the same for the trace with its sign changed
 */
public record TraceLag(float lag, float correlation, float reversedLag, float reversedCorrelation) {
  /** Measures each trace, over lags of up to some seconds. */
  public static List<TraceLag> of(FlatGather flat, double reach) {
    if (flat.traces.length == 0) {
      return List.of();
    }
    float[] sum = Stacking.sum(flat.traces);
    int most = (int) Math.min(sum.length / 2, Math.round(reach / flat.gather.time.step()));
    return IntStream.range(0, flat.traces.length).mapToObj(x -> of(flat, x, sum, most)).toList();
  }

  private static TraceLag of(FlatGather flat, int x, float[] sum, int most) {
    float[] trace = flat.traces[x];
    float[] pilot = new float[trace.length];
    for (int i = 0; i < pilot.length; i++) {
      pilot[i] = trace[i] == 0 ? 0 : sum[i] - trace[i];
    }
    float[] products = new float[2 * most + 1];
    for (int lag = -most; lag <= most; lag++) {
      float[] moved = new float[trace.length];
      System.arraycopy(
          trace,
          Math.max(0, lag),
          moved,
          Math.max(0, -lag),
          Math.max(0, trace.length - Math.abs(lag)));
      products[lag + most] = (float) Traces.dot(pilot, moved);
    }
    products =
        Traces.times(
            products, 1 / Math.sqrt(Traces.dot(pilot, pilot) * Traces.dot(trace, trace) + 1e-20));
    double seconds =
        most == 0
            ? 0
            : flat.gather.time.step()
                * IntStream.range(0, flat.times.knots.length)
                    .filter(k -> x < flat.mute.fold(k))
                    .mapToDouble(k -> flat.times.compression(k, x))
                    .average()
                    .orElse(1);
    double best = Traces.peak(products);
    double worst = Traces.peak(Traces.times(products, -1));
    return new TraceLag(
        (float) (seconds * (best - most)),
        products[(int) Math.round(best)],
        (float) (seconds * (worst - most)),
        -products[(int) Math.round(worst)]);
  }
}
