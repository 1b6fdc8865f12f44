package org.seisemble.survey.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.seisemble.TraceFile.cdp;
import static org.seisemble.TraceFile.ramp;

import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seisemble.TraceFile;
import org.seisemble.core.Axis;
import org.seisemble.io.segy.HeaderField;

class TraceWindowTest {
  @TempDir Path folder;

  @Test
  void tracesWithDifferentDelaysLandOnOneAxisInTheOrderAskedFor() {
    TraceFile file = new TraceFile().add(cdp(1), 0.1, ramp(3)).add(cdp(2), 0.108, ramp(3));
    assertThat(read(file, 0.104, 4, 1, 0))
        .isDeepEqualTo(new float[][] {{0, 1, 2, 3}, {2, 3, 0, 0}});
  }

  @Test
  void aDelayBetweenSamplesIsInterpolated() {
    float[] wave = new float[60];
    for (int i = 0; i < wave.length; i++) {
      wave[i] = (float) Math.sin(0.5 * (i + 0.25));
    }
    float[] read = read(new TraceFile().add(cdp(1), 0.001, wave), 0, 60, 0)[0];
    for (int i = 10; i < 50; i++) {
      assertThat((double) read[i]).isCloseTo(Math.sin(0.5 * i), within(0.01));
    }
  }

  @Test
  void aFewSamplesThatAreNotFiniteBecomeZeroAndMoreKillTheTrace() {
    float[] few = ramp(20);
    few[1] = Float.NaN;
    few[3] = Float.POSITIVE_INFINITY;
    float[] many = few.clone();
    many[9] = Float.NaN;
    float[][] read = read(new TraceFile().add(cdp(1), 0, few).add(cdp(2), 0, many), 0, 20, 0, 1);
    assertThat(read[0]).startsWith(1, 0, 3, 0, 5);
    assertThat(read[1]).containsOnly(0);
  }

  @Test
  void nansOutsideTheWindowDoNoHarm() {
    float[] samples = ramp(20);
    Arrays.fill(samples, 0, 10, Float.NaN);
    assertThat(read(new TraceFile().add(cdp(1), 0, samples), 0.04, 3, 0)[0])
        .containsExactly(11, 12, 13);
  }

  @Test
  void aTraceMarkedDeadIsZero() {
    assertThat(read(new TraceFile().add(cdp(1).with(HeaderField.TRID, 2)), 0, 20, 0)[0])
        .containsOnly(0);
  }

  private float[][] read(TraceFile file, double start, int count, int... traces) {
    Axis time = new Axis(start, TraceFile.INTERVAL, count);
    return new TraceWindow(file.write(folder.resolve("stack.sgy")), time).read(traces);
  }
}
