package org.seisemble.engine.waveform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seisemble.engine.kalman.VelocityProfile;
import org.seisemble.engine.reflectivity.Layers;

class PoolTest {
  private static final Layers REPORT = earth(2000, 2000);

  private static Layers earth(double upper, double lower) {
    double[] none = new double[3];
    return new Layers(
        new double[] {0, 300, 400}, new double[] {1500, upper, lower}, none, none, none, none, 0);
  }

  private static Solution solution(double level, double lower) {
    float[][] members =
        IntStream.rangeClosed(-10, 10)
            .mapToObj(k -> VelocityProfile.row(earth(2000 + k, lower + k), REPORT))
            .toArray(float[][]::new);
    return new Solution(
        new VelocityProfile.Quality(1, 0.9, 1),
        new Solution.Nuisances(300, 1500, 5, 5, 1, 1, 1, 0, 0),
        level,
        10,
        1,
        new Guide(1, new double[0]),
        members);
  }

  @Test
  void ensemblesThatFitAlikeSpanTheirAnswersAndAWorseOneIsLeftOut() {
    Pool pool =
        new Pool(
            List.of(
                solution(0.5, 4000), solution(0.02, 2600), solution(0, 2400), solution(0.01, 2500)),
            false);
    assertThat(IntStream.range(0, 4).filter(pool::counts)).containsExactly(1, 2, 3);
    VelocityProfile vp = pool.profile(REPORT);
    assertThat(vp.mean()).containsExactly(new double[] {2000, 2500}, within(0.01));
    // Three answers of deviation 100 leave a fourth 100 sqrt(4 / 3) from their mean.
    assertThat(vp.std()[1]).isCloseTo(100 * Math.sqrt(4 / 3.0), within(1.5));
    assertThat(vp.std()[0]).isCloseTo(Math.sqrt(110 / 3.0), within(0.1));
    assertThat(vp.trusted()).isEqualTo(400);
  }

  @Test
  void theBestNeverStandsAloneAmongMany() {
    Pool pool =
        new Pool(
            List.of(solution(0, 2400), solution(1, 2401), solution(2, 3000), solution(3, 3000)),
            false);
    assertThat(IntStream.range(0, 4).filter(pool::counts)).containsExactly(0, 1);
    assertThat(pool.profile(REPORT).trusted()).isInfinite();
  }

  @Test
  void allCountWhereNothingShowsTheWavelet() {
    Pool pool = new Pool(List.of(solution(0, 2400), solution(1, 2400), solution(2, 3000)), true);

    assertThat(pool.profile(REPORT).mean()[1]).isCloseTo(2600, within(0.01));
  }
}
