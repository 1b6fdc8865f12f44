package org.seisemble.survey.well;

import java.util.List;
import org.seisemble.engine.well.Resampling;
import org.seisemble.engine.well.TimedLog;
import org.seisemble.io.Location;
import org.seisemble.survey.Geometry.Place;

/**
 * A well in two-way time, placed on a survey.
 *
 * @param file the file of its logs
 * @param tops from the top down
 */
public record Well(String name, Location file, TimedLog log, List<Top> tops, Track track) {
  /** A formation top, at a measured depth in metres. */
  public record Top(String name, double depth) {}

  /** The hole's place at increasing two-way times, as in {@link Place}. */
  public record Track(double[] times, double[] inlines, double[] positions, double[] offLine) {}

  /** Copies the tops. */
  public Well {
    tops = List.copyOf(tops);
  }

  /** Returns where the hole is at a time in seconds. It is held beyond the log's ends. */
  public Place at(double twoWayTime) {
    return new Place(
        Resampling.held(track.times(), track.inlines(), twoWayTime),
        Resampling.held(track.times(), track.positions(), twoWayTime),
        Resampling.held(track.times(), track.offLine(), twoWayTime));
  }
}
