package org.seisemble.cluster;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.seisemble.Tree;
import org.seisemble.cli.Exit;
import org.seisemble.io.FileSet;
import org.seisemble.io.Location;
import org.seisemble.io.Stores;
import org.seisemble.io.segy.ReadOptions;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.segy.TraceReader;

/** Submits the jar to a standalone cluster, with jobs, inputs and results on an S3 server. */
class S3IT {
  @TempDir(cleanup = CleanupMode.ON_SUCCESS)
  static Path folder;

  private static SparkHome home;
  private static Minio server;
  private static Standalone spark;
  private static final Location REMOTE = Minio.BUCKET.resolve("survey one");
  private static final List<String> IMPATIENT =
      SparkHome.settings(
          "spark.hadoop.fs.s3a.retry.limit=1", "spark.hadoop.fs.s3a.attempts.maximum=1");
  private static Location reference;

  @BeforeAll
  static void start() throws Exception {
    System.setProperty("aws.disableEc2Metadata", "true");
    home = new SparkHome(folder);
    server = new Minio(folder.resolve("minio"));
    for (String setting : server.settings()) {
      String[] parts = setting.split("=", 2);
      Stores.configure(parts[0], parts[1]);
    }
    reference = ClusterIT.stage(folder, REMOTE);
    spark = new Standalone(folder);
  }

  @AfterAll
  static void stop() {
    if (spark != null) {
      spark.close();
    }
    if (server != null) {
      server.close();
    }
  }

  private static CompletableFuture<Exit> submit(List<String> options, String job, Location out) {
    List<String> all =
        Exit.texts(
            SparkHome.settings(server.settings().toArray(String[]::new)),
            SparkHome.settings("spark.executor.extraClassPath=" + SparkHome.CONNECTORS + "/*"),
            options);
    return CompletableFuture.supplyAsync(
        () -> spark.submit(all, "run", REMOTE.resolve(job), "--out", out));
  }

  private static void awaitAMember(CompletableFuture<Exit> run, Location out) {
    Patience.await("a member", () -> run.isDone() || !Tree.pieces(out, "member").isEmpty());
    assertThat(run).as("the run is still at work").isNotDone();
  }

  private static void assertNoKeyIn(Location tree) {
    for (Location file : tree.list()) {
      if (file.isFolder()) {
        assertNoKeyIn(file);
      } else if (!file.fileName().endsWith(".jar")) {
        String text = new String(file.bytes(), ISO_8859_1);
        assertThat(text.contains(Minio.SECRET_KEY) || text.contains(Minio.ACCESS_KEY))
            .as("a key in " + file)
            .isFalse();
      }
    }
  }

  @Test
  void everyMethodOutlivesAnExecutorAndARestartOfTheServerWithNoCopyAndNoKeyShown()
      throws IOException {
    Location out = REMOTE.resolve("every");
    var run = submit(home.logging("events", "spark.log.level=INFO"), "job.conf", out);
    awaitAMember(run, out.resolve("runs/gibbs"));
    spark.killAnExecutor();
    server.kill();
    server.start();
    Exit exit = run.join().succeeded();
    assertThat(home.logged("events", "ExecutorLostFailure")).isTrue();
    Tree.assertSameResults(out, reference);
    assertThat(server.requests())
        .containsIgnoringCase("PutObject")
        .doesNotContainIgnoringCase("Copy");
    assertThat(exit.out() + exit.err()).doesNotContain(Minio.SECRET_KEY, Minio.ACCESS_KEY);
    assertNoKeyIn(out);
    Stream.of("events", "work1", "work2")
        .map(name -> Location.of(folder.resolve(name)))
        .peek(logs -> assertThat(logs.list()).isNotEmpty())
        .forEach(S3IT::assertNoKeyIn);
  }

