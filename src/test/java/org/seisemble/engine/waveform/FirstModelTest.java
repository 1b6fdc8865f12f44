package org.seisemble.engine.waveform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seisemble.core.Axis;
import org.seisemble.engine.reflectivity.Layers;
import org.seisemble.numeric.Traces;

class FirstModelTest {
  private static final Axis TIME = new Axis(0, 0.004, 600);
  private static final double SEABED = 0.4;

  /** Scans a hyperbola every 0.15 s under the seabed, in sediments of one velocity. */
  private static FirstModel.Found under(double velocity) {
    float[] offsets =
        Traces.narrow(IntStream.rangeClosed(1, 40).mapToDouble(x -> 40 * x).toArray());
    float[][] gather = new float[offsets.length][TIME.count()];
    for (double zero = SEABED + 0.15; zero < TIME.last(); zero += 0.15) {
      double rms = Math.sqrt((1500 * 1500 * SEABED + velocity * velocity * (zero - SEABED)) / zero);
      for (int x = 0; x < offsets.length; x++) {
        for (int i = 0; i < TIME.count(); i++) {
          double phase =
              Math.pow(Math.PI * 20 * (TIME.at(i) - Math.hypot(zero, offsets[x] / rms)), 2);
          gather[x][i] += (float) ((1 - 2 * phase) * Math.exp(-phase));
        }
      }
    }
    return new FirstModel(new SeabedScan.Pick(SEABED, 0), true, 100, 1)
        .find(gather, offsets, TIME, 0);
  }

  @Test
  void theMoveoutOfPrimariesIsKept() {
    FirstModel.Found found = under(3000);
    assertThat(found.usualFrom()).isEmpty();
    assertThat(found.layers().vp()[12]).isCloseTo(3000, withinPercentage(5));
  }

  @Test
  void moveoutAsSlowAsMultiplesGivesWayToCompaction() {
    FirstModel.Found found = under(1600);
    assertThat(found.usualFrom().orElseThrow()).isBetween(SEABED, 0.9);
    Layers layers = found.layers();
    assertThat(layers.vp()[layers.at(1900)]).isBetween(2500.0, 2900.0);
  }
}
