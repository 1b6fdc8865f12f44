package org.seisemble.job;

import java.util.List;

/** The keys of every job. */
public final class JobKeys {
  public static final Key<String> METHOD =
      Key.of("method", Value::text).about("The method to run.");
  public static final Key<Long> SEED =
      Key.of("seed", Value::wholeLong)
          .or(1)
          .about("The random seed. The same seed gives the same result.");
  public static final Key<Integer> MEMBERS =
      Key.of("members", value -> value.whole(1, 100_000))
          .or(20)
          .changeable()
          .about("How many realizations or chains to run. P10 and P90 need 9 or more.");

  /** The members of a method that has no ensemble. */
  public static final Key<Integer> ONE_MEMBER = Key.of("members", value -> value.whole(1, 1)).or(1);

  public static final Key<Boolean> KEEP_MEMBERS =
      Key.of("keep-members", Value::flag).or(false).changeable().about("Also write each member.");

  public static final Key<Boolean> PARQUET =
      Key.of("parquet", Value::flag)
          .or(false)
          .changeable()
          .about(
              "Also write each table, and the kept members, as [Parquet](dataframes.md#results-as-parquet).");

  public static final List<Key<?>> ALL = List.of(METHOD, SEED, MEMBERS, KEEP_MEMBERS, PARQUET);

  private JobKeys() {}
}
