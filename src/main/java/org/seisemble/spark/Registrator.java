package org.seisemble.spark;

import com.esotericsoftware.kryo.Kryo;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.spark.SparkEnv;
import org.apache.spark.serializer.KryoRegistrator;

/** Registers the records that a run sends, and every type inside them, in a fixed order. */
public final class Registrator implements KryoRegistrator {
  /** The Spark setting that lists the records' class names. */
  static final String RECORDS = "spark.seisemble.records";

  @Override
  public void registerClasses(Kryo kryo) {
    Set<Class<?>> types = new HashSet<>();
    try {
      for (String name : SparkEnv.get().conf().get(RECORDS).split(",", -1)) {
        collect(Class.forName(name), types);
      }
    } catch (ClassNotFoundException e) {
      throw new LinkageError("the driver and this executor have different jars", e);
    }
    for (Class<?> type : types.stream().sorted(Comparator.comparing(Class::getName)).toList()) {
      if (type.isRecord()) {
        kryo.register(type, new RecordSerializer<>(type));
      } else {
        kryo.register(type);
      }
    }
  }

  private static void collect(Type type, Set<Class<?>> types) {
    if (type instanceof ParameterizedType generic) {
      collect(generic.getRawType(), types);
      Arrays.stream(generic.getActualTypeArguments()).forEach(inner -> collect(inner, types));
    } else if (type instanceof Class<?> plain
        && plain != List.class
        && plain != Optional.class
        && types.add(plain)) {
      if (plain.isArray()) {
        collect(plain.getComponentType(), types);
      } else if (plain.isRecord()) {
        for (RecordComponent component : plain.getRecordComponents()) {
          collect(component.getGenericType(), types);
        }
      } else if (plain.isInterface() && plain.isSealed()) {
        Arrays.stream(plain.getPermittedSubclasses()).forEach(kind -> collect(kind, types));
      }
    }
  }
}
