package org.seisemble.io.las;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.io.text.TextFile;

/**
 * The parts of a LAS file that hold its log. Remarks and the other data sets of LAS 3.0 are passed
 * over.
 *
 * @param items the lines of the version, well and parameter sections
 * @param dataTitle the line that opens the data, which often names the columns
 */
record Sections(
    List<HeaderLine> items, List<HeaderLine> curves, String dataTitle, List<Line> data) {
  /** A line of data and its number in the file, counting from 1. */
  record Line(int number, String text) {}

  private enum Kind {
    ITEMS,
    CURVES,
    DATA,
    OTHER
  }

  private static final Pattern OTHER_SET =
      Pattern.compile("~(?!CURVE|ASCII|WELL|VERSION)[A-Z]+_(?:DEFINITION|DATA|PARAMETER).*");

  static Sections of(Location file, String text) {
    List<HeaderLine> items = new ArrayList<>();
    List<HeaderLine> curves = new ArrayList<>();
    List<Line> data = new ArrayList<>();
    String dataTitle = "";
    Kind kind = Kind.OTHER;
    int number = 0;
    for (String raw : text.split("\n", -1)) {
      number++;
      String line = raw.replace('\u00A0', ' ').strip();
      if (line.startsWith("~")) {
        kind = kind(line);
        if ((kind == Kind.DATA && !data.isEmpty()) || (kind == Kind.CURVES && !curves.isEmpty())) {
          throw new InputException(
              TextFile.place(file, number), "a second log starts here", "Keep one log in a file");
        }
        dataTitle = kind == Kind.DATA ? line : dataTitle;
      } else if (!line.isEmpty() && !line.startsWith("#") && !line.startsWith("```")) {
        switch (kind) {
          case ITEMS -> items.add(HeaderLine.parse(line));
          case CURVES -> curves.add(HeaderLine.parse(line));
          case DATA -> data.add(new Line(number, raw));
          case OTHER -> {}
        }
      }
    }
    return new Sections(items, curves, dataTitle, data);
  }

  Optional<HeaderLine> item(String mnemonic) {
    return items.stream().filter(item -> item.mnemonic().equalsIgnoreCase(mnemonic)).findFirst();
  }

  /** Returns the value of an item that has no unit; blank where it is absent. */
  String text(String mnemonic) {
    return item(mnemonic).map(HeaderLine::text).orElse("");
  }

  private static Kind kind(String line) {
    String title = "~" + line.substring(1).strip().toUpperCase(Locale.ROOT);
    if (title.startsWith("~LOG_DEFINITION")) {
      return Kind.CURVES;
    }
    if (title.startsWith("~LOG_DATA")) {
      return Kind.DATA;
    }
    if (title.length() < 2 || OTHER_SET.matcher(title).matches()) {
      return Kind.OTHER;
    }
    return switch (title.charAt(1)) {
      case 'V', 'W', 'P' -> Kind.ITEMS;
      case 'C' -> Kind.CURVES;
      case 'A' -> Kind.DATA;
      default -> Kind.OTHER;
    };
  }
}
