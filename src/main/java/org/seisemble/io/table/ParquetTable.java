package org.seisemble.io.table;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.Util;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.jspecify.annotations.Nullable;
import org.seisemble.io.Location;

/** Writes tables as Parquet, with the library that Spark brings. */
public final class ParquetTable {
  private static final long ROW_GROUP_BYTES = 32 << 20;

  /** A footer ends with its length and four letters. */
  private static final int TAIL = 8;

  /** A column's type. Its values are a String, an Integer, a Double or a float[]. */
  public enum Kind {
    TEXT,
    WHOLE,
    NUMBER,
    SAMPLES
  }

  /** A column of the table. */
  public record Field(String name, Kind kind) {}

  private ParquetTable() {}

  /** Writes rows, in which null is a missing value. */
  public static void write(Location file, List<Field> fields, Iterator<@Nullable Object[]> rows) {
    file.write(
        out -> {
          Sink sink = new Sink(out);
          try (var writer =
              new Builder(sink, fields)
                  .withConf(new Configuration(false))
                  .withCompressionCodec(CompressionCodecName.SNAPPY)
                  .withRowGroupSize(ROW_GROUP_BYTES)
                  .build()) {
            while (rows.hasNext()) {
              writer.write(rows.next());
            }
            sink.holdBack();
          }
          out.write(withOrderedFooter(sink.held.toByteArray()));
        });
  }

  /** The library lists a column's encodings in the order of a hash that differs between runs. */
  private static byte[] withOrderedFooter(byte[] end) throws IOException {
    int length = ByteBuffer.wrap(end).order(ByteOrder.LITTLE_ENDIAN).getInt(end.length - TAIL);
    int start = end.length - TAIL - length;
    FileMetaData footer = Util.readFileMetaData(new ByteArrayInputStream(end, start, length));
    for (RowGroup group : footer.getRow_groups()) {
      for (ColumnChunk chunk : group.getColumns()) {
        Collections.sort(chunk.getMeta_data().getEncodings());
      }
    }
    var ordered = new ByteArrayOutputStream();
    Util.writeFileMetaData(footer, ordered);
    return ByteBuffer.allocate(start + ordered.size() + TAIL)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put(end, 0, start)
        .put(ordered.toByteArray())
        .putInt(ordered.size())
        .put(end, end.length - Integer.BYTES, Integer.BYTES)
        .array();
  }

  /** Passes bytes on, until it is told to hold back the last row group and the footer. */
  private static final class Sink extends PositionOutputStream implements OutputFile {
    private final ByteArrayOutputStream held = new ByteArrayOutputStream();
    private OutputStream out;
    private long position;

    Sink(OutputStream out) {
      this.out = out;
    }

    void holdBack() {
      out = held;
    }

    @Override
    public void write(int value) throws IOException {
      out.write(value);
      position++;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      out.write(bytes, offset, length);
      position += length;
    }

    @Override
    public long getPos() {
      return position;
    }

    @Override
    public PositionOutputStream create(long blockSize) {
      return this;
    }

    @Override
    public PositionOutputStream createOrOverwrite(long blockSize) {
      return this;
    }

    @Override
    public boolean supportsBlockSize() {
      return false;
    }

    @Override
    public long defaultBlockSize() {
      return 0;
    }
  }

  /** The deprecated methods are abstract, and the only ones that Spark 3.5's Parquet has. */
  @SuppressWarnings("deprecation")
  private static final class Builder extends ParquetWriter.Builder<@Nullable Object[], Builder> {
    private final List<Field> fields;

    Builder(OutputFile file, List<Field> fields) {
      super(file);
      this.fields = fields;
    }

    @Override
    protected Builder self() {
      return this;
    }

    @Override
    protected WriteSupport<@Nullable Object[]> getWriteSupport(Configuration unused) {
      return new Rows(fields);
    }
  }

  @SuppressWarnings("deprecation")
  private static final class Rows extends WriteSupport<@Nullable Object[]> {
    private final List<Field> fields;
    private @Nullable RecordConsumer consumer;

    Rows(List<Field> fields) {
      this.fields = fields;
    }

    @Override
    public WriteContext init(Configuration unused) {
      return new WriteContext(
          new MessageType("table", fields.stream().map(Rows::type).toList()), Map.of());
    }

    private static Type type(Field field) {
      return switch (field.kind()) {
        case TEXT ->
            Types.optional(PrimitiveTypeName.BINARY)
                .as(LogicalTypeAnnotation.stringType())
                .named(field.name());
        case WHOLE -> Types.optional(PrimitiveTypeName.INT32).named(field.name());
        case NUMBER -> Types.optional(PrimitiveTypeName.DOUBLE).named(field.name());
        case SAMPLES ->
            Types.optionalList().requiredElement(PrimitiveTypeName.FLOAT).named(field.name());
      };
    }

    @Override
    public void prepareForWrite(RecordConsumer given) {
      consumer = given;
    }

    @Override
    public void write(@Nullable Object[] row) {
      RecordConsumer to = Objects.requireNonNull(consumer);
      to.startMessage();
      for (int i = 0; i < fields.size(); i++) {
        Field field = fields.get(i);
        Object value = row[i];
        if (value != null) {
          to.startField(field.name(), i);
          switch (field.kind()) {
            case TEXT -> to.addBinary(Binary.fromString((String) value));
            case WHOLE -> to.addInteger((Integer) value);
            case NUMBER -> to.addDouble((Double) value);
            case SAMPLES -> list(to, (float[]) value);
          }
          to.endField(field.name(), i);
        }
      }
      to.endMessage();
    }

    private static void list(RecordConsumer to, float[] samples) {
      to.startGroup();
      to.startField("list", 0);
      for (float sample : samples) {
        to.startGroup();
        to.startField("element", 0);
        to.addFloat(sample);
        to.endField("element", 0);
        to.endGroup();
      }
      to.endField("list", 0);
      to.endGroup();
    }
  }
}
