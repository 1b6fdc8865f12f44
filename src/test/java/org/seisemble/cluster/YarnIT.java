package org.seisemble.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.apache.hadoop.yarn.conf.YarnConfiguration;
import org.apache.hadoop.yarn.server.MiniYARNCluster;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seisemble.Tree;
import org.seisemble.cli.Exit;
import org.seisemble.io.Location;

/** Submits the jar to Hadoop's mini-cluster of YARN, with jobs, inputs and results on HDFS. */
class YarnIT {
  @TempDir(cleanup = CleanupMode.ON_SUCCESS)
  static Path folder;

  private static SparkHome home;
  private static MiniDFSCluster hdfs;
  private static MiniYARNCluster yarn;
  private static Location remote;
  private static Location reference;

  @BeforeAll
  static void start() throws Exception {
    home = new SparkHome(folder);
    hdfs = new MiniDFSCluster.Builder(new Configuration(), folder.resolve("hdfs").toFile()).build();
    hdfs.waitActive();
    String root = "hdfs://127.0.0.1:" + hdfs.getNameNodePort();
    remote = Location.of(root + "/survey one");

    Configuration settings = new YarnConfiguration();
    String queues = "yarn.scheduler.capacity.";
    Map.of(
            "fs.defaultFS",
            root,
            queues + "root.queues",
            "default",
            queues + "root.default.capacity",
            "100",
            queues + "maximum-am-resource-percent",
            "1",
            "yarn.minicluster.yarn.nodemanager.resource.memory-mb",
            "8192",
            "yarn.nodemanager.disk-health-checker.enable",
            "false",
            "yarn.nodemanager.vmem-check-enabled",
            "false",
            "yarn.resourcemanager.hostname",
            "127.0.0.1",
            "yarn.nodemanager.hostname",
            "127.0.0.1")
        .forEach(settings::set);
    yarn = new MiniYARNCluster("yarn", 1, 1, 1);
    yarn.init(settings);
    yarn.start();
    assertThat(yarn.waitForNodeManagersToConnect(60_000)).isTrue();
    try (OutputStream site =
        Files.newOutputStream(
            Files.createDirectory(home.hadoopSettings()).resolve("core-site.xml"))) {
      yarn.getConfig().writeXml(site);
    }
    Files.copy(
        home.hadoopSettings().resolve("core-site.xml"),
        home.hadoopSettings().resolve("yarn-site.xml"));
    reference = ClusterIT.stage(folder, remote);
  }

  @AfterAll
  static void stop() {
    if (yarn != null) {
      yarn.stop();
    }
    hdfs.shutdown();
  }

  /** Submits with the shipped settings. The nodes find Spark's jars on their own disk. */
  private static Exit submit(String mode, List<String> options, Object... words) {
    return home.submit(
        Exit.texts(
            "--properties-file=conf/spark-yarn.conf",
            "--deploy-mode=" + mode,
            "--num-executors=2",
            SparkHome.settings(
                "spark.yarn.jars=local:%s/jars/*,local:%s/*"
                    .formatted(SparkHome.SPARK, SparkHome.CONNECTORS),
                "spark.yarn.appMasterEnv.JAVA_HOME=" + SparkHome.JAVA,
                "spark.executorEnv.JAVA_HOME=" + SparkHome.JAVA,
                "spark.yarn.appMasterEnv.SPARK_LOCAL_IP=127.0.0.1",
                "spark.executorEnv.SPARK_LOCAL_IP=127.0.0.1",
                "spark.kryo.registrationRequired=true"),
            options),
        words);
  }

  /** The node manager runs in this process, so its containers are this one's descendants. */
  private static void killAnExecutor() {
    ProcessHandle executor =
        ProcessHandle.current()
            .descendants()
            .filter(process -> process.info().command().orElse("").endsWith("/java"))
            .filter(process -> process.info().commandLine().orElse("").contains("ExecutorBackend"))
            .findFirst()
            .orElseThrow();
    assertThat(executor.destroyForcibly()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"client", "cluster"})
  void everyMethodOutlivesAnExecutorAndGivesTheBytesOfALocalRun(String mode) throws IOException {
    Location out = remote.resolve(mode);
    List<String> options = home.logging(mode);
    var run =
        CompletableFuture.supplyAsync(
            // The store's address comes from Hadoop's settings.
            () -> submit(mode, options, "run", "hdfs:///survey one/job.conf", "--out", out));
    Patience.await(
        "a member",
        () -> run.isDone() || !Tree.pieces(out.resolve("runs/gibbs"), "member").isEmpty());
    if (!run.isDone()) {
      killAnExecutor();
    }
    run.join().succeeded();
    assertThat(home.logged(mode, "Exit status: 137")).isTrue();
    Tree.assertSameResults(out, reference);
  }

  @ParameterizedTest
  @CsvSource({"client, 2", "cluster, 1"})
  void aBadJobFailsTheSubmissionAndLeavesItsReason(String mode, int code) throws IOException {
    Location out = remote.resolve("bad-" + mode);
    Location told = remote.resolve("code-" + mode);
    Path job = Files.writeString(folder.resolve(mode + ".conf"), "method = dix, sed = 1");
    Exit exit =
        submit(
            mode,
            List.of("--files=" + job, "--conf", "spark.yarn.maxAppAttempts=1"),
            "run",
            job.getFileName(),
            "--out",
            out,
            "--exit-file",
            told);
    assertThat(exit.code()).as(exit.err()).isEqualTo(code);
    assertThat(exit.err()).contains("The nearest is seed");
    assertThat(told.bytes()).asString(UTF_8).isEqualTo("2\n");
    assertThat(out.resolve("_FAILURE.json").bytes())
        .asString(UTF_8)
        .contains("The nearest is seed");
  }
}
