package org.seisemble.sql;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seisemble.Results;
import org.seisemble.cli.Exit;

/** Runs the shipped example with the packaged jar. Only the Maven profile pyspark does so. */
class PySparkExample {
  @TempDir Path folder;

  @Test
  void goesFromGathersToAPlot() throws Exception {
    Path out = folder.resolve("out");
    Exit exit =
        Exit.ofProcess(
            folder,
            Map.of("SPARK_LOCAL_IP", "127.0.0.1"),
            System.getenv().getOrDefault("SPARK_SUBMIT", "spark-submit"),
            "--master=local[2]",
            "--jars=target/seisemble.jar",
            "jobs/dataframes.py",
            out);

    assertThat(exit.succeeded().out()).containsPattern("Plotted 30 members and [1-9]\\d* picks");
    assertThat(new Results(out.resolve("dix")).text("/inputs")).contains("near");
    assertThat(ImageIO.read(out.resolve("velocity.png").toFile()).getHeight()).isEqualTo(600);
  }
}
