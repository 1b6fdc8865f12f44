package org.seisemble.sql;

import java.util.HashMap;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SQLContext;
import org.apache.spark.sql.SaveMode;
import org.apache.spark.sql.connector.catalog.Table;
import org.apache.spark.sql.connector.catalog.TableProvider;
import org.apache.spark.sql.connector.expressions.Transform;
import org.apache.spark.sql.sources.BaseRelation;
import org.apache.spark.sql.sources.CreatableRelationProvider;
import org.apache.spark.sql.sources.DataSourceRegister;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;
import org.jspecify.annotations.Nullable;

/**
 * Spark's format {@code segy}. Reads use the connector API. Writes use the older interface, since
 * outside a catalog the connector API refuses Spark's default save mode.
 */
public final class SegySource
    implements DataSourceRegister, TableProvider, CreatableRelationProvider {
  /** Spark makes a source for each load, and asks it for the schema and then for the table. */
  private @Nullable SegyTable loaded;

  @Override
  public String shortName() {
    return "segy";
  }

  /**
   * Also opens the files, so that a bad one is refused by {@code load} and not by a later query.
   */
  @Override
  public StructType inferSchema(CaseInsensitiveStringMap options) {
    StructType schema = TraceColumn.schema(TraceColumn.all(SourceOptions.of(options).headers()));
    SegyTable table = new SegyTable(schema, options);
    table.files();
    loaded = table;
    return schema;
  }

  /** Keeps Spark from opening the folder that a write is about to make. */
  @Override
  public boolean supportsExternalMetadata() {
    return true;
  }

  @Override
  public Table getTable(StructType schema, Transform[] partitions, Map<String, String> options) {
    return loaded != null ? loaded : new SegyTable(schema, options);
  }

  @Override
  public BaseRelation createRelation(
      SQLContext context,
      SaveMode mode,
      scala.collection.immutable.Map<String, String> parameters,
      Dataset<Row> rows) {
    Map<String, String> options = new HashMap<>();
    for (var each = parameters.iterator(); each.hasNext(); ) {
      var option = each.next();
      options.put(option._1(), option._2());
    }
    new PartFolder(SourceOptions.of(options)).save(rows, mode);
    return new BaseRelation() {
      @Override
      public SQLContext sqlContext() {
        return context;
      }

      @Override
      public StructType schema() {
        return rows.schema();
      }
    };
  }
}
