package org.seisemble.engine.waveform;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seisemble.engine.reflectivity.Layers;

class OnsetsTest {
  @Test
  void anOnsetIsJustBeforeTheFirstTracedReflectionFromThereOrDeeper() {
    Layers beds = BeddedEarth.of(3, 300, 0).beds();
    double[] offsets = {0, 400, 3000};
    double[][] onsets = Onsets.of(beds, offsets);
    for (int x = 0; x < offsets.length; x++) {
      for (int j = 1; j < beds.count(); j++) {
        double offset = offsets[x];
        double traced =
            IntStream.range(j, beds.count())
                .mapToDouble(k -> beds.reflectionTime(k, offset))
                .min()
                .orElseThrow();
        assertThat(onsets[x][j]).isBetween(traced - 0.02, traced + 1e-6);
      }
    }
  }
}
