package org.seisemble.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.seisemble.cli.Exit;
import org.seisemble.io.Location;

/**
 * A Spark master and two workers, as processes on loopback. The workers have two addresses, since
 * Spark starts a speculative task only on another host.
 *
 * <p>The properties cluster.spark and cluster.java name another Spark home and another Java home.
 */
final class Standalone implements AutoCloseable {
  private static final Path SPARK =
      Path.of(System.getProperty("cluster.spark", "target/spark")).toAbsolutePath();
  private static final Path JAVA =
      Path.of(System.getProperty("cluster.java", System.getProperty("java.home")));

  private final Path folder;
  private final String url;
  private final List<Process> servers = new ArrayList<>();

  Standalone(Path folder) throws IOException {
    this.folder = folder;
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    url = "spark://127.0.0.1:" + port;
    serve("master", "127.0.0.1", "master.Master", "--port", port);
    awaitLog("master", "elected leader");
    for (int k = 1; k <= 2; k++) {
      serve(
          "worker" + k,
          "127.0.0." + k,
          "worker.Worker",
          "--cores",
          2,
          "--memory",
          "2g",
          "--work-dir",
          folder.resolve("work" + k),
          url);
    }
    awaitLog("worker1", "Successfully registered");
    awaitLog("worker2", "Successfully registered");
  }

  private Map<String, String> environment(String address) {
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
        folder.toString(),
        "JAVA_HOME",
        JAVA.toString());
  }

  private static List<String> java(Object... words) {
    return Exit.texts(
        JAVA.resolve("bin/java"),
        "@conf/java.options",
        "-XX:TieredStopAtLevel=1",
        "-XX:+UseSerialGC",
        "-cp",
        SPARK + "/jars/*",
        Exit.texts(words));
  }

  private void serve(String name, String address, String server, Object... words)
      throws IOException {
    var builder =
        new ProcessBuilder(
            java(
                "-Dspark.master.rest.enabled=false",
                "org.apache.spark.deploy." + server,
                "--host",
                address,
                "--webui-port",
                0,
                Exit.texts(words)));
    builder.environment().putAll(environment(address));
    servers.add(
        builder
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve(name + ".log").toFile())
            .start());
  }

  private void awaitLog(String name, String phrase) {
    Location log = Location.of(folder.resolve(name + ".log"));
    Patience.await(
        name + " to log \"" + phrase + "\"", () -> new String(log.bytes(), UTF_8).contains(phrase));
  }

  /** Submits the jar with the shipped settings, cut down to two executors of one core. */
  Exit submit(List<String> options, Object... words) {
    try {
      return Exit.ofProcess(
          folder,
          environment("127.0.0.1"),
          java(
              "org.apache.spark.deploy.SparkSubmit",
              "--properties-file",
              "conf/spark-standalone.conf",
              "--master",
              url,
              "--driver-memory",
              "600m",
              "--executor-memory",
              "600m",
              "--executor-cores",
              1,
              "--total-executor-cores",
              2,
              "--conf",
              "spark.ui.enabled=false",
              options,
              Path.of("target/seisemble.jar").toAbsolutePath(),
              Exit.texts(words)));
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Kills the executor that the first worker started. */
  void killAnExecutor() {
    assertThat(servers.get(1).children().filter(ProcessHandle::destroyForcibly)).isNotEmpty();
  }

  @Override
  public void close() {
    for (Process server : servers) {
      List<ProcessHandle> started = server.descendants().toList();
      server.destroyForcibly().onExit().join();
      started.forEach(ProcessHandle::destroyForcibly);
    }
  }
}
