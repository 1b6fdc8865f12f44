package org.seisemble.survey.gather;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.seisemble.io.segy.CoordinateUnit;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.io.segy.Projection;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.segy.TraceReader;
import org.seisemble.job.Job;
import org.seisemble.numeric.UtmZone;
import org.seisemble.survey.Notes;
import org.seisemble.survey.picks.Sites;

/**
 * Finds out whether pre-stack coordinates are longitudes and latitudes. Byte 89 is often wrong, so
 * it is tested against the values and the stated offsets.
 */
final class AngularCoordinates {
  private static final int SAMPLED = 200;

  /** No reflection survey has a usual offset beyond this, in metres. */
  private static final double LONGEST_OFFSET = 100_000;

  /** A trace's shot and receiver, and its stated offset. */
  private record Pair(double[] coordinates, int offset) {
    double distance() {
      return StrictMath.hypot(coordinates[0] - coordinates[2], coordinates[1] - coordinates[3]);
    }

    boolean heldBy(CoordinateUnit unit) {
      return unit.holds(coordinates[0], coordinates[1])
          && unit.holds(coordinates[2], coordinates[3]);
    }

    Pair projected(Projection projection) {
      double[] shot = projection.project(coordinates[0], coordinates[1]);
      double[] receiver = projection.project(coordinates[2], coordinates[3]);
      return new Pair(new double[] {shot[0], shot[1], receiver[0], receiver[1]}, offset);
    }
  }

  private AngularCoordinates() {}

  /**
   * Returns the projection that the coordinates need, if any.
   *
   * @param located how many traces of each block have coordinates
   */
  static Optional<Projection> find(
      Job job, SegyFile file, HeaderRows rows, int[] located, Notes notes) {
    Optional<CoordinateUnit> stated = job.find(PrestackKeys.COORDINATE_UNIT);
    int[] ranks = Sites.spread(SAMPLED, Arrays.stream(located).sum());
    if (ranks.length == 0 || stated.equals(Optional.of(CoordinateUnit.LENGTH))) {
      return Optional.empty();
    }
    double metres = rows.metres();
    int[] sampled = new int[ranks.length];
    List<Pair> pairs = new ArrayList<>();
    for (int b = 0, before = 0; pairs.size() < ranks.length; before += located[b++]) {
      if (ranks[pairs.size()] < before + located[b]) {
        HeaderRows.Block block = rows.block(b);
        int[] own = block.located().toArray();
        while (pairs.size() < ranks.length && ranks[pairs.size()] < before + own.length) {
          int t = own[ranks[pairs.size()] - before];
          sampled[pairs.size()] = block.first() + t;
          Places shots = block.shots();
          Places receivers = block.receivers();
          double[] places = {shots.x()[t], shots.y()[t], receivers.x()[t], receivers.y()[t]};
          pairs.add(new Pair(places, block.offsets()[t]));
        }
      }
    }
    CoordinateUnit marked = stated.orElseGet(() -> marked(file, sampled[sampled.length / 2]));
    CoordinateUnit unit = marked == CoordinateUnit.LENGTH ? CoordinateUnit.DEGREES : marked;
    List<Pair> held = pairs.stream().filter(pair -> pair.heldBy(unit)).toList();
    Optional<Projection> projection =
        held.size() < 0.9 * pairs.size()
            ? Optional.empty()
            : Optional.of(
                    new Projection(unit, zone(unit, held), PrestackKeys.coordinates(job), metres))
                .filter(each -> stated.isPresent() || fits(each, held, marked == unit));
    if (projection.isPresent()) {
      notes.say(
          file.location(),
          List.of(
              "The coordinates are in "
                  + unit.words()
                  + ", and are projected to "
                  + projection.get().zone()
                  + " on WGS 84, in "
                  + (metres == 1 ? "metres" : "feet")));
    } else if (stated.isPresent()) {
      throw job.fault(
          PrestackKeys.COORDINATE_UNIT,
          "the coordinates are too large for longitudes and latitudes in " + unit.words(),
          "Check the scalar at byte 71, or remove this key");
    } else if (marked == unit) {
      String clash = "Byte 89 says that the coordinates are in " + unit.words() + ", but ";
      if (held.size() < pairs.size() || hasOffsets(pairs)) {
        notes.say(
            file.location(), List.of(clash + "they are lengths, by their size or by the offsets"));
      } else {
        notes.warn(
            file.location(),
            clash
                + "shots would then lie over 100 km from their receivers, so they are taken for lengths. segy.coordinate-unit overrides that");
      }
    }
    return projection;
  }

  private static CoordinateUnit marked(SegyFile file, int trace) {
    try (TraceReader reader = file.reader()) {
      return CoordinateUnit.withCode(reader.header(trace).get(HeaderField.COUNIT));
    }
  }

  private static UtmZone zone(CoordinateUnit unit, List<Pair> pairs) {
    int first =
        pairs.stream().allMatch(pair -> pair.coordinates[0] == 0 && pair.coordinates[1] == 0)
            ? 2
            : 0;
    return UtmZone.of(
        unit.degrees(median(pairs, pair -> pair.coordinates[first])),
        unit.degrees(median(pairs, pair -> pair.coordinates[first + 1])));
  }

  /** Without byte 89's word, only offsets that match the projected ones show angles. */
  private static boolean fits(Projection projection, List<Pair> pairs, boolean marked) {
    if (!hasOffsets(pairs)) {
      return marked
          && projection.metres() * median(pairs, pair -> pair.projected(projection).distance())
              < LONGEST_OFFSET;
    }
    List<Pair> apart = pairs.stream().filter(pair -> pair.offset != 0).toList();
    double asAngles = median(apart, pair -> mismatch(pair.projected(projection)));
    return asAngles < median(apart, AngularCoordinates::mismatch) && (marked || asAngles < 0.1);
  }

  private static boolean hasOffsets(List<Pair> pairs) {
    return 2 * pairs.stream().filter(pair -> pair.offset != 0 && pair.distance() > 0).count()
        > pairs.size();
  }

  private static double mismatch(Pair pair) {
    return Math.abs(StrictMath.log(pair.distance() / Math.abs((double) pair.offset)));
  }

  private static double median(List<Pair> pairs, ToDoubleFunction<Pair> value) {
    return pairs.stream().mapToDouble(value).sorted().toArray()[pairs.size() / 2];
  }
}
