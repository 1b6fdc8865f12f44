package org.seisemble.study;

import org.seisemble.io.Location;
import org.seisemble.spark.Cluster;
import org.seisemble.spark.MemberRunner;
import org.seisemble.spark.Store;

/**
 * What a study runs on.
 *
 * @param cluster Spark
 * @param runner runs and stores members
 * @param store where members are stored
 * @param folder where results go
 */
public record Stages(Cluster cluster, MemberRunner runner, Store store, Location folder) {}
