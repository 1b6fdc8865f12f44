package org.seisemble.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seisemble.core.InputException;

class LocationTest {
  @TempDir Path folder;

  @Test
  void aFailedWriteLeavesTheOldFileAndNoDraft() {
    Location file = Location.of(folder).resolve("a b: 50%.txt");
    file.write(out -> out.write('x'));
    assertThatThrownBy(
            () ->
                file.write(
                    out -> {
                      out.write(new byte[100_000]);
                      throw new IOException("disk full");
                    }))
        .hasMessageContaining("a b: 50%.txt")
        .hasMessageContaining("disk full");
    assertThat(folder.resolve("a b: 50%.txt")).hasContent("x");
    assertThat(Location.of(folder).list()).containsExactly(file);
  }

  @Test
  void aMissingFileIsAnInputError() {
    assertThatThrownBy(() -> Location.of(folder).resolve("none.sgy").open())
        .isInstanceOf(InputException.class)
        .hasMessageContaining("none.sgy: there is no such file");
  }

  @Test
  void pathsResolveFromAFolderOnAnyStore() {
    Location job = Location.of("hdfs://name/jobs/a.conf");
    assertThat(job.parent().resolve("b.sgy").name()).isEqualTo("hdfs://name/jobs/b.sgy");
    assertThat(Location.of("/a/b").resolve("../c").name()).isEqualTo("/a/c");
    assertThat(Location.of("/a/b").resolve("s3a://x/y").name()).isEqualTo("s3a://x/y");
  }
}
