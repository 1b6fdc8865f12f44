package org.seisemble.io.segy;

import java.util.Arrays;
import org.seisemble.io.array.NumberArray;
import org.seisemble.numeric.Traces;

/**
 * Reads an array's traces. Where time is the slowest axis, a trace takes one request for each
 * sample, so its neighbours are read with it: more of them while traces are taken in order.
 */
final class ArrayTraces implements TraceSource {
  private static final int FEWEST_TOGETHER = 64;
  private static final int MOST_NUMBERS = 1 << 22;

  private final TraceArray array;
  private final int traces;
  private final NumberArray.Reader reader;
  private float[][] held = new float[0][];
  private int first;

  ArrayTraces(TraceArray array, int traces) {
    this.array = array;
    this.traces = traces;
    this.reader = array.numbers().reader();
  }

  @Override
  public TraceHeader header(int trace) {
    return array.header(trace);
  }

  @Override
  public float[] samples(int trace) {
    int samples = array.samples();
    if (array.contiguous()) {
      return read((long) trace * samples, samples);
    }
    if (trace < first || trace - first >= held.length) {
      int wanted = Math.max(FEWEST_TOGETHER, trace == first + held.length ? 2 * held.length : 0);
      first = trace;
      held =
          new float[Math.max(1, Math.min(Math.min(wanted, MOST_NUMBERS / samples), traces - trace))]
              [samples];
      for (int i = 0; i < samples; i++) {
        float[] slice = read((long) i * traces + first, held.length);
        for (int t = 0; t < slice.length; t++) {
          held[t][i] = slice[t];
        }
      }
    }
    return held[trace - first].clone();
  }

  private float[] read(long from, int count) {
    double[] values = reader.read(from, count);
    Arrays.setAll(
        values, k -> array.numbers().equal(values[k], array.gap()) ? Double.NaN : values[k]);
    return Traces.narrow(values);
  }

  @Override
  public void close() {
    reader.close();
  }
}
