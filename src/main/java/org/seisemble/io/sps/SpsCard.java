package org.seisemble.io.sps;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.seisemble.core.InputException;
import org.seisemble.core.text.Wording;
import org.seisemble.io.Location;
import org.seisemble.io.text.TextFile;

/**
 * One R, S or X record, read by its columns. A number with no decimal point is whole, as writers
 * mean it, and not in Fortran's implied hundredths.
 *
 * @param number its line in the file
 * @param original whether it is read as revision 0
 */
record SpsCard(Location file, int number, String text, boolean original) {
  private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)");
  private static final Pattern ABSENT = Pattern.compile("-*|\\*+");
  private static final double LARGEST = 1e9;

  char kind() {
    return Character.toUpperCase(text.charAt(0));
  }

  /** Returns the point, unless it is killed or is a surveyor's permanent marker. */
  Optional<SpsFile.Point> point() {
    if (List.of("KL", "PM").contains(cell(SpsField.POINT_CODE).toUpperCase(Locale.ROOT))) {
      return Optional.empty();
    }
    return Optional.of(
        new SpsFile.Point(
            number,
            station(SpsField.LINE, SpsField.POINT, SpsField.POINT_INDEX),
            required(SpsField.EASTING),
            required(SpsField.NORTHING),
            optional(SpsField.ELEVATION, 0),
            optional(SpsField.POINT_DEPTH, 0),
            optional(SpsField.DATUM, 0),
            optional(SpsField.WATER_DEPTH, 0),
            optional(SpsField.STATIC, 0)));
  }

  SpsFile.Relation relation() {
    int first = whole(SpsField.FIRST_CHANNEL, required(SpsField.FIRST_CHANNEL));
    int last = whole(SpsField.LAST_CHANNEL, required(SpsField.LAST_CHANNEL));
    if (last < first) {
      throw fault(SpsField.LAST_CHANNEL, "is below the first channel, " + first);
    }
    return new SpsFile.Relation(
        number,
        whole(SpsField.FIELD_RECORD, required(SpsField.FIELD_RECORD)),
        station(SpsField.SOURCE_LINE, SpsField.SOURCE_POINT, SpsField.SOURCE_INDEX),
        first,
        last,
        Math.max(1, whole(SpsField.CHANNEL_STEP, optional(SpsField.CHANNEL_STEP, 1))),
        station(SpsField.RECEIVER_LINE, SpsField.FIRST_RECEIVER, SpsField.RECEIVER_INDEX),
        hundredths(SpsField.LAST_RECEIVER));
  }

  /**
   * Counts 1 for a record that reads, and 1 more where its point ends in its field's last column.
   */
  int fit() {
    try {
      boolean read = kind() == 'X' ? relation().step() > 0 : point().isPresent();
      int end = (kind() == 'X' ? SpsField.FIRST_RECEIVER : SpsField.POINT).last(original);
      return !read ? 0 : end <= text.length() && text.charAt(end - 1) != ' ' ? 2 : 1;
    } catch (InputException unfit) {
      return 0;
    }
  }

  private SpsFile.Station station(SpsField line, SpsField point, SpsField index) {
    String name = cell(line).toUpperCase(Locale.ROOT);
    if (name.isEmpty()) {
      throw fault(line, "is missing");
    }
    // Lines 7, 007 and 7.00 are one line.
    String plain =
        NUMBER.matcher(name).matches()
            ? new BigDecimal(name.replace(',', '.')).stripTrailingZeros().toPlainString()
            : name;
    return new SpsFile.Station(
        plain, hundredths(point), Math.max(1, whole(index, optional(index, 1))));
  }

  private long hundredths(SpsField field) {
    return Math.round(100 * required(field));
  }

  private int whole(SpsField field, double value) {
    if (value < 0 || value != Math.rint(value)) {
      throw fault(field, "is no whole number");
    }
    return (int) value;
  }

  private double optional(SpsField field, double otherwise) {
    return ABSENT.matcher(cell(field)).matches() ? otherwise : required(field);
  }

  private double required(SpsField field) {
    String cell = cell(field);
    if (!NUMBER.matcher(cell).matches()) {
      throw fault(field, cell.isEmpty() ? "is missing" : "is no number");
    }
    double value = Double.parseDouble(cell.replace(',', '.'));
    if (Math.abs(value) >= LARGEST) {
      throw fault(field, "is too large");
    }
    return value;
  }

  private String cell(SpsField field) {
    return text.substring(
            Math.min(text.length(), field.first(original) - 1),
            Math.min(text.length(), field.last(original)))
        .strip();
  }

  private InputException fault(SpsField field, String problem) {
    return new InputException(
        TextFile.place(file, number),
        Wording.format(
            "the %s in columns %d to %d%s %s",
            Wording.spelling(field).replace('-', ' '),
            field.first(original),
            field.last(original),
            cell(field).isEmpty() ? "" : ", " + TextFile.quote(cell(field)) + ",",
            problem),
        "Keep each field in the columns of SPS revision "
            + (original ? "0" : "2.1")
            + ", with spaces and no tabs");
  }
}
