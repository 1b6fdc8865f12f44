package org.seisemble.io.las;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.seisemble.io.text.Numbers;
import org.seisemble.io.text.TextFile;

/** Collects the cells of one curve, and counts those that it takes as null unasked. */
final class CurveBuilder {
  private final HeaderLine header;
  private final double declaredNull;
  private final boolean index;
  private final DoubleStream.Builder values = DoubleStream.builder();
  private int undeclared;
  private int words;
  private String firstUndeclared = "";
  private String firstWord = "";

  /** Starts a curve. The declared null is NaN where the file has none. */
  CurveBuilder(HeaderLine header, double declaredNull, boolean index) {
    this.header = header;
    this.declaredNull = declaredNull;
    this.index = index;
  }

  void add(String cell) {
    OptionalDouble parsed = Numbers.UNGROUPED.parse(cell);
    double value = parsed.orElse(Double.NaN);
    if (parsed.isEmpty()) {
      if (!cell.isEmpty() && words++ == 0) {
        firstWord = cell;
      }
    } else if (value == declaredNull) {
      // A log passes through the depth 999.25 or 9999 whatever its null is.
      value = index && value >= 0 ? value : Double.NaN;
    } else if (!index && Numbers.isNullValue(value)) {
      value = Double.NaN;
      if (undeclared++ == 0) {
        firstUndeclared = cell;
      }
    }
    values.add(value);
  }

  Curve build(String unit, List<String> warnings) {
    String name = header.mnemonic();
    if (undeclared > 0) {
      warnings.add(
          name + ": undeclared nulls such as " + firstUndeclared + " taken as null: " + undeclared);
    }
    if (words > 0) {
      warnings.add(
          name
              + ": cells such as "
              + TextFile.quote(firstWord)
              + " that are not numbers taken as null: "
              + words);
    }
    return new Curve(name, unit, header.description(), values.build().toArray());
  }
}
