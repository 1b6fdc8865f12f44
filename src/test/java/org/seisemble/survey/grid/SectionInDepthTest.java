package org.seisemble.survey.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seisemble.TraceFile;
import org.seisemble.io.Location;
import org.seisemble.io.segy.Domain;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.io.segy.ReadOptions;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.segy.SegySummary;
import org.seisemble.io.segy.SegyWriter;
import org.seisemble.job.Job;
import org.seisemble.survey.SegyKeys;
import org.seisemble.survey.SurveyFixture;
import org.seisemble.survey.stack.Stack;
import org.seisemble.survey.stack.StackReader;

class SectionInDepthTest extends SurveyFixture {
  @ParameterizedTest
  @CsvSource({
    "A STACK, '', time",
    "A STACK, segy.domain = depth, marked",
    "SAMPLE INTERVAL 4 M, '', said",
    "SAMPLE INTERVAL 4 M, segy.domain = time, time",
    "a millisecond stands for a metre, '', marked"
  })
  void aWrittenSectionIsInDepthAsSurelyAsItsInput(String text, String keys, String expected) {
    Job job = job(write(new TraceFile().add(TraceFile.cdp(1)).add(TraceFile.cdp(2)), text), keys);
    Stack stack = StackReader.image(job, SegyKeys.open(job, INPUT), notes);
    Location target = save("mean.sgy", new byte[0]);
    var layout =
        new SectionLayout(
            stack.file(), stack.window(), HeaderField.CDP.key(), 1, 1, new int[] {0, 1});
    target.write(
        out -> {
          out.write(
              SegyWriter.fileHeader(layout.output(target, "mean").text(), stack.window(), false));
          layout.write(new float[2][stack.window().count()], 0, 2, out);
        });
    SegyFile written = SegyFile.open(target, ReadOptions.DEFAULT);
    Optional<Domain.Sign> sign = Domain.signOfDepth(written, SegySummary.of(written).census());
    assertThat(sign.map(each -> each.certain() ? "marked" : "said").orElse("time"))
        .isEqualTo(expected);
    assertThat(written.text().contains("Domain: depth")).isEqualTo(sign.isPresent());
    assertThat(written.intervalMicroseconds()).isEqualTo(4000);
  }
}
