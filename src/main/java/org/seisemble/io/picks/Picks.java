package org.seisemble.io.picks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.io.format.FileFormat;
import org.seisemble.io.format.Formats;
import org.seisemble.io.format.InputFile;
import org.seisemble.io.text.Plausible;

/**
 * A file of velocity picks, as rms velocities in SI units.
 *
 * @param functions one for each place, in order of inline and CDP
 * @param places each function's place. Where it is not numbered, the function's CDP is 0.
 * @param notes the format and units used
 * @param warnings what was taken from a title, or in spite of one
 */
public record Picks(
    List<VelocityFunction> functions,
    List<PickPlace> places,
    List<String> notes,
    List<String> warnings) {
  /** Reads a table or a listing. The units count where the file states none. */
  public static Picks read(Location file, PickUnits units) {
    return read(file, units, Optional.empty());
  }

  /** The same, with the kind of velocity for a file whose header does not settle it. */
  public static Picks read(Location file, PickUnits units, Optional<VelocityKind> asked) {
    InputFile input = new InputFile(file);
    FileFormat format =
        Formats.require(
            input,
            "a table or listing of velocity picks",
            FileFormat.Kind.PICKS,
            FileFormat.Kind.TABLE,
            FileFormat.Kind.SURFACE);
    PickTable table =
        format instanceof Listings listing
            ? listing.read(file, input.text())
            : PickTable.ofRows(file, input.text());
    table.requireTwoWayTime(file);
    List<String> notes = new ArrayList<>(table.notes());
    List<String> warnings = new ArrayList<>();
    List<Pick> picks = usable(file, table.picks(), notes);
    double[] velocities = picks.stream().mapToDouble(Pick::velocity).toArray();
    PickUnits stated = units.under(table.units()).orTitle(table.title(), velocities, warnings);
    double seconds =
        stated.toSeconds(
            file, picks.stream().mapToDouble(Pick::time).toArray(), table.listed(), notes);
    double speed = stated.toMetresASecond(file, velocities, notes);
    VelocityKind kind = kind(table, asked, warnings);
    if (kind != VelocityKind.RMS) {
      notes.add("They are " + kind.description() + ", and were turned into rms velocities");
    }
    boolean assumed = kind.isInterval() && asked.filter(VelocityKind::isInterval).isEmpty();
    Map<PickPlace, List<Pick>> byPlace = grouped(file, picks, speed);
    List<VelocityFunction> functions = new ArrayList<>();
    for (List<Pick> own : byPlace.values()) {
      Pick first = own.get(0);
      if (assumed
          && first.time() == 0
          && own.size() > 1
          && first.velocity() != own.get(1).velocity()) {
        throw Cards.fault(
            file,
            first.line(),
            "interval velocities start at time 0, so each may hold above its time or below it",
            "Set picks.kind to interval-above, interval-below or interval-linear");
      }
      functions.add(function(file, own, seconds, speed, kind));
    }
    return new Picks(
        List.copyOf(functions),
        List.copyOf(byPlace.keySet()),
        List.copyOf(notes),
        List.copyOf(warnings));
  }

  /** A column's name comes first, then the job, and then a title. */
  private static VelocityKind kind(
      PickTable table, Optional<VelocityKind> asked, List<String> warnings) {
    if (table.kind().isPresent()) {
      VelocityKind own = table.kind().get();
      return asked.filter(other -> own.isInterval() && other.isInterval()).orElse(own);
    }
    Optional<VelocityKind> titled = VelocityKind.in(table.title());
    if (asked.isEmpty() && titled.isPresent()) {
      warnings.add(
          "its title speaks of "
              + (titled.get().isInterval() ? "interval" : "average")
              + " velocities, so they were turned into rms ones. Set picks.kind to confirm or overrule that");
    }
    return asked.or(() -> titled).orElse(VelocityKind.RMS);
  }

  private static Map<PickPlace, List<Pick>> grouped(Location file, List<Pick> picks, double speed) {
    Map<PickPlace, List<Pick>> byPlace = new TreeMap<>(PickPlace.ORDER);
    for (Pick pick : picks) {
      List<Pick> earlier = byPlace.computeIfAbsent(pick.place(), unused -> new ArrayList<>());
      if (!Plausible.VELOCITY.holds(pick.velocity() * speed)) {
        throw Cards.fault(
            file,
            pick.line(),
            "a pick of " + pick.place().name() + " has no velocity of a rock",
            "Correct or remove the pick");
      }
      if (!earlier.isEmpty() && pick.time() <= earlier.get(earlier.size() - 1).time()) {
        throw Cards.fault(
            file,
            pick.line(),
            "a time is not later than the pick before it at " + pick.place().name(),
            "Give each CMP's picks in order of time, once each");
      }
      earlier.add(pick);
    }
    return byPlace;
  }

  private static VelocityFunction function(
      Location file, List<Pick> own, double seconds, double speed, VelocityKind kind) {
    double[] times = own.stream().mapToDouble(pick -> pick.time() * seconds + 0.0).toArray();
    double[] rms =
        kind.toRms(times, own.stream().mapToDouble(pick -> pick.velocity() * speed).toArray());
    PickPlace place = own.get(0).place();
    for (int k = 0; kind != VelocityKind.RMS && k < rms.length; k++) {
      if (times[k] < 0 || !Double.isFinite(rms[k])) {
        throw Cards.fault(
            file,
            own.get(k).line(),
            "no rock below time 0 gives this pick of "
                + place.name()
                + " as one of "
                + kind.description(),
            "Correct or remove the pick, or set picks.kind");
      }
    }
    return new VelocityFunction(
        place.inline(),
        place.cdp(),
        times,
        rms,
        own.stream().mapToDouble(Pick::weight).toArray(),
        own.stream().mapToDouble(Pick::eta).toArray());
  }

  private static List<Pick> usable(Location file, List<Pick> all, List<String> notes) {
    Predicate<Pick> usable = p -> !Double.isNaN(p.time() + p.velocity()) && p.weight() > 0;
    List<Pick> unusable = all.stream().filter(usable.negate()).toList();
    if (unusable.size() == all.size()) {
      throw new InputException(
          file.name(), "no pick has a time, a velocity and a weight above zero", "Fill them in");
    }
    if (!unusable.isEmpty()) {
      String which = unusable.size() + ", the first on line " + unusable.get(0).line();
      notes.add("Picks with a blank, a null or a weight of 0 are left out: " + which);
    }
    return all.stream().filter(usable).toList();
  }
}
