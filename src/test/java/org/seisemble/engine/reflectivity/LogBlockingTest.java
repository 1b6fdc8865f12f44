package org.seisemble.engine.reflectivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class LogBlockingTest {
  @Test
  void aLayerKeepsItsTimeAndAMissingDensityFollowsGardner() {
    double[] depth = {355, 405, 455, 505};
    double[] slowness = {1 / 2000.0, 1 / 3000.0, 1 / 4096.0, 1 / 4096.0};
    double[] density = {2000, 2200, Double.NaN, Double.NaN};
    Layers layers = new LogBlocking(300, 30, 100).layers(depth, slowness, density, 0);
    assertThat(layers.top()).containsExactly(0, 300, 400);
    assertThat(layers.vp()).containsExactly(new double[] {1500, 2400, 4096}, within(0.01));
    assertThat(layers.density()).containsExactly(new double[] {1000, 2100, 2480}, within(0.01));
    assertThat(layers.vs()[1]).isCloseTo((2400 - 1360) / 1.16, within(0.01));
  }
}
