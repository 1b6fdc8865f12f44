package org.seisemble;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.seisemble.core.Axis;
import org.seisemble.io.Location;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.io.segy.ReadOptions;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.segy.SegyWriter;
import org.seisemble.io.segy.TraceHeader;

/** Writes small SEG-Y files for tests. */
public final class TraceFile {
  public static final double INTERVAL = 0.004;

  private record Trace(TraceHeader header, double delay, float[] samples) {}

  private final List<Trace> traces = new ArrayList<>();

  /** Returns a header with only a CDP. */
  public static TraceHeader cdp(int number) {
    return TraceHeader.blank().with(HeaderField.CDP, number);
  }

  /** Returns the samples 1, 2, 3 and so on. */
  public static float[] ramp(int count) {
    float[] samples = new float[count];
    for (int i = 0; i < count; i++) {
      samples[i] = i + 1;
    }
    return samples;
  }

  /** Adds a ramp of 20 samples from time zero. */
  public TraceFile add(TraceHeader header) {
    return add(header, 0, ramp(20));
  }

  /** Adds a trace. */
  public TraceFile add(TraceHeader header, double delay, float[] samples) {
    traces.add(new Trace(header, delay, samples));
    return this;
  }

  /** Writes the traces, and opens the file. */
  public SegyFile write(Path path) {
    int samples = traces.isEmpty() ? 20 : traces.get(0).samples().length;
    Location file = Location.of(path);
    file.write(
        out -> {
          out.write(SegyWriter.fileHeader(List.of(), new Axis(0, INTERVAL, samples), false));
          for (Trace trace : traces) {
            Axis time = new Axis(trace.delay(), INTERVAL, samples);
            SegyWriter.writeTrace(out, trace.header(), time, trace.samples());
          }
        });
    return SegyFile.open(file, ReadOptions.DEFAULT);
  }
}
