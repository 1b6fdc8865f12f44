package org.seisemble.sql;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;
import org.seisemble.core.Axis;
import org.seisemble.core.InputException;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.io.segy.HeaderKey;
import org.seisemble.io.segy.HeaderValues;
import org.seisemble.io.segy.ScaledFields;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.segy.SegyWriter;
import org.seisemble.io.segy.TraceHeader;
import org.seisemble.sql.TraceColumn.Header;
import org.seisemble.sql.TraceColumn.Other;

/**
 * Turns rows into traces. A trace starts from the row's raw header, or a blank one, and takes each
 * column that says something else. So a trace that was only read and written keeps its bytes.
 *
 * @param columns those of the rows, in their order
 */
record RowEncoder(List<TraceColumn> columns) implements Serializable {
  /** What the traces of a file have in common. */
  record Shape(int samples, double microseconds, boolean feet) implements Serializable {
    static Shape of(SegyFile file) {
      return new Shape(file.samples(), file.intervalMicroseconds(), file.feet());
    }

    Axis time(double delay) {
      return new Axis(delay, microseconds / 1e6, samples);
    }

    void requireSame(Shape other, String place) {
      if (!equals(other)) {
        throw new InputException(
            place,
            "traces of " + other + " cannot join traces of " + this,
            "Save each kind in a folder of its own");
      }
    }

    @Override
    public String toString() {
      return samples + " samples at " + microseconds + " microseconds" + (feet ? " in feet" : "");
    }
  }

  record Trace(Shape shape, TraceHeader header, float[] samples) {}

  /** Matches a DataFrame's columns to a trace's, or throws the input error. */
  static RowEncoder of(Dataset<Row> rows, Map<String, HeaderKey> headers) {
    Map<String, TraceColumn> known = TraceColumn.all(headers);
    List<TraceColumn> columns = new ArrayList<>();
    for (StructField field : rows.schema().fields()) {
      TraceColumn column = known.get(field.name().toLowerCase(Locale.ROOT));
      if (column == null) {
        throw fault(
            field.name(),
            "a trace header has no such field",
            "Drop it, or give it a byte with the option headers, such as \""
                + field.name()
                + "=233\"");
      }
      if (columns.contains(column)) {
        throw fault(field.name(), "the rows have it twice", "Drop one");
      }
      if (column != Other.file && !converts(field.dataType(), column.type())) {
        throw fault(
            field.name(),
            "its type is " + field.dataType().simpleString(),
            "Cast it to " + column.type().simpleString());
      }
      if (column instanceof Header header && header.moved() && header.scale().isPresent()) {
        throw fault(
            field.name(),
            "a scaled field is written only at its standard byte",
            "Take it out of the option headers");
      }
      columns.add(column);
    }
    if (!columns.contains(Other.samples)) {
      throw fault("samples", "the rows lack it", "Add it, as an array of numbers");
    }
    if (!columns.contains(Other.dt) && !columns.contains(Other.header)) {
      throw fault("dt", "the rows lack it", "Add the sample interval, in microseconds");
    }
    return new RowEncoder(List.copyOf(columns));
  }

  private static boolean converts(DataType from, DataType to) {
    if (from instanceof ArrayType given && to instanceof ArrayType needed) {
      return converts(given.elementType(), needed.elementType());
    }
    return from.equals(to) || (from instanceof NumericType && to instanceof NumericType);
  }

  /** Returns the rows in the types that {@link #encoding} reads: every number is a double. */
  Dataset<Row> cast(Dataset<Row> rows) {
    String[] names = rows.columns();
    String[] casts = new String[names.length];
    for (int i = 0; i < names.length; i++) {
      DataType type = columns.get(i).type();
      DataType cast = type instanceof NumericType ? DataTypes.DoubleType : type;
      casts[i] =
          columns.get(i) == Other.file ? "''" : "cast(`" + names[i] + "` as " + cast.sql() + ")";
    }
    return rows.selectExpr(casts);
  }

  /** Returns the function from a row to its trace. */
  Function<InternalRow, Trace> encoding() {
    List<Field> fields = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      if (columns.get(i) instanceof Header header) {
        fields.add(new Field(i, header, header.value()));
      }
    }
    // A moved column overrules the standard ones whose bytes it takes.
    fields.sort(Comparator.comparing(field -> field.column.moved()));
    int header = columns.indexOf(Other.header);
    int samples = columns.indexOf(Other.samples);
    int dt = columns.indexOf(Other.dt);
    int feet = columns.indexOf(Other.feet);
    return row -> {
      TraceHeader start = has(row, header) ? raw(row.getBinary(header)) : TraceHeader.blank();
      float[] values = samples(row, samples);
      double interval = has(row, dt) ? row.getDouble(dt) : start.get(HeaderField.DT);
      if (!SegyWriter.holdsInterval(interval / 1e6)) {
        throw fault(
            "dt",
            "SEG-Y revision 1 cannot hold an interval of " + interval,
            "Give a whole number of microseconds from 1 to 65535");
      }
      return new Trace(
          new Shape(values.length, Math.rint(interval), has(row, feet) && row.getBoolean(feet)),
          amended(start, row, fields),
          values);
    };
  }

  private record Field(int index, Header column, ToDoubleFunction<HeaderValues> stored) {}

  private static TraceHeader amended(TraceHeader start, InternalRow row, List<Field> fields) {
    TraceHeader header = start;
    for (Field field : fields) {
      if (has(row, field.index)) {
        double value = row.getDouble(field.index);
        if (value != field.stored.applyAsDouble(field.column.moved() ? header : start)) {
          header = with(header, field.column, value);
        }
      }
    }
    return header;
  }

  private static TraceHeader with(TraceHeader header, Header column, double value) {
    Optional<ScaledFields> scale = column.scale();
    String problem = value + " does not fit in " + column.key();
    if (scale.isEmpty() && value != (int) value) {
      throw fault(column.name(), problem, "Round it to a whole number of 32 bits at most");
    }
    try {
      return scale.isEmpty()
          ? header.with(column.key(), (int) value)
          : scale
              .get()
              .set(
                  header,
                  Objects.requireNonNull(column.standard()),
                  value,
                  Double.POSITIVE_INFINITY);
    } catch (IllegalArgumentException tooLarge) {
      throw fault(column.name(), problem, "Change the value, or drop the column");
    }
  }

  private static TraceHeader raw(byte[] bytes) {
    if (bytes.length != TraceHeader.BYTES) {
      throw fault("header", "a row has " + bytes.length + " bytes, not 240", "Drop the column");
    }
    return TraceHeader.of(bytes);
  }

  /** A null sample is written as NaN, which is what pandas made it from. */
  private static float[] samples(InternalRow row, int index) {
    if (!has(row, index) || row.getArray(index).numElements() == 0) {
      throw fault("samples", "a row has none", "Filter such rows out");
    }
    ArrayData array = row.getArray(index);
    float[] samples = new float[array.numElements()];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = array.isNullAt(i) ? Float.NaN : array.getFloat(i);
    }
    return samples;
  }

  private static boolean has(InternalRow row, int index) {
    return index >= 0 && !row.isNullAt(index);
  }

  private static InputException fault(String column, String problem, String cure) {
    return new InputException("SEG-Y output, column " + column, problem, cure);
  }
}
