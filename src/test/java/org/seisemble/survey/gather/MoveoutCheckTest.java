package org.seisemble.survey.gather;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seisemble.TraceFile;
import org.seisemble.engine.velan.scan.Hyperbolas;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.job.Job;
import org.seisemble.survey.SegyKeys;
import org.seisemble.survey.SurveyFixture;

class MoveoutCheckTest extends SurveyFixture {
  private List<String> warnings(double velocity, double noise, IntUnaryOperator offset) {
    Hyperbolas gather =
        Hyperbolas.of(
            30, noise, 1, new double[] {0.5, velocity, 1}, new double[] {0.9, 1.1 * velocity, -1});
    TraceFile file = new TraceFile();
    IntStream.range(0, 30)
        .forEach(
            x ->
                file.add(
                    TraceFile.cdp(1).with(HeaderField.OFFSET, offset.applyAsInt(x)),
                    0,
                    gather.traces()[x]));
    Job job = job(write(file), "");
    Headers headers = Headers.read(job, SegyKeys.open(job, INPUT), List.of());
    MoveoutCheck.warn(headers, Gathers.of(job, headers, notes), 0.04, notes);
    return notes.warnings();
  }

  @ParameterizedTest
  @CsvSource({"1500, 0", "2500, 0.3", "6000, 0.1", "1e9, 100"})
  void hyperbolasAndNoisePass(double velocity, double noise) {
    assertThat(warnings(velocity, noise, x -> 40 + 50 * x)).isEmpty();
  }

  @Test
  void flatEventsAreNamed() {
    assertThat(warnings(1e9, 0.3, x -> 40 + 50 * x))
        .singleElement()
        .asString()
        .contains("already removed");
  }

  @Test
  void anglesAreNamed() {
    assertThat(warnings(1e9, 0.3, x -> x))
        .singleElement()
        .asString()
        .contains("angle gather", "29");
  }
}
