package org.seisemble.io.segy;

import java.util.Objects;

/** Reads traces by their index from 0, on one thread, with the file's amendments made. */
public final class TraceReader implements AutoCloseable {
  private final SegyFile file;
  private final TraceSource stored;

  TraceReader(SegyFile file, boolean map) {
    TraceArray array = file.array();
    this.file = file;
    this.stored =
        array != null
            ? new ArrayTraces(array, file.traces())
            : file.parts().isEmpty() ? new StoredTraces(file, map) : new JoinedTraces(file.parts());
  }

  /** Returns a trace's header, without reading its samples where traces are long. */
  public TraceHeader header(int trace) {
    TraceHeader header = stored.header(Objects.checkIndex(trace, file.traces()));
    for (Amendment amendment : file.amendments()) {
      header = amendment.header(header);
    }
    return header;
  }

  /** Returns the same header's integers more quickly. They hold until another trace is read. */
  public HeaderValues values(int trace) {
    return file.amendments().isEmpty()
        ? stored.values(Objects.checkIndex(trace, file.traces()))
        : header(trace);
  }

  /** Returns a trace's samples in a new array. NaN and infinite samples stay as they are. */
  public float[] samples(int trace) {
    float[] samples = stored.samples(Objects.checkIndex(trace, file.traces()));
    for (Amendment amendment : file.amendments()) {
      if (amendment instanceof Weighting weighting) {
        samples = weighting.samples(stored.header(trace), samples);
      }
    }
    return samples;
  }

  @Override
  public void close() {
    stored.close();
  }
}
