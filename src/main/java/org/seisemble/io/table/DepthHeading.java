package org.seisemble.io.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.seisemble.io.text.Quantity;

/**
 * What the name of a column or curve says of its depths, as in {@code TVD SS} or {@code MD (ftKB)}.
 *
 * @param unit a unit of length; blank where none is stated, which means metres
 */
public record DepthHeading(Reference reference, String unit) {
  /** How a depth is measured, in order of preference. */
  public enum Reference {
    /** Along the hole, from the rig floor. */
    MD,
    /** Vertically, from the rig floor. */
    TVD,
    /** Vertically, from sea level. */
    TVDSS
  }

  /** Measured depth with no stated unit. */
  public static final DepthHeading PLAIN = new DepthHeading(Reference.MD, "");

  private static final String DEPTH = "md|depth?|tvd|z|top";
  private static final String SEA = "ss|subsea|a?b?msl|(?:mean)?sealevel";
  private static final Pattern WORDS =
      Pattern.compile(
          "(?:"
              + DEPTH
              + "|"
              + SEA
              + "|measured|meas|along|hole|ah|true|vertical|below|from|in|b?r?kb|b?rt|b?df"
              + "|(feet|ft|km|met(?:er|re)s?|m))+");
  private static final Pattern SAYS_SEA = Pattern.compile("(?i)tvd ?ss|msl|sub.?sea|sea.level");

  /** Reads a name with its unit and description, which may be blank. Other names give nothing. */
  public static Optional<DepthHeading> of(String name, String unit, String description) {
    boolean known = Quantity.LENGTH.toSi(unit).isPresent();
    String key =
        Normalizer.normalize(known ? name : name + unit, Normalizer.Form.NFKC)
            .toLowerCase(Locale.ROOT)
            .replaceAll("\\P{L}", "");
    Matcher words = WORDS.matcher(key);
    if (key.length() > 60 || !words.matches() || !key.matches(".*(" + DEPTH + "|" + SEA + ").*")) {
      return Optional.empty();
    }
    boolean vertical =
        key.matches(".*(tvd|vertical).*")
            || (!key.contains("md")
                && description.matches("(?i)(?!.*(measured|along)).*(tvd|vertical).*"));
    boolean sea =
        key.matches(".*(" + SEA + ").*") || (vertical && SAYS_SEA.matcher(description).find());
    if (sea && key.matches("md.*|meas.*")) {
      // Depths along the hole from sea level are none of the three.
      return Optional.empty();
    }
    return Optional.of(
        new DepthHeading(
            sea ? Reference.TVDSS : vertical ? Reference.TVD : Reference.MD,
            known ? unit : words.group(1) == null ? "" : words.group(1)));
  }

  /** Returns what turns the depths into metres. */
  public double toMetres() {
    return Quantity.LENGTH.toSi(unit).orElse(1);
  }

  /** Returns the unit for a note. */
  public String unitInWords() {
    return unit.isEmpty() ? "m (no unit is stated)" : unit;
  }
}
