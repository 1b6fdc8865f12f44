package org.seisemble.engine.kalman;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class SchemeTest {
  @Test
  void aWildOrEmptyForecastIsDropped() {
    float[][] screened = Scheme.screened(List.of(new float[][] {{1}, {2}, {1e12f}, {0}, {-1}}));
    assertThat(Arrays.stream(screened).map(row -> row.length)).containsExactly(1, 1, 0, 0, 1);
  }

  @Test
  void aPackedStateLosesNoDigit() {
    Scores scores = new Scores(0.1, 0.2, 0.3, Math.sqrt(2));
    Scheme.Entry entry = new Scheme.Entry(0.7, 1.1, 50, 900, 1234.5, scores, Scheme.Fate.INFLATED);
    double[][] rows = {{Math.PI, -Math.E}, {1e9 / 7, 0}};
    Scheme.State state =
        new Scheme.State(7, true, new double[] {3, 0.1}, rows, 1e-5 / 3, List.of(entry));
    PackedState packed = PackedState.of(state, 2);
    assertThat(packed.state()).usingRecursiveComparison().isEqualTo(state);
    assertThat(packed.failed()).isEqualTo(2);
  }
}
