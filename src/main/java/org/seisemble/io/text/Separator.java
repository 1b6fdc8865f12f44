package org.seisemble.io.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** What stands between the cells of a line. */
public enum Separator {
  TAB("\t"),
  SEMICOLON(";"),
  BAR("|"),
  COMMA(","),
  SPACES(" ");

  private static final int SAMPLE = 400;
  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|[^\\s\\h]+");

  /** The score of one number among empty cells, which counts only where no line says more. */
  private static final double LONE_NUMBER = 1e-3;

  private final String sign;

  Separator(String sign) {
    this.sign = sign;
  }

  /**
   * Returns the separator that cuts lines most cleanly into numbers. Commas and spaces also occur
   * inside numbers, so a tie goes to the other signs.
   */
  public static Separator detect(List<String> lines) {
    List<String> sample = new ArrayList<>();
    for (int i = 0; i < lines.size(); i += 1 + lines.size() / SAMPLE) {
      sample.add(lines.get(i));
    }
    Separator best = SPACES;
    double bestScore = 0;
    for (Separator separator : values()) {
      double score = sample.stream().mapToDouble(separator::cleanness).sum();
      if (score > bestScore) {
        best = separator;
        bestScore = score;
      }
    }
    return best;
  }

  /** Returns the cells of a line, trimmed and unquoted. A quote that never closes is plain text. */
  public List<String> split(String line) {
    return splitQuoted(line).orElseGet(() -> splitPlain(line));
  }

  /** Returns a line of cells that need no quotes. */
  public String join(List<String> cells) {
    return String.join(sign, cells);
  }

  /** Returns the cells of a line, or nothing where it ends inside a quoted cell. */
  public Optional<List<String>> splitQuoted(String line) {
    if (this == SPACES || !line.contains("\"")) {
      return Optional.of(splitPlain(line));
    }
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(sign)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    try (CSVParser parser = CSVParser.parse(line, format)) {
      return parser.stream().findFirst().map(row -> row.stream().map(Separator::trim).toList());
    } catch (IOException | UncheckedIOException openQuote) {
      return Optional.empty();
    }
  }

  private List<String> splitPlain(String line) {
    List<String> cells = new ArrayList<>(4);
    if (this != SPACES) {
      for (int from = 0, to = 0; to >= 0; from = to + 1) {
        to = line.indexOf(sign, from);
        cells.add(trim(line.substring(from, to < 0 ? line.length() : to)));
      }
      return List.copyOf(cells);
    }
    for (Matcher word = WORD.matcher(line); word.find(); ) {
      cells.add(word.group(1) == null ? word.group() : word.group(1));
    }
    return cells;
  }

  /** Returns 0 for a line that this does not cut, and up to 1 for one that falls into numbers. */
  private double cleanness(String line) {
    List<String> all = split(line);
    List<String> cells = all.stream().filter(cell -> !cell.isEmpty()).toList();
    long numbers =
        cells.stream()
            .filter(cell -> Numbers.isNumber(cell) && !(this == COMMA && cell.contains(" ")))
            .count();
    if (all.size() < 2 || numbers == 0) {
      return 0;
    }
    if (cells.size() < 2) {
      return LONE_NUMBER;
    }
    // Words cost nothing where the sign is a rare one, since names and remarks are words.
    boolean rare = this != COMMA && this != SPACES;
    boolean uncut = cells.stream().anyMatch(Separator::holdsSeveralNumbers);
    return rare && !uncut ? 1 : (double) numbers / cells.size();
  }

  private static boolean holdsSeveralNumbers(String cell) {
    List<String> words = SPACES.split(cell);
    return words.size() > 1
        && !Numbers.isNumber(cell)
        && words.stream().allMatch(Numbers::isNumber);
  }

  private static String trim(String cell) {
    return cell.replace('\u00A0', ' ').strip();
  }
}
