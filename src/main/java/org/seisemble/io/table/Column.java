package org.seisemble.io.table;

import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.io.text.Numbers;
import org.seisemble.io.text.Quantity;
import org.seisemble.io.text.TextFile;

/** One column of a {@link Table}. Rows count from 0. */
public final class Column {

  private static final Pattern GAP = Pattern.compile("[\\s\\p{Cntrl}]+");

  private final Location file;
  private final List<Row> rows;
  private final int index;
  private final String name;
  private final String unit;
  private final Numbers numbers;

  Column(Location file, List<Row> rows, int index, String name, String unit, Numbers usual) {
    this.file = file;
    this.rows = rows;
    this.index = index;
    this.name = name;
    this.unit = unit;
    this.numbers = usual.judging(rows.stream().map(row -> row.cell(index)).toList());
  }

  /** Returns the name as the header spells it. */
  public String name() {
    return name;
  }

  /** Returns the name without any unit. */
  public String stem() {
    return new Heading(name, "").stem();
  }

  /** Returns the unit as the header spells it; blank where it states none. */
  public String unit() {
    return unit;
  }

  /** Returns what turns the values into SI; nothing where the header states no unit. */
  public OptionalDouble toSi(Quantity quantity) {
    OptionalDouble factor = quantity.toSi(unit);
    if (factor.isEmpty() && !unit.isEmpty()) {
      throw new InputException(
          file.name(),
          "column " + TextFile.quote(name) + " cannot have the unit " + TextFile.quote(unit),
          "Use " + quantity.usualUnits());
    }
    return factor;
  }

  /** Returns a cell as one line of text. */
  public String text(int row) {
    return GAP.matcher(rows.get(row).cell(index)).replaceAll(" ").strip();
  }

  /** Tells whether most of the cells are numbers. */
  public boolean isNumeric() {
    return 2 * rows.stream().filter(row -> Numbers.isNumber(row.cell(index))).count() > rows.size();
  }

  /** Returns every cell's number in the column's own unit; NaN for blanks and the usual nulls. */
  public double[] numbers() {
    double[] values = new double[rows.size()];
    for (int row = 0; row < values.length; row++) {
      double value = number(row);
      values[row] = Numbers.isNullValue(value) ? Double.NaN : value;
    }
    return values;
  }

  /** Returns a cell's number in the column's own unit; NaN for a blank or a word such as n/a. */
  public double number(int row) {
    String cell = rows.get(row).cell(index);
    OptionalDouble value = numbers.parse(cell);
    if (value.isPresent() || Numbers.isNullWord(cell)) {
      return value.orElse(Double.NaN);
    }
    throw Numbers.isNumber(cell)
        ? fault(
            row,
            "could have either a decimal mark or a thousands separator",
            "Save the numbers with decimal points and without thousands separators")
        : fault(row, "is not a number", "Write a bare number, with any unit in the header");
  }

  /** Returns a cell's number in the column's own unit; NaN for nulls and for any text. */
  public double lenient(int row) {
    double value = numbers.parse(rows.get(row).cell(index)).orElse(Double.NaN);
    return Numbers.isNullValue(value) ? Double.NaN : value;
  }

  /** Returns a cell that must hold a whole number. */
  public int integer(int row) {
    double value = number(row);
    if (value != (int) value) {
      throw fault(row, "is not a whole number", "Give a whole number in every row");
    }
    return (int) value;
  }

  /** Returns the error for a cell, whose problem continues a sentence that starts with the cell. */
  public InputException fault(int row, String problem, String cure) {
    String cell = text(row).isEmpty() ? "the blank" : TextFile.quote(text(row));
    return new InputException(
        TextFile.place(file, rows.get(row).line()),
        cell + " in column " + TextFile.quote(name) + " " + problem,
        cure);
  }
}
