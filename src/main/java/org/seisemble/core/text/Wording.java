package org.seisemble.core.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.seisemble.core.Axis;

/** Spells numbers for messages and reports, the same in every locale. */
public final class Wording {
  private Wording() {}

  /** Fills a pattern as {@link String#format} does. */
  @SuppressWarnings("AnnotateFormatMethod")
  public static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  /** Returns a number to some significant digits, with no exponent and no trailing zeros. */
  public static String digits(double value, int digits) {
    return Double.isFinite(value)
        ? new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros().toPlainString()
        : "none";
  }

  /** Returns a time in seconds as milliseconds, with the unit. */
  public static String time(double seconds) {
    return digits(Math.rint(seconds * 1e6) / 1e3, 9) + " ms";
  }

  /** Returns the span of a time axis. */
  public static String span(Axis time) {
    return time(time.first()) + " to " + time(time.last());
  }

  /** Returns a share as a whole percentage. */
  public static String percent(double share) {
    return Math.round(100 * share) + "%";
  }

  /** Returns a count with its noun, which takes an s in the plural. */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Returns how jobs spell a constant. */
  public static String spelling(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
