package org.seisemble.io.segy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.seisemble.core.InputException;

/** Works out from a few headers what a file holds, and notes what is doubtful about it. */
final class Detection {
  private final OpenFile file;
  private final ReadOptions options;
  private final List<String> warnings = new ArrayList<>();

  Detection(OpenFile file, ReadOptions options) {
    this.file = file;
    this.options = options;
  }

  SegyFile describe() {
    Optional<SampleFormat> chosen = chosenFormat();
    // SU comes first: its headers and samples can put a valid format code at byte 3225.
    Optional<Layout> su = SuLayouts.byContent(file);
    if (su.isPresent()) {
      return su(su.get());
    }
    byte[] head = file.upTo(0, BinaryHeader.END);
    if (head.length == BinaryHeader.END && !isText(head)) {
      List<BinaryHeader> readings =
          List.of(
              new BinaryHeader(head, ByteOrder.BIG_ENDIAN),
              new BinaryHeader(head, ByteOrder.LITTLE_ENDIAN));
      for (BinaryHeader binary : readings) {
        Optional<SampleFormat> stated = SampleFormat.withCode(binary.formatCode());
        if (stated.isPresent()) {
          return segy(head, List.of(binary), chosen.orElse(stated.get()));
        }
      }
      if (chosen.isPresent()) {
        return segy(head, readings, chosen.get());
      }
    }
    return su(SuLayouts.byName(file).orElseThrow(() -> unrecognised(head)));
  }

  private Optional<SampleFormat> chosenFormat() {
    if (options.format().isEmpty()) {
      return Optional.empty();
    }
    int code = options.format().getAsInt();
    Optional<SampleFormat> format = SampleFormat.withCode(code);
    if (format.isEmpty()) {
      throw new InputException(
          file.location().name(),
          "SEG-Y has no sample format " + code,
          "Set segy.format (--format for inspect) to 1 to 12, 15 or 16; IBM is 1 and IEEE is 5");
    }
    return format;
  }

  private SegyFile su(Layout layout) {
    int traces = traces(layout);
    int interval = layout.headerAt(file, 0).get(HeaderField.DT);
    return assemble(
        layout, traces, interval, false, "SU, " + encoding(layout), "", Recording.UNSTATED);
  }

  private SegyFile segy(byte[] head, List<BinaryHeader> readings, SampleFormat format) {
    if (readings.stream().anyMatch(BinaryHeader::swappedInPairs)) {
      throw file.fault(
          "byte 3297",
          "the file's bytes are swapped in pairs",
          "Export it again as big-endian or little-endian SEG-Y");
    }
    Layout layout = SegyLayouts.find(file, readings, format);
    BinaryHeader binary = new BinaryHeader(head, layout.order());
    int traces = traces(layout);
    checkCounts(binary, layout, traces);
    if (format == SampleFormat.IBM_FLOAT && options.format().isEmpty()) {
      checkIbm(layout, traces);
    }
    if (format == SampleFormat.FIXED_WITH_GAIN) {
      warn(
          "the obsolete sample format 4 is read as a signed 16-bit integer times 2 to the power of"
              + " the gain byte; check the amplitudes");
    }
    TextHeader text = new TextHeader(Arrays.copyOf(head, TextHeader.BYTES));
    String description =
        String.join(
            ", ",
            "SEG-Y revision " + binary.revision(),
            encoding(layout),
            text.ebcdic() ? "EBCDIC text" : "ASCII text");
    double interval = interval(binary, layout);
    return assemble(
        layout, traces, interval, binary.feet(), description, text.text(), binary.recording());
  }

  private SegyFile assemble(
      Layout layout,
      int traces,
      double interval,
      boolean feet,
      String description,
      String text,
      Recording recording) {
    return new SegyFile(
        file.location(),
        traces,
        layout.samples(),
        interval,
        feet,
        description,
        text,
        warnings,
        layout.format(),
        layout.order().equals(ByteOrder.LITTLE_ENDIAN),
        layout.start(),
        layout.headerBytes(),
        layout.statedSamples(file, 0),
        recording,
        List.of(),
        null,
        List.of());
  }

  private int traces(Layout layout) {
    long whole = layout.wholeTraces();
    if (whole > Integer.MAX_VALUE) {
      throw new InputException(
          file.location().name(),
          "its " + whole + " traces are more than " + Integer.MAX_VALUE,
          "Split the file");
    }
    if (layout.spareBytes() > 0) {
      String spot = "trace " + (whole + 1) + ", byte " + layout.end();
      String problem =
          "the file ends %s bytes into a trace of %s bytes (%s samples)"
              .formatted(layout.spareBytes(), layout.traceBytes(), layout.samples());
      if (whole == 0) {
        throw file.fault(spot, problem, "Copy the file again, or correct its sample count");
      }
      if (!options.wholeTracesOnly()) {
        throw file.fault(
            spot,
            problem,
            "Copy the file again, or set segy.whole-traces = true (--whole-traces for inspect) to"
                + " read up to trace "
                + whole);
      }
      warn(spot + ": " + problem + "; that trace is left out");
    }
    return (int) whole;
  }

