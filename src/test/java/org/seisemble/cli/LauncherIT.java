package org.seisemble.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.seisemble.report.Browser;

/** Runs the packaged jar as users do. */
class LauncherIT {
  private static final Path LAUNCHER = Path.of("jobs/seisemble").toAbsolutePath();
  private static final Path JAR = Path.of("target/seisemble.jar").toAbsolutePath();
  private static final Path SPARK = Path.of("target/spark").toAbsolutePath();
  private static final Path JOB = Path.of("jobs/gibbs.conf");

  private static final List<String> QUICK =
      List.of("members=3", "gibbs.block={sweeps=8,panel=60,blind-members=0}");

  @TempDir static Path folder;
  private static Path reference;

  @BeforeAll
  static void runOnOneThread() throws Exception {
    reference = folder.resolve("one thread");
    runQuietly("local[1]", reference);
  }

  @ParameterizedTest
  @ValueSource(strings = {"local[2]", "local-cluster[2,1,1024]"})
  void everyMasterGivesTheSameBytesOnTheVectorKernel(String master) throws Exception {
    Path out = folder.resolve(master);
    runQuietly(master, out);
    SampleJob.assertSameFields(out, reference);
    assertThat(SampleJob.summary(out).get("kernel").asText()).isEqualTo("vector");
  }

  @Test
  void sparkSubmitWithoutTheVectorModuleGivesTheSameBytesAndNamesTheCure() throws Exception {
    Path out = folder.resolve("submitted");
    Exit exit =
        Exit.ofProcess(
                folder,
                Map.of("SPARK_LOCAL_IP", "127.0.0.1"),
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "@conf/java.options",
                "-cp",
                SPARK + "/jars/*",
                "org.apache.spark.deploy.SparkSubmit",
                "--master",
                "local[2]",
                JAR,
                "run",
                JOB,
                "--out",
                out,
                QUICK)
            .succeeded();
    SampleJob.assertSameFields(out, reference);
    assertThat(SampleJob.summary(out).get("kernel").asText()).isEqualTo("scalar");
    assertThat(exit.out()).contains("--add-modules=jdk.incubator.vector");
  }

  @Test
  void aProcessorWithoutFusedMultiplyAddGetsOneWarning() throws Exception {
    Files.writeString(
        folder.resolve("picks.csv"), "cdp,time_ms,velocity\n1,400,1600\n1,900,1900\n1,1500,2300\n");
    Path job =
        Files.writeString(
            folder.resolve("dix.conf"),
            "method = dix, input.picks = picks.csv, dix.interval = 50 ms");
    Exit exit =
        Exit.ofProcess(
                folder,
                Map.of("SEISEMBLE_JAVA_OPTS", "-XX:-UseFMA"),
                LAUNCHER,
                "run",
                job,
                "--out",
                folder.resolve("unfused"))
            .succeeded();
    assertThat(exit.out()).containsOnlyOnce("no fused multiply-add");
  }

  @Test
  void theSmallestHeapThatTheLauncherTakesIsEnoughForSpark() throws Exception {
    Path out = folder.resolve("small heap");
    launch("run", JOB, "--out", out, "--memory=512m", QUICK).succeeded();
    SampleJob.assertSameFields(out, reference);
    launch("check", JOB, "--memory=511m").refused("512m or more");
  }

  @Test
  void aRefusalIsOneLineAndExitCodeTwo() throws Exception {
    launch("check", JOB, "--memory=1g", "membrs=3").refused("The nearest is members");
    launch("check", JOB, "--memory", "4").refused("--memory", "such as 4g");
  }

  @Test
  void theLauncherWorksThroughALinkAndFlushesItsJson() throws Exception {
    Path link = Files.createSymbolicLink(folder.resolve("a link"), LAUNCHER);
    Exit exit =
        Exit.ofProcess(folder, Map.of(), link, "inspect", reference.resolve("mean.sgy"), "--json")
            .succeeded();
    assertThat(new ObjectMapper().readTree(exit.out()).get("traces").asInt()).isEqualTo(240);
  }

  @Test
  void theJarHoldsNoClassThatCouldClashWithAClusters() throws IOException {
    try (JarFile jar = new JarFile(JAR.toFile())) {
      assertThat(jar.stream().map(JarEntry::getName).filter(name -> name.endsWith(".class")))
          .contains("org/seisemble/cli/Main.class")
          .filteredOn(
              name -> !name.startsWith("org/seisemble/") || name.contains("org/apache/spark/"))
          .isEmpty();
    }
  }

  @Test
  void theReportOpensWithNoErrorsAndNoRequests() {
    try (Browser browser = Browser.start()) {
      browser.open(reference.resolve("report.html"));
      assertThat(browser.driver().findElements(By.cssSelector(".chart"))).isNotEmpty();
      assertThat(browser.consoleErrors()).isEmpty();
      assertThat(browser.requests()).isEmpty();
    }
  }

  private static void runQuietly(String master, Path out) throws Exception {
    Exit exit = launch("run", JOB, "--out", out, "--master", master, QUICK).succeeded();
    assertThat(exit.err()).isEmpty();
    assertThat(exit.out())
        .doesNotContain("INFO", "WARN", "SLF4J", "log4j", "org.apache", "\r", "\u001b");
    assertThat(out.resolve("_SUCCESS")).exists();
  }

  private static Exit launch(Object... words) throws Exception {
    return Exit.ofProcess(
        folder, Map.of(), Stream.concat(Stream.of(LAUNCHER), Arrays.stream(words)).toArray());
  }
}
