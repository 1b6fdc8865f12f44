package org.seisemble.spark;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The one Spark application of a command. It starts when it is first needed, and several threads
 * may use it.
 */
public final class Application implements AutoCloseable {
  private final LazyCluster shared;
  private final Progress progress;

  /**
   * Checks the master's name.
   *
   * @param records those that any of its stages share, take and return
   */
  public Application(Optional<String> master, List<Class<?>> records, Progress progress) {
    this(new LazyCluster(() -> new Cluster(master, records, progress)), progress);
    master.ifPresent(SparkSettings::checkMaster);
  }

  private Application(LazyCluster shared, Progress progress) {
    this.shared = shared;
    this.progress = progress;
  }

  /** Returns the same application, with its news sent elsewhere. */
  public Application reportingTo(Progress other) {
    return new Application(shared, other);
  }

  public Progress progress() {
    return progress;
  }

  /** Returns the running Spark. One that did not start is not tried again. */
  public Cluster cluster() {
    return shared.started().reportingTo(progress);
  }

  /** Returns how many tasks can run at a time, which is none before Spark has started. */
  public int cores() {
    Cluster cluster = shared.cluster;
    return cluster == null ? 0 : cluster.cores();
  }

  @Override
  public void close() {
    Cluster cluster = shared.cluster;
    if (cluster != null) {
      cluster.close();
    }
  }

  private static final class LazyCluster {
    private final Supplier<Cluster> starter;
    private volatile @Nullable Cluster cluster;
    private @Nullable RunException failure;

    LazyCluster(Supplier<Cluster> starter) {
      this.starter = starter;
    }

    synchronized Cluster started() {
      if (failure != null) {
        throw failure;
      }
      try {
        Cluster running = Objects.requireNonNullElseGet(cluster, starter);
        cluster = running;
        return running;
      } catch (RunException e) {
        failure = e;
        throw e;
      }
    }
  }
}
