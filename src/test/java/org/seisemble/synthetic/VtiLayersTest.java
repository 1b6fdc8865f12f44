package org.seisemble.synthetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class VtiLayersTest {
  private static final VtiLayers TWO =
      new VtiLayers(
          new double[] {0.4, 1},
          new double[] {1500, 3000},
          new double[] {1500, 3000},
          new double[2]);

  private static VtiLayers shale(double eta) {
    return new VtiLayers(
        new double[] {1}, new double[] {2000}, new double[] {2200}, new double[] {eta});
  }

  private static double time(VtiLayers layers, int reflector, int bounces, double offset) {
    return layers.rays(reflector, bounces, offset)[0].time();
  }

  @Test
  void anEllipticalLayerAndItsMultiplesGiveHyperbolas() {
    double[] offsets = {-3000, -25, 0, 400, 9000};
    for (int bounces = 0; bounces < 3; bounces++) {
      VtiLayers.Ray[] rays = shale(0).rays(0, bounces, offsets);
      for (int k = 0; k < offsets.length; k++) {
        assertThat(rays[k].time())
            .isCloseTo(Math.hypot(1 + bounces, offsets[k] / 2200), within(1e-7));
      }
    }
  }

  @Test
  void primariesAndPegLegsObeySnellsLaw() {
    for (int bounces = 0; bounces < 3; bounces++) {
      for (double degrees : new double[] {5, 30, 60, 85}) {
        double below = Math.toRadians(degrees);
        double above = Math.asin(Math.sin(below) / 2);
        double water = 600.0 * (1 + bounces);
        VtiLayers.Ray ray =
            TWO.rays(1, bounces, water * Math.tan(above) + 1800 * Math.tan(below))[0];
        assertThat(ray.time())
            .isCloseTo(water / 1500 / Math.cos(above) + 0.6 / Math.cos(below), within(1e-7));
        assertThat(3000 * ray.slowness()).isCloseTo(Math.sin(below), within(1e-4));
      }
    }
  }

  @Test
  void etaGivesTheQuarticTermNearbyAndTheHorizontalVelocityFarAway() {
    VtiLayers shale = shale(0.15);
    double near = time(shale, 0, 0, 110);
    assertThat((near * near - 1 - 0.05 * 0.05) / Math.pow(0.05, 4))
        .isCloseTo(-2 * 0.15, within(0.005));
    assertThat(1e6 / time(shale, 0, 0, 1e6)).isCloseTo(2200 * Math.sqrt(1.3), within(0.1));
  }

  @Test
  void timesFollowTheGroupVelocityOfTheChristoffelEquation() {
    double eta = 0.15;
    double delta = (1.1 * 1.1 - 1) / 2;
    double epsilon = delta + eta * (1 + 2 * delta);
    DoubleUnaryOperator phaseVelocity =
        angle -> {
          double sum = 1 + 2 * epsilon * Math.pow(Math.sin(angle), 2);
          double root =
              Math.sqrt(sum * sum - 2 * (epsilon - delta) * Math.pow(Math.sin(2 * angle), 2));
          return 2000 * Math.sqrt((sum + root) / 2);
        };
    for (double angle = 0.1; angle < 1.3; angle += 0.2) {
      double velocity = phaseVelocity.applyAsDouble(angle);
      double turn =
          (phaseVelocity.applyAsDouble(angle + 1e-5) - phaseVelocity.applyAsDouble(angle - 1e-5))
              / 2e-5;
      double time = 2000 / (velocity * Math.cos(angle) - turn * Math.sin(angle));
      double offset = time * (velocity * Math.sin(angle) + turn * Math.cos(angle));
      assertThat(time(shale(eta), 0, 0, offset)).isCloseTo(time, within(1e-6));
    }
  }

  @Test
  void depthsUseTheVerticalVelocityAndShortOffsetsTheNmoVelocity() {
    assertThat(TWO.depth(0.2)).isCloseTo(150, within(1e-9));
    assertThat(TWO.depth(1.2)).isCloseTo(1500, within(1e-9));
    assertThat(shale(0.1).depth(1)).isCloseTo(1000, within(1e-9));
    assertThat(shale(0.1).rmsVelocity(1)).isCloseTo(2200, within(1e-9));
    assertThat(time(TWO, 1, 0, 50)).isCloseTo(Math.hypot(1, 50 / TWO.rmsVelocity(1)), within(1e-7));
  }
}
