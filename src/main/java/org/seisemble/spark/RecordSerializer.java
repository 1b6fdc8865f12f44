package org.seisemble.spark;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Kryo for records and their immutable lists and optionals, which the Kryo 4 in Spark cannot fill
 * in.
 */
final class RecordSerializer<T> extends Serializer<T> {
  private static final byte PLAIN = 0;
  private static final byte LIST = 1;
  private static final byte OPTIONAL = 2;

  private final List<Method> accessors;
  private final Constructor<T> constructor;

  RecordSerializer(Class<T> type) {
    RecordComponent[] components = type.getRecordComponents();
    accessors = Arrays.stream(components).map(RecordComponent::getAccessor).toList();
    accessors.forEach(accessor -> accessor.setAccessible(true));
    try {
      constructor =
          type.getDeclaredConstructor(
              Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
    } catch (NoSuchMethodException e) {
      throw new KryoException(e);
    }
    constructor.setAccessible(true);
  }

  @Override
  public void write(Kryo kryo, Output output, T record) {
    try {
      for (Method accessor : accessors) {
        writeValue(kryo, output, accessor.invoke(record));
      }
    } catch (ReflectiveOperationException e) {
      throw new KryoException(e);
    }
  }

  @Override
  public T read(Kryo kryo, Input input, Class<T> type) {
    Object[] values = new Object[accessors.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = readValue(kryo, input);
    }
    try {
      return constructor.newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw new KryoException(e);
    }
  }

  /** A tag marks a list or an optional, since the declared type hides one that is nested. */
  private static void writeValue(Kryo kryo, Output output, Object value) {
    if (value instanceof Optional<?> optional) {
      output.writeByte(OPTIONAL);
      writeAll(kryo, output, optional.stream().toList());
    } else if (value instanceof List<?> list) {
      output.writeByte(LIST);
      writeAll(kryo, output, list);
    } else {
      output.writeByte(PLAIN);
      kryo.writeClassAndObject(output, value);
    }
  }

  private static void writeAll(Kryo kryo, Output output, List<?> values) {
    output.writeVarInt(values.size(), true);
    values.forEach(value -> writeValue(kryo, output, value));
  }

  private static Object readValue(Kryo kryo, Input input) {
    byte tag = input.readByte();
    if (tag == PLAIN) {
      return kryo.readClassAndObject(input);
    }
    List<Object> list = new ArrayList<>();
    for (int left = input.readVarInt(true); left > 0; left--) {
      list.add(readValue(kryo, input));
    }
    return tag == LIST ? List.copyOf(list) : list.stream().findFirst();
  }
}
