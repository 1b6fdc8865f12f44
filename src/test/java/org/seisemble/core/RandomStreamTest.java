package org.seisemble.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;

class RandomStreamTest {
  private static final int DRAWS = 20_000;

  @Test
  void theFirstValuesNeverChangeSinceStoredResultsDependOnThem() {
    RandomStream stream = new RandomStream(1, 0, "gibbs");
    assertThat(stream.nextLong()).isEqualTo(124600490409253273L);
    assertThat(stream.nextInt(1000)).isEqualTo(697);
    assertThat(stream.nextDouble()).isEqualTo(0.10147832671297818);
    assertThat(stream.nextGaussian()).isEqualTo(1.1811752882076707);
    float[] uniform = new float[3];
    stream.fill(uniform);
    assertThat(uniform).containsExactly(0.8600665f, 0.68292814f, 0.41360933f);
  }

  @Test
  void noTwoCombinationsOfSeedMemberAndPurposeStartAlike() {
    Set<Long> starts = new HashSet<>();
    for (int seed = -10; seed < 10; seed++) {
      for (int member = 0; member < 100; member++) {
        for (String purpose : List.of("", "a", "b", "ab", "ba")) {
          starts.add(new RandomStream(seed, member, purpose).nextLong());
        }
      }
    }
    assertThat(starts).hasSize(20 * 100 * 5);
  }

  @Test
  void theNextSeedMemberOrPurposeIsUncorrelated() {
    double[] base = normals(new RandomStream(1, 0, "a"));
    for (RandomStream other :
        List.of(
            new RandomStream(2, 0, "a"),
            new RandomStream(1, 1, "a"),
            new RandomStream(1, 0, "b"))) {
      assertUncorrelated(base, normals(other));
    }
  }

  @Test
  void normalNumbersHaveMeanZeroAndVarianceOne() {
    double[] normals = normals(new RandomStream(4, 2, "noise"));
    assertThat(StatUtils.mean(normals)).isCloseTo(0, within(0.03));
    assertThat(StatUtils.variance(normals)).isCloseTo(1, within(0.04));
  }

  @Test
  void aFilledArrayHoldsIndependentUniformNumbersThatAvoidZeroAndOne() {
    RandomStream stream = new RandomStream(9, 3, "fill");
    double[][] places = new double[3][DRAWS];
    for (int n = 0; n < DRAWS; n++) {
      float[] uniform = new float[3];
      stream.fill(uniform);
      for (int place = 0; place < 3; place++) {
        places[place][n] = uniform[place];
      }
    }
    for (int place = 0; place < 3; place++) {
      assertThat(StatUtils.min(places[place])).isPositive();
      assertThat(StatUtils.max(places[place])).isLessThan(1);
      assertThat(StatUtils.mean(places[place])).isCloseTo(0.5, within(0.01));
      assertThat(StatUtils.variance(places[place])).isCloseTo(1 / 12.0, within(0.003));
      assertUncorrelated(places[place], places[(place + 1) % 3]);
    }
  }

  private static double[] normals(RandomStream stream) {
    return DoubleStream.generate(stream::nextGaussian).limit(DRAWS).toArray();
  }

  private static void assertUncorrelated(double[] a, double[] b) {
    assertThat(new PearsonsCorrelation().correlation(a, b))
        .isCloseTo(0, within(4 / Math.sqrt(DRAWS)));
  }
}
