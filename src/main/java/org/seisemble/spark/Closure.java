package org.seisemble.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;

/**
 * A task that captures large arrays, packed so that it goes with a stage's broadcast. Spark would
 * otherwise copy it several times, and warn of its size.
 */
public record Closure<S, I, R>(byte[] bytes) {
  /** Packs a task. */
  public static <S, I, R> Closure<S, I, R> of(Task<S, I, R> task) {
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
      out.writeObject(task);
    } catch (IOException e) {
      throw new IllegalArgumentException("a task captures what cannot be sent", e);
    }
    return new Closure<>(bytes.toByteArray());
  }

  /** Unpacks it. */
  @SuppressWarnings("unchecked")
  public Task<S, I, R> task() {
    try (var in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return (Task<S, I, R>) in.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new LinkageError("the driver and this executor have different jars", e);
    }
  }
}
