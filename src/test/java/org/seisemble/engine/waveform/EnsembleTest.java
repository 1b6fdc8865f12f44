package org.seisemble.engine.waveform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seisemble.core.RandomStream;
import org.seisemble.engine.kalman.VelocityProfile;
import org.seisemble.engine.reflectivity.Layers;
import org.seisemble.numeric.Traces;

class EnsembleTest {
  private static final BeddedEarth EARTH = BeddedEarth.of(1, 300, 0.02);

  private static Pool pool(Recording recording) {
    return new Pool(
        IntStream.range(0, 2)
            .mapToObj(e -> new Ensemble(recording, e, 100, 1).invert(Optional.empty()).solution())
            .toList(),
        recording.blind());
  }

  private static void assertBeatsTheTrendHonestly(VelocityProfile vp) {
    double[] truth = EARTH.beds().averaged(EARTH.trend());

    assertThat(EARTH.error(vp.mean(), 5))
        .isLessThan(0.5 * EARTH.error(EARTH.trend().averaged(EARTH.trend()), 5));
    assertThat(
            Traces.rms(
                IntStream.range(0, 6)
                    .mapToDouble(j -> (vp.mean()[j] - truth[j]) / vp.std()[j])
                    .toArray()))
        .isBetween(0.3, 2.5);
    assertThat(vp.time()[4]).isCloseTo(EARTH.beds().time(700), within(3 * vp.timeStd()[4]));
  }

  @Test
  void bedsThatTheJobDoesNotKnowAreFound() {
    Pool pool = pool(EARTH.recording(EARTH.trend(), true));
    assertBeatsTheTrendHonestly(pool.profile(EARTH.trend()));
    assertThat(pool.heldBack().orElseThrow()).isGreaterThan(0.99);
  }

  @Test
  void soAreAGainUnevenChannelsAndTheWavelet() {
    double[] channels = new RandomStream(1, 0, "channels").gaussians(20);
    BeddedEarth archived =
        EARTH.changed(
            (x, i, value) -> {
              double t = BeddedEarth.TIME.at(i);
              return t < 0.3 + x * 80 / 2000.0
                  ? 0
                  : -4e4 * value * Math.pow(t, 1.5) * Math.exp(0.1 * channels[x]);
            });
    Pool pool = pool(archived.recording(EARTH.trend(), false));
    assertBeatsTheTrendHonestly(pool.profile(EARTH.trend()));
    Solution.Nuisances found = pool.solutions().get(pool.ranked().get(0)).nuisances();
    assertThat(found.gainPower()).isCloseTo(1.5, within(0.3));
    assertThat(found.channels()).isCloseTo(0.1, within(0.04));
    // Both fit to the noise, whichever channels they held back.
    assertThat(pool.solutions().get(0).level())
        .isCloseTo(pool.solutions().get(1).level(), within(0.05));
  }

  /** Returns a gained gather with its seabed muted and a share of its multiples left. */
  private static Pool processed(double multiples) {
    BeddedEarth earth =
        BeddedEarth.of(1, 100, 0)
            .withoutMultiples(multiples, 0.002)
            .changed(
                (x, i, value) -> {
                  double t = BeddedEarth.TIME.at(i);
                  return t < 0.16 + Math.hypot(0.25, (x + 1) * 80 / 1400.0)
                      ? 0
                      : 4e4 * value * t * t;
                });
    return pool(earth.recording(earth.trend(), false, false));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5})
  void underAMutedSeabedTheMultiplesLeftAreFoundAndQDoesNotRunOff(double multiples) {
    Pool pool = processed(multiples);

    Solution.Nuisances found = pool.solutions().get(pool.ranked().get(0)).nuisances();
    assertThat(found.surface()).isCloseTo(multiples, within(0.15));
    // The most probable earth alone has over twice the true Q, which lets its contrasts be weaker.
    assertThat(found.qFactor()).isBetween(0.5, 1.5);
  }

  @Test
  void noiseAloneGivesThePriorBack() {
    RandomStream random = new RandomStream(2, 0, "nothing");
    Recording recording =
        EARTH.changed((x, i, value) -> random.nextGaussian()).recording(EARTH.trend(), false);
    VelocityProfile vp =
        new Pool(
                List.of(new Ensemble(recording, 0, 400, 1).invert(Optional.empty()).solution()),
                false)
            .profile(EARTH.trend());
    assertThat(vp.trusted()).isEqualTo(300);
    for (int j = 0; j < 6; j++) {
      assertThat(vp.mean()[j]).isCloseTo(EARTH.trend().vp()[j + 1], within(40.0));
      assertThat(vp.std()[j] / vp.mean()[j] / recording.deviations()[j]).isBetween(0.75, 1.15);
    }
  }

  @Test
  void onlyLayersWithTheRightShearAndDensityAreAdequate() {
    Layers exact = EARTH.trend();
    Layers scattered =
        new Layers(
            exact.top(),
            exact.vp(),
            Traces.times(exact.vs(), new double[] {1, 1.04, 0.95, 1, 1.05, 0.97, 1}),
            Traces.times(exact.density(), new double[] {1, 1, 1.02, 0.98, 1, 1.02, 1}),
            exact.qp(),
            exact.qs(),
            0);
    assertThat(Adequacy.holds(EARTH.recorded(exact, 0.03).recording(exact, true))).isTrue();
    assertThat(Adequacy.holds(EARTH.recorded(scattered, 0.03).recording(exact, true))).isFalse();
  }
}
