package org.seisemble.engine.well;

import static java.lang.Float.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seisemble.core.Axis;

class ResamplingTest {
  private static final Axis AXIS = new Axis(1.1, 0.004, 6);

  @Test
  void aLogOnTheSamplesComesBackAsItIs() {
    assertThat(resample(new double[] {4, 8, 12, 16}, 3, 1, Double.NaN, 5))
        .isEqualTo(new float[] {NaN, 3, 1, NaN, 5, NaN});
  }

  @Test
  void aFineLogIsAveragedAndCutToTheAxis() {
    double[] milliseconds = IntStream.range(-10, 40).asDoubleStream().toArray();
    assertThat(resample(milliseconds, milliseconds))
        .containsExactly(new float[] {1.5f, 5.5f, 9.5f, 13.5f, 17.5f, 21.5f}, within(1e-5f));
  }

  @Test
  void eachValueOfACoarseLogHoldsUntilTheNext() {
    assertThat(resample(new double[] {0, 8, 16}, 1, 2, 3)).containsExactly(1, 1, 2, 2, 3, 3);
  }

  @Test
  void layerTopsLeaveNoGapsAndShareTheSampleThatTheyCut() {
    assertThat(resample(new double[] {-2, 1, 4, 20}, 100, 200, 300, 400))
        .containsExactly(new float[] {175, 300, 300, 300, 300, 400}, within(1e-3f));
  }

  @Test
  void rowsMissingFromAnEvenLogAreAGap() {
    double[] milliseconds = {0, 2, 4, 6, 16, 18, 20, 22};
    assertThat(resample(milliseconds, 1, 1, 2, 2, 3, 3, 4, 4))
        .isEqualTo(new float[] {1, 2, NaN, NaN, 3, 4});
  }

  @Test
  void aSampleThatIsUnderHalfCoveredIsUnknown() {
    assertThat(resample(new double[] {3, 4, 5, 6, 7, 8, 9, 10}, 7, 7, 7, 7, 7, 7, 7, 7))
        .isEqualTo(new float[] {NaN, 7, 7, NaN, NaN, NaN});
  }

  @Test
  void aSampleThatIsExactlyHalfCoveredIsKnownWhereverItLies() {
    for (int sample = 0; sample < AXIS.count(); sample++) {
      for (int start = 4 * sample; start <= 4 * sample + 2; start++) {
        assertThat(resample(new double[] {start, start + 1}, 7, 7)[sample]).isEqualTo(7);
      }
    }
  }

  @Test
  void aLoneRowFillsOneSample() {
    assertThat(resample(new double[] {8}, 9)).isEqualTo(new float[] {NaN, NaN, 9, NaN, NaN, NaN});
  }

  /** Resamples rows whose times are given from the axis's start. */
  private static float[] resample(double[] milliseconds, double... values) {
    return Resampling.ofRows(
        Arrays.stream(milliseconds).map(ms -> (1100 + ms) / 1000).toArray(), values, AXIS);
  }
}
