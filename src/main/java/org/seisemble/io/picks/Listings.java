package org.seisemble.io.picks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.seisemble.core.InputException;
import org.seisemble.core.text.Wording;
import org.seisemble.io.Location;
import org.seisemble.io.text.Numbers;
import org.seisemble.io.text.TextFile;

/** Picks in the listings of processing systems. */
public enum Listings {
  HANDVEL("Disco HANDVEL cards", "^\\W*HANDVEL\\b"),
  SU("Seismic Unix parameters", "^[^#\\n]*\\bvnmo\\s*="),
  KEYED("CDP=, TIME= and VEL= entries", "^[^#\\n]*\\bTIME\\s*=\\s*\\S+\\s+VEL\\s*=");

  private static final Pattern ENTRY = Pattern.compile("(?i)\\b([a-z]\\w*)\\s*=|[^\\s,;\\\\\"']+");
  private static final Pattern CARD = Pattern.compile("(?i)^\\W*HANDVEL\\b(.*)");
  private static final Pattern GAP = Pattern.compile("[\\s,;\"]+");

  private static final Set<String> ENTRY_KEYS =
      Set.of("cdp", "cmp", "xline", "iline", "inline", "time", "vel");

  private final String description;
  private final Pattern sign;

  Listings(String description, String sign) {
    this.description = description;
    this.sign = Pattern.compile(sign, Pattern.CASE_INSENSITIVE | Pattern.MULTILINE);
  }

  public String description() {
    return description;
  }

  /** Returns the listing that a text is, if it is one. */
  public static Optional<Listings> of(String text) {
    if (text.indexOf('=') < 0 && !text.toUpperCase(Locale.ROOT).contains("HANDVEL")) {
      return Optional.empty();
    }
    return Arrays.stream(values()).filter(kind -> kind.sign.matcher(text).find()).findFirst();
  }

  /** A key and the numbers after it. */
  private record Entry(String key, int line, List<Double> values) {}

  /** Returns the picks in the file's own order and units. */
  public List<Pick> read(Location file, String text) {
    List<String> lines = text.lines().map(line -> line.replaceFirst("[#!].*", "")).toList();
    return switch (this) {
      case HANDVEL -> cards(file, lines);
      case SU -> parameters(file, entries(file, lines, Set.of("cdp", "tnmo", "vnmo")));
      case KEYED -> keyed(file, entries(file, lines, ENTRY_KEYS));
    };
  }

  private static InputException fault(Location file, int line, String problem, String cure) {
    return new InputException(TextFile.place(file, line), problem, cure);
  }

  private static double number(Location file, int line, String word) {
    return Numbers.UNGROUPED
        .parse(word)
        .orElseThrow(
            () -> fault(file, line, TextFile.quote(word) + " is not a number", "Correct it"));
  }

  private static int whole(Location file, int line, double number) {
    if (number != (int) number) {
      throw fault(file, line, "the CDP is not a whole number", "Correct it");
    }
    return (int) number;
  }

  private static List<Pick> cards(Location file, List<String> lines) {
    List<Pick> picks = new ArrayList<>();
    OptionalInt cdp = OptionalInt.empty();
    for (int line = 1; line <= lines.size(); line++) {
      Matcher card = CARD.matcher(lines.get(line - 1));
      boolean head = card.matches();
      List<String> words =
          GAP.splitAsStream(head ? card.group(1) : lines.get(line - 1))
              .filter(word -> !word.isEmpty())
              .toList();
      if (head
          ? words.size() != 1
          : cdp.isPresent() && words.size() % 2 == 1 && Numbers.isNumber(words.get(0))) {
        throw new InputException(
            TextFile.place(file, line),
            head ? "HANDVEL is not followed by one CDP" : "a time has no velocity",
            "Give HANDVEL and a CDP, and then lines of time and velocity pairs");
      }
      if (head) {
        cdp = OptionalInt.of(whole(file, line, number(file, line, words.get(0))));
      } else if (cdp.isPresent()
          && words.stream().anyMatch(Numbers::isNumber)
          && !words.get(0).startsWith("*")) {
        for (int k = 0; k < words.size(); k += 2) {
          double time = number(file, line, words.get(k));
          double velocity = number(file, line, words.get(Math.min(k + 1, words.size() - 1)));
          picks.add(new Pick(line, 0, cdp.getAsInt(), time, velocity, 1));
        }
      }
    }
    return picks;
  }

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
          entries.get(entries.size() - 1).values.add(number(file, line, word.group()));
        } else {
          open = false;
        }
      }
    }
    return entries;
  }

  private static List<Pick> parameters(Location file, List<Entry> entries) {
    Function<String, List<Entry>> named =
        key -> entries.stream().filter(entry -> entry.key.equals(key)).toList();
    List<Entry> velocities = named.apply("vnmo");
    List<Entry> times = named.apply("tnmo");
    int[] cdps =
        named.apply("cdp").stream()
            .flatMap(entry -> entry.values.stream().map(cdp -> whole(file, entry.line, cdp)))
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
        picks.add(new Pick(time.line, 0, cdp, time.values.get(k), velocity.values.get(k), 1));
      }
    }
    return picks;
  }

  private static List<Pick> keyed(Location file, List<Entry> entries) {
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
        case "iline", "inline" -> inline = whole(file, entry.line, value);
        case "cdp", "cmp", "xline" -> cdp = whole(file, entry.line, value);
        case "vel" ->
            picks.add(
                new Pick(entry.line, inline, cdp, entries.get(n - 1).values.get(0), value, 1));
        default -> {}
      }
    }
    return picks;
  }
}
