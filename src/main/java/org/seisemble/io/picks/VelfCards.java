package org.seisemble.io.picks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.io.Location;
import org.seisemble.io.text.Numbers;

/**
 * Western's velocity cards. Under a LINE card, each function has a SPNT card and then VELF cards.
 *
 * <p>SPNT has fields of ten columns from column 6: the CDP, the shot point or crossline, x, y and
 * the 3-D line. VELF has the CDP, or a blank, in columns 6 to 15, and from column 21 five pairs of
 * fields that are five wide, and so may touch. Cards that do not all keep to those columns are cut
 * at their spaces.
 */
final class VelfCards {
  private static final Pattern SIGN = Pattern.compile("(?im)^\\h*+VELF[\\h,;]++\\d");
  private static final Pattern CARD = Pattern.compile("(?i)\\h*+(LINE|SPNT|VELF)(?![a-z])(.*)");
  private static final Pattern FIELD = Pattern.compile(" *+\\d++\\.?+\\d*+");
  private static final Pattern BLANK_OR_WHOLE = Pattern.compile(" *+\\d*+");
  private static final int FIRST_PAIR = 20;
  private static final int LAST_PAIR = 70;
  private static final int WIDTH = 5;

  private final Location file;
  private final boolean fixed;
  private final boolean severalLines;
  private final List<Pick> picks = new ArrayList<>();

  /** The shot point that was first given beside each CDP. */
  private final Map<PickPlace, Double> shotPoints = new HashMap<>();

  private int inline;
  private Optional<PickPlace> place = Optional.empty();

  /** The CDP of the SPNT card above, which VELF cards may repeat. */
  private OptionalInt announced = OptionalInt.empty();

  private VelfCards(Location file, List<String> lines) {
    this.file = file;
    fixed = cards(lines, "VELF").allMatch(card -> fields(card.group()).isPresent());
    severalLines =
        cards(lines, "LINE").map(card -> Cards.words(card.group(2))).distinct().count() > 1;
  }

  static boolean isIn(String text) {
    return SIGN.matcher(text).region(0, Math.min(text.length(), Cards.OPENING)).find();
  }

  static List<Pick> read(Location file, List<String> lines) {
    VelfCards cards = new VelfCards(file, lines);
    for (int line = 1; line <= lines.size(); line++) {
      Matcher card = CARD.matcher(lines.get(line - 1));
      if (card.matches()) {
        switch (card.group(1).toUpperCase(Locale.ROOT)) {
          case "LINE" -> cards.startLine(line, Cards.words(card.group(2)));
          case "SPNT" -> cards.startFunction(line, card);
          default -> cards.addPairs(line, card);
        }
      } else if (cards.place.isPresent() && isStray(lines.get(line - 1))) {
        throw Cards.fault(
            file,
            line,
            "these numbers are on no VELF card",
            "Start the line with VELF, or remove it");
      }
    }
    return cards.picks;
  }

  private static boolean isStray(String line) {
    List<String> words = Cards.words(line);
    return words.size() > 1
        && words.stream().skip(1).allMatch(Numbers::isNumber)
        && !words.get(0).matches("(?i)CONT|AREA|INFO|COM\\w*");
  }

  private static Stream<Matcher> cards(List<String> lines, String name) {
    return lines.stream()
        .map(CARD::matcher)
        .filter(card -> card.matches() && card.group(1).equalsIgnoreCase(name));
  }

  private void startLine(int line, List<String> name) {
    if (severalLines) {
      if (name.size() != 1 || !name.get(0).matches("\\d{1,9}")) {
        throw Cards.fault(
            file,
            line,
            "the file has several lines, and this one's name is no inline number",
            "Keep one 2-D line in a file");
      }
      inline = Integer.parseInt(name.get(0));
      place = Optional.empty();
      announced = OptionalInt.empty();
    }
  }

