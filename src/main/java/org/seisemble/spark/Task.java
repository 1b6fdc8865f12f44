package org.seisemble.spark;

import java.io.Serializable;

/**
 * Work for an executor. Give a static method, so that nothing else travels with it.
 *
 * @param <S> the record that all of a stage's tasks share, which is broadcast
 * @param <I> the record that tells this task from the others
 * @param <R> the result
 */
@FunctionalInterface
public interface Task<S, I, R> extends Serializable {
  R run(S shared, I item);
}
