package org.seisemble.job;

import java.util.Optional;
import java.util.function.Function;

/**
 * A key that a job may set.
 *
 * @param <T> the type of its value
 * @param name its path, such as {@code gibbs.levels.min}
 * @param reader reads and checks its value
 * @param fallback the text of its value where the job is silent
 * @param shapesMembers whether stored members stop being valid when it changes
 */
public record Key<T>(
    String name, Function<Value, T> reader, Optional<String> fallback, boolean shapesMembers) {

  /** Returns a key with no default. */
  public static <T> Key<T> of(String name, Function<Value, T> reader) {
    return new Key<>(name, reader, Optional.empty(), true);
  }

  /** Returns this key with a default. */
  public Key<T> or(Object value) {
    return new Key<>(name, reader, Optional.of(value.toString()), shapesMembers);
  }

  /** Returns this key as one that may change between runs on one result folder. */
  public Key<T> changeable() {
    return new Key<>(name, reader, fallback, false);
  }
}
