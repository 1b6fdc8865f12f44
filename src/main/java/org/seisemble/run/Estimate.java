package org.seisemble.run;

import org.seisemble.spark.Cost;

/**
 * What a run will take on this machine's count of cores.
 *
 * @param seconds from the start of the command to its end
 * @param memoryBytes the most that a local run holds, with Java's and Spark's own
 */
public record Estimate(Cost cost, int cores, double seconds, long memoryBytes) {
  private static final double SPARK_SECONDS = 5;
  private static final long SPARK_BYTES = 500_000_000;
  private static final double SECONDS_A_TASK = 0.01;
  private static final double DISK_BYTES_A_SECOND = 1e8;

  /** Counts the work of a study, which took some seconds to prepare. */
  public static Estimate of(Study<?, ?> study, double prepareSeconds) {
    Cost cost = study.cost();
    int cores =
        (int) Math.max(1, Math.min(cost.tasks(), Runtime.getRuntime().availableProcessors()));
    System.gc();
    long held = Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    return new Estimate(
        cost,
        cores,
        SPARK_SECONDS
            + prepareSeconds
            + (cost.engineSeconds()
                    + SECONDS_A_TASK * cost.tasks()
                    + cost.diskBytes() / DISK_BYTES_A_SECOND)
                / cores,
        SPARK_BYTES + 3 * held + cores * cost.taskBytes());
  }

  /** Returns the estimate for this run and then another, in one application. */
  public Estimate then(Estimate next) {
    return new Estimate(
        new Cost(
            cost.tasks() + next.cost.tasks(),
            cost.engineSeconds() + next.cost.engineSeconds(),
            Math.max(cost.taskBytes(), next.cost.taskBytes()),
            cost.diskBytes() + next.cost.diskBytes()),
        Math.max(cores, next.cores),
        seconds + next.seconds - SPARK_SECONDS,
        Math.max(memoryBytes, next.memoryBytes));
  }
}
