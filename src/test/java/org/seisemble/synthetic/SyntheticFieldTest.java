package org.seisemble.synthetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.seisemble.core.RandomStream;

class SyntheticFieldTest {
  @Test
  void channelsLieBetweenTheSecondAndThirdHorizonsAndNoWellMeetsThem() {
    for (SyntheticField field : List.of(SyntheticField.LINE, SyntheticField.VOLUME)) {
      FaciesEarth earth = field.earth(11);
      for (FieldWell well : field.wells()) {
        assertThat(well.drill(earth, field.time().last())).noneMatch(FieldWell.Metre::channel);
      }
      FaciesEarth.Column middle = earth.column(12.5 * field.crosslines(), 0);
      double[] times =
          DoubleStream.iterate(1, t -> t < 2.4, t -> t + 0.001).filter(middle::inChannel).toArray();
      assertThat(times).hasSizeGreaterThan(10);
      assertThat(times[0]).isGreaterThan(middle.horizon(1));
      assertThat(times[times.length - 1]).isLessThan(middle.horizon(2));
    }
  }

  @Test
  void lateralCorrelationIsExponentialAndTheSameInEveryDirection() {
    RandomStream random = new RandomStream(11, 0, "test");
    double[] here = LateralNoise.waves(0, 0);
    double[] ahead = LateralNoise.waves(500, 0);
    double[] aside = LateralNoise.waves(0, 500);
    double[] products = new double[3];
    int draws = 3000;
    for (int k = 0; k < draws; k++) {
      LateralNoise field = new LateralNoise(random, 1000);
      products[0] += field.at(here) * field.at(here) / draws;
      products[1] += field.at(here) * field.at(ahead) / draws;
      products[2] += field.at(here) * field.at(aside) / draws;
    }
    double expected = StrictMath.exp(-0.5);
    assertThat(products).containsExactly(new double[] {1, expected, expected}, within(0.07));
  }
}
