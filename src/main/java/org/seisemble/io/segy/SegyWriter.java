package org.seisemble.io.segy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.seisemble.core.Axis;
import org.seisemble.core.InputException;

/**
 * Writes revision 1 SEG-Y with big-endian IEEE samples. A file is its header and then its traces,
 * and no part depends on another, so parts can be written apart and joined. Times are in seconds.
 */
public final class SegyWriter {
  private static final int MOST = 0xFFFF;
  private static final double LATEST_START_SECONDS = Short.MAX_VALUE * 10.0;

  private SegyWriter() {}

  /** Tells whether revision 1 can state a sample interval. */
  public static boolean holdsInterval(double seconds) {
    double microseconds = seconds * 1e6;
    long whole = Math.round(microseconds);
    return whole >= 1
        && whole <= MOST
        && Math.abs(microseconds - (double) whole) <= 1e-6 * microseconds;
  }

  /** Throws the input error where revision 1 cannot state a time axis. */
  public static void requireWritable(Axis time) {
    if (!holdsInterval(time.step())) {
      throw unwritable(
          "a sample interval of " + (float) (time.step() * 1e6) + " microseconds",
          "Use a whole number of microseconds from 1 to " + MOST);
    }
    if (time.count() > MOST) {
      throw unwritable(
          time.count() + " samples a trace",
          "Use a longer interval or a shorter trace, for at most " + MOST + " samples");
    }
    if (Math.abs(time.first()) > LATEST_START_SECONDS) {
      throw unwritable("a first sample at " + time.first() + " s", "Start the traces nearer to 0");
    }
  }

  /**
   * Returns the 3600 bytes before the first trace.
   *
   * @param textLines free text, which is made printable, wrapped, and cut to 38 cards
   * @param feet whether the lengths in the trace headers are in feet
   */
  public static byte[] fileHeader(List<String> textLines, Axis time, boolean feet) {
    requireWritable(time);
    byte[] head = Arrays.copyOf(TextHeader.encode(textLines), BinaryHeader.END);
    BinaryHeader.write(head, time, feet);
    return head;
  }

  /**
   * Writes a trace under a header whose sample count, interval and delay are set from the axis.
   * Where the delay needs another time scalar, the header's other times are restated under it.
   */
  public static void writeTrace(OutputStream out, TraceHeader header, Axis time, float[] samples)
      throws IOException {
    requireWritable(time);
    if (samples.length != time.count()) {
      throw new IllegalArgumentException(samples.length + " samples on an axis of " + time.count());
    }
    double stepMillis = time.step() * 1000;
    TraceHeader timed =
        ScaledFields.TIMES
            .set(header, HeaderField.DELRT, time.first() * 1000, stepMillis / 100)
            .with(HeaderField.NS, time.count())
            .with(HeaderField.DT, (int) Math.round(time.step() * 1e6));
    ByteBuffer trace = ByteBuffer.allocate(TraceHeader.BYTES + Float.BYTES * samples.length);
    trace.put(timed.bytes()).asFloatBuffer().put(samples);
    out.write(trace.array());
  }

  private static InputException unwritable(String what, String cure) {
    return new InputException("SEG-Y output", "revision 1 cannot hold " + what, cure);
  }
}
