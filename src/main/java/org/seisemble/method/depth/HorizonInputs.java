package org.seisemble.method.depth;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.core.text.Wording;
import org.seisemble.io.grid.GridFormat;
import org.seisemble.io.picks.Horizon;
import org.seisemble.io.text.TextFile;
import org.seisemble.job.Job;
import org.seisemble.job.Key;
import org.seisemble.survey.Geometry;
import org.seisemble.survey.Geometry.Place;
import org.seisemble.survey.Notes;
import org.seisemble.survey.depth.CmpLattice;
import org.seisemble.survey.depth.HorizonNames;
import org.seisemble.survey.depth.SurveyExtent;
import org.seisemble.survey.grid.GridKeys;
import org.seisemble.survey.horizon.HorizonInput;
import org.seisemble.survey.horizon.HorizonTimes;
import org.seisemble.survey.picks.Sites;
import org.seisemble.survey.well.WellEntry;

/**
 * What a depth job asks of its horizons. With no horizons, nothing is made.
 *
 * @param formats those of the grids; none on a line
 */
record HorizonInputs(
    CmpLattice lattice,
    List<Horizon> horizons,
    List<Proposal> proposals,
    List<Trap> traps,
    List<GridFormat> formats) {
  private static final int MOST_COMPARED = 200;

  /**
   * A proposed vertical well.
   *
   * @param cmp the index of the nearest CMP, whose velocities it takes
   */
  record Proposal(String name, double inline, double cdp, int cmp) {}

  /**
   * The rock between two horizons and above a contact.
   *
   * @param top a horizon's index
   * @param base another's; -1 for none
   * @param contact in metres below the datum
   * @param scale what turns the lattice's bins into metres
   */
  record Trap(String name, int top, int base, double contact, double scale) {}

  static HorizonInputs read(
      Job job, Geometry geometry, Sites cmps, List<Horizon> horizons, Notes notes) {
    CmpLattice lattice = CmpLattice.of(geometry, cmps);
    check(job, cmps, horizons);
    List<Proposal> proposals = new ArrayList<>();
    for (Job entry : entries(job, HorizonKeys.PROGNOSES, horizons)) {
      String name =
          name(entry, "Well " + (proposals.size() + 1), proposals.stream().map(Proposal::name));
      proposals.add(proposal(job, entry, name, lattice, horizons, notes));
    }
    List<Trap> traps = new ArrayList<>();
    for (Job entry : entries(job, HorizonKeys.VOLUMES, horizons)) {
      String usual =
          entry.get(HorizonKeys.TOP)
              + " above "
              + Wording.digits(entry.get(HorizonKeys.CONTACT), 6)
              + " m";
      traps.add(trap(entry, name(entry, usual, traps.stream().map(Trap::name)), lattice, horizons));
    }
    List<GridFormat> formats =
        job.find(HorizonKeys.GRID_FORMAT).map(List::of).orElse(GridFormat.USUAL);
    if (lattice.areal() && formats.get(0).lists()) {
      GridKeys.format(job, HorizonKeys.GRID_FORMAT, lattice.bins());
    }
    if (lattice.areal() && !horizons.isEmpty() && !geometry.hasCoordinates()) {
      notes.say(
          "The gathers have no coordinates, so the horizons' grids have the crossline as x and the inline as y.");
    }
    return new HorizonInputs(
        lattice,
        horizons,
        List.copyOf(proposals),
        List.copyOf(traps),
        lattice.areal() ? formats : List.of());
  }

  Sites cmps() {
    return lattice.cmps();
  }

  private static void check(Job job, Sites cmps, List<Horizon> horizons) {
    Set<String> names = new HashSet<>();
    for (Horizon each : horizons) {
      String name = TextFile.quote(each.name());
      if (!names.add(each.name())) {
        throw job.fault(
            HorizonInput.HORIZONS,
            "two horizons are named " + name,
            "Give each its own name, or join their points in one file");
      }
      if (Sites.of(each).volume() != cmps.volume()) {
        throw job.fault(
            HorizonInput.HORIZONS,
            cmps.volume()
                ? "the gathers have inlines, and " + name + " has none"
                : name + " has inlines, and the gathers have none",
            cmps.volume()
                ? "Give it by inline and crossline, or by x and y"
                : "Give it by cdp, or by x and y");
      }
    }
  }

  private static List<Job> entries(Job job, Key<List<Job>> key, List<Horizon> horizons) {
    List<Job> entries = job.find(key).orElse(List.of());
    if (horizons.isEmpty() && !entries.isEmpty()) {
      throw job.fault(
          key, "these are made from horizons, and the job has none", "Add input.horizons");
    }
    return entries;
  }

  private static String name(Job entry, String usual, Stream<String> taken) {
    String name = entry.find(HorizonKeys.NAME).orElse(usual);
    if (taken.anyMatch(name::equals)) {
      throw entry.fault(
          HorizonKeys.NAME,
          "two entries are named " + TextFile.quote(name),
          "Give each its own name");
    }
    return name;
  }

  private static Proposal proposal(
      Job job, Job entry, String name, CmpLattice lattice, List<Horizon> horizons, Notes notes) {
    Place place = WellEntry.head(entry, name, lattice.geometry(), notes);
    SurveyExtent extent = new SurveyExtent(lattice.cmps());
    HorizonTimes times = new HorizonTimes(horizons);
    double inline = extent.inline(place);
    boolean reached =
        IntStream.range(0, horizons.size())
            .anyMatch(h -> Double.isFinite(times.of(h, inline, place.position())));
    Optional<String> miss =
        extent
            .miss(place)
            .or(
                () ->
                    reached
                        ? Optional.empty()
                        : Optional.of("is beyond the points of every horizon"));
    if (miss.isPresent()) {
      throw job.fault(
          HorizonKeys.PROGNOSES,
          name + " " + miss.get(),
          "Place it on the survey and its horizons, by the gathers' numbers or coordinates");
    }
    return new Proposal(name, inline, place.position(), extent.nearest(place));
  }

  private static Trap trap(Job entry, String name, CmpLattice lattice, List<Horizon> horizons) {
    int top = horizon(entry, HorizonKeys.TOP, horizons);
    int base = entry.has(HorizonKeys.BASE) ? horizon(entry, HorizonKeys.BASE, horizons) : -1;
    if (base >= 0 && !liesBelow(horizons.get(base), horizons.get(top))) {
      throw entry.fault(
          HorizonKeys.BASE,
          "the base of " + name + " is nowhere below its top",
          "Name the shallower horizon as top, and a deeper one under it as base");
    }
    return new Trap(name, top, base, entry.get(HorizonKeys.CONTACT), scale(entry, lattice));
  }

  private static double scale(Job entry, CmpLattice lattice) {
    Geometry geometry = lattice.geometry();
    if (lattice.cmps().count() == 1) {
      throw entry.fault(
          HorizonKeys.CONTACT,
          "one CMP has no extent to hold a volume",
          "Remove depth.volumes, or give more gathers");
    }
    if (lattice.areal() && geometry.shape() != Geometry.Shape.GRID) {
      throw entry.fault(
          HorizonKeys.CONTACT,
          "a volume needs the bins' area, and the gathers' headers have no usable coordinates",
          "Put CDP or source and receiver coordinates in the headers, or remove depth.volumes");
    }
    if (geometry.hasCoordinates() && entry.has(HorizonKeys.CMP_SPACING)) {
      throw entry.fault(
          HorizonKeys.CMP_SPACING, "the gathers' coordinates give the spacing", "Remove this key");
    }
    double scale = geometry.hasCoordinates() ? 1 : entry.find(HorizonKeys.CMP_SPACING).orElse(0.0);
    if (scale == 0) {
      throw entry.fault(
          HorizonKeys.CMP_SPACING,
          "an area needs the line's length, and the gathers' headers have no usable coordinates",
          "Set this key to the metres from one CMP number to the next");
    }
    return scale;
  }

  private static int horizon(Job entry, Key<String> key, List<Horizon> horizons) {
    List<String> names = horizons.stream().map(Horizon::name).toList();
    int index = HorizonNames.find(names, entry.get(key));
    if (index < 0) {
      throw entry.fault(
          key,
          "no horizon is named " + TextFile.quote(entry.get(key)),
          "Give one of: " + String.join(", ", names));
    }
    return index;
  }

  /** Compares them at some points of each, since either may cover just a part of the other. */
  private static boolean liesBelow(Horizon base, Horizon top) {
    HorizonTimes times = new HorizonTimes(List.of(top, base));
    for (Horizon each : List.of(top, base)) {
      for (int k : Sites.spread(MOST_COMPARED, each.times().length)) {
        if (times.of(1, each.inlines()[k], each.cdps()[k])
            > times.of(0, each.inlines()[k], each.cdps()[k])) {
          return true;
        }
      }
    }
    return false;
  }
}
