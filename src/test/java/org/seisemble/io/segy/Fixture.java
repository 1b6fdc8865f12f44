package org.seisemble.io.segy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.seisemble.io.Location;

/** Builds a file byte by byte from the standard's positions, without the product's writer. */
final class Fixture {
  static final Charset EBCDIC = Charset.forName("IBM037");

  private final ByteOrder order;
  private byte[] bytes = new byte[0];
  private int[] starts = new int[0];

  private Fixture(ByteOrder order) {
    this.order = order;
  }

  /** Starts an SU file, which has no file header. */
  static Fixture su(ByteOrder order) {
    return new Fixture(order);
  }

  /** Starts a revision 1 file of IEEE floats at 4 ms. */
  static Fixture segy(ByteOrder order, int samples) {
    Fixture file = new Fixture(order).text("C 1 A TEST LINE", EBCDIC).append(new byte[400]);
    return file.put(3217, 2, 4000).put(3221, 2, samples).put(3225, 2, 5).revision(1, 0);
  }

  /** Returns a whole big-endian revision 1 file. */
  static Fixture line(int traces, int samples) {
    return segy(ByteOrder.BIG_ENDIAN, samples).traces(traces, samples);
  }

  static ByteOrder order(boolean little) {
    return little ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
  }

  /** Returns the samples that {@link #traces} gives a trace. */
  static float[] wave(int trace, int samples) {
    float[] wave = new float[samples];
    for (int i = 0; i < samples; i++) {
      wave[i] = (float) ((100 + trace) * Math.sin(0.37 * i + trace + 1));
    }
    return wave;
  }

  Fixture revision(int major, int minor) {
    return put(3501, 1, major).put(3502, 1, minor);
  }

  Fixture text(String text, Charset charset) {
    return append(String.format("%-3200s", text).getBytes(charset));
  }

  Fixture traces(int count, int samples) {
    return traces(count, samples, 0);
  }

  Fixture traces(int count, int samples, int extraHeaders) {
    for (int i = 0; i < count; i++) {
      float[] wave = wave(starts.length, samples);
      header(samples).append(new byte[240 * extraHeaders]).floats(wave);
    }
    return this;
  }

  Fixture trace(float... samples) {
    return header(samples.length).floats(samples);
  }

  /** Appends a trace header whose cdp counts from 101. */
  Fixture header(int samples) {
    int trace = starts.length;
    starts = Arrays.copyOf(starts, trace + 1);
    starts[trace] = bytes.length;
    append(new byte[240]).set(trace, 21, 4, 101 + trace);
    return set(trace, 115, 2, samples).set(trace, 117, 2, 4000);
  }

  Fixture word(int width, long value) {
    return append(new byte[width]).put(bytes.length - width + 1, width, value);
  }

  Fixture append(byte[] more) {
    bytes = Arrays.copyOf(bytes, bytes.length + more.length);
    System.arraycopy(more, 0, bytes, bytes.length - more.length, more.length);
    return this;
  }

  /** Sets an integer at a position in the file, counted from 1. */
  Fixture put(int position, int width, long value) {
    for (int i = 0; i < width; i++) {
      int place = order.equals(ByteOrder.BIG_ENDIAN) ? width - 1 - i : i;
      bytes[position - 1 + place] = (byte) (value >> (8 * i));
    }
    return this;
  }

  /** Sets an integer in one trace's header. */
  Fixture set(int trace, int position, int width, long value) {
    return put(starts[trace] + position, width, value);
  }

  Fixture setAll(int position, int width, IntUnaryOperator valueOfTrace) {
    for (int trace = 0; trace < starts.length; trace++) {
      set(trace, position, width, valueOfTrace.applyAsInt(trace));
    }
    return this;
  }

  Fixture cut(int count) {
    bytes = Arrays.copyOf(bytes, bytes.length - count);
    return this;
  }

  byte[] bytes() {
    return bytes.clone();
  }

  Location save(Path file) {
    try {
      return Location.of(Files.write(file, bytes));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  SegyFile open(Path folder) {
    return open(folder, ReadOptions.DEFAULT);
  }

  SegyFile open(Path folder, ReadOptions options) {
    return SegyFile.open(save(folder.resolve("line.dat")), options);
  }

  static float[] samplesOf(SegyFile file, int trace) {
    try (TraceReader reader = file.reader()) {
      return reader.samples(trace);
    }
  }

  static TraceHeader headerOf(SegyFile file, int trace) {
    try (TraceReader reader = file.reader()) {
      return reader.header(trace);
    }
  }

  private Fixture floats(float[] samples) {
    ByteBuffer encoded = ByteBuffer.allocate(4 * samples.length).order(order);
    encoded.asFloatBuffer().put(samples);
    return append(encoded.array());
  }
}
