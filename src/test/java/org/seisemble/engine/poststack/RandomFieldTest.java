package org.seisemble.engine.poststack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seisemble.core.RandomStream;
import org.seisemble.numeric.Spectrum;
import org.seisemble.stats.Moments;

class RandomFieldTest {
  @ParameterizedTest
  @CsvSource({"0, 0, 0", "0, 0, 3", "24, 0, 0", "0, 24, 0", "60, 80, 2"})
  void theCovarianceIsThatOfTheSpectraInEveryDirection(double x, double y, int lag) {
    List<Spectrum> spectra = WellKrigingTest.spectra();
    double[] all = spectra.get(0).map(any -> 1).values();
    Moments products = new Moments();
    for (int member = 0; member < 400; member++) {
      RandomField field =
          new RandomField(
              spectra, (range, along, across) -> all, new RandomStream(7, member, "field"));
      float[] here = field.at(1000, -500);
      float[] there = field.at(1000 + x, y - 500);
      IntStream.range(lag, here.length).forEach(k -> products.add(here[k] * there[k - lag]));
    }
    assertThat(products.mean())
        .isCloseTo(WellKrigingTest.covariance(Math.hypot(x, y), lag), within(0.05));
  }
}
