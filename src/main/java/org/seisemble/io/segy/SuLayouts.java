package org.seisemble.io.segy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Recognises a Seismic Unix file: traces of IEEE floats in either order, with no file header. */
final class SuLayouts {
  private SuLayouts() {}

  /** Returns the layout where the content shows the file to be SU. */
  static Optional<Layout> byContent(OpenFile file) {
    List<Layout> layouts = possible(file);
    Optional<Layout> found =
        TraceLengths.confirmed(file, layouts)
            .or(() -> layouts.stream().filter(l -> l.traceBytes() == file.size()).findFirst());
    if (found.isEmpty()) {
      layouts.forEach(layout -> TraceLengths.requireEqual(file, layout));
    }
    return found;
  }

  /** Returns the likelier layout of a file that is too damaged to show more than its name. */
  static Optional<Layout> byName(OpenFile file) {
    return file.location().fileName().toLowerCase(Locale.ROOT).endsWith(".su")
        ? possible(file).stream().findFirst()
        : Optional.empty();
  }

  /** Returns a layout for each byte order, the likelier first. */
  private static List<Layout> possible(OpenFile file) {
    byte[] first = file.upTo(0, TraceHeader.BYTES);
    List<Layout> layouts = new ArrayList<>();
    if (first.length == TraceHeader.BYTES && !TextHeader.beginsAsText(first)) {
      for (ByteOrder order : List.of(ByteOrder.BIG_ENDIAN, ByteOrder.LITTLE_ENDIAN)) {
        int samples = ByteBuffer.wrap(first).order(order).getChar(HeaderField.NS.position() - 1);
        if (samples > 0) {
          layouts.add(
              new Layout(order, SampleFormat.IEEE_FLOAT, 0, file.size(), first.length, samples));
        }
      }
    }
    layouts.sort(Comparator.comparingInt(layout -> strangeness(file, layout)));
    return layouts;
  }

  /**
   * Counts the bits in the first header's numbers and the absurd samples after it; the wrong order
   * inflates both. Only this can tell the orders apart for a count such as 1028, which is 0x0404.
   */
  private static int strangeness(OpenFile file, Layout layout) {
    TraceHeader header = layout.headerAt(file, 0);
    int strangeness = 0;
    for (HeaderField field : EnumSet.range(HeaderField.TRACL, HeaderField.OTRAV)) {
      strangeness += Integer.SIZE - Integer.numberOfLeadingZeros(Math.abs(header.get(field)));
    }
    ByteBuffer samples = ByteBuffer.wrap(file.upTo(TraceHeader.BYTES, 4096)).order(layout.order());
    for (int i = 0; i < layout.samples() && samples.remaining() >= Float.BYTES; i++) {
      float size = Math.abs(samples.getFloat());
      if (size > 1e20f || (size > 0 && size < 1e-20f)) {
        strangeness++;
      }
    }
    return strangeness;
  }
}
