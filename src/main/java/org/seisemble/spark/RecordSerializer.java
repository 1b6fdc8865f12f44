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

/** Kryo for records and their immutable lists, which the Kryo 4 in Spark cannot fill in. */
final class RecordSerializer<T> extends Serializer<T> {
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

  /** A flag marks a list, since the declared type hides one that is nested or generic. */
  private static void writeValue(Kryo kryo, Output output, Object value) {
    output.writeBoolean(value instanceof List);
    if (value instanceof List<?> list) {
      output.writeVarInt(list.size(), true);
      list.forEach(element -> writeValue(kryo, output, element));
    } else {
      kryo.writeClassAndObject(output, value);
    }
  }

  private static Object readValue(Kryo kryo, Input input) {
    if (!input.readBoolean()) {
      return kryo.readClassAndObject(input);
    }
    List<Object> list = new ArrayList<>();
    for (int left = input.readVarInt(true); left > 0; left--) {
      list.add(readValue(kryo, input));
    }
    return List.copyOf(list);
  }
}
