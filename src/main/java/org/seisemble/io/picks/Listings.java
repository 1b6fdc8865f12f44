package org.seisemble.io.picks;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.io.format.FileFormat;
import org.seisemble.io.format.InputFile;

/** Picks in the listings of processing systems. The first that a text matches is its format. */
public enum Listings implements FileFormat {
  HANDVEL("Disco HANDVEL cards", Cards.HANDVEL::isIn),
  VFUNC("Echos VFUNC cards", Cards.VFUNC::isIn),
  VELF("Western VELF cards", VelfCards::isIn),
  SU("Seismic Unix parameters", entries("\\bvnmo\\s*+=")),
  KEYED("CDP=, TIME= and VEL= entries", entries("\\bTIME\\s*+=\\s*+\\S++\\s++VEL\\s*+=")),
  BLOCKS("blocks of picks, each under its CDP", Cards.BLOCKS::isIn),
  RAGGED("picks whose place is on a function's first row only", RaggedRows::arePicks),
  /** Known so that it is refused by name. */
  V2(
      "ESSO V2 velocity cards",
      Pattern.compile(
              "\\A(?:(?!.*(?i:time|twt)).*+\\n){0,50}?(?:V2(?=.{0,80}\\d {1,80}+\\d).*+\\n){2}")
          .asPredicate());

  private static final Pattern COMMENT = Pattern.compile("[#!].*");

  private final String description;

  @SuppressWarnings("ImmutableEnumChecker")
  private final Predicate<String> sign;

  Listings(String description, Predicate<String> sign) {
    this.description = description;
    this.sign = sign;
  }

  private static Predicate<String> entries(String sign) {
    Pattern pattern = Pattern.compile("(?im)^[^#\\n]*" + sign);
    return text -> text.indexOf('=') >= 0 && pattern.matcher(text).find();
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public Kind kind() {
    return Kind.PICKS;
  }

  @Override
  public boolean matches(InputFile file) {
    return sign.test(file.text());
  }

  /** Returns the picks in the file's own order and units. */
  public PickTable read(Location file, String text) {
    List<String> lines = text.lines().map(line -> COMMENT.matcher(line).replaceFirst("")).toList();
    PickTable table =
        switch (this) {
          case HANDVEL -> PickTable.of(Cards.HANDVEL.pairs(file, lines), text);
          case VFUNC -> PickTable.of(Cards.VFUNC.pairs(file, lines), text);
          case VELF -> PickTable.of(VelfCards.read(file, lines), text);
          case SU -> PickTable.of(KeyedEntries.parameters(file, lines), text);
          case KEYED -> PickTable.of(KeyedEntries.keyed(file, lines), text);
          case BLOCKS ->
              Cards.BLOCKS
                  .table(file, text)
                  .orElseGet(() -> PickTable.of(Cards.BLOCKS.pairs(file, lines), text));
          case RAGGED -> PickTable.ofRows(file, text);
          case V2 ->
              throw new InputException(
                  file.name(),
                  "these are " + description + ", which are not read",
                  "Export the picks as VELF or CSV, or keep only the cards and name their columns in a first line, such as: card inline crossline time_ms velocity");
        };
    return table.noting("Read as " + description);
  }
}
