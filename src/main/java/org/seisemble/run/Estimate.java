package org.seisemble.run;

import java.util.Comparator;
import java.util.List;
import org.seisemble.spark.Cost;

/**
 * What a run, or a sweep, will take on this machine's count of cores.
 *
 * @param cores how many of them it can keep at work
 * @param readSeconds the time to read the inputs
 * @param workSeconds the time of the tasks, on those cores
 * @param heldBytes the heap that the inputs take
 */
public record Estimate(
    Cost cost, int cores, double readSeconds, double workSeconds, long heldBytes) {
  private static final double SPARK_SECONDS = 5;
  private static final long SPARK_BYTES = 500_000_000;
  private static final double SECONDS_A_TASK = 0.01;
  private static final double DISK_BYTES_A_SECOND = 1e8;

  /** Counts the work of a study, which took some seconds to prepare. */
  public static Estimate of(Study<?, ?> study, double readSeconds) {
    System.gc();
    Runtime java = Runtime.getRuntime();
    return of(
        study.cost(),
        java.availableProcessors(),
        readSeconds,
        java.totalMemory() - java.freeMemory());
  }

  static Estimate of(Cost cost, int available, double readSeconds, long heldBytes) {
    int cores = (int) Math.max(1, Math.min(cost.tasks(), available));
    double work =
        cost.engineSeconds()
            + SECONDS_A_TASK * cost.tasks()
            + cost.diskBytes() / DISK_BYTES_A_SECOND;
    return new Estimate(cost, cores, readSeconds, work / cores, heldBytes);
  }

  /** Returns the estimate for one or more runs that share some cores, as a sweep's do. */
  public static Estimate together(List<Estimate> runs, int available) {
    Estimate pooled =
        of(
            new Cost(
                runs.stream().mapToLong(run -> run.cost.tasks()).sum(),
                runs.stream().mapToDouble(run -> run.cost.engineSeconds()).sum(),
                runs.stream().mapToLong(run -> run.cost.taskBytes()).max().orElseThrow(),
                runs.stream().mapToLong(run -> run.cost.diskBytes()).sum()),
            available,
            runs.stream().mapToDouble(Estimate::readSeconds).sum(),
            runs.stream()
                .map(Estimate::heldBytes)
                .sorted(Comparator.reverseOrder())
                .limit(SweepScheduler.usualWidth(available))
                .reduce(0L, Long::sum));
    double longest = runs.stream().mapToDouble(Estimate::workSeconds).max().orElseThrow();
    return new Estimate(
        pooled.cost,
        pooled.cores,
        pooled.readSeconds,
        Math.max(pooled.workSeconds, longest),
        pooled.heldBytes);
  }

  /** Returns the time from the start of the command to its end. */
  public double seconds() {
    return SPARK_SECONDS + readSeconds + workSeconds;
  }

  /** Returns the most that a local run holds, with Java's and Spark's own. */
  public long memoryBytes() {
    return SPARK_BYTES + 3 * heldBytes + cores * cost.taskBytes();
  }
}
