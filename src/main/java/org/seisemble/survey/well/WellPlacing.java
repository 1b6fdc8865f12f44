package org.seisemble.survey.well;

import static org.seisemble.survey.well.WellEntry.INLINE;
import static org.seisemble.survey.well.WellEntry.POSITION;
import static org.seisemble.survey.well.WellEntry.X;
import static org.seisemble.survey.well.WellEntry.Y;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.well.TimedLog;
import org.seisemble.engine.well.WellPath;
import org.seisemble.job.Job;
import org.seisemble.survey.Geometry;
import org.seisemble.survey.Geometry.Place;
import org.seisemble.survey.Geometry.Point;
import org.seisemble.survey.Geometry.Shape;
import org.seisemble.survey.Notes;

/** Follows a well's hole across a survey, from the wellhead that its entry gives. */
record WellPlacing(Job entry, String name, Geometry geometry, Notes notes) {
  private static final int MOST_POINTS = 300;

  /** A hole that stays within this many metres of its wellhead stays within about a bin. */
  private static final double BIN = 25;

  /** Beyond about a Fresnel zone, in metres, a line does not see the rock that a well does. */
  private static final double FAR = 200;

  Well.Track track(TimedLog log, WellPath path) {
    int[] timed =
        IntStream.range(0, log.times().length).filter(i -> !Double.isNaN(log.times()[i])).toArray();
    int count = Math.min(timed.length, MOST_POINTS);
    int[] rows =
        IntStream.range(0, count)
            .map(k -> timed[(int) (k * (timed.length - 1L) / (count - 1))])
            .toArray();
    List<Place> places =
        along(path, IntStream.of(rows).mapToDouble(row -> log.log().depth()[row]).toArray());
    return new Well.Track(
        IntStream.of(rows).mapToDouble(row -> log.times()[row]).toArray(),
        places.stream().mapToDouble(Place::inline).toArray(),
        places.stream().mapToDouble(Place::position).toArray(),
        places.stream().mapToDouble(Place::offLine).toArray());
  }

  /** Returns where the hole is at some measured depths. */
  List<Place> along(WellPath path, double[] depths) {
    Place head = head();
    Point origin =
        entry.has(X)
            ? new Point(entry.get(X), entry.get(Y))
            : geometry.point(head.inline(), head.position());
    List<Place> places = new ArrayList<>();
    double reach = 0;
    for (double depth : depths) {
      double east = path.eastAt(depth);
      double north = path.northAt(depth);
      reach = Math.max(reach, StrictMath.hypot(east, north));
      boolean moves = geometry.hasCoordinates() && (east != 0 || north != 0);
      places.add(moves ? geometry.place(origin.x() + east, origin.y() + north) : head);
    }
    remark(places, reach);
    return places;
  }

  Place head() {
    if (entry.has(X) != entry.has(Y)
        || (entry.has(X) && (entry.has(POSITION) || entry.has(INLINE)))) {
      throw entry.fault(
          entry.has(X) ? X : Y,
          name + " needs exactly one place for its wellhead",
          "Give either x and y, or position and for a volume inline");
    }
    if (!entry.has(POSITION) && geometry.shape() == Shape.TRACE) {
      return new Place(geometry.inlines()[0], geometry.positions()[0], 0);
    }
    if (entry.has(X)) {
      if (!geometry.hasCoordinates()) {
        throw entry.fault(
            X,
            "the section's trace headers have no usable coordinates",
            "Give the wellhead's position, and for a volume its inline, in place of x and y");
      }
      return geometry.place(entry.get(X), entry.get(Y));
    }
    if (!entry.has(POSITION)) {
      throw entry.fault(
          POSITION, name + " has no place", "Give the wellhead's position, or its x and y");
    }
    if (geometry.volume() && !entry.has(INLINE)) {
      throw entry.fault(
          INLINE,
          name + " has no inline, and the section is a volume",
          "Give each well its inline as well as its crossline, or its x and y");
    }
    return new Place(geometry.volume() ? entry.get(INLINE) : 0, entry.get(POSITION), 0);
  }

  private void remark(List<Place> places, double reach) {
    String strays = Wording.format("%s is logged up to %.0f m from its wellhead", name, reach);
    if (geometry.shape() == Shape.UNKNOWN && reach > BIN) {
      notes.warn(strays + ", but stays at its position, since the section has no coordinates.");
    } else if (!geometry.hasCoordinates() && reach >= 1) {
      notes.say(
          strays
              + ", and stays at its position"
              + (geometry.shape() == Shape.TRACE ? ", as on a trace taken along the hole." : "."));
    } else if (geometry.hasCoordinates() && (reach >= 1 || entry.has(X))) {
      notes.say(
          Wording.format(
              "%s is logged from %s to %s.",
              name, inWords(places.get(0)), inWords(places.get(places.size() - 1))));
    }
    double off = places.stream().mapToDouble(Place::offLine).max().orElse(0);
    if (off > FAR) {
      notes.warn(
          Wording.format(
              "%s lies up to %.0f m off the line, which may see other rock there.%s",
              name,
              off,
              entry.has(X) ? " Check that x and y are in metres, on the section's grid." : ""));
    }
  }

  private String inWords(Place place) {
    return (geometry.volume() ? Wording.format("inline %.1f, ", place.inline()) : "")
        + Wording.format("position %.1f", place.position());
  }
}
