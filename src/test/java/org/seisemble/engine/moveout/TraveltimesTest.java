package org.seisemble.engine.moveout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seisemble.numeric.Traces;
import org.seisemble.synthetic.VtiLayers;

class TraveltimesTest {
  private static final float[] OFFSETS = {0, 300, 800, 1400, 2000};

  private static LayeredEarth earth(double eta) {
    return new LayeredEarth(
        new double[] {0.4, 1, 1.7},
        new double[] {1500, 2200, 3100},
        new double[] {0, eta, eta / 2});
  }

  @Test
  void oneVelocityGivesHyperbolasAndASlabLengthensThem() {
    LayeredEarth plain = earth(0).with(new double[] {2000, 2000, 2000});
    Traveltimes times = new Traveltimes(plain, OFFSETS, Traveltimes.Slab.NONE);
    Traveltimes below = new Traveltimes(plain, OFFSETS, new Traveltimes.Slab(-0.1, 2000, -0.1));
    for (int x = 0; x < OFFSETS.length; x++) {
      assertThat(times.time(5, x)).isCloseTo(Math.hypot(1.7, OFFSETS[x] / 2000), within(1e-5));
      assertThat(below.time(5, x))
          .isCloseTo(Math.hypot(1.6, OFFSETS[x] / 2000) + 0.1, within(1e-5));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.15})
  void timesAreThoseOfTheIndependentTracer(double eta) {
    LayeredEarth earth = earth(eta);
    var truth =
        new VtiLayers(earth.bases(), earth.velocities(), earth.velocities(), earth.etas())
            .rays(2, 0, Traces.widen(OFFSETS));
    Traveltimes times = new Traveltimes(earth, OFFSETS, Traveltimes.Slab.NONE);
    for (int x = 0; x < OFFSETS.length; x++) {
      assertThat(times.time(5, x)).isCloseTo(truth[x].time(), within(2e-5));
    }
  }

  @Test
  void derivativesAreThoseOfFiniteDifferences() {
    LayeredEarth earth = earth(0.1);
    double[] byVelocity = new double[3];
    double[] byEta = new double[3];
    new Traveltimes(earth, OFFSETS, Traveltimes.Slab.NONE)
        .addDerivatives(5, new float[] {0, -1, 0, 0, 2}, byVelocity, byEta);
    for (int j = 0; j < 3; j++) {
      assertThat(byVelocity[j])
          .isCloseTo(
              (sum(earth, j, 0.01, 0) - sum(earth, j, -0.01, 0)) / 0.02, withinPercentage(1));
      assertThat(byEta[j])
          .isCloseTo(
              (sum(earth, j, 0, 0.02) - sum(earth, j, 0, -0.02)) / 0.04, withinPercentage(3));
    }
  }

  private static double sum(LayeredEarth earth, int layer, double log, double eta) {
    LayeredEarth other =
        new LayeredEarth(earth.bases(), earth.velocities().clone(), earth.etas().clone());
    other.velocities()[layer] *= Math.exp(log);
    other.etas()[layer] += eta;
    Traveltimes times = new Traveltimes(other, OFFSETS, Traveltimes.Slab.NONE);
    return 2 * times.time(5, 4) - times.time(5, 1);
  }
}
