package org.seisemble.survey.picks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seisemble.TraceFile;
import org.seisemble.job.Job;
import org.seisemble.numeric.Traces;
import org.seisemble.survey.SegyKeys;
import org.seisemble.survey.SurveyFixture;
import org.seisemble.survey.stack.StackReader;

class RmsFieldCheckTest extends SurveyFixture {
  private static double layered(double t) {
    return t < 1 ? 2000 : 2300;
  }

  private static double rms(double t) {
    return t <= 1 ? 2000 : Math.sqrt((4e6 + 4500.0 * 4500 * (t - 1)) / t);
  }

  private List<String> warnings(String text, DoubleUnaryOperator velocity) {
    TraceFile file = new TraceFile();
    for (int cmp = 1; cmp <= 3; cmp++) {
      file.add(
          TraceFile.cdp(cmp),
          0,
          Traces.narrow(
              IntStream.range(0, 500)
                  .mapToDouble(i -> velocity.applyAsDouble(i * TraceFile.INTERVAL))
                  .toArray()));
    }
    Job job = job(write(file, text), "");
    PickInput.field(job, StackReader.read(job, SegyKeys.open(job, INPUT), notes), 1, notes);
    return notes.warnings();
  }

  @Test
  void anRmsFieldPassesWithNoiseOrAMute() {
    Random random = new Random(3);
    assertThat(warnings("", t -> rms(t) * (1 + 0.01 * random.nextGaussian()))).isEmpty();
    assertThat(warnings("RMS FROM INTERVAL VELOCITY", t -> t < 0.3 ? 0 : rms(t))).isEmpty();
  }

  @Test
  void oneSignOfIntervalVelocityWarns() {
    assertThat(warnings("", RmsFieldCheckTest::layered))
        .singleElement()
        .asString()
        .contains("interval velocity", "jump or fall");
    assertThat(warnings("", t -> 3000 + 600 * Math.sin(6 * t))).hasSize(1);
    assertThat(warnings("Int.vel. (template)", RmsFieldCheckTest::rms))
        .singleElement()
        .asString()
        .contains("Int.vel");
  }

  @Test
  void twoSignsRefuse() {
    refusal(() -> warnings("interval velocity, m/s", RmsFieldCheckTest::layered))
        .hasMessageContainingAll("in.sgy", "no rms field");
  }
}
