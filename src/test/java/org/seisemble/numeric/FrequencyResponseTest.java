package org.seisemble.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.seisemble.core.RandomStream;
import org.seisemble.core.Wavelet;

class FrequencyResponseTest {
  private static final Wavelet RICKER = Wavelet.ricker(30, 0.004);

  @Test
  void aDelayOfWholeSamplesMovesTheTaps() {
    Wavelet moved = FrequencyResponse.of(RICKER, 256).turned(0, 3).filter(40);
    for (int lag = -12; lag <= 12; lag++) {
      assertThat(moved.at(lag + 3)).isCloseTo(RICKER.at(lag), within(1e-6));
    }
  }

  @Test
  void powerIsThatOfTheDirectSum() {
    assertThat(FrequencyResponse.of(RICKER, 256).power().at(Math.PI / 4))
        .isCloseTo(new Convolution(RICKER, 1).power(Math.PI / 4), within(1e-9));
  }

  @Test
  void theMeanPowerOfNoiseIsItsVarianceWhateverIsMissing() {
    RandomStream random = new RandomStream(1, 0, "noise");
    List<float[]> traces =
        Stream.generate(() -> Traces.times(Traces.narrow(random.gaussians(200)), 3))
            .limit(200)
            .toList();
    traces.forEach(trace -> Arrays.fill(trace, 20, 90, Float.NaN));
    Spectrum power = Spectrum.power(traces, 256);
    assertThat(power.mean()).isCloseTo(9, within(0.3));
    assertThat(power.independentShare()).isGreaterThan(0.98);
  }
}
