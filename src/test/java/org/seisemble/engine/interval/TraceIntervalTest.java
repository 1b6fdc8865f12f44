package org.seisemble.engine.interval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seisemble.core.RandomStream;
import org.seisemble.engine.interval.TraceInterval.Measure;

class TraceIntervalTest {
  @Test
  void everyMeasureEqualsThatOfATraceCutIntoTenths() {
    RandomStream random = new RandomStream(11, 0, "test");
    for (int trial = 0; trial < 2000; trial++) {
      float[] trace = new float[8];
      IntStream.range(0, 8).forEach(i -> trace[i] = 1 + random.nextInt(5));
      int from = random.nextInt(80);
      int count = 1 + random.nextInt(80 - from);
      double[] cut = IntStream.range(from, from + count).mapToDouble(k -> trace[k / 10]).toArray();
      Arrays.sort(cut);
      double[] expected = {
        Arrays.stream(cut).sum() / count,
        Math.sqrt(Arrays.stream(cut).map(v -> v * v).sum() / count),
        cut[0],
        cut[count - 1],
        (cut[(count - 1) / 2] + cut[count / 2]) / 2
      };
      TraceInterval interval = new TraceInterval(from / 10.0 - 0.5, (from + count) / 10.0 - 0.5);
      assertThat(Arrays.stream(Measure.values()).mapToDouble(m -> interval.of(m, trace)).toArray())
          .containsExactly(expected, within(1e-9));
      double[] net = Arrays.stream(cut).filter(v -> v < 3).toArray();
      assertThat(interval.under(3, trace).samples()).isCloseTo(net.length / 10.0, within(1e-9));
      assertThat(interval.under(3, trace).sum())
          .isCloseTo(Arrays.stream(net).sum() / 10, within(1e-9));
    }
  }

  @Test
  void anIntervalThatPinchesOutHasNoNetAndNoValue() {
    IntervalRule rule = new IntervalRule(Measure.MAX, 3000, Double.NaN, true, 0.004);
    for (double at : new double[] {-0.5, 0.2, 0.5, 1.5}) {
      assertThat(rule.apply(new TraceInterval(at, at), new float[] {2000, 2000}))
          .containsExactly(Double.NaN, 0, Double.NaN, 0);
    }
  }
}
