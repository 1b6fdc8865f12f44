package org.seisemble.survey.well;

import static org.seisemble.survey.well.WellEntry.CHECKSHOT;
import static org.seisemble.survey.well.WellEntry.RIG_FLOOR;
import static org.seisemble.survey.well.WellEntry.SURVEY;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.well.WellPath;
import org.seisemble.io.Location;
import org.seisemble.io.table.DepthHeading;
import org.seisemble.io.table.DepthHeading.Reference;
import org.seisemble.io.table.Depths;
import org.seisemble.io.well.Checkshot;
import org.seisemble.io.well.DeviationSurvey;
import org.seisemble.job.Job;
import org.seisemble.job.Key;
import org.seisemble.survey.Notes;

/**
 * What turns the depths in a well's files into measured depths: its path and its rig floor.
 *
 * @param rigFloor its height above sea level in metres; NaN where nothing gives it
 * @param logDepths how the logs measure depth
 */
record DepthFrame(Job entry, WellPath path, double rigFloor, DepthHeading logDepths, Notes notes) {
  /** Depths that differ by less than this many metres are taken to agree. */
  private static final double AGREEMENT = 5;

  static DepthFrame read(
      Job entry,
      String name,
      OptionalDouble inHeader,
      Depths logged,
      Optional<Checkshot> table,
      Notes notes) {
    WellPath path =
        entry.has(SURVEY) ? surveyed(entry, name, logged, notes) : unsurveyed(name, table, notes);
    Optional<Double> fromTable = table.flatMap(levels -> rigFloor(levels, path));
    Optional<Double> inFiles = fromTable.or(() -> inHeader.stream().boxed().findFirst());
    Optional<Double> height = entry.find(RIG_FLOOR).or(() -> inFiles);
    if (inFiles.isPresent()) {
      String found =
          Wording.format(
              "%s: the %s puts the rig floor %.1f m above sea level",
              name, fromTable.isPresent() ? "checkshot" : "log's header", inFiles.get());
      if (Math.abs(height.orElseThrow() - inFiles.get()) > AGREEMENT) {
        notes.warn(found + ", but `rig-floor` differs and is used.");
      } else if (!entry.has(RIG_FLOOR)) {
        notes.say(found + ".");
      }
    }
    return new DepthFrame(entry, path, height.orElse(Double.NaN), logged.heading(), notes);
  }

  /** Returns the measured depths of a checkshot's levels, less any below the hole's landing. */
  double[] levels(Checkshot table) {
    Depths best = table.columns().get(0);
    // The checkshot may have been run from another rig than the logs, and sea level is the same.
    Depths depths =
        column(table, Reference.TVDSS)
            .filter(subsea -> best.heading().reference() == Reference.TVD && entry.has(RIG_FLOOR))
            .filter(subsea -> rises(subsea.metres()))
            .orElse(best);
    return Arrays.stream(measured(CHECKSHOT, depths)).filter(Double::isFinite).toArray();
  }

  /** Returns the depths of one of the entry's files as measured depths; NaN below the landing. */
  double[] measured(Key<Location> key, Depths depths) {
    String file = entry.get(key).fileName();
    checkUnit(file, depths, logDepths, notes);
    Reference reference = depths.heading().reference();
    if (reference == Reference.MD) {
      return depths.metres();
    }
    if (reference == Reference.TVDSS && Double.isNaN(rigFloor)) {
      throw entry.fault(
          key,
          "the depths of "
              + file
              + " are below sea level, and no file gives the rig floor's height",
          "Set `rig-floor` in the well's entry to its height above sea level");
    }
    if (path.equals(WellPath.VERTICAL) && logDepths.reference() == Reference.MD) {
      notes.warn(
          file
              + " has only vertical depths, which fit the logs only if the well is vertical. If it is not, give `survey`.");
    }
    double shift = reference == Reference.TVDSS ? rigFloor : 0;
    return path.measuredAt(Arrays.stream(depths.metres()).map(depth -> depth + shift).toArray());
  }

  private static WellPath surveyed(Job entry, String name, Depths logged, Notes notes) {
    Location file = entry.get(SURVEY);
    DeviationSurvey survey = DeviationSurvey.read(file);
    notes.say(file, survey.notes());
    checkUnit(file.fileName(), survey.depths(), logged.heading(), notes);
    double[] stations = survey.depths().metres();
    double last = stations[stations.length - 1];
    if (last < logged.metres()[logged.metres().length - 1]) {
      notes.say(
          Wording.format("%s: the survey ends at %.0f m, and is continued straight.", name, last));
    }
    if (stations[0] * survey.inclinations()[0] > 20 * AGREEMENT) {
      notes.warn(
          Wording.format(
              "%s: the survey starts at %.0f m with the hole already inclined, so the path above is a guess. Give the stations from the surface.",
              name, stations[0]));
    }
    return WellPath.ofSurvey(stations, survey.inclinations(), survey.azimuths());
  }

  /** With no survey, a checkshot that has both kinds of depth still gives the hole's slope. */
  private static WellPath unsurveyed(String name, Optional<Checkshot> table, Notes notes) {
    Optional<Depths> along = table.flatMap(levels -> column(levels, Reference.MD));
    Optional<Depths> down =
        table.flatMap(
            levels -> column(levels, Reference.TVD).or(() -> column(levels, Reference.TVDSS)));
    if (along.isPresent() && down.isPresent() && rises(down.get().metres())) {
      double[] md = along.get().metres();
      double[] z = down.get().metres();
      int last = md.length - 1;
      if (md[last] - md[0] - (z[last] - z[0]) > AGREEMENT) {
        notes.warn(
            name
                + " is deviated, as its checkshot's vertical depths show, but stays at its wellhead. Give `survey` to follow it.");
        double shift = down.get().heading().reference() == Reference.TVD ? 0 : md[0] - z[0];
        return WellPath.ofDepths(md, Arrays.stream(z).map(depth -> depth + shift).toArray());
      }
    }
    notes.say(name + " has no `survey`, and is taken as vertical.");
    return WellPath.VERTICAL;
  }

  /** Returns the height that the shallowest level with a depth below sea level implies. */
  private static Optional<Double> rigFloor(Checkshot table, WellPath path) {
    Optional<double[]> fromRig =
        column(table, Reference.TVD)
            .map(Depths::metres)
            .or(
                () ->
                    column(table, Reference.MD)
                        .map(md -> Arrays.stream(md.metres()).map(path::verticalAt).toArray()));
    return column(table, Reference.TVDSS)
        .flatMap(
            subsea ->
                fromRig.flatMap(
                    z ->
                        IntStream.range(0, z.length)
                            .mapToObj(i -> z[i] - subsea.metres()[i])
                            .filter(Double::isFinite)
                            .findFirst()));
  }

  private static Optional<Depths> column(Checkshot table, Reference reference) {
    return table.columns().stream()
        .filter(column -> column.heading().reference() == reference)
        .findFirst();
  }

  private static boolean rises(double[] depths) {
    return IntStream.range(1, depths.length).allMatch(i -> depths[i] > depths[i - 1]);
  }

  private static void checkUnit(String file, Depths depths, DepthHeading logDepths, Notes notes) {
    if (depths.heading().unit().isEmpty() && logDepths.toMetres() != 1) {
      notes.warn(
          Wording.format(
              "%s states no unit of depth and is read in metres, but the logs are in %s. Name the column md_m or md_ft.",
              file, logDepths.unit()));
    }
  }
}
