package org.seisemble.sql;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.spark.sql.connector.catalog.SupportsRead;
import org.apache.spark.sql.connector.catalog.TableCapability;
import org.apache.spark.sql.connector.read.ScanBuilder;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;
import org.jspecify.annotations.Nullable;
import org.seisemble.core.InputException;
import org.seisemble.io.FileSet;
import org.seisemble.io.Location;
import org.seisemble.io.Requests;
import org.seisemble.io.segy.SegyFile;
import org.slf4j.LoggerFactory;

/** The files of one load. They are listed and opened once, when first needed. */
final class SegyTable implements SupportsRead {
  private final StructType schema;
  private final SourceOptions options;
  private @Nullable List<SegyFile> files;

  SegyTable(StructType schema, Map<String, String> options) {
    this.schema = schema;
    this.options = SourceOptions.of(options);
  }

  synchronized List<SegyFile> files() {
    if (files == null) {
      List<Location> places =
          options.paths().stream()
              .map(SessionPaths::locate)
              .filter(place -> !isEmptySave(place))
              .toList();
      files = places.isEmpty() ? List.of() : Requests.each(FileSet.of(places).files(), this::open);
    }
    return files;
  }

  /** A save of no rows leaves a folder with no parts. */
  private static boolean isEmptySave(Location place) {
    return place.list().equals(List.of(place.resolve(PartFolder.SUCCESS)));
  }

  private SegyFile open(Location place) {
    try {
      SegyFile file = SegyFile.open(place, options.reading());
      file.warnings().stream()
          .map(SourceOptions::inOptions)
          .forEach(LoggerFactory.getLogger(SegySource.class)::warn);
      return file;
    } catch (InputException refusal) {
      throw SourceOptions.inOptions(refusal);
    }
  }

  @Override
  public String name() {
    return "segy " + String.join(", ", options.paths());
  }

  /** Spark 4.1 deprecates this for a method that Spark 3.5 does not call. */
  @Override
  @SuppressWarnings("deprecation")
  public StructType schema() {
    return schema;
  }

  @Override
  public Set<TableCapability> capabilities() {
    return Set.of(TableCapability.BATCH_READ);
  }

  @Override
  public ScanBuilder newScanBuilder(CaseInsensitiveStringMap unused) {
    Map<String, TraceColumn> columns = TraceColumn.all(options.headers());
    for (StructField field : schema.fields()) {
      TraceColumn column = columns.get(field.name());
      if (column == null || !column.type().sameType(field.dataType())) {
        throw new InputException(
            name(),
            "it has no column " + field.name() + " of the type " + field.dataType().simpleString(),
            "Give no schema, and select the columns that you need");
      }
    }
    return new SegyScan.Builder(files(), columns, schema);
  }
}
