package org.seisemble.study.gibbs;

import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.TraceFile;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.io.segy.TraceHeader;

/** A trace's place. A 2-D line is inline 0. */
record Place(int inline, int position) {
  static Place cdp(int position) {
    return new Place(0, position);
  }

  static List<Place> line(int traces) {
    return IntStream.rangeClosed(1, traces).mapToObj(Place::cdp).toList();
  }

  static List<Place> grid(int inlines, int crosslines) {
    return IntStream.range(0, inlines * crosslines)
        .mapToObj(k -> new Place(1 + k / crosslines, 1 + k % crosslines))
        .toList();
  }

  static Place of(TraceHeader header) {
    return new Place(header.get(HeaderField.INLINE), header.get(HeaderField.CROSSLINE));
  }

  TraceHeader header() {
    return TraceFile.cdp(1000 * inline + position)
        .with(HeaderField.INLINE, inline)
        .with(HeaderField.CROSSLINE, position);
  }
}
