package org.seisemble.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Size;

class MomentsTest {
  @Property(seed = "31", tries = 200)
  void mergedPartsGiveTheTwoPassMomentsOfTheWhole(
      @ForAll @Size(max = 20) List<@DoubleRange(min = -100, max = 100) Double> some,
      @ForAll @Size(min = 2, max = 20) List<@DoubleRange(min = 0, max = 500) Double> others) {
    List<Double> all = Stream.concat(some.stream(), others.stream()).toList();
    double mean = all.stream().mapToDouble(x -> x).sum() / all.size();
    double squares = all.stream().mapToDouble(x -> (x - mean) * (x - mean)).sum();
    Moments merged = new Moments();
    for (List<Double> part : List.of(some, List.<Double>of(), others)) {
      Moments moments = new Moments();
      part.forEach(moments::add);
      merged.merge(moments);
    }
    assertThat(merged.count()).isEqualTo(all.size());
    assertThat(merged.mean()).isCloseTo(mean, within(1e-10));
    assertThat(merged.variance()).isCloseTo(squares / (all.size() - 1), within(1e-8));
  }

  @Example
  void aHugeMeanLeavesTheVarianceIntact() {
    Moments low = new Moments();
    Moments high = new Moments();
    for (int n = 1; n <= 50; n++) {
      low.add(1e12 + n);
      high.add(1e12 + 50 + n);
    }
    low.merge(high);
    assertThat(low.mean()).isEqualTo(1e12 + 50.5);
    assertThat(low.variance()).isCloseTo(100 * 101 / 12.0, within(1e-6));
  }

  @Example
  void fewerThanTwoValuesHaveNoSpread() {
    assertThat(new Moments().rms()).isZero();
    assertThat(new Moments().variance()).isZero();
    assertThat(Moments.of(new float[] {7}).deviation()).isZero();
  }

  @Example
  void theRootMeanSquareCountsTheMean() {
    assertThat(Moments.of(new float[] {1, 7}).rms()).isEqualTo(5);
  }
}
