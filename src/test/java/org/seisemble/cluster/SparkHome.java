package org.seisemble.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.seisemble.cli.Exit;
import org.seisemble.io.Location;

/**
 * The Spark that the cluster tests start as processes. The properties cluster.spark and
 * cluster.java name another Spark home and another Java home.
 *
 * @param scratch takes temporary files and logs
 */
record SparkHome(Path scratch) {
  static final Path SPARK =
      Path.of(System.getProperty("cluster.spark", "target/spark")).toAbsolutePath();
  static final Path JAVA =
      Path.of(System.getProperty("cluster.java", System.getProperty("java.home")));

  /** What the embedded Spark lacks for YARN or S3. Their Maven profiles put it here. */
  static final Path CONNECTORS = Path.of("target/connectors").toAbsolutePath();

  static int freePort() throws IOException {
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return free.getLocalPort();
    }
  }

  Map<String, String> environment(String address) {
    return Map.of(
        "SPARK_HOME",
        SPARK.toString(),
        "SPARK_SCALA_VERSION",
        "2.13",
        "SPARK_LOCAL_IP",
        address,
        "SPARK_LOCAL_HOSTNAME",
        address,
        "SPARK_LOCAL_DIRS",
        scratch.toString(),
        "HADOOP_CONF_DIR",
        hadoopSettings().toString(),
        "AWS_EC2_METADATA_DISABLED",
        "true",
        "JAVA_HOME",
        JAVA.toString());
  }

  /** Returns the folder in which Spark looks for Hadoop's site files. */
  Path hadoopSettings() {
    return scratch.resolve("hadoop-conf");
  }

  List<String> java(Object... words) {
    return Exit.texts(
        JAVA.resolve("bin/java"),
        "@conf/java.options",
        "-XX:TieredStopAtLevel=1",
        "-XX:+UseSerialGC",
        "-cp",
        SPARK + "/jars/*:" + CONNECTORS + "/*:" + hadoopSettings(),
        Exit.texts(words));
  }

  /** Submits the jar with small heaps, and executors of one core. */
  Exit submit(List<String> options, Object... words) {
    try {
      return Exit.ofProcess(
          scratch,
          environment("127.0.0.1"),
          java(
              "org.apache.spark.deploy.SparkSubmit",
              "--driver-memory=600m",
              "--executor-memory=600m",
              "--executor-cores=1",
              settings("spark.ui.enabled=false"),
              options,
              Path.of("target/seisemble.jar").toAbsolutePath(),
              Exit.texts(words)));
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Returns spark-submit's options for some settings. */
  static List<String> settings(String... settings) {
    return Stream.of(settings).flatMap(setting -> Stream.of("--conf", setting)).toList();
  }

  /** Returns the options that log Spark's events into a new folder, and then some settings. */
  List<String> logging(String name, String... settings) throws IOException {
    return Exit.texts(
        settings(
            "spark.eventLog.enabled=true",
            "spark.eventLog.compress=false",
            "spark.eventLog.rolling.enabled=false",
            "spark.eventLog.dir=file:" + Files.createDirectory(scratch.resolve(name))),
        settings(settings));
  }

  boolean logged(String name, String phrase) {
    return Location.of(scratch.resolve(name)).list().stream()
        .anyMatch(file -> new String(file.bytes(), UTF_8).contains(phrase));
  }
}
