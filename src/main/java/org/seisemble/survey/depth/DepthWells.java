package org.seisemble.survey.depth;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.seisemble.core.InputException;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.depth.WellLevel;
import org.seisemble.io.Location;
import org.seisemble.io.picks.Horizon;
import org.seisemble.io.table.DepthHeading.Reference;
import org.seisemble.io.text.TextFile;
import org.seisemble.io.well.PlacedTops;
import org.seisemble.job.Job;
import org.seisemble.job.Key;
import org.seisemble.job.Value;
import org.seisemble.survey.Geometry;
import org.seisemble.survey.Geometry.Place;
import org.seisemble.survey.Notes;
import org.seisemble.survey.horizon.HorizonTimes;
import org.seisemble.survey.picks.Sites;
import org.seisemble.survey.well.ShotWell;
import org.seisemble.survey.well.WellEntry;

/** Reads the wells that calibrate depths: a table of tops, and entries with checkshots and tops. */
public final class DepthWells {
  public static final Key<Location> TOPS =
      Key.of("input.tops", Value::file)
          .about(
              "A [table](text-formats.md#tops-of-several-wells) of wells' vertical depths to the horizons.");
  public static final Key<List<Job>> WELLS =
      Key.of("input.wells", value -> value.blocks(WellEntry.KEYS))
          .about("A list of wells with [checkshots or tops](depth-horizons.md#wells).");
  public static final Key<Double> TOP_ERROR =
      Key.of("depth.top-error", Value::metres)
          .or("1.5 m")
          .about("The deviation of a top or checkshot level that states none.");
  public static final List<Key<?>> KEYS = List.of(TOPS, WELLS, TOP_ERROR);

  private static final int MOST_NAMED = 6;

  private final Job job;
  private final Geometry geometry;
  private final SurveyExtent extent;
  private final List<String> names;
  private final HorizonTimes times;
  private final Notes notes;
  private final Map<String, WellLevels> wells = new LinkedHashMap<>();
  private final Set<String> unknown = new LinkedHashSet<>();
  private final List<String> missed = new ArrayList<>();

  private DepthWells(Job job, Geometry geometry, Sites cmps, List<Horizon> horizons, Notes notes) {
    this.job = job;
    this.geometry = geometry;
    this.notes = notes;
    extent = new SurveyExtent(cmps);
    names = horizons.stream().map(Horizon::name).toList();
    times = new HorizonTimes(horizons);
  }

  /** Returns the job's wells, for a datum at sea level; none where it names none. */
  public static List<DepthWell> read(
      Job job, Geometry geometry, Sites cmps, List<Horizon> horizons, Notes notes) {
    return read(job, geometry, cmps, horizons, 0, notes);
  }

  /** The same, for a datum some metres above sea level. */
  public static List<DepthWell> read(
      Job job, Geometry geometry, Sites cmps, List<Horizon> horizons, double datum, Notes notes) {
    DepthWells reader = new DepthWells(job, geometry, cmps, horizons, notes);
    job.find(TOPS).ifPresent(file -> reader.table(file, cmps, datum));
    Set<String> entered = new HashSet<>();
    for (Job entry : job.find(WELLS).orElse(List.of())) {
      ShotWell well = ShotWell.read(entry, geometry, datum, notes);
      if (!entered.add(PlacedTops.wellKey(well.name()))) {
        throw job.fault(
            WELLS,
            "two entries are named " + TextFile.quote(well.name()),
            "Give each well its own `name`");
      }
      reader.entry(well);
    }
    if (!reader.unknown.isEmpty() || !reader.missed.isEmpty()) {
      notes.warn("Some of the wells' depths are left out: " + reader.leftOut() + ".");
    }
    List<DepthWell> wells = reader.wells.values().stream().map(each -> each.well(notes)).toList();
    if (wells.isEmpty() && !(reader.unknown.isEmpty() && reader.missed.isEmpty())) {
      throw reader.noneLeft(WELLS);
    }
    return wells;
  }

  private void table(Location file, Sites cmps, double datum) {
    if (names.isEmpty()) {
      throw job.fault(
          TOPS,
          "tops take their times from horizons, and the job has none",
          "Add input.horizons, or give checkshots in input.wells");
    }
    PlacedTops table = PlacedTops.read(file, cmps.volume(), cmps.count() == 1);
    notes.say(file, table.notes());
    if (table.mapped() && !geometry.hasCoordinates() && cmps.count() > 1) {
      throw new InputException(
          file.name(),
          "its tops have x and y, and the gathers' headers give no map",
          "Give the tops by cdp, or by inline and crossline");
    }
    if (table.depths().reference() == Reference.TVD) {
      notes.warn(
          file.fileName()
              + " has TVD, which is taken from the seismic datum. If it is from the rig floor, give TVDSS instead.");
    }
    boolean subsea = table.depths().reference() == Reference.TVDSS;
    List<Place> places =
        table.tops().stream().map(top -> place(top, table.mapped(), cmps)).toList();
    double sign = subsea ? downward(table.tops(), places, datum) : 1;
    for (int k = 0; k < places.size(); k++) {
      PlacedTops.Top top = table.tops().get(k);
      double deviation = Double.isNaN(top.deviation()) ? job.get(TOP_ERROR) : top.deviation();
      top(
          top.well(),
          top.horizon(),
          places.get(k),
          sign * top.depth() + (subsea ? datum : 0),
          deviation,
          top.source());
    }
    if (wells.isEmpty()) {
      throw noneLeft(TOPS);
    }
  }

