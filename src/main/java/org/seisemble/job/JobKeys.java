package org.seisemble.job;

import java.util.List;

/** The keys of every job. */
public final class JobKeys {
  public static final Key<String> METHOD = Key.of("method", Value::text);
  public static final Key<Long> SEED = Key.of("seed", Value::wholeLong).or(1);
  public static final Key<Integer> MEMBERS =
      Key.of("members", value -> value.whole(1, 100_000)).or(20).changeable();

  /** The members of a method that has no ensemble. */
  public static final Key<Integer> ONE_MEMBER = Key.of("members", value -> value.whole(1, 1)).or(1);

  public static final Key<Boolean> KEEP_MEMBERS =
      Key.of("keep-members", Value::flag).or(false).changeable();

  public static final Key<Boolean> PARQUET = Key.of("parquet", Value::flag).or(false).changeable();

  public static final List<Key<?>> ALL = List.of(METHOD, SEED, MEMBERS, KEEP_MEMBERS, PARQUET);

  private JobKeys() {}
}
