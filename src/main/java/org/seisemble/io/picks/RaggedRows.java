package org.seisemble.io.picks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.seisemble.io.text.Separator;

/** Listings that give a function's place on its first row only, so that the others are shorter. */
final class RaggedRows {
  private static final int OPENING = 5000;
  private static final Pattern NUMBERS = Pattern.compile("[-+.,;|\\d\\h]++");

  private RaggedRows() {}

  static boolean arePicks(String text) {
    return Cards.VELOCITY.matcher(text).region(0, Math.min(text.length(), OPENING)).find()
        && filled(text).isPresent();
  }

  /**
   * Returns the text with a place on every row; nothing unless the rows are ragged throughout,
   * since a short row in a full table has lost a value.
   */
  static Optional<String> filled(String text) {
    List<String> lines = new ArrayList<>(text.lines().toList());
    int[] rows =
        IntStream.range(0, lines.size())
            .filter(
                n ->
                    NUMBERS.matcher(lines.get(n)).matches()
                        && lines.get(n).chars().anyMatch(Character::isDigit))
            .toArray();
    Separator separator = Separator.detect(Arrays.stream(rows).mapToObj(lines::get).toList());
    int[] widths = Arrays.stream(rows).map(n -> separator.split(lines.get(n)).size()).toArray();
    int[] kinds = Arrays.stream(widths).distinct().toArray();
    if (kinds.length != 2 || kinds[1] < 2 || kinds[1] > kinds[0] || kinds[0] > 20) {
      return Optional.empty();
    }
    List<String> place = List.of();
    int followers = 0;
    for (int n : rows) {
      List<String> cells = separator.split(lines.get(n));
      List<String> start = cells.subList(0, Math.min(cells.size(), kinds[0] - kinds[1]));
      if (start.equals(place)) {
        return Optional.empty();
      }
      if (cells.size() == kinds[0]) {
        place = start;
      } else {
        lines.set(n, separator.join(place) + separator.join(List.of("", lines.get(n).strip())));
        followers++;
      }
    }
    return 3 * followers < rows.length ? Optional.empty() : Optional.of(String.join("\n", lines));
  }
}
