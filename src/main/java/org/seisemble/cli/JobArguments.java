package org.seisemble.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.seisemble.io.Location;
import org.seisemble.job.Job;
import org.seisemble.spark.Application;
import org.seisemble.spark.HeaderScan;
import org.seisemble.spark.SparkSettings;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The job file, its overrides and the heap, as {@code run} and {@code check} take them. */
final class JobArguments {
  @Parameters(index = "0", paramLabel = "JOB.conf", description = "The job file.")
  private String file = "";

  @Parameters(
      index = "1..*",
      paramLabel = "key=value",
      description = "Settings that override the job file's.")
  private List<String> overrides = new ArrayList<>();

  // The launcher has already acted on this by the time that Java starts.
  @SuppressWarnings("UnusedVariable")
  @Option(
      names = "--memory",
      paramLabel = "SIZE",
      description = "The driver's heap, such as 4g. Under spark-submit, use --driver-memory.")
  private @Nullable String memory;

  @Option(
      names = "--index",
      paramLabel = "DIR",
      description = "Where to keep the header index of a large input. Default: beside the input.")
  private @Nullable String index;

  Job read(Optional<Application> spark, Optional<Location> results) {
    HeaderScan headers =
        HeaderScan.of(spark, Optional.ofNullable(index).map(Location::of), results);
    Location named = Location.of(file);
    return Job.read(
        named.exists() ? named : SparkSettings.sent(file).orElse(named), overrides, headers);
  }
}
