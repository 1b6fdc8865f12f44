package org.seisemble.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seisemble.Tree;
import org.seisemble.cli.Exit;
import org.seisemble.io.Location;

/** Submits the jar to a standalone cluster, with jobs, inputs and results on HDFS. */
class ClusterIT {
  private static final String GIBBS =
      "method = gibbs, members = 3, input { section = gibbs-folded/section.sgy, wavelet = gibbs-folded/wavelet.csv, wells = gibbs-folded/wells.csv }, gibbs.block { sweeps = 8, panel = 60, blind-members = 0 }";
  private static final String EVERY_METHOD =
      """
      cases = [
        { name = gibbs, %s }
        { name = smooth, method = gibbs, members = 3, input { section = gibbs-field/section.sgy, horizons = gibbs-field/horizons.csv }
          input.wells = [{ file = gibbs-field/W1.las, position = 25, checkshot = gibbs-field/W1-checkshot.csv }], gibbs.block.panel = 100 }
        { name = statics, method = statics, members = 2, input.traces = statics-severe/traces.sgy, statics.max-shift = 40 ms }
        { name = reflectivity, method = reflectivity, input.model = enkf-marine/truth.csv, wavelet.peak = 10
          survey { source-depth = 6, receiver-depth = 8, offsets { first = 50, step = 50, count = 9 }, interval = 8 ms, length = 2 s } }
        { name = enkf, method = enkf, members = 50, input { gathers = enkf-marine/gather.sgy, model = enkf-marine/prior.csv }
          survey { source-depth = 6, receiver-depth = 8 }, wavelet { peak = 12, delay = 150 ms }, enkf.max-frequency = 8, window.end = 1.2 s }
        { name = velan, method = velan, input.gathers = velan-line/gathers.sgy }
        { name = dix, method = dix, members = 5, input.picks = dix-line/picks.csv, dix { interval = 16 ms, coupling = lateral } }
        { name = depth, method = depth, members = 10, window.end = 1.2 s, input { gathers = depth-line/gathers.sgy, horizons = depth-line/horizons.csv, tops = depth-line/tops.csv } }
        { name = fill, method = fill, members = 3, input.points = fill-map/points.csv, fill { model = variogram, grid.dx = 100 } }
      ]
      """
          .formatted(GIBBS);

  @TempDir static Path folder;
  private static MiniDFSCluster hdfs;
  private static SparkHome home;
  private static Standalone spark;
  private static Location remote;
  private static Location reference;

  @BeforeAll
  static void start() throws Exception {
    Configuration settings = new Configuration();
    hdfs = new MiniDFSCluster.Builder(settings, folder.resolve("hdfs").toFile()).build();
    hdfs.waitActive();
    home = new SparkHome(folder);
    spark = new Standalone(folder);
    remote = Location.of("hdfs://127.0.0.1:" + hdfs.getNameNodePort() + "/survey one");
    reference = stage(folder, remote);
  }

  /** Copies the jobs and their inputs to a store, and returns the results of a local run. */
  static Location stage(Path folder, Location remote) throws Exception {
    Location local = Location.of(folder.resolve("local"));
    for (Location root : List.of(local, remote)) {
      Tree.copy(Location.of("data-samples"), root);
      root.resolve("job.conf").write(out -> out.write(EVERY_METHOD.getBytes(UTF_8)));
      root.resolve("gibbs.conf").write(out -> out.write(GIBBS.getBytes(UTF_8)));
    }
    Location reference = local.resolve("out");
    Exit.ofProcess(
            folder,
            Map.of(),
            "jobs/seisemble",
            "run",
            local.resolve("job.conf"),
            "--out",
            reference)
        .succeeded();
    return reference;
  }

  @AfterAll
  static void stop() {
    if (spark != null) {
      spark.close();
    }
    hdfs.shutdown();
  }

  private static String text(Location file) {
    return new String(file.bytes(), UTF_8);
  }

  @Test
  void everyMethodGivesTheBytesOfALocalRunEvenWithSpeculativeDuplicates() throws IOException {
    Location out = remote.resolve("every");
    spark
        .submit(
            home.logging(
                "twice",
                "spark.kryo.registrationRequired=true",
                "spark.speculation=true",
                "spark.speculation.quantile=0.01",
                "spark.speculation.multiplier=0.01",
                "spark.speculation.minTaskRuntime=1ms",
                "spark.speculation.efficiency.enabled=false"),
            "run",
            remote.resolve("job.conf"),
            "--out",
            out)
        .succeeded();
    // A duplicate task can outlive its run, and leave a draft after the folder was tidied.
    for (Location run : out.resolve("runs").list()) {
      run.list().stream().filter(Location::isDraft).forEach(Location::delete);
    }
    Tree.assertSameResults(out, reference);
    assertThat(home.logged("twice", "\"Speculative\":true")).isTrue();
    assertThat(text(out.resolve("runs/gibbs/summary.json"))).contains("\"vector\"");
  }

  @Test
  void aKilledExecutorCostsOnlyTheTaskThatItWasRunning() throws IOException {
    Location out = remote.resolve("killed");
    List<String> options = home.logging("lost");
    var run =
        CompletableFuture.supplyAsync(
            () -> spark.submit(options, "run", remote.resolve("gibbs.conf"), "--out", out));
    Patience.await("a member", () -> run.isDone() || !Tree.pieces(out, "member").isEmpty());
    Map<String, String> finished = Tree.pieces(out, "member");
    spark.killAnExecutor();
    run.join().succeeded();
    assertThat(home.logged("lost", "ExecutorLostFailure")).isTrue();
    assertThat(Tree.pieces(out, "member")).containsAllEntriesOf(finished);
    Tree.assertSameResults(out, reference.resolve("runs/gibbs"));
  }

  @Test
  void inClusterModeTheJobMayBeSentWithFilesAndScalarExecutorsAreReported() throws IOException {
    Location out = remote.resolve("sent");
    Path job =
        Files.writeString(
            Files.createDirectory(folder.resolve("a desk")).resolve("sent.conf"),
            GIBBS.replaceAll("gibbs-folded/\\w+\\.\\w+", "\"" + remote + "/$0\""));
    spark
        .submit(
            List.of(
                "--deploy-mode",
                "cluster",
                "--files",
                job.toString(),
                "--conf",
                "spark.seisemble.vector=false"),
            "run",
            "sent.conf",
            "--out",
            out)
        .succeeded();
    Tree.assertSameResults(out, reference.resolve("runs/gibbs"));
    assertThat(text(out.resolve("summary.json")))
        .contains("\"scalar\"", "Give the executors a Java with");
  }

  @Test
  void inClusterModeAFailureReachesTheSchedulerThroughFiles() {
    Location out = remote.resolve("bad");
    Location code = remote.resolve("code");
    spark.submit(
        List.of("--deploy-mode", "cluster"),
        "run",
        remote.resolve("gibbs.conf"),
        "sed=1",
        "--out",
        out,
        "--exit-file",
        code);
    assertThat(text(code)).isEqualTo("2\n");
    assertThat(text(out.resolve("_FAILURE.json"))).contains("The nearest is seed");
  }
}
