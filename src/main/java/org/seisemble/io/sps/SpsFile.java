package org.seisemble.io.sps;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.core.InputException;
import org.seisemble.core.text.Wording;
import org.seisemble.io.Location;
import org.seisemble.io.format.FileFormat;
import org.seisemble.io.format.InputFile;
import org.seisemble.io.text.TextFile;

/**
 * The records of one SPS file, which may be of one kind or of all three.
 *
 * @param revision "0" or "2.1"
 * @param metres the metres in a unit of the grid, where the header states it
 */
public record SpsFile(
    Location location,
    String revision,
    OptionalDouble metres,
    List<Point> receivers,
    List<Point> sources,
    List<Relation> relations) {
  public static final FileFormat FORMAT =
      FileFormat.of("an SPS file of land geometry", FileFormat.Kind.GEOMETRY, SpsFile::looksLike);

  private static final int TRIED_RECORDS = 50;

  /** A record has digits, which tells it from a title that starts with the same letter. */
  private static final Pattern RECORD = Pattern.compile("(?i)[RSX](?:\\D*+\\d){6}");

  private static final Pattern VERSION = Pattern.compile("(?im)^H00.{0,60}SPS");
  private static final Pattern SAYS_ORIGINAL = Pattern.compile("(?im)^H00.{0,60}SPS ?(001|V?1\\b)");
  private static final Pattern FACTOR =
      Pattern.compile("(?im)^H201[^\\d\\n]{0,60}?(\\d{0,9}[.,]\\d{1,20}|\\d{1,9})");
  private static final Pattern UNIT =
      Pattern.compile("(?im)^H20[ 0].{0,70}?(feet|foot|\\bft\\b|met(re|er))");

  /**
   * A surveyed place.
   *
   * @param point its number in hundredths
   * @param index which of the positions that it has had
   */
  public record Station(String line, long point, int index) {
    @Override
    public String toString() {
      return "line "
          + line
          + ", point "
          + Wording.digits(point / 100.0, 12)
          + (index == 1 ? "" : ", index " + index);
    }
  }

  /**
   * An R or S record. Absent values are 0.
   *
   * @param row its line in the file
   * @param depth that of the charge or the sensor below the surface
   * @param fieldStatic in milliseconds
   */
  public record Point(
      int row,
      Station station,
      double x,
      double y,
      double elevation,
      double depth,
      double datum,
      double waterDepth,
      double fieldStatic) {}

  /**
   * An X record: a run of a shot's channels, on evenly numbered receivers of one line.
   *
   * @param row its line in the file
   * @param lastPoint the last receiver's number in hundredths
   */
  public record Relation(
      int row,
      int fieldRecord,
      Station source,
      int firstChannel,
      int lastChannel,
      int step,
      Station firstReceiver,
      long lastPoint) {}

  /** Reads a file, or throws the input error. */
  public static SpsFile read(Location file) {
    String text = TextFile.read(file);
    List<String> lines = text.lines().toList();
    boolean original = isOriginal(file, lines, text);
    List<Point> receivers = new ArrayList<>();
    List<Point> sources = new ArrayList<>();
    List<Relation> relations = new ArrayList<>();
    cards(file, lines, original)
        .forEach(
            card -> {
              if (card.kind() == 'X') {
                relations.add(card.relation());
              } else {
                card.point().ifPresent((card.kind() == 'R' ? receivers : sources)::add);
              }
            });
    if (receivers.isEmpty() && sources.isEmpty() && relations.isEmpty()) {
      throw new InputException(
          file.name(),
          "it has no SPS records, which start with R, S or X",
          "Name an SPS file of receivers, sources or relations");
    }
    return new SpsFile(
        file,
        original ? "0" : "2.1",
        metres(file, text),
        List.copyOf(receivers),
        List.copyOf(sources),
        List.copyOf(relations));
  }

  private static boolean looksLike(InputFile file) {
    if (VERSION.matcher(file.opening()).find()) {
      return true;
    }
    List<String> lines = file.opening().lines().limit(TRIED_RECORDS).toList();
    return Math.max(fit(file.location(), lines, true), fit(file.location(), lines, false))
        > lines.size();
  }

  /** Many files state no revision, or keep the header of another, so the columns decide first. */
  private static boolean isOriginal(Location file, List<String> lines, String text) {
    int lead = fit(file, lines, true) - fit(file, lines, false);
    return lead == 0 ? SAYS_ORIGINAL.matcher(text).find() : lead > 0;
  }

  private static int fit(Location file, List<String> lines, boolean original) {
    return cards(file, lines, original).limit(TRIED_RECORDS).mapToInt(SpsCard::fit).sum();
  }

  private static Stream<SpsCard> cards(Location file, List<String> lines, boolean original) {
    return IntStream.range(0, lines.size())
        .mapToObj(k -> new SpsCard(file, k + 1, lines.get(k).stripLeading(), original))
        .filter(card -> RECORD.matcher(card.text()).lookingAt());
  }

  private static OptionalDouble metres(Location file, String text) {
    Matcher factor = FACTOR.matcher(text);
    double stated = factor.find() ? Double.parseDouble(factor.group(1).replace(',', '.')) : 0;
    if (stated > 1000) {
      throw new InputException(
          file.name(),
          "H201 gives " + factor.group(1) + " metres to a unit of the grid",
          "Correct that factor");
    }
    if (stated > 0) {
      return OptionalDouble.of(stated);
    }
    Matcher unit = UNIT.matcher(text);
    return unit.find()
        ? OptionalDouble.of(unit.group(2) == null ? 0.3048 : 1)
        : OptionalDouble.empty();
  }
}
