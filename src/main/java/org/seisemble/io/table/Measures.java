package org.seisemble.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.io.text.Plausible;
import org.seisemble.io.text.Quantity;
import org.seisemble.io.text.TextFile;

/** Reads columns into SI units, and notes how. Nulls become NaN. */
public final class Measures {
  /** No reflection record is longer, in seconds. */
  private static final double LONGEST_RECORD = 20;

  private Measures() {}

  /** Reads values whose unit, where the header states none, is the usual SI one. */
  public static double[] values(
      Location file,
      Column column,
      Quantity quantity,
      Plausible limits,
      String usualUnit,
      List<String> notes) {
    double factor = column.toSi(quantity).orElse(1);
    double[] values = Arrays.stream(column.numbers()).map(value -> value * factor).toArray();
    String unit = column.unit().isEmpty() ? usualUnit : column.unit();
    double typical = Plausible.typical(values);
    if (typical > 0 && !limits.holds(typical)) {
      throw new InputException(
          file.name(),
          String.format(
              Locale.ROOT,
              "column %s has values near %.5g, which no rock has in %s",
              TextFile.quote(column.name()),
              typical / factor,
              unit),
          "Put the true unit in brackets after the column's name: " + quantity.usualUnits());
    }
    notes.add("Values are from column " + TextFile.quote(column.name()) + ", in " + unit);
    return values;
  }

  /** Reads two-way times, whose unit may be judged from their size. */
  public static double[] times(Location file, Column column, List<String> notes) {
    double[] times = column.numbers();
    OptionalDouble stated = column.toSi(Quantity.TIME);
    boolean tooLateForSeconds = Arrays.stream(times).anyMatch(time -> time > LONGEST_RECORD);
    if (stated.isEmpty()
        && !tooLateForSeconds
        && Arrays.stream(times).noneMatch(time -> time % 0.5 > 0)) {
      throw new InputException(
          file.name(),
          "the times in column " + TextFile.quote(column.name()) + " could be in s or in ms",
          "Name the column time_s or time_ms");
    }
    double factor = stated.orElse(tooLateForSeconds ? 1e-3 : 1);
    String unit =
        stated.isPresent()
            ? column.unit()
            : (tooLateForSeconds ? "ms" : "s") + " to judge by their size";
    notes.add("Times are from column " + TextFile.quote(column.name()) + ", in " + unit);
    // Adding zero makes -0 and 0 one time.
    return Arrays.stream(times).map(time -> time * factor + 0.0).toArray();
  }
}
