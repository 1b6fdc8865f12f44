package org.seisemble.engine.kalman;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seisemble.core.RandomStream;
import org.seisemble.numeric.Traces;

class AlongLineTest {
  private static final int CMPS = 60;

  private static VelocityProfile profile(double mean) {
    float[][] rows =
        IntStream.of(-20, 0, 20)
            .mapToObj(k -> new float[] {300, 0.4f, (float) mean + k})
            .toArray(float[][]::new);
    return VelocityProfile.of(rows, new VelocityProfile.Quality(1, 1, 1), 0);
  }

  private static List<VelocityProfile> smoothed(IntToDoubleFunction vp) {
    return AlongLine.smooth(
        IntStream.range(0, CMPS).mapToObj(c -> profile(vp.applyAsDouble(c))).toList(),
        IntStream.range(0, CMPS).toArray());
  }

  @Test
  void neighboursTakeNoiseOutOfTheMeansAndLeaveTheBandsTheirWidth() {
    double[] noise = new RandomStream(1, 0, "line").gaussians(CMPS);
    List<VelocityProfile> line = smoothed(c -> 2000 + c + 20 * noise[c]);
    assertThat(
            Traces.rms(
                IntStream.range(0, CMPS)
                    .mapToDouble(c -> line.get(c).mean()[0] - 2000 - c)
                    .toArray()))
        .isLessThan(0.6 * 20 * Traces.rms(noise));
    assertThat(line.get(9).p90()[0] - line.get(9).p10()[0])
        .isCloseTo(profile(0).p90()[0] - profile(0).p10()[0], within(1e-2));
  }

  @Test
  void aFaultSurvives() {
    List<VelocityProfile> line = smoothed(c -> c < 30 ? 2000 : 2400);
    assertThat(line.get(30).mean()[0] - line.get(29).mean()[0]).isGreaterThan(359);
  }
}