  private void startFunction(int line, Matcher card) {
    List<String> words = Cards.words(card.group(2));
    if (words.stream().anyMatch(word -> word.length() > 2 * WIDTH + 2)) {
      // Coordinates with decimals fill their fields.
      words =
          cut(card.group().stripTrailing(), WIDTH, 2 * WIDTH).stream()
              .map(String::strip)
              .filter(word -> !word.isEmpty())
              .toList();
    }
    double[] values = Cards.numbers(file, line, words);
    if (values.length == 0 || values.length > 5) {
      throw Cards.fault(
          file,
          line,
          "SPNT is not followed by one to five numbers",
          "Give the CDP, and then x and y if they are known");
    }
    int cdp = Cards.whole(file, line, values[0]);
    announced = OptionalInt.of(cdp);
    PickPlace numbers =
        severalLines && values.length == 5
            ? PickPlace.of(inline, Cards.whole(file, line, values[1]))
            : PickPlace.of(inline, cdp);
    double shotPoint = values.length == 1 || values.length == 3 ? 0 : values[1];
    if (shotPoints.computeIfAbsent(numbers, unused -> shotPoint) != shotPoint) {
      throw Cards.fault(
          file,
          line,
          "an earlier SPNT card starts with " + cdp + " too, so that number is no CDP",
          "For a volume, export the picks as VFUNC, or start each inline with a LINE card and each SPNT card with the crossline");
    }
    int x = values.length == 3 ? 1 : 2;
    place = Optional.of(values.length < 3 ? numbers : numbers.at(values[x], values[x + 1]));
  }

  private void addPairs(int line, Matcher card) {
    double[] values =
        Cards.numbers(
            file, line, fixed ? fields(card.group()).orElseThrow() : Cards.words(card.group(2)));
    int first = values.length % 2;
    if (first == 1 && values[0] != 0) {
      int cdp = Cards.whole(file, line, values[0]);
      if (announced.isPresent() && announced.getAsInt() != cdp) {
        throw Cards.fault(
            file,
            line,
            "the card starts with "
                + cdp
                + ", which is neither the CDP of the SPNT card above nor part of a pair",
            "Put the CDP in columns 6 to 15, and times and velocities in five columns each from column 21");
      }
      place = announced.isPresent() ? place : Optional.of(PickPlace.of(inline, cdp));
    }
    PickPlace own =
        place.orElseThrow(
            () ->
                Cards.fault(
                    file,
                    line,
                    "no CDP is given for this card",
                    "Put a SPNT card with the CDP above it"));
    // Zeros fill a card that has fewer than five pairs.
    for (int k = first; k < values.length; k += 2) {
      if (values[k] != 0 || values[k + 1] != 0) {
        picks.add(new Pick(line, own, values[k], values[k + 1]));
      }
    }
  }

  /** Returns a card's CDP, if it has one, and its pairs; nothing if it keeps to no columns. */
  private static Optional<List<String>> fields(String line) {
    String card = line.stripTrailing();
    if (card.length() == 80
        && !card.substring(LAST_PAIR).matches(" ?[1-9]\\d{3,4} ?[1-9]\\d{3,4}")) {
      // The last columns number the deck.
      card = card.substring(0, LAST_PAIR).stripTrailing();
    }
    if (card.length() <= FIRST_PAIR
        || card.length() % (2 * WIDTH) != 0
        || !BLANK_OR_WHOLE.matcher(card.substring(4, 15)).matches()
        || !BLANK_OR_WHOLE.matcher(card.substring(15, FIRST_PAIR)).matches()
        || (card.substring(4, 15).isBlank() && !card.substring(15, FIRST_PAIR).isBlank())) {
      return Optional.empty();
    }
    List<String> pairs = cut(card, FIRST_PAIR, WIDTH);
    return pairs.stream().allMatch(FIELD.asMatchPredicate())
        ? Optional.of(
            Stream.concat(Stream.of(card.substring(4, 15)), pairs.stream())
                .map(String::strip)
                .filter(field -> !field.isEmpty())
                .toList())
        : Optional.empty();
  }

  private static List<String> cut(String card, int from, int width) {
    return IntStream.iterate(from, at -> at < card.length(), at -> at + width)
        .mapToObj(at -> card.substring(at, Math.min(card.length(), at + width)))
        .toList();
  }
}
