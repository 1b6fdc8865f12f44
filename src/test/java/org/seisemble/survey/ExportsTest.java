package org.seisemble.survey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seisemble.io.Location;
import org.seisemble.job.Job;

class ExportsTest {
  @Test
  void wellsGetPlainAndDistinctFileNames() {
    assertThat(new Exports(List.of(), false, true).names(List.of("15/9-F", "15_9-f", "../x")))
        .containsExactly("well-15_9-F.las", "well-15_9-f-2.las", "well-___x.las");
  }

  @Test
  void aVolumeIsRefusedFormatsThatHaveNoInlines(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("job.conf"), "export.picks = [vfunc, su]");
    Job job = Job.read(Location.of(file), List.of());
    assertThat(Exports.read(job, false).names(List.of("A")))
        .containsExactly("picks.vfunc", "picks.par");
    assertThatThrownBy(() -> Exports.read(job, true)).hasMessageContaining("Use vfunc");
  }
}
