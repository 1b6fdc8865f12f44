package org.seisemble.survey.horizon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.seisemble.core.Axis;
import org.seisemble.io.picks.Horizon;

class HorizonTimesTest {
  private final HorizonTimes times =
      new HorizonTimes(
          List.of(
              new Horizon("dipping", new int[2], new int[] {10, 30}, new double[] {1, 1.2}),
              new Horizon("flat", new int[2], new int[] {20, 40}, new double[] {2, 2})));

  @Test
  void aHorizonIsInterpolatedBetweenItsPointsAndHasNoTimeBeyondThem() {
    assertThat(times.of(0, 0, 15)).isCloseTo(1.05, within(1e-6));
    assertThat(times.of(0, 0, 31)).isNaN();
    assertThat(times.of(0, 1, 15)).isNaN();
    assertThat(times.at(0, 25)).containsExactly(new double[] {1.15, 2}, within(1e-6));
    assertThat(times.at(0, 35)).containsExactly(2);
  }

  @Test
  void dipsRunStraightFromTheSurfaceThroughEachHorizon() {
    assertThat(times.dips(0, 20, 0, 5, new Axis(0, 0.55, 3)))
        .containsExactly(new float[] {0, 0.025f / 0.55f, 0.05f / 0.55f}, within(1e-5f));
  }

  @Test
  void interfacesCountAtTheirOwnCmpAlone() {
    Horizon points =
        new Horizon("", new int[] {1, 1, 1, 2}, new int[] {4, 6, 6, 6}, new double[] {1, 2, 3, 4});
    assertThat(points.timesAt(1, 6)).containsExactly(2.0, 3.0);
    assertThat(points.timesAt(1, 5)).isEmpty();
    assertThat(points.timesAt(3, 6)).isEmpty();
  }
}
