package org.seisemble.engine.waveform;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.numeric.Traces;

/**
 * The logarithm of the gain that the traces were given, as a sum of terms: a constant, a power of
 * time, a taper after the mute, and bells in time that tilt and bend with offset.
 */
final class Gain {
  /** The terms before the bells. */
  static final int CONSTANT = 0;

  static final int POWER = 1;
  static final int FIRST_BELL = 4;

  private static final double[] TAPERS = {0.06, 0.2};
  private static final double SPACING = 0.5;
  private static final int DEGREES = 3;

  private final Axis time;
  private final double seabed;
  private final double[] across;
  private final float[][] bells;

  /** Each trace's first live sample. */
  private final int[] starts;

  private final float[][] tapers;
  private final float[] logs;

  Gain(Recording recording) {
    time = recording.time();
    seabed = Math.max(0.5, recording.firstArrival());
    double farthest = Arrays.stream(recording.offsets()).max().orElseThrow();
    across = Arrays.stream(recording.offsets()).map(x -> x / farthest).toArray();
    double first = recording.seabedTime();
    bells = new float[(int) ((time.last() - first) / SPACING) + 2][];
    Arrays.setAll(bells, b -> series(t -> bell((t - first) / SPACING - b)));
    tapers =
        Arrays.stream(TAPERS)
            .mapToObj(length -> series(t -> StrictMath.exp(-t / length)))
            .toArray(float[][]::new);
    logs = series(t -> StrictMath.log(Math.max(t, time.step()) / seabed));
    starts = Arrays.stream(recording.data()).mapToInt(Recording::firstLive).toArray();
  }

  private static double bell(double x) {
    return StrictMath.exp(-x * x);
  }

  private float[] series(DoubleUnaryOperator value) {
    return Traces.narrow(
        IntStream.range(0, time.count()).mapToDouble(time::at).map(value).toArray());
  }

  int count() {
    return FIRST_BELL + DEGREES * bells.length;
  }

  /** Writes every term's value at one sample. */
  void terms(int trace, int sample, float[] out, int at) {
    out[at + CONSTANT] = 1;
    out[at + POWER] = logs[sample];
    for (int k = 0; k < tapers.length; k++) {
      out[at + POWER + 1 + k] = tapers[k][Math.max(0, sample - starts[trace])];
    }
    float x = (float) across[trace];
    for (int b = 0, k = at + FIRST_BELL; b < bells.length; b++) {
      out[k++] = bells[b][sample];
      out[k++] = bells[b][sample] * x;
      out[k++] = bells[b][sample] * (2 * x * x - x);
    }
  }

  /**
   * Returns the gain along a trace, for the weights that start at some place among the unknowns.
   */
  float[] along(int trace, int samples, double[] unknowns, int first) {
    float[] gain = new float[samples];
    float[] terms = new float[count()];
    for (int i = 0; i < samples; i++) {
      terms(trace, i, terms, 0);
      double sum = 0;
      for (int k = 0; k < terms.length; k++) {
        sum += terms[k] * unknowns[first + k];
      }
      gain[i] = (float) StrictMath.exp(sum);
    }
    return gain;
  }

  /** Tells whether a term is the same at every offset and after every mute. */
  static boolean common(int term) {
    return term <= POWER || (term >= FIRST_BELL && (term - FIRST_BELL) % DEGREES == 0);
  }
}
