package org.seisemble.spark;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.seisemble.numeric.Traces;

/**
 * Lays a record of figures out as the arrays of floats that a piece's file holds, and back.
 *
 * <p>Components are taken in order. Neighbouring scalars (float, double, int, boolean) share one
 * array. A {@code float[]} or {@code double[]} is one array, and an inner record is its own arrays.
 * The last component may be a {@code float[][]}, or a {@code List} or {@code Optional} of records,
 * which takes all the arrays that are left. Every value is rounded to a float, in a fresh run as in
 * a resumed one, so an int must lie under 2^24.
 *
 * <p>A record's order is thus a stored format: a method that changes it raises its revision.
 */
final class FigureLayout {
  private FigureLayout() {}

  static float[][] arrays(Record figures) {
    List<float[]> arrays = new ArrayList<>();
    write(figures, arrays);
    return arrays.toArray(float[][]::new);
  }

  static <F extends Record> F figures(Class<F> type, float[][] arrays) {
    Deque<float[]> left = new ArrayDeque<>(Arrays.asList(arrays));
    F figures = read(type, left);
    if (!left.isEmpty()) {
      throw new IllegalStateException("a piece holds more figures than " + type.getName());
    }
    return figures;
  }

  private static void write(Object record, List<float[]> arrays) {
    boolean afterScalar = false;
    for (RecordComponent component : record.getClass().getRecordComponents()) {
      Object value = valueOf(component, record);
      boolean scalar = component.getType().isPrimitive();
      if (scalar) {
        float[] before = afterScalar ? arrays.remove(arrays.size() - 1) : new float[0];
        float[] array = Arrays.copyOf(before, before.length + 1);
        array[before.length] =
            value instanceof Boolean flag ? (flag ? 1 : 0) : ((Number) value).floatValue();
        arrays.add(array);
      } else if (value instanceof float[] array) {
        arrays.add(array);
      } else if (value instanceof double[] array) {
        arrays.add(Traces.narrow(array));
      } else if (value instanceof float[][] rest) {
        arrays.addAll(Arrays.asList(rest));
      } else if (value instanceof List<?> rest) {
        rest.forEach(inner -> write(inner, arrays));
      } else if (value instanceof Optional<?> rest) {
        rest.ifPresent(inner -> write(inner, arrays));
      } else {
        write(value, arrays);
      }
      afterScalar = scalar;
    }
  }

  private static <T> T read(Class<T> type, Deque<float[]> left) {
    RecordComponent[] components = type.getRecordComponents();
    Object[] values = new Object[components.length];
    float[] scalars = {};
    int next = 0;
    for (int c = 0; c < values.length; c++) {
      if (!components[c].getType().isPrimitive()) {
        values[c] = compound(components[c], left);
        continue;
      }
      if (c == 0 || !components[c - 1].getType().isPrimitive()) {
        scalars = left.remove();
        next = 0;
      }
      values[c] = scalar(components[c].getType(), scalars[next++]);
    }
    try {
      Constructor<T> canonical =
          type.getDeclaredConstructor(
              Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
      canonical.setAccessible(true);
      return canonical.newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot make " + type.getName(), e);
    }
  }

  private static Object scalar(Class<?> type, float value) {
    if (type == boolean.class) {
      return value != 0;
    }
    if (type == int.class) {
      return (int) value;
    }
    return value;
  }

  private static Object compound(RecordComponent component, Deque<float[]> left) {
    Class<?> type = component.getType();
    if (type == float[].class) {
      return left.remove();
    }
    if (type == double[].class) {
      return Traces.widen(left.remove());
    }
    if (type == float[][].class) {
      float[][] rest = left.toArray(float[][]::new);
      left.clear();
      return rest;
    }
    if (component.getGenericType() instanceof ParameterizedType container) {
      List<Object> rest = new ArrayList<>();
      while (!left.isEmpty()) {
        rest.add(read((Class<?>) container.getActualTypeArguments()[0], left));
      }
      return type == Optional.class ? rest.stream().findFirst() : List.copyOf(rest);
    }
    return read(type, left);
  }

  private static Object valueOf(RecordComponent component, Object record) {
    try {
      Method accessor = component.getAccessor();
      accessor.setAccessible(true);
      return accessor.invoke(record);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot read " + component, e);
    }
  }
}
