package org.seisemble.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seisemble.core.RandomStream;
import org.seisemble.numeric.Traces;

class BlindPredictionTest {
  private final RandomStream random = new RandomStream(3, 0, "blind");

  private float[] draw(double deviation, double step) {
    return Traces.narrow(
        Arrays.stream(random.gaussians(20_000))
            .map(z -> step == 0 ? deviation * z : step * Math.rint(deviation * z / step))
            .toArray());
  }

  private BlindPrediction.Score score(double spread, double step) {
    List<float[]> members = Stream.generate(() -> draw(spread, step)).limit(9).toList();
    return BlindPrediction.score(
        List.of(BlindPrediction.of("W", draw(1, step), new float[20_000], members, step)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1, 4})
  void aCalibratedEnsembleScoresEightyPercentOnAnyLevels(double step) {
    assertThat(score(1, step).rankCoverage()).isCloseTo(0.8, within(0.01));
  }

  @Test
  void levelsHideANarrowEnsembleFromCoverageAndNotFromRanks() {
    BlindPrediction.Score score = score(0.5, 1);
    assertThat(score.coverage()).isGreaterThan(0.7);
    assertThat(score.heldBack().band())
        .isIn(HeldBackScore.Band.TOO_NARROW, HeldBackScore.Band.FAR_TOO_NARROW);
    assertThat(score.independent()).isGreaterThan(19_000);
  }
}
