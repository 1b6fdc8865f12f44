package org.seisemble.io.segy;

import java.nio.ByteBuffer;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads the traces of a SEG-Y or SU file. The read-ahead doubles while traces are taken in order
 * and falls back to one trace after a jump, so both patterns read little that is not used.
 */
final class StoredTraces implements TraceSource {
  private static final int MOST_AHEAD_BYTES = 1 << 20;

  /** Up to this size, reading through a trace costs no more than one request for each header. */
  private static final int SHORT_TRACE_BYTES = 8192;

  private final SegyFile segy;
  private final Layout layout;
  private final OpenFile file;
  private final boolean plainHeaders;
  private final @Nullable MappedWindow mapping;
  private ByteBuffer window = ByteBuffer.allocate(0);
  private int first;
  private int held;
  private int viewed;
  private final HeaderValues inPlace =
      key -> TraceHeader.get(window, viewed, key.position(), key.width());

  StoredTraces(SegyFile segy) {
    this(segy, false);
  }

  /** Opens a file, and on request maps it into memory if it is local and its traces are short. */
  StoredTraces(SegyFile segy, boolean map) {
    this.segy = segy;
    this.layout = segy.layout();
    this.mapping =
        map && layout.traceBytes() <= SHORT_TRACE_BYTES ? new MappedWindow(segy.location()) : null;
    this.file = new OpenFile(segy.location());
    plainHeaders = !segy.su() && !segy.littleEndian() && layout.headerBytes() == TraceHeader.BYTES;
  }

  @Override
  public float[] samples(int trace) {
    int offset = load(trace);
    return layout.format().decode(window, offset + layout.headerBytes(), layout.samples());
  }

  @Override
  public void close() {
    file.close();
  }

  @Override
  public TraceHeader header(int trace) {
    if (holds(trace) || layout.traceBytes() <= SHORT_TRACE_BYTES) {
      int offset = load(trace);
      return decoded(window, offset);
    }
    ByteBuffer alone =
        file.read(
            layout.offsetOf(trace),
            Math.min(layout.headerBytes(), 2 * TraceHeader.BYTES),
            layout.order());
    checkLength(trace, alone, 0);
    return decoded(alone, 0);
  }

  /** A header that needs no conversion is not copied. */
  @Override
  public HeaderValues values(int trace) {
    if (!plainHeaders || layout.traceBytes() > SHORT_TRACE_BYTES) {
      return header(trace);
    }
    viewed = load(trace);
    return inPlace;
  }

  private TraceHeader decoded(ByteBuffer bytes, int offset) {
    TraceHeader header = StoredHeader.read(bytes, offset, segy.su());
    return layout.headerBytes() > TraceHeader.BYTES
        ? HeaderExtension.merged(header, bytes, offset + TraceHeader.BYTES)
        : header;
  }

  private boolean holds(int trace) {
    return trace >= first && trace - first < held;
  }

  /** Brings a trace into the window and returns its offset there. */
  private int load(int trace) {
    int traceBytes = layout.traceBytes();
    if (!holds(trace) && !map(trace)) {
      int wanted = trace == first + held ? Math.min(2 * held, MOST_AHEAD_BYTES / traceBytes) : 1;
      int count = Math.max(1, Math.min(wanted, segy.traces() - trace));
      if (window.capacity() < count * traceBytes) {
        window = ByteBuffer.allocate(count * traceBytes).order(layout.order());
      }
      held = 0;
      file.fill(window.array(), layout.offsetOf(trace), count * traceBytes);
      first = trace;
      held = count;
    }
    int offset = (trace - first) * traceBytes;
    checkLength(trace, window, offset);
    return offset;
  }

  /** Maps the window from a trace onwards, and tells whether that could be done. */
  private boolean map(int trace) {
    if (mapping == null) {
      return false;
    }
    if (window.isDirect()) {
      held = 0;
      window = ByteBuffer.allocate(0);
    }
    int count = Math.min(MappedWindow.BYTES / layout.traceBytes(), segy.traces() - trace);
    Optional<ByteBuffer> bytes =
        mapping.moveTo(layout.offsetOf(trace), count * layout.traceBytes());
    if (bytes.isPresent()) {
      window = bytes.get().order(layout.order());
      first = trace;
      held = count;
    }
    return bytes.isPresent();
  }

  /** Opening looks at only a few headers, and misses traces whose odd lengths cancel out. */
  private void checkLength(int trace, ByteBuffer bytes, int offset) {
    if (bytes.getChar(offset + HeaderField.NS.position() - 1) != segy.statedSamples()) {
      TraceLengths.requireUsual(file, layout, trace);
    }
  }
}
