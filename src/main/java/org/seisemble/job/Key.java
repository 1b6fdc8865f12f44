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
 * @param meaning what it does, as the key reference says it, in Markdown with links from {@code
 *     docs}
 */
public record Key<T>(
    String name,
    Function<Value, T> reader,
    Optional<String> fallback,
    boolean shapesMembers,
    String meaning) {

  /** Returns a key with no default. */
  public static <T> Key<T> of(String name, Function<Value, T> reader) {
    return new Key<>(name, reader, Optional.empty(), true, "");
  }

  /** Returns this key with a default. */
  public Key<T> or(Object value) {
    return new Key<>(name, reader, Optional.of(value.toString()), shapesMembers, meaning);
  }

  /** Returns this key as one that may change between runs on one result folder. */
  public Key<T> changeable() {
    return new Key<>(name, reader, fallback, false, meaning);
  }

  /** Returns this key with its entry in the key reference. */
  public Key<T> about(String text) {
    return new Key<>(name, reader, fallback, shapesMembers, text);
  }
}
