package org.seisemble.io.picks;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.io.table.Table;
import org.seisemble.io.text.Numbers;
import org.seisemble.io.text.TextFile;

/** Listings in which a card names a place, and the lines below it hold that place's picks. */
enum Cards {
  HANDVEL("HANDVEL\\b(.*)", "one CDP"),
  VFUNC("VFUNC\\b(.*)", "an inline and a crossline, or one CDP"),
  BLOCKS(
      "(?:(?:inline|iline)" + Sign.NUMBER + "(?:crossline|xline)|cdp|cmp)" + Sign.NUMBER + "$",
      "one CDP");

  private static final class Sign {
    static final String NUMBER =
        "[\\h_]*+(?:no\\.?|number|#)?[\\h:=,;\"]*+(-?\\d++(?:\\.\\d*+)?)[\\h:,;\"]*+";
  }

  /** How much of a text is searched for its first card. */
  static final int OPENING = 100_000;

  /** A word for velocity, as headers abbreviate it. */
  static final Pattern VELOCITY =
      Pattern.compile("(?i)(?<!le|tra|gra)vel|v_?(?:rms|nmo|st|int|av)|\\bv\\b");

  private static final Pattern NO_WORDS = Pattern.compile("\\P{Alnum}*+\\d");
  private static final Pattern GAP = Pattern.compile("[\\s\\h,;\"]+");
  private static final Pattern GAP_BESIDE_DECIMAL_COMMAS = Pattern.compile("[\\s\\h;\"]+");

  private final Pattern card;
  private final String wanted;

  Cards(String card, String wanted) {
    this.card = Pattern.compile("(?im)^[^\\w\\n#!%/]*+" + card);
    this.wanted = wanted;
  }

  boolean isIn(String text) {
    int end = Math.min(text.length(), OPENING);
    Matcher first = card.matcher(text).region(0, end).useAnchoringBounds(false);
    // Any table may have its CDP for a title.
    return first.find()
        && (this != BLOCKS
            || VELOCITY.matcher(text).region(0, end).find()
            || NO_WORDS.matcher(text).region(first.end(), text.length()).lookingAt());
  }

  /** Reads lines of one or more pairs of a time and a velocity. */
  List<Pick> pairs(Location file, List<String> lines) {
    List<CardRow> rows = rows(file, lines);
    boolean intervals = this == BLOCKS && CardRow.listIntervals(rows);
    List<Pick> picks = new ArrayList<>();
    for (CardRow row : rows) {
      double[] values = row.values();
      if (!intervals && values.length % 2 == 1) {
        throw fault(
            file,
            row.line(),
            "a time has no velocity",
            "Give pairs of a time and a velocity under each CDP"
                + (this == BLOCKS ? ", or name the columns in a header" : ""));
      }
      for (int k = 0; k < (intervals ? 2 : values.length); k += 2) {
        picks.add(new Pick(row.line(), row.place(), values[k], values[k + 1]));
      }
    }
    return picks;
  }

  private List<CardRow> rows(Location file, List<String> lines) {
    List<CardRow> rows = new ArrayList<>();
    Optional<PickPlace> place = Optional.empty();
    for (int line = 1; line <= lines.size(); line++) {
      Matcher head = card.matcher(lines.get(line - 1));
      if (head.matches()) {
        place = Optional.of(place(file, line, head));
        continue;
      }
      List<String> words = words(lines.get(line - 1));
      if (words.stream().noneMatch(Numbers::isNumber) || words.get(0).startsWith("*")) {
        continue;
      }
      if (place.isEmpty()) {
        if (words.size() > 1 && words.stream().allMatch(Numbers::isNumber)) {
          throw fault(
              file,
              line,
              "these numbers come before any CDP",
              "Say above them where they belong, or remove them");
        }
        continue;
      }
      rows.add(new CardRow(line, place.get(), numbers(file, line, words)));
    }
    return rows;
  }

  /** Reads the lines between the cards as one table, if a header names its columns. */
  Optional<PickTable> table(Location file, String text) {
    NavigableMap<Integer, PickPlace> places = new TreeMap<>();
    List<String> lines = new ArrayList<>(text.lines().toList());
    for (int line = 1; line <= lines.size(); line++) {
      Matcher head = card.matcher(lines.get(line - 1));
      if (head.matches()) {
        places.put(line, place(file, line, head));
        lines.set(line - 1, "");
      }
    }
    Table table;
    try {
      table = Table.of(file, String.join("\n", lines));
    } catch (InputException unevenRows) {
      return Optional.empty();
    }
    return PlaceColumns.time(table).isEmpty() || places.floorKey(table.line(0)) == null
        ? Optional.empty()
        : Optional.of(PickTable.of(table, places));
  }

  private PickPlace place(Location file, int line, Matcher head) {
    List<String> words =
        IntStream.rangeClosed(1, head.groupCount())
            .mapToObj(head::group)
            .filter(Objects::nonNull)
            .flatMap(group -> words(group).stream())
            .toList();
    if (words.isEmpty() || words.size() > (this == HANDVEL ? 1 : 2)) {
      throw fault(
          file,
          line,
          name() + " is not followed by " + wanted,
          "Give that, and then lines of time and velocity pairs");
    }
    double[] values = numbers(file, line, words);
    return PickPlace.of(
        values.length == 1 ? 0 : whole(file, line, values[0]),
        whole(file, line, values[values.length - 1]));
  }

  /** A comma between digits is a decimal mark where other signs part the numbers into pairs. */
  static List<String> words(String line) {
    List<String> words = split(GAP_BESIDE_DECIMAL_COMMAS, line);
    boolean decimal =
        words.size() % 2 == 0
            && words.stream().allMatch(word -> word.matches("\\d+|0,\\d+|\\d+,\\d{1,2}"));
    return decimal ? words : split(GAP, line);
  }

  private static List<String> split(Pattern gap, String line) {
    return gap.splitAsStream(line).filter(word -> !word.isEmpty()).toList();
  }

  static double[] numbers(Location file, int line, List<String> words) {
    return words.stream().mapToDouble(word -> number(file, line, word)).toArray();
  }

  static double number(Location file, int line, String word) {
    return Numbers.UNGROUPED
        .parse(word)
        .orElseThrow(
            () -> fault(file, line, TextFile.quote(word) + " is not a number", "Correct it"));
  }

  static int whole(Location file, int line, double number) {
    if (number != (int) number) {
      throw fault(file, line, "the CDP is not a whole number", "Correct it");
    }
    return (int) number;
  }

  static InputException fault(Location file, int line, String problem, String cure) {
    return new InputException(TextFile.place(file, line), problem, cure);
  }
}
