package org.seisemble.io.segy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Where a file's traces lie and how they are encoded.
 *
 * @param start the offset of the first trace
 * @param end the offset just past the bytes that belong to traces
 * @param headerBytes the bytes before each trace's samples, a multiple of 240
 */
record Layout(
    ByteOrder order, SampleFormat format, long start, long end, int headerBytes, int samples) {
  /** The most samples in a trace, which keeps a trace's bytes well inside one array. */
  static final int MOST_SAMPLES = 1 << 24;

  int traceBytes() {
    return headerBytes + samples * format.width();
  }

  long offsetOf(long trace) {
    return start + trace * traceBytes();
  }

  long wholeTraces() {
    return (end - start) / traceBytes();
  }

  /** Counts the whole trace headers, one of which may be that of a cut trace. */
  long headers() {
    return wholeTraces() + (spareBytes() >= TraceHeader.BYTES ? 1 : 0);
  }

  long spareBytes() {
    return (end - start) % traceBytes();
  }

  /** Reads the trace header at an offset, or gives a blank one where the traces end first. */
  TraceHeader headerAt(OpenFile file, long offset) {
    return offset + TraceHeader.BYTES > end
        ? TraceHeader.blank()
        : StoredHeader.read(file.read(offset, TraceHeader.BYTES, order), 0, false);
  }

  /** Returns the sample count that a trace's own header states. */
  int statedSamples(OpenFile file, long trace) {
    return headerAt(file, offsetOf(trace)).get(HeaderField.NS);
  }

  /** Reads up to 4096 samples from the middle of a trace, where a mute is least likely. */
  ByteBuffer someSamples(OpenFile file, long trace) {
    int count = Math.min(samples, 4096);
    long skipped = (long) ((samples - count) / 2) * format.width();
    return file.read(offsetOf(trace) + headerBytes + skipped, count * format.width(), order);
  }
}
