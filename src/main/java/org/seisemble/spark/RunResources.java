package org.seisemble.spark;

import org.seisemble.io.Location;

/**
 * What a study runs on.
 *
 * @param cluster Spark
 * @param runner runs and stores members
 * @param store where members are stored
 * @param folder where results go
 */
public record RunResources(Cluster cluster, MemberRunner runner, Store store, Location folder) {
  /** Returns the resources of one step of a method, whose pieces' names start with the step's. */
  public RunResources step(String name) {
    Store own = store.step(name);
    return new RunResources(cluster, runner.forStep(own), own, folder);
  }
}
