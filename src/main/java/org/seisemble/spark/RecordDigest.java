package org.seisemble.spark;

import java.lang.reflect.Array;
import java.lang.reflect.RecordComponent;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seisemble.io.Checksum;
import org.seisemble.io.Location;
import org.seisemble.io.segy.SegyFile;

/**
 * A name for a record's value, which is the same in every process. A path counts by its last part,
 * and a file of traces by how it is read, so that a folder may be moved.
 */
final class RecordDigest {
  private static final int BYTES = 12;

  private final MessageDigest digest = Checksum.sha256();
  private final ByteBuffer number = ByteBuffer.allocate(Long.BYTES);

  private RecordDigest() {}

  static String of(Object... values) {
    RecordDigest all = new RecordDigest();
    all.add(values);
    return HexFormat.of().formatHex(all.digest.digest(), 0, BYTES);
  }

  private void add(@Nullable Object value) {
    if (value instanceof Location path) {
      add(path.fileName());
    } else if (value instanceof SegyFile file) {
      add(List.of(file.traces(), file.samples(), file.format(), file.amendments(), file.parts()));
      add(file.array());
    } else if (value instanceof Record) {
      add(value.getClass().getName());
      for (RecordComponent component : value.getClass().getRecordComponents()) {
        add(get(component, value));
      }
    } else if (value instanceof List<?> list) {
      add(list.toArray());
    } else if (value instanceof Optional<?> optional) {
      add(optional.stream().toArray());
    } else if (value != null && value.getClass().isArray()) {
      addBits(Array.getLength(value));
      for (int n = 0; n < Array.getLength(value); n++) {
        add(Array.get(value, n));
      }
    } else if (value instanceof Double || value instanceof Float) {
      addBits(Double.doubleToLongBits(((Number) value).doubleValue()));
    } else if (value instanceof Number whole) {
      addBits(whole.longValue());
    } else if (value == null
        || value instanceof String
        || value instanceof Boolean
        || value instanceof Enum) {
      digest.update((value + "\0").getBytes(StandardCharsets.UTF_8));
    } else {
      throw new IllegalArgumentException("a " + value.getClass() + " has no digest");
    }
  }

  private void addBits(long bits) {
    digest.update(number.putLong(0, bits).array());
  }

  private static @Nullable Object get(RecordComponent component, Object record) {
    try {
      var accessor = component.getAccessor();
      accessor.setAccessible(true);
      return accessor.invoke(record);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot read " + component, e);
    }
  }
}
