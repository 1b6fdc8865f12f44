package org.seisemble.spark;

import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.util.function.Supplier;

/** Keeps what an executor worked out from a stage's shared record, for that stage's other tasks. */
public final class ExecutorCache<T> {
  private WeakReference<Object> owner = new WeakReference<>(null);
  private SoftReference<T> value = new SoftReference<>(null);

  /** Returns the value for the record that a task was given, and makes it if need be. */
  public synchronized T of(Object shared, Supplier<T> maker) {
    T kept = owner.refersTo(shared) ? value.get() : null;
    if (kept == null) {
      value.clear();
      kept = maker.get();
      owner = new WeakReference<>(shared);
      value = new SoftReference<>(kept);
    }
    return kept;
  }
}
