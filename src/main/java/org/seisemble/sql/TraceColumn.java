package org.seisemble.sql;

import java.io.Serializable;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.io.segy.HeaderKey;
import org.seisemble.io.segy.HeaderValues;
import org.seisemble.io.segy.ScaledFields;

/** A column of the DataFrame, which has a row for each trace. */
sealed interface TraceColumn extends Serializable {
  String name();

  DataType type();

  /** Returns how to read the column as a number, where it is one. */
  Optional<ToDoubleFunction<TraceCursor>> number();

  /**
   * A number in the trace header.
   *
   * @param standard the field that has this name, if any does, and so says which scalar applies
   */
  record Header(String name, HeaderKey key, @Nullable HeaderField standard) implements TraceColumn {
    Optional<ScaledFields> scale() {
      return Optional.ofNullable(standard).flatMap(ScaledFields::holding);
    }

    boolean moved() {
      return standard == null || !standard.key().equals(key);
    }

    ToDoubleFunction<HeaderValues> value() {
      ScaledFields scale = scale().orElse(null);
      return scale == null ? h -> h.get(key) : h -> scale.value(h, h.get(key));
    }

    @Override
    public DataType type() {
      return scale().isPresent() ? DataTypes.DoubleType : DataTypes.IntegerType;
    }

    @Override
    public Optional<ToDoubleFunction<TraceCursor>> number() {
      ToDoubleFunction<HeaderValues> value = value();
      return Optional.of(trace -> value.applyAsDouble(trace.values()));
    }
  }

  /** The columns that are no single field. Trace headers often misstate ns and dt. */
  @SuppressWarnings("IdentifierName")
  enum Other implements TraceColumn {
    file,
    trace,
    ns,
    dt,
    feet,
    header,
    samples;

    @Override
    public DataType type() {
      return switch (this) {
        case file -> DataTypes.StringType;
        case trace, ns -> DataTypes.IntegerType;
        case dt -> DataTypes.DoubleType;
        case feet -> DataTypes.BooleanType;
        case header -> DataTypes.BinaryType;
        case samples -> DataTypes.createArrayType(DataTypes.FloatType, false);
      };
    }

    @Override
    public Optional<ToDoubleFunction<TraceCursor>> number() {
      return switch (this) {
        case trace -> Optional.of(at -> at.index() + 1);
        case ns -> Optional.of(at -> at.file().samples());
        case dt -> Optional.of(at -> at.file().intervalMicroseconds());
        case file, feet, header, samples -> Optional.empty();
      };
    }
  }

  /** Returns the columns by name, in the schema's order, with some headers moved or added. */
  static Map<String, TraceColumn> all(Map<String, HeaderKey> headers) {
    Map<String, TraceColumn> columns = new LinkedHashMap<>();
    Stream.of(Other.file, Other.trace).forEach(column -> columns.put(column.name(), column));
    for (HeaderField field : EnumSet.range(HeaderField.TRACL, HeaderField.CROSSLINE)) {
      String name =
          switch (field) {
            case INLINE -> "iline";
            case CROSSLINE -> "xline";
            default -> field.label();
          };
      // A scalar that is already applied would only invite its second use.
      if (field != HeaderField.SCALCO && field != HeaderField.SCALEL) {
        columns.put(name, new Header(name, headers.getOrDefault(name, field.key()), field));
      }
    }
    headers.forEach((name, key) -> columns.putIfAbsent(name, new Header(name, key, null)));
    Stream.of(Other.values()).forEach(column -> columns.put(column.name(), column));
    return columns;
  }

  /** Tells whether a user may give this name to a place in the header. */
  static boolean movable(String name) {
    return Stream.of(Other.values()).noneMatch(column -> column.name().equals(name));
  }

  static StructType schema(Map<String, TraceColumn> columns) {
    StructType schema = new StructType();
    for (TraceColumn column : columns.values()) {
      schema = schema.add(column.name(), column.type(), false);
    }
    return schema;
  }
}
