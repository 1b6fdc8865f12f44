package org.seisemble.survey.stack;

import java.util.Arrays;
import org.seisemble.core.Axis;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.segy.TraceHeader;
import org.seisemble.io.segy.TraceReader;
import org.seisemble.numeric.Sinc;

/**
 * Reads traces of a file onto one time axis, whatever their own delays.
 *
 * @param file the file
 * @param time the axis, at the file's interval
 */
public record TraceWindow(SegyFile file, Axis time) {
  private static final double MOST_NOT_FINITE = 0.1;

  /**
   * Returns traces by their indices in the file. Samples that are not finite become zero. A trace
   * that is marked dead, or has more than a tenth of them, becomes all zeros.
   */
  public float[][] read(int[] traces) {
    try (TraceReader reader = file.reader()) {
      return read(reader, traces);
    }
  }

  /** The same, through a reader that is already open. */
  public float[][] read(TraceReader reader, int[] traces) {
    return Arrays.stream(traces)
        .mapToObj(t -> cut(reader.header(t), reader.samples(t)))
        .toArray(float[][]::new);
  }

  private float[] cut(TraceHeader header, float[] samples) {
    double first = (time.first() - header.delay()) / time.step();
    int notFinite = 0;
    for (int i = 0; i < samples.length; i++) {
      if (!Float.isFinite(samples[i])) {
        samples[i] = 0;
        notFinite += i > first - 1 && i < first + time.count() ? 1 : 0;
      }
    }
    return header.dead() || notFinite > MOST_NOT_FINITE * time.count()
        ? new float[time.count()]
        : Sinc.window(samples, first, time.count());
  }
}
