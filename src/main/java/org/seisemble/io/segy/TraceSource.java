package org.seisemble.io.segy;

/** A file's traces as they are stored, by their index from 0. */
interface TraceSource extends AutoCloseable {
  TraceHeader header(int trace);

  /** Returns a header's integers, which hold until another trace is asked for. */
  default HeaderValues values(int trace) {
    return header(trace);
  }

  float[] samples(int trace);

  @Override
  void close();
}
