package org.seisemble.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.seisemble.cli.Exit;
import org.seisemble.io.Location;

/**
 * A Spark master and two workers, as processes on loopback. The workers have two addresses, since
 * Spark starts a speculative task only on another host.
 */
final class Standalone implements AutoCloseable {
  private final SparkHome home;
  private final Path folder;
  private final String url;
  private final List<Process> servers = new ArrayList<>();

  Standalone(Path folder) throws IOException {
    this.folder = folder;
    home = new SparkHome(folder);
    int port = SparkHome.freePort();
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

  private void serve(String name, String address, String server, Object... words)
      throws IOException {
    var builder =
        new ProcessBuilder(
            home.java(
                "-Dspark.master.rest.enabled=false",
                "org.apache.spark.deploy." + server,
                "--host",
                address,
                "--webui-port",
                0,
                Exit.texts(words)));
    builder.environment().putAll(home.environment(address));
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
    return home.submit(
        Exit.texts(
            "--properties-file=conf/spark-standalone.conf",
            "--master=" + url,
            "--total-executor-cores=2",
            options),
        words);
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
