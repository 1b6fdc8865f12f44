package org.seisemble.sql;

import org.jspecify.annotations.Nullable;
import org.seisemble.io.segy.HeaderValues;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.segy.TraceHeader;
import org.seisemble.io.segy.TraceReader;

/** The current trace of a file. Nothing is opened, read or decoded until it is asked for. */
final class TraceCursor implements AutoCloseable {
  private final SegyFile file;
  private @Nullable TraceReader reader;
  private @Nullable HeaderValues values;
  private int index;

  TraceCursor(SegyFile file) {
    this.file = file;
  }

  void moveTo(int trace) {
    index = trace;
    values = null;
  }

  SegyFile file() {
    return file;
  }

  /** Returns the trace's place in its file, from 0. */
  int index() {
    return index;
  }

  HeaderValues values() {
    if (values == null) {
      values = reader().values(index);
    }
    return values;
  }

  TraceHeader header() {
    return values() instanceof TraceHeader header ? header : reader().header(index);
  }

  float[] samples() {
    return reader().samples(index);
  }

  private TraceReader reader() {
    if (reader == null) {
      reader = file.scanner();
    }
    return reader;
  }

  @Override
  public void close() {
    if (reader != null) {
      reader.close();
    }
  }
}
