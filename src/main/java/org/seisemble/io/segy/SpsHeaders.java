package org.seisemble.io.segy;

import java.util.Optional;
import org.seisemble.io.sps.SpsGeometry;
import org.seisemble.io.sps.SpsGeometry.Ends;
import org.seisemble.io.sps.SpsGeometry.Place;

/**
 * Writes the geometry of SPS files into each trace's header: coordinates, midpoint, offset, heights
 * and depths. Byte 89 becomes 1 for a trace that the files place, and it and all those become 0 for
 * any other.
 *
 * @param fieldRecord the header that holds the relations' field record number
 * @param channel the one that holds their channel
 * @param steps how many steps a stored length has to a unit, a power of ten
 */
public record SpsHeaders(SpsGeometry geometry, HeaderKey fieldRecord, HeaderKey channel, int steps)
    implements Amendment {
  private static final Place NOWHERE = new Place(0, 0, 0, 0, 0, 0);

  /** Takes the finest scalar, down to hundredths, under which every length fits. */
  public static SpsHeaders of(SpsGeometry geometry, HeaderKey fieldRecord, HeaderKey channel) {
    double room = Integer.MAX_VALUE / geometry.reach();
    return new SpsHeaders(geometry, fieldRecord, channel, room > 100 ? 100 : room > 10 ? 10 : 1);
  }

  @Override
  public TraceHeader header(TraceHeader stored) {
    boolean component =
        TraceCensus.component(stored.get(HeaderField.TRID)).orElse(Component.UNMARKED)
            != Component.UNMARKED;
    Optional<Ends> ends = geometry.find(stored.get(fieldRecord), stored.get(channel), component);
    Place shot = ends.map(Ends::source).orElse(NOWHERE);
    Place receiver = ends.map(Ends::receiver).orElse(NOWHERE);
    return stored
        .with(HeaderField.COUNIT, ends.isPresent() ? 1 : 0)
        .with(
            HeaderField.OFFSET,
            (int) Math.rint(StrictMath.hypot(shot.x() - receiver.x(), shot.y() - receiver.y())))
        .with(HeaderField.SCALCO, -steps)
        .with(HeaderField.SX, stored(shot.x()))
        .with(HeaderField.SY, stored(shot.y()))
        .with(HeaderField.GX, stored(receiver.x()))
        .with(HeaderField.GY, stored(receiver.y()))
        .with(HeaderField.CDPX, stored((shot.x() + receiver.x()) / 2))
        .with(HeaderField.CDPY, stored((shot.y() + receiver.y()) / 2))
        .with(HeaderField.SCALEL, -steps)
        .with(HeaderField.SELEV, stored(shot.elevation()))
        .with(HeaderField.GELEV, stored(receiver.elevation()))
        .with(HeaderField.SDEPTH, stored(shot.depth()))
        .with(HeaderField.SDEL, stored(shot.datum()))
        .with(HeaderField.GDEL, stored(receiver.datum()))
        .with(HeaderField.SWDEP, stored(shot.waterDepth()))
        .with(HeaderField.GWDEP, stored(receiver.waterDepth()));
  }

  private int stored(double length) {
    return (int) Math.rint(length * steps);
  }
}
