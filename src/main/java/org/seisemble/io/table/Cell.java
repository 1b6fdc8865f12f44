package org.seisemble.io.table;

import java.math.BigDecimal;
import java.math.MathContext;
import org.seisemble.io.text.Digits;

/** A value for {@link CsvWriter}, spelt the same in every locale and on every Java version. */
public final class Cell {
  private static final MathContext DIGITS = new MathContext(12);

  private final String written;

  private Cell(String written) {
    this.written = written;
  }

  /** Returns text. An apostrophe goes before what a spreadsheet would run as a formula. */
  public static Cell of(String text) {
    String start = text.stripLeading();
    boolean formula = !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0;
    return new Cell(formula ? "'" + text : text);
  }

  /** Returns a whole number. */
  public static Cell of(long value) {
    return new Cell(Long.toString(value));
  }

  /** Returns a number to 12 significant digits, or an empty cell for one that is not finite. */
  public static Cell of(double value) {
    if (!Double.isFinite(value)) {
      return new Cell("");
    }
    BigDecimal rounded = new BigDecimal(value, DIGITS).stripTrailingZeros();
    return new Cell(
        Math.abs(value) < 1e15 && rounded.scale() < 0
            ? rounded.toPlainString()
            : rounded.toString());
  }

  /** Returns a float to its seven digits. */
  public static Cell ofFloat(float value) {
    return new Cell(Float.isFinite(value) ? Digits.of(value) : "");
  }

  @Override
  public String toString() {
    return written;
  }
}