  @Test
  void aServerThatStaysDownFailsTheRunAndTheSameCommandResumes() throws IOException {
    Location out = REMOTE.resolve("down");
    var run = submit(IMPATIENT, "gibbs.conf", out);
    awaitAMember(run, out);
    Exit exit = withTheServerDown(run);
    assertThat(exit.code()).as(exit.err()).isEqualTo(1);
    assertThat(exit.err()).containsPattern("seisemble: cannot \\w+ s3a://");
    assertThat(out.resolve("_SUCCESS").exists()).isFalse();
    Map<String, String> finished = Tree.pieces(out, "member");
    assertThat(submit(IMPATIENT, "gibbs.conf", out).join().succeeded().out())
        .contains("already stored");
    assertThat(Tree.pieces(out, "member")).containsAllEntriesOf(finished);
    Tree.assertSameResults(out, reference.resolve("runs/gibbs"));
  }

  private static List<String> traces(Location result) {
    SegyFile file = SegyFile.open(FileSet.of(List.of(result)), ReadOptions.DEFAULT);
    try (TraceReader reader = file.reader()) {
      return IntStream.range(0, file.traces())
          .mapToObj(t -> reader.header(t) + " " + Arrays.hashCode(reader.samples(t)))
          .toList();
    }
  }

  @Test
  void aFolderOfPartsResumesAfterAnOutageAndIsTheNextJobsInput() throws IOException {
    Location out = REMOTE.resolve("parts");
    Location parts = out.resolve("corrected.sgy");
    String keys = "method = statics, members = 2, statics.max-shift = 40 ms, input.traces = ";
    REMOTE
        .resolve("first.conf")
        .write(job -> job.write((keys + "statics-severe/traces.sgy").getBytes(UTF_8)));
    List<String> small = Exit.texts(IMPATIENT, SparkHome.settings("spark.seisemble.part-size=3k"));
    var run = submit(small, "first.conf", out);
    Patience.await("some parts", () -> run.isDone() || parts.list().size() > 4);
    assertThat(withTheServerDown(run).code()).isEqualTo(1);
    assertThatThrownBy(() -> traces(parts)).hasMessageContaining("has not finished");

    assertThat(submit(small, "first.conf", out).join().succeeded().out())
        .contains("already written");
    assertThat(parts.list()).hasSizeGreaterThan(16);
    Location whole = reference.resolve("runs/statics/corrected.sgy");
    assertThat(traces(parts)).isEqualTo(traces(whole));
    assertThat(server.requests()).doesNotContainIgnoringCase("Copy");

    Tree.copy(whole.parent(), REMOTE.resolve("whole"));
    String sweep = keys + "none, sweep.input.traces = [parts/corrected.sgy, whole/corrected.sgy]";
    REMOTE.resolve("next.conf").write(job -> job.write(sweep.getBytes(UTF_8)));
    submit(List.of(), "next.conf", REMOTE.resolve("next")).join().succeeded();
    List<Location> runs = REMOTE.resolve("next/runs").list();
    assertThat(runs.get(0).resolve("statics.csv").bytes())
        .isEqualTo(runs.get(1).resolve("statics.csv").bytes());
  }

  private static Exit withTheServerDown(CompletableFuture<Exit> run) throws IOException {
    server.kill();
    try {
      return run.join();
    } finally {
      server.start();
    }
  }

  @Test
  void aWrongKeyIsRefusedAndNotShown() {
    String wrong = UUID.randomUUID().toString();
    Exit exit =
        submit(
                SparkHome.settings("spark.hadoop.fs.s3a.secret.key=" + wrong),
                "gibbs.conf",
                REMOTE.resolve("denied"))
            .join();
    assertThat(exit.code()).as(exit.err()).isEqualTo(2);
    assertThat(exit.out() + exit.err())
        .contains("gibbs.conf", "permissions")
        .doesNotContain(wrong, Minio.ACCESS_KEY);
  }

  @Test
  void anUploadThatFailsLeavesNoObjectAndOneThatServesStays() {
    Location file = Minio.BUCKET.resolve("uploads/piece");
    assertThatThrownBy(
            () ->
                file.write(
                    out -> {
                      try (out) {
                        out.write(new byte[100_000]);
                        throw new IOException("halfway");
                      }
                    }))
        .hasMessageContaining("halfway");
    assertThat(file.exists()).isFalse();
    file.write(out -> out.write(1), () -> true);
    file.write(out -> out.write(2), () -> true);
    assertThat(file.bytes()).containsExactly(1);
    file.write(out -> out.write(3), () -> false);
    assertThat(file.bytes()).containsExactly(3);
  }
}
