package org.seisemble.io.picks;

import java.util.Comparator;
import org.seisemble.core.text.Wording;

/**
 * Where a file puts a velocity function. What it leaves out is 0, or NaN for x and y.
 *
 * @param numbered whether it gives a CDP or a crossline
 * @param x in metres
 */
public record PickPlace(boolean numbered, int inline, int cdp, double x, double y) {
  static final PickPlace ANYWHERE = new PickPlace(false, 0, 0, Double.NaN, Double.NaN);

  /** Orders by numbers, and by coordinates only where there are none. */
  static final Comparator<PickPlace> ORDER =
      Comparator.comparingInt(PickPlace::inline)
          .thenComparingInt(PickPlace::cdp)
          .thenComparingDouble(place -> place.numbered ? 0 : place.x)
          .thenComparingDouble(place -> place.numbered ? 0 : place.y);

  static PickPlace of(int inline, int cdp) {
    return new PickPlace(true, inline, cdp, Double.NaN, Double.NaN);
  }

  PickPlace at(double east, double north) {
    return new PickPlace(numbered, inline, cdp, east + 0.0, north + 0.0);
  }

  /** Tells whether there are coordinates. Programs that know none write two zeros. */
  public boolean mapped() {
    return Double.isFinite(x + y) && (!numbered || x != 0 || y != 0);
  }

  /** Returns how messages name it. */
  String name() {
    if (!numbered && mapped()) {
      return Wording.format("x %.1f, y %.1f", x, y);
    }
    return inline == 0 ? "CDP " + cdp : "inline " + inline + ", crossline " + cdp;
  }
}
