package org.seisemble.engine.well;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WellPathTest {
  private static final double RADIUS = 600;

  @Test
  void threeStationsOnACircleGiveTheWholeArc() {
    double azimuth = Math.toRadians(30);
    WellPath path =
        WellPath.ofSurvey(
            new double[] {0, 250, 800},
            new double[] {0, 250 / RADIUS, 800 / RADIUS},
            new double[] {2, azimuth, azimuth});
    for (double md = 0; md <= 800; md += 12.7) {
      double out = RADIUS * (1 - Math.cos(md / RADIUS));
      assertThat(path.verticalAt(md)).isCloseTo(RADIUS * Math.sin(md / RADIUS), within(1e-3));
      assertThat(path.eastAt(md)).isCloseTo(out * Math.sin(azimuth), within(1e-3));
      assertThat(path.northAt(md)).isCloseTo(out * Math.cos(azimuth), within(1e-3));
    }
  }

  @Test
  void aTurnThroughNorthTakesTheShortWay() {
    double flat = Math.PI / 2;
    WellPath path =
        WellPath.ofSurvey(
            new double[] {0, 0.2 * RADIUS},
            new double[] {flat, flat},
            new double[] {2 * Math.PI - 0.1, 0.1});
    assertThat(path.northAt(0.2 * RADIUS)).isCloseTo(2 * RADIUS * Math.sin(0.1), within(1e-6));
    assertThat(path.eastAt(0.2 * RADIUS)).isCloseTo(0, within(1e-6));
  }

  @Test
  void beyondTheLastStationTheHoleGoesStraightOn() {
    WellPath path =
        WellPath.ofSurvey(
            new double[] {100, 400}, new double[] {0, Math.PI / 3}, new double[] {0, Math.PI});
    assertThat(path.verticalAt(3400) - path.verticalAt(400)).isCloseTo(1500, within(1e-3));
    assertThat(path.northAt(3400) - path.northAt(400))
        .isCloseTo(-1500 * Math.sqrt(3), within(1e-3));
  }

  @Test
  void aHoleThatClimbsAgainReachesNothingBelowItsLanding() {
    WellPath path =
        WellPath.ofSurvey(new double[] {0, 1100}, new double[] {0, 1100 / RADIUS}, new double[2]);
    assertThat(path.landing()).isCloseTo(RADIUS * Math.PI / 2, within(2.0));
    double[] depths = path.measuredAt(new double[] {RADIUS / 2, RADIUS + 1});
    assertThat(depths[0]).isCloseTo(RADIUS * Math.PI / 6, within(1e-3));
    assertThat(depths[1]).isNaN();
  }

  @Test
  void anyHoleIsAsLongAsItsMeasuredDepthAndConvertsBack() {
    Random random = new Random(1);
    double[] stations = IntStream.range(0, 12).mapToDouble(i -> 200.3 * i).toArray();
    for (int trial = 0; trial < 20; trial++) {
      WellPath path =
          WellPath.ofSurvey(
              stations,
              random.doubles(12, 0, 1.2).toArray(),
              random.doubles(12, 0, 6.28).toArray());
      double length = 0;
      for (int md = 1; md <= 2500; md++) {
        double out =
            Math.hypot(
                path.eastAt(md) - path.eastAt(md - 1), path.northAt(md) - path.northAt(md - 1));
        length += Math.hypot(out, path.verticalAt(md) - path.verticalAt(md - 1));
      }
      assertThat(length).isCloseTo(2500, within(0.05));
      double[] depths = random.doubles(20, 0, 2500).toArray();
      assertThat(path.measuredAt(Arrays.stream(depths).map(path::verticalAt).toArray()))
          .containsExactly(depths, within(1e-6));
    }
  }
}
