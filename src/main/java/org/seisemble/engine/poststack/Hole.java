package org.seisemble.engine.poststack;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.seisemble.numeric.Traces;

/**
 * The traces that a well crosses.
 *
 * @param crossed which of them it is on at each sample
 */
public record Hole(List<EstimatedTrace> traces, int[] crossed) {
  /** Returns the samples along the hole, of something that each trace has. */
  float[] along(Function<EstimatedTrace, float[]> values) {
    List<float[]> each = traces.stream().map(values).toList();
    return Traces.narrow(
        IntStream.range(0, crossed.length).mapToDouble(i -> each.get(crossed[i])[i]).toArray());
  }

  /** Returns the ages along the hole. One that a fault repeats is left to its first sample. */
  float[] ages() {
    return rising(along(EstimatedTrace::ages));
  }

  /** Returns ages with none below one above it. */
  public static float[] rising(float[] ages) {
    float[] rising = ages.clone();
    for (int i = 1; i < rising.length; i++) {
      rising[i] = Math.max(rising[i], rising[i - 1]);
    }
    return rising;
  }

  /** Returns the hole's place at each age at which a log has a value. */
  WellKriging.Path path(FlatAxis axis, float[] log) {
    float[] x = new float[log.length];
    float[] y = new float[log.length];
    for (int i = 0; i < log.length; i++) {
      x[i] = Float.isNaN(log[i]) ? Float.NaN : (float) traces.get(crossed[i]).x();
      y[i] = (float) traces.get(crossed[i]).y();
    }
    return new WellKriging.Path(axis.flatten(x, ages()), axis.flatten(y, ages()));
  }
}
