package org.seisemble.io.picks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.seisemble.core.InputException;
import org.seisemble.core.text.Wording;
import org.seisemble.io.Location;
import org.seisemble.io.text.TextFile;

/** Picks in listings made of a key, an equals sign and numbers. */
final class KeyedEntries {
  private static final Pattern ENTRY = Pattern.compile("(?i)\\b([a-z]\\w*)\\s*=|[^\\s,;\\\\\"']+");
  private static final Set<String> ENTRY_KEYS =
      Set.of("cdp", "cmp", "xline", "iline", "inline", "time", "vel");

  /** A key and the numbers after it. */
  private record Entry(String key, int line, List<Double> values) {}

  private KeyedEntries() {}

  /** A list goes on over the end of a line only where the next one starts with a number. */
  private static List<Entry> entries(Location file, List<String> lines, Set<String> keys) {
    List<Entry> entries = new ArrayList<>();
    boolean open = false;
    for (int line = 1; line <= lines.size(); line++) {
      for (Matcher word = ENTRY.matcher(lines.get(line - 1)); word.find(); ) {
        if (word.group(1) != null) {
          String key = word.group(1).toLowerCase(Locale.ROOT);
          open = keys.contains(key);
          if (open) {
            entries.add(new Entry(key, line, new ArrayList<>()));
          }
        } else if (open && word.group().matches("[-+−.]*\\d.*")) {
          entries.get(entries.size() - 1).values.add(Cards.number(file, line, word.group()));
        } else {
          open = false;
        }
      }
    }
    return entries;
  }

  /** Reads the lists of sunmo. */
  static List<Pick> parameters(Location file, List<String> lines) {
    List<Entry> entries = entries(file, lines, Set.of("cdp", "tnmo", "vnmo"));
    Function<String, List<Entry>> named =
        key -> entries.stream().filter(entry -> entry.key.equals(key)).toList();
    List<Entry> velocities = named.apply("vnmo");
    List<Entry> times = named.apply("tnmo");
    int[] cdps =
        named.apply("cdp").stream()
            .flatMap(entry -> entry.values.stream().map(cdp -> Cards.whole(file, entry.line, cdp)))
            .mapToInt(cdp -> cdp)
            .toArray();
    if (velocities.size() != Math.max(1, cdps.length)
        || (!times.isEmpty() && times.size() != velocities.size())) {
      throw new InputException(
          file.name(),
          Wording.format(
              "%d CDPs have %d tnmo= and %d vnmo= lists",
              cdps.length, times.size(), velocities.size()),
          "Give one of each for every CDP");
    }
    List<Pick> picks = new ArrayList<>();
    for (int f = 0; f < velocities.size(); f++) {
      Entry velocity = velocities.get(f);
      Entry time = times.isEmpty() ? new Entry("tnmo", velocity.line, List.of(0.0)) : times.get(f);
      if (time.values.size() != velocity.values.size()) {
        throw new InputException(
            TextFile.place(file, velocity.line),
            time.values.size() + " times have " + velocity.values.size() + " velocities",
            "Give a velocity for each time");
      }
      int cdp = cdps.length == 0 ? 0 : cdps[f];
      for (int k = 0; k < time.values.size(); k++) {
        picks.add(
            new Pick(time.line, PickPlace.of(0, cdp), time.values.get(k), velocity.values.get(k)));
      }
    }
    return picks;
  }

  /** Reads a TIME= and a VEL= for each pick. */
  static List<Pick> keyed(Location file, List<String> lines) {
    List<Entry> entries = entries(file, lines, ENTRY_KEYS);
    List<Pick> picks = new ArrayList<>();
    int inline = 0;
    int cdp = 0;
    for (int n = 0; n < entries.size(); n++) {
      Entry entry = entries.get(n);
      boolean paired =
          entry.key.equals("time")
              ? n + 1 < entries.size() && entries.get(n + 1).key.equals("vel")
              : !entry.key.equals("vel") || (n > 0 && entries.get(n - 1).key.equals("time"));
      if (entry.values.size() != 1 || !paired) {
        throw new InputException(
            TextFile.place(file, entry.line),
            entry.key.toUpperCase(Locale.ROOT)
                + "= "
                + (paired ? "is not followed by one number" : "has no partner"),
            "Write each pick as TIME= 480.5 VEL= 2100, with decimal points");
      }
      double value = entry.values.get(0);
      switch (entry.key) {
        case "iline", "inline" -> inline = Cards.whole(file, entry.line, value);
        case "cdp", "cmp", "xline" -> cdp = Cards.whole(file, entry.line, value);
        case "vel" ->
            picks.add(
                new Pick(
                    entry.line,
                    PickPlace.of(inline, cdp),
                    entries.get(n - 1).values.get(0),
                    value));
        default -> {}
      }
    }
    return picks;
  }
}
