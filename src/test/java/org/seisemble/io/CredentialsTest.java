package org.seisemble.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seisemble.cli.Exit;
import org.seisemble.run.Failure;

class CredentialsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "nostore://name:SESAME@host/a.csv",
        "nostore://name:ab/SESAME+c@host/a.csv",
        "nostore://box@host/a.csv?sv=1&sig=SESAME",
        "nostore://host/a.csv?X-Amz-Signature=SESAME"
      })
  void aPathWithAKeyIsRefusedWhereverItIsGivenAndIsNotRepeated(String path) throws IOException {
    Path job = Files.writeString(folder.resolve("job.conf"), "method = dix");
    Path sweep =
        Files.writeString(
            folder.resolve("sweep.conf"), "method = dix\nsweep.input.picks = [\"" + path + "\"]");
    Path out = folder.resolve("out");
    for (Exit exit :
        List.of(
            Exit.ofMain("run", job, "--out", path),
            Exit.ofMain("run", path, "--out", out),
            Exit.ofMain("run", job, "--out", out, "input.picks=" + path),
            Exit.ofMain("run", sweep, "--out", out),
            Exit.ofMain("inspect", path))) {
      exit.refused("holds a password or a key", "spark.hadoop.");
      assertThat(exit.err()).doesNotContain("SESAME");
    }
    assertThat(out).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "hdfs://host:8020/a@b.sgy",
        "hdfs://[::1]:8020/a:b@c.sgy",
        "abfs://box@account.example/12:00@sea.sgy",
        "s3a://bucket/lines/a:b@c?.sgy",
        "/data/a:b@c.sgy"
      })
  void anOrdinaryPathStaysAsItIs(String path) {
    assertThat(Location.of(path).name()).isEqualTo(path);
    assertThat(Credentials.blanked(path)).isEqualTo(path);
  }

  @Test
  void aKeyThatSparkWasGivenIsBlankedInAFailureAndItsTrace() {
    Stores.configure("spark.hadoop.fs.nostore.secret.key", "open/sesame");
    Stores.configure("spark.hadoop.fs.nostore.endpoint", "somewhere");
    Failure failure =
        Failure.of(
            new IllegalStateException(
                "somewhere refused open/sesame", new IOException("s3a://ID:12/open@bucket/a")));
    assertThat(failure.message()).endsWith("somewhere refused ***");
    assertThat(failure.trace()).contains("s3a://***@bucket/a").doesNotContain("open");
  }

  @Test
  void aSettingMeantForSparkSubmitIsNotRepeated() throws IOException {
    Path job = Files.writeString(folder.resolve("job.conf"), "method = dix");
    String setting = "spark.hadoop.fs.s3a.secret.key=SESAME";
    for (String word : List.of("--conf=" + setting, setting)) {
      Exit exit = Exit.ofMain("run", job, "--out", folder.resolve("out"), word);
      assertThat(exit.code()).isEqualTo(2);
      assertThat(exit.err()).contains("secret.key").doesNotContain("SESAME");
    }
  }
}
