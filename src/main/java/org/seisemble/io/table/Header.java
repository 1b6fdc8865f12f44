package org.seisemble.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.seisemble.io.text.Numbers;
import org.seisemble.io.text.Quantity;
import org.seisemble.io.text.Separator;

/**
 * The row that names a table's columns.
 *
 * @param units the cells of a units row below the names; empty where there is none
 * @param lastLine the line after which the data start
 */
record Header(Row names, List<String> units, int lastLine) {
  private static final Pattern WIDE_GAP = Pattern.compile("\\s{2,}|\\t");

  /**
   * Finds the header among the rows above the data. It is the lowest row of words that is wide
   * enough, and a comment only where no other row will do.
   *
   * @param width how many cells a row of data has
   * @param numeric which of them are numbers
   */
  static Optional<Header> find(List<Row> above, Separator separator, int width, int[] numeric) {
    for (boolean comment : new boolean[] {false, true}) {
      Optional<Header> unitsAlone = Optional.empty();
      for (int i = above.size() - 1; i >= 0; i--) {
        Row row = above.get(i);
        if (!row.isWords() || (row.comment() && !comment)) {
          continue;
        }
        Row names = fitted(row, separator, width);
        boolean fits =
            separator == Separator.SPACES
                ? names.cells().size() == width
                : names.filled().size() >= Math.min(2, Math.max(1, numeric.length));
        // A first row with a name and no value is data.
        fits &=
            numeric.length == 0
                || !Arrays.stream(numeric).allMatch(c -> Numbers.isNullWord(names.cell(c)));
        if (fits && isUnits(names)) {
          unitsAlone = Optional.of(new Header(names, List.of(), row.line()));
        } else if (fits) {
          // A header may be repeated, and the data start below its first copy.
          int top = above.stream().map(Row::text).toList().indexOf(row.text());
          Row topmost = above.get(top).with(names.cells());
          return Optional.of(withUnits(topmost, above.subList(top + 1, above.size())));
        }
      }
      if (comment && unitsAlone.isPresent()) {
        return unitsAlone;
      }
    }
    return Optional.empty();
  }

  private static Header withUnits(Row names, List<Row> below) {
    for (Row row : below) {
      if (isUnits(row)) {
        return new Header(names, row.cells(), row.line());
      }
    }
    return new Header(names, List.of(), names.line());
  }

  private static boolean isUnits(Row row) {
    List<String> cells = row.filled().stream().filter(cell -> !cell.matches("-+")).toList();
    long units = cells.stream().filter(cell -> Quantity.isUnit(cell) || isBracketed(cell)).count();
    return !row.hasNumber() && units > 0 && 4 * units >= cells.size();
  }

  /** Names such as "Time (ms)" hold spaces, so spaces alone cannot say where a name ends. */
  private static Row fitted(Row row, Separator separator, int width) {
    boolean spaced = separator == Separator.TAB && row.cells().size() == 1;
    if (separator != Separator.SPACES && !spaced) {
      return row;
    }
    List<String> words = Separator.SPACES.split(row.text());
    List<String> wide = Arrays.asList(WIDE_GAP.split(row.text().strip(), -1));
    for (List<String> cells :
        List.of(wide, joined(words, false), joined(words, true), words, endedByUnits(words))) {
      if (cells.size() == width && cells.stream().noneMatch(cell -> cell.contains("\""))) {
        return row.with(cells);
      }
    }
    return row;
  }

  private static List<String> joined(List<String> words, boolean bareUnits) {
    List<String> names = new ArrayList<>();
    for (String word : words) {
      if (!names.isEmpty() && (isBracketed(word) || (bareUnits && Quantity.isUnit(word)))) {
        names.add(names.remove(names.size() - 1) + " " + word);
      } else {
        names.add(word);
      }
    }
    return names;
  }

  private static List<String> endedByUnits(List<String> words) {
    return Arrays.asList(String.join(" ", words).split("(?<=[)\\]]) ", -1));
  }

  private static boolean isBracketed(String word) {
    return word.startsWith("(") || word.startsWith("[");
  }
}
