package org.seisemble.sql;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.SpecificInternalRow;
import org.apache.spark.sql.catalyst.expressions.UnsafeArrayData;
import org.apache.spark.sql.connector.read.InputPartition;
import org.apache.spark.sql.connector.read.PartitionReader;
import org.apache.spark.sql.connector.read.PartitionReaderFactory;
import org.apache.spark.sql.sources.Filter;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.unsafe.types.UTF8String;

/** Turns a split's selected traces into rows, on an executor. */
final class SplitReader implements PartitionReader<InternalRow> {
  /**
   * What is asked of every split.
   *
   * @param columns all that there are, by name
   * @param schema those to return
   */
  record Query(Map<String, TraceColumn> columns, StructType schema, List<Filter> filters)
      implements PartitionReaderFactory {
    @Override
    public PartitionReader<InternalRow> createReader(InputPartition split) {
      SessionPaths.configureStores();
      return new SplitReader(this, (TraceSplit) split);
    }
  }

  private final TraceCursor trace;
  private final Predicate<TraceCursor> selected;
  private final InternalRow row;
  private final Runnable[] setters;
  private final int end;
  private int next;

  private SplitReader(Query query, TraceSplit split) {
    trace = new TraceCursor(split.file());
    next = split.from();
    end = split.to();
    TraceFilters tests = new TraceFilters(query.columns());
    selected =
        query.filters().stream()
            .map(filter -> tests.test(filter).orElseThrow())
            .reduce(Predicate::and)
            .orElse(any -> true);
    row = new SpecificInternalRow(query.schema());
    String[] names = query.schema().fieldNames();
    setters = new Runnable[names.length];
    Arrays.setAll(setters, i -> setter(i, Objects.requireNonNull(query.columns().get(names[i]))));
  }

  private Runnable setter(int i, TraceColumn column) {
    ToDoubleFunction<TraceCursor> number = column.number().orElse(null);
    if (number != null) {
      return column.type().equals(DataTypes.IntegerType)
          ? () -> row.setInt(i, (int) number.applyAsDouble(trace))
          : () -> row.setDouble(i, number.applyAsDouble(trace));
    }
    UTF8String name = UTF8String.fromString(trace.file().location().name());
    return switch ((TraceColumn.Other) column) {
      case file -> () -> row.update(i, name);
      case feet -> () -> row.setBoolean(i, trace.file().feet());
      case header -> () -> row.update(i, trace.header().bytes());
      case samples -> () -> row.update(i, UnsafeArrayData.fromPrimitiveArray(trace.samples()));
      case trace, ns, dt -> throw new AssertionError(column + " is a number");
    };
  }

  @Override
  public boolean next() {
    while (next < end) {
      trace.moveTo(next++);
      if (selected.test(trace)) {
        for (Runnable setter : setters) {
          setter.run();
        }
        return true;
      }
    }
    return false;
  }

  @Override
  public InternalRow get() {
    return row;
  }

  @Override
  public void close() {
    trace.close();
  }
}
