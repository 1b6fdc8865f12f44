package org.seisemble.spark;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The one Spark application of a command. It starts when it is first needed. */
public final class Application implements AutoCloseable {
  private final Optional<String> master;
  private final List<Class<?>> records;
  private final Progress progress;
  private @Nullable Cluster cluster;
  private @Nullable RunException failure;

  /**
   * Checks the master's name.
   *
   * @param records those that any of its stages share, take and return
   */
  public Application(Optional<String> master, List<Class<?>> records, Progress progress) {
    master.ifPresent(SparkSettings::checkMaster);
    this.master = master;
    this.records = records;
    this.progress = progress;
  }

  public Progress progress() {
    return progress;
  }

  /** Returns the running Spark. One that did not start is not tried again. */
  public Cluster cluster() {
    if (failure != null) {
      throw failure;
    }
    if (cluster == null) {
      try {
        cluster = new Cluster(master, records, progress);
      } catch (RunException e) {
        failure = e;
        throw e;
      }
    }
    return cluster;
  }

  @Override
  public void close() {
    if (cluster != null) {
      cluster.close();
    }
  }
}
