package org.seisemble.io.text;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Reads numbers as people and programs write them.
 *
 * <p>Most spellings have one meaning. Only the likes of {@code 1.234} and {@code 1,234} have two,
 * and a value of this type says which one holds.
 *
 * @param point what the point in {@code 1.234} means
 * @param comma what the comma in {@code 1,234} means
 */
public record Numbers(Mark point, Mark comma) {
  /** What a mark that stands before exactly three digits means. */
  public enum Mark {
    DECIMAL,
    THOUSANDS,
    UNKNOWN
  }

  /** For text in which thousands are never grouped. */
  public static final Numbers UNGROUPED = new Numbers(Mark.DECIMAL, Mark.DECIMAL);

  private static final int MAX_LENGTH = 80;
  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(?:\\d+[.,]?\\d*|[.,]\\d+)(?:e[+-]?\\d+)?");
  private static final Pattern TWO_WAYS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern LONG_WHOLE = Pattern.compile("[+-]?\\d{4,}");
  private static final Pattern POINT_GROUPS = groups("\\.", ",");
  private static final Pattern COMMA_GROUPS = groups(",", "\\.");
  private static final Pattern SPACE_GROUPS = groups("[ ']", "[.,]");
  private static final Pattern NULL_WORD =
      Pattern.compile(
          "|[-*?.\u2013\u2014]+|[+-]?nan|na|#?n/a|null|none|nil|missing|undefined|-?1\\.#(ind|qnan)0*");
  private static final Set<Double> NULL_VALUES =
      Set.of(
          -999.0, -999.25, -999.99, -999.999, -999.9999, -9999.0, -9999.25, -9999.99, -99999.0,
          -999999.0);

  /** Returns the notation that some texts prove, and this one as far as they prove nothing. */
  public Numbers judging(List<String> texts) {
    boolean decimalPoint = false;
    boolean decimalComma = false;
    boolean longWhole = false;
    for (String raw : texts) {
      Simple simple = Simple.of(raw);
      if (simple != Simple.NO) {
        decimalPoint |= simple == Simple.DECIMAL;
        longWhole |= simple == Simple.LONG_WHOLE;
        continue;
      }
      String text = tidy(raw);
      if (TWO_WAYS.matcher(text).matches()) {
        continue;
      }
      if (PLAIN.matcher(text).matches() || SPACE_GROUPS.matcher(text).matches()) {
        decimalPoint |= text.contains(".");
        decimalComma |= text.contains(",");
        longWhole |= LONG_WHOLE.matcher(text).matches();
      } else {
        decimalPoint |= COMMA_GROUPS.matcher(text).matches();
        decimalComma |= POINT_GROUPS.matcher(text).matches();
      }
    }
    if (decimalPoint && decimalComma) {
      return new Numbers(Mark.UNKNOWN, Mark.UNKNOWN);
    }
    // Whoever writes 1500 beside 1,234 may not be grouping thousands at all.
    Mark other = longWhole ? Mark.UNKNOWN : Mark.THOUSANDS;
    if (decimalPoint) {
      return new Numbers(Mark.DECIMAL, comma == Mark.THOUSANDS ? comma : other);
    }
    if (decimalComma) {
      return new Numbers(point == Mark.THOUSANDS ? point : other, Mark.DECIMAL);
    }
    return longWhole && comma == Mark.DECIMAL && point == Mark.UNKNOWN ? UNGROUPED : this;
  }

  /** Returns the finite number that a text spells; nothing if it spells none or is ambiguous. */
  public OptionalDouble parse(String raw) {
    Simple simple = Simple.of(raw);
    if ((simple == Simple.SHORT_WHOLE || simple == Simple.LONG_WHOLE)
        && raw.length() < 16
        && !raw.startsWith("-0")) {
      return OptionalDouble.of((double) Long.parseLong(raw));
    }
    if (simple != Simple.NO && (simple != Simple.TWO_WAYS || point == Mark.DECIMAL)) {
      return finite(raw);
    }
    String text = tidy(raw);
    if (TWO_WAYS.matcher(text).matches()) {
      return switch (text.contains(".") ? point : comma) {
        case DECIMAL -> finite(text);
        case THOUSANDS -> finite(text.replace(".", "").replace(",", ""));
        case UNKNOWN -> OptionalDouble.empty();
      };
    }
    if (PLAIN.matcher(text).matches()) {
      return finite(text);
    }
    if (COMMA_GROUPS.matcher(text).matches()) {
      return finite(text.replace(",", ""));
    }
    if (POINT_GROUPS.matcher(text).matches()) {
      return finite(text.replace(".", ""));
    }
    return SPACE_GROUPS.matcher(text).matches()
        ? finite(text.replace(" ", "").replace("'", ""))
        : OptionalDouble.empty();
  }

  /** Tells whether a text is a number in any notation. */
  public static boolean isNumber(String text) {
    return Simple.of(text) != Simple.NO || UNGROUPED.parse(text).isPresent();
  }

  /** Tells whether a text is blank, or a usual word or sign for a missing value. */
  public static boolean isNullWord(String text) {
    return NULL_WORD.matcher(text.strip().toLowerCase(Locale.ROOT)).matches();
  }

  /** Tells whether a number is one that programs write for a missing value. */
  public static boolean isNullValue(double value) {
    return Math.abs(value) >= 1e30 || (value <= -999 && NULL_VALUES.contains(value));
  }

  private static Pattern groups(String thousands, String decimal) {
    return Pattern.compile(
        "[+-]?[1-9]\\d{0,2}(?:" + thousands + "\\d{3})+(?:" + decimal + "\\d*)?");
  }

  private static String tidy(String text) {
    if (text.length() > MAX_LENGTH) {
      return "";
    }
    return Normalizer.normalize(text, Normalizer.Form.NFKC)
        .strip()
        .toLowerCase(Locale.ROOT)
        .replace('d', 'e')
        .replace('\u2212', '-')
        .replace('\u2013', '-')
        .replace('\u2019', '\'');
  }

  private static OptionalDouble finite(String text) {
    double value = Double.parseDouble(text.replace(',', '.'));
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /**
   * Sorts the usual spelling, a sign and digits with at most one point, without the slow patterns.
   */
  private enum Simple {
    NO,
    SHORT_WHOLE,
    LONG_WHOLE,
    DECIMAL,
    TWO_WAYS;

    static Simple of(String text) {
      int first = text.startsWith("-") ? 1 : 0;
      int point = -1;
      for (int i = first; i < text.length(); i++) {
        char sign = text.charAt(i);
        if (sign == '.' && point < 0 && i > first) {
          point = i;
        } else if (sign < '0' || sign > '9') {
          return NO;
        }
      }
      if (text.length() == first || text.length() > MAX_LENGTH) {
        return NO;
      }
      if (point < 0) {
        return text.length() - first < 4 ? SHORT_WHOLE : LONG_WHOLE;
      }
      return point == text.length() - 4 && point - first <= 3 && text.charAt(first) != '0'
          ? TWO_WAYS
          : DECIMAL;
    }
  }
}
