package org.seisemble.sql;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.connector.read.Batch;
import org.apache.spark.sql.connector.read.InputPartition;
import org.apache.spark.sql.connector.read.PartitionReaderFactory;
import org.apache.spark.sql.connector.read.Scan;
import org.apache.spark.sql.connector.read.Statistics;
import org.apache.spark.sql.connector.read.SupportsPushDownFilters;
import org.apache.spark.sql.connector.read.SupportsPushDownRequiredColumns;
import org.apache.spark.sql.connector.read.SupportsReportStatistics;
import org.apache.spark.sql.internal.SQLConf;
import org.apache.spark.sql.sources.Filter;
import org.apache.spark.sql.types.StructType;
import org.seisemble.io.segy.SegyFile;

/** A query's pass over the files: the columns that it needs, of the traces that it selects. */
record SegyScan(List<SegyFile> files, SplitReader.Query query)
    implements Scan, Batch, SupportsReportStatistics {

  /** Takes a query's filters and columns from Spark's optimizer. */
  static final class Builder implements SupportsPushDownFilters, SupportsPushDownRequiredColumns {
    private final List<SegyFile> files;
    private final Map<String, TraceColumn> columns;
    private StructType schema;
    private List<Filter> pushed = List.of();

    Builder(List<SegyFile> files, Map<String, TraceColumn> columns, StructType schema) {
      this.files = files;
      this.columns = columns;
      this.schema = schema;
    }

    @Override
    public Filter[] pushFilters(Filter[] filters) {
      TraceFilters tests = new TraceFilters(columns);
      pushed = Stream.of(filters).filter(filter -> tests.test(filter).isPresent()).toList();
      return Stream.of(filters).filter(f -> tests.test(f).isEmpty()).toArray(Filter[]::new);
    }

    @Override
    public Filter[] pushedFilters() {
      return pushed.toArray(Filter[]::new);
    }

    @Override
    public void pruneColumns(StructType required) {
      schema = required;
    }

    @Override
    public Scan build() {
      return new SegyScan(files, new SplitReader.Query(columns, schema, pushed));
    }
  }

  @Override
  public StructType readSchema() {
    return query.schema();
  }

  @Override
  public String description() {
    return "segy, PushedFilters: " + query.filters();
  }

  /** Spark prints a scan in its plans, and a record would print every file's textual header. */
  @Override
  public String toString() {
    return description();
  }

  @Override
  public Batch toBatch() {
    return this;
  }

  /** Sizes the splits by the rule and the settings of Spark's own file formats. */
  @Override
  public InputPartition[] planInputPartitions() {
    SQLConf settings = SQLConf.get();
    long share =
        files.stream().mapToLong(file -> file.traces() * TraceSplit.traceBytes(file)).sum()
            / SparkSession.active().sparkContext().defaultParallelism();
    long bytes =
        Math.min(
            settings.filesMaxPartitionBytes(), Math.max(settings.filesOpenCostInBytes(), share));
    return files.stream()
        .flatMap(file -> TraceSplit.of(file, bytes))
        .toArray(InputPartition[]::new);
  }

  @Override
  public PartitionReaderFactory createReaderFactory() {
    return query;
  }

  /** Counts the samples, which Spark would take for one float and so broadcast a whole survey. */
  @Override
  public Statistics estimateStatistics() {
    boolean samples = List.of(readSchema().fieldNames()).contains(TraceColumn.Other.samples.name());
    long rest = (long) Long.BYTES + readSchema().defaultSize();
    long bytes =
        files.stream().mapToLong(f -> f.traces() * (rest + (samples ? 4L * f.samples() : 0))).sum();
    return new Size(OptionalLong.of(bytes), OptionalLong.empty());
  }

  private record Size(OptionalLong sizeInBytes, OptionalLong numRows) implements Statistics {}
}
