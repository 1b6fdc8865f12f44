package org.seisemble.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seisemble.cli.Exit;
import org.seisemble.io.Location;

/** Unpacks the archive as a user would. */
class ArchiveIT {
  @TempDir Path folder;

  @Test
  void theArchiveRunsFromAFolderWithSpacesAndHasEverySampleJobsData() throws Exception {
    Path home = Files.createDirectory(folder.resolve("my tools (new)"));
    Location archive =
        Location.of("target").list().stream()
            .filter(file -> file.name().endsWith(".tar.gz"))
            .findFirst()
            .orElseThrow();
    Exit.ofProcess(folder, Map.of(), "tar", "-xzf", archive, "-C", home, "--strip-components=1")
        .succeeded();
    Exit.ofProcess(
            folder,
            Map.of(),
            home.resolve("jobs/seisemble"),
            "run",
            home.resolve("jobs/velan.conf"),
            "--out",
            home.resolve("my results"))
        .succeeded();
    assertThat(home.resolve("my results/picks.csv")).isNotEmptyFile();
    assertThat(Location.of(home.resolve("jobs")).list())
        .filteredOn(file -> file.name().endsWith(".conf"))
        .hasSizeGreaterThan(7)
        .allSatisfy(
            job ->
                assertThat(
                        Pattern.compile("\\.\\./data-samples/[\\w./-]+")
                            .matcher(new String(job.bytes(), UTF_8))
                            .results())
                    .isNotEmpty()
                    .allMatch(path -> job.parent().resolve(path.group()).exists()));
  }
}
