package org.seisemble.engine.kalman;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seisemble.engine.reflectivity.Layers;
import org.seisemble.stats.HeldBackScore;

class VelocityProfileTest {
  private static final int LAYERS = 20;

  /** Members from 1901 to 2099 m/s in every layer, so P10-P90 is 1920 to 2080. */
  private final VelocityProfile profile =
      VelocityProfile.of(
          IntStream.rangeClosed(1901, 2099)
              .mapToObj(vp -> VelocityProfile.row(earth(0, j -> vp), earth(0, j -> 2300)))
              .toArray(float[][]::new),
          new VelocityProfile.Quality(1, 1, 1),
          Double.POSITIVE_INFINITY);

  private static Layers earth(double seabed, IntToDoubleFunction vp) {
    double[] none = new double[LAYERS + 1];
    double[] top =
        IntStream.rangeClosed(0, LAYERS).mapToDouble(j -> j == 0 ? 0 : seabed + 100 * j).toArray();
    return new Layers(
        top, IntStream.rangeClosed(0, LAYERS).mapToDouble(vp).toArray(), none, none, none, none, 0);
  }

  private HeldBackScore score(IntToDoubleFunction well) {
    return profile.score(earth(0, j -> 2300), earth(0, well)).orElseThrow();
  }

  @Test
  void theStatisticsAreThoseOfTheMembers() {
    assertThat(
            new double[] {
              profile.p025()[0],
              profile.p10()[0],
              profile.mean()[0],
              profile.p90()[0],
              profile.p975()[0]
            })
        .containsExactly(new double[] {1905, 1920, 2000, 2080, 2095}, within(1e-3));
  }

  @Test
  void errorsThatAlternateAreWorthOneValueALayer() {
    HeldBackScore score = score(j -> 2000 + (j % 2 == 0 ? 1 : -1) * (j <= 4 ? 100 : 50));
    assertThat(score.independent()).isEqualTo(LAYERS);
    assertThat(score.coverage()).isEqualTo(0.8);
    assertThat(score.error()).isCloseTo(Math.sqrt(4000), within(1e-2));
    assertThat(score.plainError()).isCloseTo(Math.sqrt(4000 + 300 * 300), within(1e-2));
  }

  @Test
  void anErrorThatAllLayersShareIsWorthOneValue() {
    assertThat(score(j -> 2050).independent()).isEqualTo(1);
  }

  @Test
  void aWellBelowAllLayersGivesNoScore() {
    assertThat(profile.score(earth(0, j -> 2300), earth(5000, j -> 2000))).isEmpty();
  }
}
