package org.seisemble.survey.well;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.seisemble.io.Location;
import org.seisemble.io.las.LasFile;
import org.seisemble.io.table.DepthHeading.Reference;
import org.seisemble.io.table.Depths;
import org.seisemble.io.text.Packing;
import org.seisemble.io.well.Checkshot;
import org.seisemble.io.well.TopsTable;
import org.seisemble.job.Job;
import org.seisemble.job.Key;
import org.seisemble.survey.Geometry;
import org.seisemble.survey.Geometry.Place;
import org.seisemble.survey.Notes;

/**
 * The vertical depths that an entry of a job's wells knows without a log: its checkshot's and its
 * tops'.
 */
public record ShotWell(String name, List<Level> shots, List<Level> tops) {
  /**
   * A point of the hole.
   *
   * @param name a top's; empty for a checkshot's level
   * @param time two-way, in seconds; NaN for a top
   * @param depth vertical, in metres below the datum
   */
  public record Level(String name, Place place, double time, double depth) {}

  /** Reads an entry, given the datum's height above sea level where the entry has none. */
  public static ShotWell read(Job entry, Geometry geometry, double datum, Notes notes) {
    Location first =
        entry
            .find(WellEntry.CHECKSHOT)
            .or(() -> entry.find(WellEntry.TOPS))
            .orElseThrow(
                () ->
                    entry.fault(
                        WellEntry.CHECKSHOT,
                        "the well has neither a checkshot nor tops, so it knows no depth at a time",
                        "Give checkshot or tops, or remove the well"));
    Optional<LasFile> las = entry.find(WellEntry.FILE).map(LasFile::readLogs);
    String name =
        entry
            .find(WellEntry.NAME)
            .or(() -> las.map(LasFile::wellName))
            .orElse(Packing.plainName(first).replaceFirst("\\.\\w+$", ""));
    Optional<Checkshot> shots = entry.find(WellEntry.CHECKSHOT).map(Checkshot::read);
    shots.ifPresent(read -> notes.say(first, read.notes()));
    Optional<TopsTable> tops = entry.find(WellEntry.TOPS).map(file -> TopsTable.read(file, name));
    tops.ifPresent(read -> notes.say(entry.get(WellEntry.TOPS), read.notes()));
    if (shots.isEmpty() && tops.orElseThrow().names().isEmpty()) {
      throw entry.fault(
          WellEntry.TOPS,
          name + " has no top with a depth",
          "Fill in the depths, or remove the well");
    }
    Depths main =
        shots.map(table -> table.columns().get(0)).orElseGet(() -> tops.orElseThrow().depths());
    OptionalDouble inHeader = las.map(LasFile::rigFloor).orElse(OptionalDouble.empty());
    Hole hole =
        new Hole(
            DepthFrame.read(entry, name, inHeader, main, shots, notes),
            new WellPlacing(entry, name, geometry, notes),
            entry.find(WellEntry.DATUM).orElse(datum));
    return new ShotWell(
        name,
        shots
            .map(
                table ->
                    hole.levels(WellEntry.CHECKSHOT, best(table), i -> "", i -> table.times()[i]))
            .orElse(List.of()),
        tops.map(
                table ->
                    hole.levels(
                        WellEntry.TOPS, table.depths(), table.names()::get, i -> Double.NaN))
            .orElse(List.of()));
  }

  /** Depths below sea level need neither the path nor the rig floor, so they are the surest. */
  private static Depths best(Checkshot table) {
    return table.columns().stream()
        .filter(depths -> Arrays.stream(depths.metres()).allMatch(Double::isFinite))
        .max(Comparator.comparing(depths -> depths.heading().reference()))
        .orElseThrow();
  }

  private record Hole(DepthFrame frame, WellPlacing placing, double datum) {
    List<Level> levels(
        Key<Location> key, Depths depths, IntFunction<String> names, IntToDoubleFunction times) {
      Reference reference = depths.heading().reference();
      double[] given = depths.metres();
      boolean surveyed = frame.entry().has(WellEntry.SURVEY);
      if (reference != Reference.TVDSS && Double.isNaN(frame.rigFloor())) {
        throw frame
            .entry()
            .fault(
                key,
                "the depths of "
                    + frame.entry().get(key).fileName()
                    + " are from the rig floor, and no file gives its height",
                "Set `rig-floor` in the well's entry to its height above sea level, or name the column tvdss_m if the depths are below sea level");
      }
      double[] measured = surveyed ? frame.measured(key, depths) : given;
      int[] rows =
          IntStream.range(0, given.length).filter(i -> !Double.isNaN(measured[i])).toArray();
      if (rows.length == 0) {
        return List.of();
      }
      List<Place> places =
          placing.along(frame.path(), IntStream.of(rows).mapToDouble(i -> measured[i]).toArray());
      List<Level> levels = new ArrayList<>();
      for (int row : rows) {
        double subsea =
            switch (reference) {
              case TVDSS -> given[row];
              case TVD -> given[row] - frame.rigFloor();
              case MD -> frame.path().verticalAt(given[row]) - frame.rigFloor();
            };
        levels.add(
            new Level(
                names.apply(row),
                places.get(levels.size()),
                times.applyAsDouble(row),
                subsea + datum));
      }
      return levels;
    }
  }
}
