package org.seisemble.io.segy;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Lists the layouts that a SEG-Y file's headers allow, and picks the one that the file has. */
final class SegyLayouts {
  private SegyLayouts() {}

  /**
   * Takes the layout that the trace headers bear out, else the first that fits the file's size,
   * else the one that the binary header states, of which the file is then a cut copy.
   *
   * @param readings the binary header in each byte order that it may have
   */
  static Layout find(OpenFile file, List<BinaryHeader> readings, SampleFormat format) {
    List<Layout> layouts = new ArrayList<>();
    readings.forEach(binary -> layouts.addAll(possible(file, binary, format)));
    if (layouts.isEmpty()) {
      long claimed = readings.get(0).longSamples();
      throw file.fault(
          claimed == 0 ? "byte 3221" : "byte 3269",
          claimed == 0
              ? "neither the binary header nor the first trace header states a sample count"
              : "the header claims " + claimed + " samples a trace, which is too many to read",
          "Write the true count into the binary header");
    }
    return TraceLengths.confirmed(file, layouts).orElseGet(() -> bySize(file, layouts));
  }

  private static Layout bySize(OpenFile file, List<Layout> layouts) {
    layouts.forEach(layout -> TraceLengths.requireEqual(file, layout));
    return layouts.stream().filter(l -> l.spareBytes() == 0).findFirst().orElse(layouts.get(0));
  }

  private static List<Layout> possible(OpenFile file, BinaryHeader binary, SampleFormat format) {
    List<Layout> layouts = new ArrayList<>();
    for (long start : starts(file, binary)) {
      byte[] first = file.upTo(start + HeaderField.NS.position() - 1, 2);
      int stated = first.length < 2 ? 0 : ByteBuffer.wrap(first).order(binary.order()).getChar();
      long[] counts =
          LongStream.of(binary.longSamples(), binary.samples(), stated)
              .filter(count -> count > 0 && count <= Layout.MOST_SAMPLES)
              .distinct()
              .toArray();
      for (int extra : IntStream.of(binary.extraHeaders(), 0).distinct().toArray()) {
        int headerBytes = TraceHeader.BYTES * (1 + extra);
        for (long count : counts) {
          long end = end(file, binary, start, headerBytes + count * format.width());
          layouts.add(new Layout(binary.order(), format, start, end, headerBytes, (int) count));
        }
      }
    }
    return layouts;
  }

  /** Returns the offsets at which the first trace may lie, the likelier first. */
  private static List<Long> starts(OpenFile file, BinaryHeader binary) {
    long plain = BinaryHeader.END;
    if (binary.firstTrace() >= plain && binary.firstTrace() <= file.size()) {
      return List.of(binary.firstTrace());
    }
    if (binary.textHeaders() == -1) {
      return List.of(afterText(file));
    }
    if (binary.textHeaders() <= 0) {
      return List.of(plain);
    }
    // Revision 0 files come both with extended headers and with junk in the place of their count.
    long declared = plain + (long) TextHeader.BYTES * binary.textHeaders();
    boolean text = file.size() > plain && TextHeader.beginsAsText(file.upTo(plain, 80));
    if (declared <= file.size()) {
      if (text) {
        return List.of(declared);
      }
      return binary.revision().equals("0") ? List.of(plain, declared) : List.of(declared, plain);
    }
    if (text) {
      throw file.fault(
          "byte " + file.size(),
          "the file ends inside the " + binary.textHeaders() + " extended textual headers",
          "Copy the file again, or correct their count at byte 3505");
    }
    return List.of(plain);
  }

  private static long afterText(OpenFile file) {
    long offset = BinaryHeader.END;
    while (offset + TextHeader.BYTES <= file.size()) {
      byte[] block = file.upTo(offset, TextHeader.BYTES);
      if (new TextHeader(block).endsText()) {
        return offset + TextHeader.BYTES;
      }
      if (!TextHeader.beginsAsText(block)) {
        break;
      }
      offset += TextHeader.BYTES;
    }
    return offset;
  }

  /** Returns where the traces end, which is before the end of a file that has a trailer. */
  private static long end(OpenFile file, BinaryHeader binary, long start, long traceBytes) {
    long room = file.size() - start;
    if (binary.trailers() != 0 && binary.traces() > 0 && binary.traces() <= room / traceBytes) {
      return start + binary.traces() * traceBytes;
    }
    long trailer = (long) TextHeader.BYTES * binary.trailers();
    return trailer > 0 && trailer <= room ? file.size() - trailer : file.size();
  }
}
