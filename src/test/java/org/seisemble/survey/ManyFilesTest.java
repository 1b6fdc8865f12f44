package org.seisemble.survey;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seisemble.TraceFile;
import org.seisemble.io.FileSet;
import org.seisemble.io.Location;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.segy.TraceReader;
import org.seisemble.job.Job;

class ManyFilesTest extends SurveyFixture {
  /** Each trace's CDP is also its first sample. */
  private void part(String name, int from, int to, int samples) {
    TraceFile file = new TraceFile();
    for (int cdp = from; cdp < to; cdp++) {
      float[] trace = TraceFile.ramp(samples);
      trace[0] = cdp;
      file.add(TraceFile.cdp(cdp), 0, trace);
    }
    file.write(folder.resolve(name));
  }

  private Job naming(String value) {
    return Job.read(
        save("job.conf", ("input = " + value).getBytes(StandardCharsets.UTF_8)), List.of());
  }

  private SegyFile open(String value) {
    return SegyKeys.open(naming(value), INPUT);
  }

  private static int[] cdps(SegyFile file) {
    try (TraceReader reader = file.reader()) {
      return IntStream.range(0, file.traces())
          .map(t -> reader.header(t).get(HeaderField.CDP))
          .toArray();
    }
  }

  @Test
  void aFolderAndAPatternGiveTheTracesInNumericalOrder() {
    for (int n = 0; n < 40; n++) {
      part("shots/s-" + n + (n == 7 ? ".SGY" : ".sgy"), 3 * n, 3 * n + 3, 20);
    }
    save("shots/notes.txt", new byte[] {'x'});
    assertThat(cdps(open("shots"))).isEqualTo(IntStream.range(0, 120).toArray());
    SegyFile file = open("\"sh*/s-*.sgy\"");
    try (TraceReader reader = file.reader()) {
      for (int n = 0; n < 240; n++) {
        assertThat(reader.samples(n * 7 % 120)[0]).isEqualTo(n * 7 % 120);
      }
    }
  }

  @Test
  void aListKeepsItsOrderAndReadsBackFromTheResolvedJob() {
    part("a.sgy", 1, 3, 20);
    part("b.sgy", 3, 5, 20);
    part("empty.sgy", 0, 0, 20);
    Job job = naming("[b.sgy, empty.sgy, a.sgy]");
    SegyFile file = SegyKeys.open(job, INPUT);
    assertThat(cdps(file)).containsExactly(3, 4, 1, 2);
    assertThat(file.warnings()).containsExactly("There are no traces in empty.sgy.");
    Job again = naming(job.resolved().substring("input = ".length()));
    SegyKeys.open(again, INPUT);
    assertThat(again.checksums()).isEqualTo(job.checksums());
    Job turned = naming("[a.sgy, empty.sgy, b.sgy]");
    SegyKeys.open(turned, INPUT);
    assertThat(turned.identity().get(0)).isNotEqualTo(job.identity().get(0));
  }

  @Test
  void filesThatDisagreeAreNamed() {
    part("a.sgy", 1, 3, 20);
    part("b.sgy", 3, 5, 25);
    part("c.sgy", 5, 7, 20);
    refusal(() -> open("\"*.sgy\""))
        .hasMessageContaining("25 samples a trace in b.sgy; 20 samples a trace in a.sgy, c.sgy");
    write(new TraceFile().add(TraceFile.cdp(9)), 3255, 2);
    refusal(() -> open("[a.sgy, c.sgy, in.sgy]")).hasMessageContaining("feet in in.sgy");
    write(new TraceFile().add(TraceFile.cdp(9)), 3217, 2000, 3717, 2000);
    refusal(() -> open("[a.sgy, c.sgy, in.sgy]")).hasMessageContaining("2 ms in in.sgy");
  }

  @Test
  void nothingRepeatedMissingOrUnfinishedIsRead() {
    part("parts/a.sgy", 1, 3, 20);
    refusal(() -> open("[parts, parts/a.sgy]")).hasMessageContainingAll("a.sgy", "twice");
    refusal(() -> open("\"parts/*.su\"")).hasMessageContainingAll("input", "no file");
    refusal(() -> open("[]")).hasMessageContaining("empty");
    Location.of(folder.resolve("parts")).resolve(FileSet.UNFINISHED).touch();
    refusal(() -> open("parts")).hasMessageContaining("has not finished");
    refusal(() -> open("\"parts/*\"")).hasMessageContaining("has not finished");
  }
}
