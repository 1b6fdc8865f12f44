package org.seisemble.engine.waveform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seisemble.core.RandomStream;
import org.seisemble.engine.reflectivity.Layers;
import org.seisemble.stats.Moments;

class HalfCellsTest {
  private final RandomStream random = new RandomStream(1, 0, "halves");

  private static Layers cells(double... vp) {
    double[] top =
        IntStream.range(0, vp.length).mapToDouble(j -> j == 0 ? 0 : 280 + 20 * j).toArray();
    double[] none = new double[vp.length];
    return new Layers(top, vp, none, none, none, none, 0);
  }

  @Test
  void everyCellKeepsItsTime() {
    Layers cells = BeddedEarth.of(3, 300, 0).beds();

    Layers halves = HalfCells.drawn(cells, random);

    assertThat(halves.count()).isEqualTo(2 * cells.count() - 2);
    assertThat(Arrays.stream(cells.top()).map(halves::time).toArray())
        .containsExactly(cells.times(), within(1e-12));
  }

  @Test
  void timesInsideACellAreUnsureOnlyBesideAStep() {
    Layers cells = cells(1500, 2000, 2000, 2000, 2500, 3000, 3000);
    Moments even = new Moments();
    Moments stepped = new Moments();

    for (int n = 0; n < 500; n++) {
      Layers halves = HalfCells.drawn(cells, random);
      even.add(halves.time(330));
      stepped.add(halves.time(370));
    }

    assertThat(even.deviation()).isCloseTo(0, within(1e-9));
    // A sharp step from 2000 to 3000 m/s in that cell would delay its middle by 1.3 ms.
    assertThat(stepped.mean() - cells.time(370)).isBetween(0.2e-3, 1.3e-3);
    assertThat(stepped.deviation()).isBetween(0.4e-3, 1e-3);
  }
}
