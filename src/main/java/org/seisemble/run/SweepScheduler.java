package org.seisemble.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.job.Job;
import org.seisemble.job.Sweep;
import org.seisemble.spark.Application;

/**
 * Runs a sweep's jobs side by side, each on a thread of the driver. Spark serves stages in the
 * order of their arrival, so a later run takes the cores that earlier ones leave idle.
 *
 * <p>Some runs cannot share: one that reads another's results, and one that the heap cannot hold
 * beside others. These go last, alone and in their order. So does one whose inputs are refused
 * while others are at work, since they may yet write them.
 */
final class SweepScheduler {
  private static final int MOST_BY_DEFAULT = 64;
  private static final Pattern IN_A_RUN = Pattern.compile("/" + Comparison.folder("([^/]+)(?=/)"));

  private final List<Sweep.Run> runs;
  private final Set<String> names;
  private final List<Method<?, ?>> methods;
  private final Location out;
  private final Application spark;
  private final boolean overwrite;
  private final Map<Integer, Comparison.Entry> entries = new ConcurrentSkipListMap<>();
  private final Semaphore ended = new Semaphore(0);
  private int running;

  SweepScheduler(
      List<Sweep.Run> runs,
      List<Method<?, ?>> methods,
      Location out,
      Application spark,
      boolean overwrite) {
    this.runs = runs;
    this.names = runs.stream().map(Sweep.Run::name).collect(Collectors.toSet());
    this.methods = methods;
    this.out = out;
    this.spark = spark;
    this.overwrite = overwrite;
  }

  /**
   * Returns how each run ended, in the sweep's order.
   *
   * @param width the most runs at a time; by default one for each of Spark's cores
   */
  List<Comparison.Entry> run(OptionalInt width, RunLock lock) {
    if (runs.size() > 1 && width.orElse(2) > 1) {
      share(width, lock);
    }
    for (int index = 0; index < runs.size(); index++) {
      if (!entries.containsKey(index)) {
        lock.requireHeld();
        announce(index);
        try {
          finish(index, new PreparedJob(runs.get(index).job().get(), methods), spark);
        } catch (RuntimeException | OutOfMemoryError fault) {
          fail(index, fault);
        }
      }
    }
    return new ArrayList<>(entries.values());
  }

  /** Returns the most runs at a time on some cores, unless the user says otherwise. */
  static int usualWidth(int cores) {
    return Math.max(2, Math.min(MOST_BY_DEFAULT, cores));
  }

  private void share(OptionalInt width, RunLock lock) {
    ExecutorService threads = Executors.newCachedThreadPool();
    try {
      for (int index = 0; index < runs.size(); index++) {
        awaitRoom(width);
        lock.requireHeld();
        start(index, threads);
      }
      ended.acquire(running);
    } catch (InterruptedException e) {
      lock.requireHeld();
      Thread.currentThread().interrupt();
      throw new IllegalStateException("the sweep was interrupted", e);
    } finally {
      threads.shutdownNow();
    }
  }

  private void awaitRoom(OptionalInt width) throws InterruptedException {
    running -= ended.drainPermits();
    // Executors may join at any time, so the cores are counted anew.
    while (running >= width.orElse(usualWidth(spark.cores()))) {
      running -= ended.tryAcquire(1, TimeUnit.SECONDS) ? 1 : 0;
    }
    while (running > 0 && heapIsShort()) {
      ended.acquire();
      running--;
    }
  }

  /** A run holds its inputs from the start, and needs about as much again as it goes. */
  private static boolean heapIsShort() {
    Runtime java = Runtime.getRuntime();
    long limit = java.maxMemory() / 3;
    if (java.totalMemory() - java.freeMemory() > limit) {
      System.gc();
    }
    return java.totalMemory() - java.freeMemory() > limit;
  }

  /** Inputs are read on this thread, so that the heap shows them before the next run is let in. */
  private void start(int index, ExecutorService threads) {
    Job job = runs.get(index).job().get();
    boolean first = entries.size() == index;
    PreparedJob prepared;
    try {
      prepared = new PreparedJob(job, methods);
    } catch (RuntimeException | OutOfMemoryError fault) {
      if (first || !(fault instanceof InputException || Failure.ranOutOfMemory(fault))) {
        announce(index);
        fail(index, fault);
      }
      return;
    }
    if (job.inputs().stream().anyMatch(this::isResult)) {
      return;
    }
    announce(index);
    running++;
    threads.execute(
        () -> {
          String name = runs.get(index).name();
          try {
            finish(index, prepared, spark.reportingTo(spark.progress().beside(name)));
          } catch (RuntimeException | OutOfMemoryError fault) {
            if (Failure.ranOutOfMemory(fault)) {
              spark.progress().note(name + " ran out of memory, and will be tried alone.");
            } else {
              fail(index, fault);
            }
          } finally {
            ended.release();
          }
        });
  }

  /** The folder may be reached through a link, so only the end of the path is compared. */
  private boolean isResult(Location input) {
    Matcher run = IN_A_RUN.matcher(input.name());
    return run.results().anyMatch(found -> names.contains(found.group(1)));
  }

  private void announce(int index) {
    spark
        .progress()
        .note("Run " + (index + 1) + " of " + runs.size() + ": " + runs.get(index).name());
  }

  private Location folder(int index) {
    return out.resolve(Comparison.folder(runs.get(index).name()));
  }

  private void finish(int index, PreparedJob job, Application on) {
    entries.put(
        index, Comparison.Entry.done(runs.get(index), job.run(folder(index), on, overwrite)));
  }

  private void fail(int index, Throwable fault) {
    Failure failure = Failure.of(fault);
    spark.progress().note(runs.get(index).name() + " did not finish: " + failure.message());
    FailureFile.leave(folder(index), failure, false);
    entries.put(index, Comparison.Entry.unfinished(runs.get(index), failure));
  }
}
