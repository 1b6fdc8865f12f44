package org.seisemble.io.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.seisemble.io.text.Quantity;

/**
 * What stands above a column.
 *
 * @param name the header's cell, such as {@code Time (ms)}; blank where there is none
 * @param unitBelow the cell of the units row; blank where there is none
 */
record Heading(String name, String unitBelow) {
  private static final Pattern WORD_END =
      Pattern.compile("(?<=[\\p{L}\\d])(?![\\p{L}\\d])|(?<=\\p{Ll})(?=\\p{Lu})");
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\d]");
  private static final Pattern LEAD_IN = Pattern.compile("(?i)^[\\s_,./:-]*(?:in[\\s_]+)?");
  private static final Pattern BRACKETED = Pattern.compile("[(\\[{]([^()]*)[)\\]}]");
  private static final Pattern NO_UNIT = Pattern.compile("(?i)|units?|unitless|none|na");

  /** Returns the unit, which may be blank, if this names the column by an alias. */
  Optional<String> unitAs(String alias) {
    String wanted = key(alias);
    if (key(name).equals(wanted)) {
      return Optional.of(below());
    }
    for (Matcher end = WORD_END.matcher(name); end.find(); ) {
      if (key(name.substring(0, end.start())).equals(wanted)) {
        String rest = rest(end.start());
        if (Quantity.isUnit(rest)) {
          return Optional.of(unwrapped(rest));
        }
        if (BRACKETED.matcher(rest).matches()) {
          return Optional.of(below().isEmpty() ? unwrapped(rest) : below());
        }
      }
    }
    return Optional.empty();
  }

  /** Returns the unit, which may be blank, whatever the name before it is. */
  String unit() {
    for (Matcher end = WORD_END.matcher(name); end.find(); ) {
      if (Quantity.isUnit(rest(end.start()))) {
        return unwrapped(rest(end.start()));
      }
    }
    return Quantity.isUnit(name) ? unwrapped(name) : below();
  }

  /** Returns the name without any unit. */
  String stem() {
    for (Matcher end = WORD_END.matcher(name); end.find(); ) {
      if (Quantity.isUnit(rest(end.start()))) {
        return name.substring(0, end.start());
      }
    }
    return name;
  }

  private String rest(int from) {
    return LEAD_IN.matcher(name.substring(from)).replaceFirst("").strip();
  }

  private String below() {
    return NO_UNIT.matcher(key(unitBelow)).matches() ? "" : unwrapped(unitBelow);
  }

  private static String unwrapped(String unit) {
    Matcher bracketed = BRACKETED.matcher(unit);
    return bracketed.matches() ? bracketed.group(1).strip() : unit;
  }

  private static String key(String text) {
    String plain = Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    return PUNCTUATION.matcher(plain).replaceAll("");
  }
}
