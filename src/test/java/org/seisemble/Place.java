package org.seisemble;

import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.io.segy.TraceHeader;

/** A trace's place. A 2-D line is inline 0. */
public record Place(int inline, int position) {
  public static Place cdp(int position) {
    return new Place(0, position);
  }

  public static List<Place> line(int traces) {
    return IntStream.rangeClosed(1, traces).mapToObj(Place::cdp).toList();
  }

  public static List<Place> grid(int inlines, int crosslines) {
    return IntStream.range(0, inlines * crosslines)
        .mapToObj(k -> new Place(1 + k / crosslines, 1 + k % crosslines))
        .toList();
  }

  public static Place of(TraceHeader header) {
    Place place = new Place(header.get(HeaderField.INLINE), header.get(HeaderField.CROSSLINE));
    return place.equals(cdp(0)) ? cdp(header.get(HeaderField.CDP)) : place;
  }

  public TraceHeader header() {
    return TraceFile.cdp(1000 * inline + position)
        .with(HeaderField.INLINE, inline)
        .with(HeaderField.CROSSLINE, position);
  }
}
