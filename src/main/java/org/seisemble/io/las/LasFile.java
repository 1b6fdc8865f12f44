package org.seisemble.io.las;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.io.table.Table;
import org.seisemble.io.text.Numbers;
import org.seisemble.io.text.Packing;
import org.seisemble.io.text.Quantity;
import org.seisemble.io.text.TextFile;

/**
 * The log of a LAS 1.2, 2.0 or 3.0 file, in the file's own units and order.
 *
 * @param wellName the well's name, or the file's where the header has none
 * @param version such as "2.0"; "unknown" where the header has none
 * @param index the first curve, which is usually depth
 * @param curves the other curves
 * @param rigFloor the height of the depths' zero above sea level, in metres
 * @param warnings where the file departs from the standard or from its own header
 */
public record LasFile(
    Location location,
    String wellName,
    String version,
    Curve index,
    List<Curve> curves,
    OptionalDouble rigFloor,
    List<String> warnings) {
  private static final List<String> RIG_FLOOR =
      List.of("EREF", "EKB", "KB", "KBE", "RKB", "EDF", "DF", "ERT");
  private static final Pattern SECTION = Pattern.compile("(?im)^\\h*~\\h*(?:[VWC]|Log_Def)");
  private static final Pattern WELL_LABEL = Pattern.compile("(?i)|well|name|well[ _]?name");

  /** Tells whether a text has the sections of a LAS file. */
  public static boolean looksLikeLas(String text) {
    return SECTION.matcher(text).find();
  }

  /** Reads a file. One that has a header and no data gives empty curves and a warning. */
  public static LasFile read(Location file) {
    return of(file, TextFile.read(file), IntStream.builder());
  }

  /** Reads logs against depth, from a LAS file or from a table. */
  public static LasFile readLogs(Location file) {
    String text = TextFile.read(file);
    return looksLikeLas(text) ? of(file, text, IntStream.builder()) : TableCurves.read(file, text);
  }

  /** Reads a well's table, which may be a LAS file, from its text. */
  public static Table table(Location file, String text) {
    if (!looksLikeLas(text)) {
      return Table.listing(file, text);
    }
    IntStream.Builder lines = IntStream.builder();
    LasFile las = of(file, text, lines);
    if (las.index().values().length == 0) {
      throw new InputException(file.name(), "the file has a header but no data", "Export it again");
    }
    List<Curve> all = Stream.concat(Stream.of(las.index()), las.curves().stream()).toList();
    return Table.ofColumns(
        file,
        all.stream().map(Curve::columnName).toList(),
        all.stream().map(Curve::unit).toList(),
        all.stream().map(Curve::values).toList(),
        lines.build().toArray(),
        las.warnings());
  }

  private static LasFile of(Location file, String text, IntStream.Builder lines) {
    Sections sections = Sections.of(file, text);
    if (sections.curves().isEmpty()) {
      throw new InputException(
          file.name(),
          looksLikeLas(text)
              ? "no ~Curve section lists the curves"
              : "this is not a LAS well log: it has no ~Version, ~Well or ~Curve section",
          "Export the log as LAS 2.0");
    }
    List<String> warnings = new ArrayList<>();
    double declaredNull = number(sections.text("NULL"));
    List<CurveBuilder> builders = new ArrayList<>();
    for (HeaderLine header : sections.curves()) {
      builders.add(new CurveBuilder(header, declaredNull, builders.isEmpty()));
    }
    new DataRows(file, sections, warnings)
        .forEach(
            (row, line) -> {
              lines.add(line);
              for (int c = 0; c < row.size(); c++) {
                builders.get(c).add(row.get(c));
              }
            });
    Curve index = builders.get(0).build(indexUnit(sections, warnings), warnings);
    List<Curve> curves = new ArrayList<>();
    for (int c = 1; c < builders.size(); c++) {
      curves.add(builders.get(c).build(sections.curves().get(c).curveUnit(), warnings));
    }
    checkEnd(sections, index.values(), declaredNull, warnings);
    double version = number(sections.text("VERS"));
    return new LasFile(
        file,
        wellName(file, sections, version < 2),
        Double.isNaN(version) ? "unknown" : String.format(Locale.ROOT, "%.1f", version),
        index,
        List.copyOf(curves),
        rigFloor(sections, index.unit()),
        List.copyOf(warnings));
  }

  /** LAS 1.2 has the name after the colon and 2.0 before it, but files often follow the other. */
  private static String wellName(Location file, Sections sections, boolean afterColon) {
    String before = sections.text("WELL");
    String after = sections.item("WELL").map(HeaderLine::description).orElse("");
    for (String name : afterColon ? List.of(after, before) : List.of(before, after)) {
      if (!WELL_LABEL.matcher(name).matches()) {
        return name;
      }
    }
    return Packing.plainName(file).replaceFirst("(?i)\\.las$", "");
  }

  /** A height of zero is a blank, and one with no unit shares that of the depths. */
  private static OptionalDouble rigFloor(Sections sections, String depthUnit) {
    for (HeaderLine item :
        RIG_FLOOR.stream().flatMap(name -> sections.item(name).stream()).toList()) {
      String[] words = item.value().split("\\s+", 2);
      String unit = item.unit().isEmpty() ? words.length > 1 ? words[1] : depthUnit : item.unit();
      double height = number(words[0]);
      OptionalDouble factor = Quantity.LENGTH.toSi(unit);
      if (factor.isPresent()
          && Math.abs(height) > 0
          && height > -999
          && height != number(sections.text("NULL"))) {
        return OptionalDouble.of(height * factor.getAsDouble());
      }
    }
    return OptionalDouble.empty();
  }

  private static String indexUnit(Sections sections, List<String> warnings) {
    String own = sections.curves().get(0).curveUnit();
    String start = sections.item("STRT").map(HeaderLine::curveUnit).orElse("");
    OptionalDouble ownFactor = Quantity.LENGTH.toSi(own);
    OptionalDouble startFactor = Quantity.LENGTH.toSi(start);
    if (ownFactor.isPresent() && startFactor.isPresent() && !ownFactor.equals(startFactor)) {
      warnings.add("STRT is in " + start + " but the index curve is in " + own + ", which is used");
    }
    return own.isEmpty() ? start : own;
  }

  private static void checkEnd(
      Sections sections, double[] index, double declaredNull, List<String> warnings) {
    if (index.length == 0) {
      warnings.add("The file has no data");
      return;
    }
    double stop = number(sections.item("STOP").map(HeaderLine::value).orElse(""));
    double last = index[index.length - 1];
    double step = index.length > 1 ? Math.abs(last - index[index.length - 2]) : 0;
    if (stop != declaredNull && Math.abs(stop - last) > 1.5 * step) {
      boolean fallsShort = (stop - last) * (last - index[0]) >= 0;
      warnings.add(
          "STOP is "
              + stop
              + " but the data end at "
              + last
              + (fallsShort ? ", so the file may be cut short" : ""));
    }
  }

  private static double number(String text) {
    return Numbers.UNGROUPED.parse(text).orElse(Double.NaN);
  }
}
