package org.seisemble.io.picks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.io.table.Table;
import org.seisemble.io.text.Plausible;
import org.seisemble.io.text.TextFile;

/**
 * A file of rms velocity picks.
 *
 * @param functions one for each CMP, in order of inline and CDP
 * @param notes the format and units used
 */
public record Picks(List<VelocityFunction> functions, List<String> notes) {

  /** Reads a table or a listing. The units count where the file states none. */
  public static Picks read(Location file, PickUnits units) {
    String text = TextFile.read(file);
    Optional<Listings> kind = Listings.of(text);
    PickTable table =
        kind.isEmpty() ? PickTable.of(Table.read(file)) : PickTable.of(kind.get(), file, text);
    List<String> notes = new ArrayList<>(table.notes());
    List<Pick> picks = usable(file, table.picks(), notes);
    PickUnits stated = units.under(table.units());
    double seconds =
        stated.toSeconds(
            file, picks.stream().mapToDouble(Pick::time).toArray(), kind.isPresent(), notes);
    double speed =
        stated.toMetresASecond(file, picks.stream().mapToDouble(Pick::velocity).toArray(), notes);
    Map<Long, List<Pick>> byPlace = new TreeMap<>();
    for (Pick pick : picks) {
      long place = ((long) pick.inline() << 32) + pick.cdp();
      List<Pick> earlier = byPlace.computeIfAbsent(place, unused -> new ArrayList<>());
      if (!Plausible.VELOCITY.holds(pick.velocity() * speed)) {
        throw new InputException(
            TextFile.place(file, pick.line()),
            "a pick of CDP " + pick.cdp() + " has no velocity of a rock",
            "Correct or remove the pick");
      }
      if (!earlier.isEmpty() && pick.time() <= earlier.get(earlier.size() - 1).time()) {
        throw new InputException(
            TextFile.place(file, pick.line()),
            "a time is not later than the pick before it at CDP " + pick.cdp(),
            "Give each CMP's picks in order of time, once each");
      }
      earlier.add(pick);
    }
    List<VelocityFunction> functions = new ArrayList<>();
    for (List<Pick> own : byPlace.values()) {
      double[] times = own.stream().mapToDouble(pick -> pick.time() * seconds + 0.0).toArray();
      double[] speeds = own.stream().mapToDouble(pick -> pick.velocity() * speed).toArray();
      double[] weights = own.stream().mapToDouble(Pick::weight).toArray();
      double[] etas = own.stream().mapToDouble(Pick::eta).toArray();
      Pick first = own.get(0);
      functions.add(
          new VelocityFunction(first.inline(), first.cdp(), times, speeds, weights, etas));
    }
    return new Picks(List.copyOf(functions), List.copyOf(notes));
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
