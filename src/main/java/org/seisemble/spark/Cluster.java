package org.seisemble.spark;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkEnv;
import org.apache.spark.SparkJobInfo;
import org.apache.spark.SparkStageInfo;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.LongAccumulator;
import org.seisemble.core.InputException;
import org.seisemble.io.Stores;
import org.seisemble.numeric.Kernels;

/** A running Spark application, which runs stages of independent tasks. */
public final class Cluster implements AutoCloseable {
  private static final long POLL_MILLISECONDS = 200;

  private final JavaSparkContext spark;
  private final Progress progress;
  private final FusedCheck fused;

  /**
   * Starts Spark.
   *
   * @param master the master, where it is not to come from spark-submit or be local
   * @param records the records that the caller's stages share, take and return
   */
  public Cluster(Optional<String> master, List<Class<?>> records, Progress progress) {
    List<Class<?>> all = new ArrayList<>(records);
    all.addAll(MemberRunner.RECORDS);
    all.addAll(FieldStages.RECORDS);
    all.addAll(HeaderScan.RECORDS);
    all.addAll(SegyExport.RECORDS);
    SparkWarmUp.await();
    this.spark = start(SparkSettings.of(master, all));
    this.progress = progress;
    fused = new FusedCheck(spark);
  }

  private Cluster(JavaSparkContext spark, FusedCheck fused, Progress progress) {
    this.fused = fused;
    this.spark = spark;
    this.progress = progress;
  }

  /** Returns the same Spark, with its news sent elsewhere. */
  Cluster reportingTo(Progress other) {
    return new Cluster(spark, fused, other);
  }

  /** Returns how many tasks can run at a time, on the executors that have joined so far. */
  int cores() {
    return spark.sc().isStopped() ? 0 : spark.defaultParallelism();
  }

  private static JavaSparkContext start(SparkConf settings) {
    try {
      return new JavaSparkContext(settings);
    } catch (Exception e) {
      // Scala throws checked exceptions without declaring them.
      throw new RunException(
          "Spark did not start on "
              + settings.get("spark.master")
              + " ("
              + e.getMessage()
              + "). Check --master and Spark's settings; SEISEMBLE_LOG=info shows Spark's log.",
          e);
    }
  }

  /** Returns what gives the processes that run tasks the vector module. */
  String vectorCure() {
    return spark.isLocal()
        ? Kernels.CURE
        : "Give the executors a Java with jdk.incubator.vector, and leave spark.seisemble.vector on.";
  }

  /** Returns where this run's news goes. */
  public Progress progress() {
    return progress;
  }

  /** Runs one task for each item, and returns the results in the items' order. */
  public <S, I, R> List<R> run(String stage, S shared, List<I> items, Task<S, I, R> task) {
    if (items.isEmpty()) {
      return List.of();
    }
    fused.warnOnce(progress);
    progress.advance(stage, 0, items.size());
    // Items go with the broadcast, since Spark would send a partition's data by Java serialization.
    Broadcast<Stage<S, I>> inputs = spark.broadcast(new Stage<>(shared, items));
    List<Integer> indices = new ArrayList<>();
    while (indices.size() < items.size()) {
      indices.add(indices.size());
    }
    spark.setJobDescription(stage);
    LongAccumulator unfused = fused.unfused();
    JavaFutureAction<List<R>> job =
        spark
            .parallelize(indices, indices.size())
            .map(
                index -> {
                  FusedCheck.count(unfused);
                  return runOne(inputs.value(), index, task);
                })
            .collectAsync();
    List<R> results = await(stage, job, items.size());
    fused.warnOnce(progress);
    inputs.unpersist(false);
    progress.advance(stage, items.size(), items.size());
    return results;
  }

  record Stage<S, I>(S shared, List<I> items) {}

  private static <S, I, R> R runOne(Stage<S, I> stage, int index, Task<S, I, R> task) {
    for (var setting : SparkEnv.get().conf().getAll()) {
      Stores.configure(setting._1(), setting._2());
    }
    return task.run(stage.shared(), stage.items().get(index));
  }

  private <R> List<R> await(String stage, JavaFutureAction<List<R>> job, int total) {
    while (true) {
      try {
        return job.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillRunning) {
        fused.warnOnce(progress);
        progress.advance(stage, Math.min(total - 1, finishedTasks(job)), total);
      } catch (InterruptedException e) {
        job.cancel(true);
        Thread.currentThread().interrupt();
        throw new IllegalStateException("the run was interrupted", e);
      } catch (ExecutionException e) {
        throw firstCause(stage, e);
      }
    }
  }

  private int finishedTasks(JavaFutureAction<?> job) {
    int done = 0;
    for (int id : job.jobIds()) {
      SparkJobInfo info = spark.statusTracker().getJobInfo(id);
      for (int stageId : info == null ? new int[0] : info.stageIds()) {
        SparkStageInfo stage = spark.statusTracker().getStageInfo(stageId);
        done += stage == null ? 0 : stage.numCompletedTasks();
      }
    }
    return done;
  }

  /** Digs a task's own complaint out of Spark's wrapping. */
  private static RuntimeException firstCause(String stage, ExecutionException failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof InputException || cause instanceof UncheckedIOException) {
        return (RuntimeException) cause;
      }
    }
    Throwable spark = Objects.requireNonNullElse(failure.getCause(), failure);
    if (spark.getCause() == null) {
      // No task threw: Spark lost its executors, or its master.
      return new RunException(
          "Spark gave up on the stage \""
              + stage
              + "\" ("
              + String.valueOf(spark.getMessage()).lines().findFirst().orElse("")
              + "). Finished work is stored, and the same command resumes.",
          spark);
    }
    return new IllegalStateException(
        "the stage \"" + stage + "\" failed: " + spark.getCause(), spark);
  }

  @Override
  public void close() {
    spark.close();
  }
}