  private void checkCounts(BinaryHeader binary, Layout layout, int traces) {
    long inBinary = binary.longSamples() != 0 ? binary.longSamples() : binary.samples();
    int inTrace = layout.statedSamples(file, 0);
    List<String> claims = new ArrayList<>();
    if (inBinary != layout.samples()) {
      claims.add("the binary header says " + inBinary);
    }
    // A trace header has only 16 bits for the count.
    if (traces > 0 && layout.samples() <= 0xFFFF) {
      if (!TraceLengths.repeat(file, layout)) {
        claims.add("the trace headers differ among themselves");
      } else if (inTrace != layout.samples()) {
        claims.add("the trace headers say " + inTrace);
      }
    }
    if (!claims.isEmpty()) {
      warn(
          "reading %s samples a trace, which fits the file, though %s"
              .formatted(layout.samples(), String.join(" and ", claims)));
    }
    if (binary.traces() != 0 && binary.traces() != traces && layout.spareBytes() == 0) {
      warn("the binary header says " + binary.traces() + " traces, but the file holds " + traces);
    }
  }

  private double interval(BinaryHeader binary, Layout layout) {
    if (binary.longInterval() > 1e-9 && binary.longInterval() < 1e12) {
      return binary.longInterval();
    }
    int inBinary = binary.interval();
    int inTrace = layout.headerAt(file, layout.start()).get(HeaderField.DT);
    if (inBinary == 0 || inTrace == 0 || inBinary == inTrace) {
      return Math.max(inBinary, inTrace);
    }
    // Above 32767 the writer may have meant a negative number, so the other value is likelier.
    int taken = inBinary > Short.MAX_VALUE && inTrace <= Short.MAX_VALUE ? inTrace : inBinary;
    warn(
        "the binary header's interval is %s microseconds and the first trace's is %s; using %s"
            .formatted(inBinary, inTrace, taken));
    return taken;
  }

  /**
   * IBM writers keep the fraction's first hexadecimal digit above zero. In IEEE floats those four
   * bits are zero about one time in twelve.
   */
  private void checkIbm(Layout layout, int traces) {
    int live = 0;
    int unnormalised = 0;
    for (long trace : LongStream.range(0, 5).map(i -> i * traces / 5).distinct().toArray()) {
      ByteBuffer words = traces == 0 ? ByteBuffer.allocate(0) : layout.someSamples(file, trace);
      while (words.hasRemaining()) {
        int fraction = words.getInt() & 0xFFFFFF;
        live += fraction != 0 ? 1 : 0;
        unnormalised += fraction != 0 && fraction < 0x100000 ? 1 : 0;
      }
    }
    if (unnormalised >= 3 && unnormalised * 50 > live) {
      warn(
          "the format code says IBM float, but "
              + (100 * unnormalised / live)
              + "% of the samples tested are not normalised, as happens when they are IEEE. If the"
              + " amplitudes look wrong, set segy.format = 5 (--format 5 for inspect)");
    }
  }

  private InputException unrecognised(byte[] head) {
    String name = file.location().name();
    if (head.length == 0) {
      return new InputException(name, "the file is empty", "Copy or export it again");
    }
    if (isText(head)) {
      return new InputException(
          name, "the file holds only text, and no traces", "Name a SEG-Y or SU file");
    }
    if (head.length < BinaryHeader.END) {
      return file.fault(
          "byte " + head.length,
          "the file is not SU, and ends before the 3600 bytes of a SEG-Y header",
          "Copy or export it again");
    }
    return file.fault(
        "byte 3225",
        "the file is not SU, and "
            + new BinaryHeader(head, ByteOrder.BIG_ENDIAN).formatCode()
            + " is no SEG-Y sample format",
        "If it is SEG-Y, set segy.format (--format for inspect); IBM is 1 and IEEE is 5. If it is a raw array, set array.shape");
  }

  private void warn(String warning) {
    warnings.add(file.location().fileName() + ": " + warning + ".");
  }

  /** A binary header always has control characters, its zero bytes if no others. */
  private static boolean isText(byte[] head) {
    for (byte code : head) {
      if (code >= 0 && code < ' ' && !Character.isWhitespace(code)) {
        return false;
      }
    }
    return true;
  }

  private static String encoding(Layout layout) {
    boolean big = layout.order().equals(ByteOrder.BIG_ENDIAN);
    return (big ? "big-endian, " : "little-endian, ") + layout.format().label();
  }
}