  private Place place(PlacedTops.Top top, boolean mapped, Sites cmps) {
    if (mapped && geometry.hasCoordinates()) {
      return geometry.place(top.along(), top.across());
    }
    return mapped || Double.isNaN(top.along())
        ? new Place(cmps.inlines()[0], cmps.cdps()[0], 0)
        : new Place(top.across(), top.along(), 0);
  }

  /** On land most tops may lie above sea level, so only the times show which way is down. */
  private double downward(List<PlacedTops.Top> tops, List<Place> places, double datum) {
    double trend = 0;
    for (int k = 1; k < tops.size(); k++) {
      PlacedTops.Top top = tops.get(k);
      PlacedTops.Top before = tops.get(k - 1);
      double step =
          (top.depth() - before.depth())
              * (time(top.horizon(), places.get(k)) - time(before.horizon(), places.get(k - 1)));
      trend += top.well().equals(before.well()) && Double.isFinite(step) ? Math.signum(step) : 0;
    }
    double deepest = tops.stream().mapToDouble(PlacedTops.Top::depth).max().orElseThrow();
    return trend < 0 && deepest < datum ? -1 : 1;
  }

  private void entry(ShotWell well) {
    String source = job.place(WELLS);
    double deviation = job.get(TOP_ERROR);
    if (names.isEmpty() && !well.tops().isEmpty()) {
      missed.add(well.name() + " has tops, which need input.horizons");
    } else {
      well.tops()
          .forEach(
              top -> top(well.name(), top.name(), top.place(), top.depth(), deviation, source));
    }
    List<ShotWell.Level> below =
        well.shots().stream().filter(shot -> shot.time() >= WellLevels.LEVEL_SPACING / 2).toList();
    if (below.isEmpty() && !well.shots().isEmpty()) {
      missed.add(
          well.name()
              + " has no checkshot level below "
              + Wording.time(WellLevels.LEVEL_SPACING / 2));
    }
    Optional<String> first = Optional.empty();
    for (ShotWell.Level shot : WellLevels.thinned(below)) {
      Optional<String> miss = extent.miss(shot.place());
      if (miss.isEmpty()) {
        add(well.name(), "", shot.place(), shot.time(), shot.depth(), deviation, source);
      } else if (first.isEmpty()) {
        first = miss;
        missed.add(
            Wording.format(
                "the checkshot of %s at %.0f m %s", well.name(), shot.depth(), miss.get()));
      }
    }
  }

  private void top(
      String well, String horizon, Place place, double depth, double deviation, String source) {
    int index = HorizonNames.find(names, horizon);
    if (index < 0) {
      unknown.add(TextFile.quote(horizon));
      return;
    }
    double time = time(horizon, place);
    Optional<String> miss =
        extent
            .miss(place)
            .or(
                () ->
                    Double.isNaN(time)
                        ? Optional.of("is beyond that horizon's points")
                        : Optional.empty());
    if (miss.isPresent()) {
      missed.add(TextFile.quote(horizon) + " in " + well + " " + miss.get());
    } else {
      add(well, names.get(index), place, time, depth, deviation, source);
    }
  }

  private double time(String horizon, Place place) {
    int index = HorizonNames.find(names, horizon);
    return index < 0 ? Double.NaN : times.of(index, extent.inline(place), place.position());
  }

  private void add(
      String well,
      String name,
      Place place,
      double time,
      double depth,
      double deviation,
      String source) {
    wells
        .computeIfAbsent(PlacedTops.wellKey(well), key -> new WellLevels(well))
        .add(
            new WellLevel(name, extent.inline(place), place.position(), time, depth, deviation),
            source);
  }

  private InputException noneLeft(Key<?> key) {
    return job.fault(
        key,
        "none of its depths can be used: " + leftOut(),
        "Name tops as input.horizons names its horizons, and place wells by the gathers' numbers or coordinates");
  }

  private String leftOut() {
    List<String> reasons = new ArrayList<>();
    if (!unknown.isEmpty()) {
      reasons.add(
          "no horizon is named "
              + some(unknown, ", ")
              + " (the horizons are "
              + some(names, ", ")
              + ")");
    }
    if (!missed.isEmpty()) {
      reasons.add(some(missed, "; "));
    }
    return String.join("; ", reasons);
  }

  private static String some(Collection<String> all, String separator) {
    return String.join(separator, all.stream().limit(MOST_NAMED).toList())
        + (all.size() > MOST_NAMED ? " and " + (all.size() - MOST_NAMED) + " more" : "");
  }
}
