package org.seisemble.survey.gather;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.seisemble.engine.statics.solve.CmpBlocks;
import org.seisemble.engine.statics.solve.Gauge;
import org.seisemble.engine.statics.solve.LagFit;
import org.seisemble.engine.statics.solve.LagSample;
import org.seisemble.engine.statics.solve.Lags;
import org.seisemble.engine.statics.solve.StationPosterior;
import org.seisemble.numeric.Traces;
import org.seisemble.spark.Cluster;
import org.seisemble.spark.Progress;

/** A 3D survey in groups on Spark, against the same in one process. */
class StoredBlocksTest implements Progress {
  private static final LandArea AREA = LandArea.of(9);
  private static final int STATIONS = AREA.x().length;
  private static final int[] SIZES = AREA.sizes();

  private int passes;

  @Override
  public void note(String text) {}

  @Override
  public void advance(String stage, int done, int total) {
    passes += done == total ? 1 : 0;
  }

  private Cluster cluster() {
    return new Cluster(
        Optional.of("local[2]"),
        Stream.concat(StoredBlocks.RECORDS.stream(), Stream.of(LandArea.class)).toList(),
        this);
  }

  private static CmpBlocks<Lags> blocks(Cluster cluster, int groupTraces) {
    return StoredBlocks.of(cluster, "Joining", AREA, SIZES, LandArea::lags, groupTraces);
  }

  @Test
  void aFewPassesGiveTheStaticsAndTheGaugeOfTheWhole() {
    try (Cluster cluster = cluster()) {
      CmpBlocks<Lags> whole = blocks(cluster, Integer.MAX_VALUE);
      double[] exact = new LagFit(whole, STATIONS, 1).fitRobustly(new double[STATIONS]);
      Gauge gauge = Gauge.of(whole);
      assertThat(passes).isZero();

      CmpBlocks<Lags> groups = blocks(cluster, 120_000);
      double[] found = new LagFit(groups, STATIONS, 1).fitRobustly(new double[STATIONS]);
      assertThat(passes).isBetween(10, 40);
      assertThat(Traces.rms(Traces.minus(found, exact))).isLessThan(0.03);
      assertThat(Gauge.of(groups).remove(exact)).containsExactly(gauge.remove(exact), within(1e-9));
    }
  }

  @Test
  void aSampleHasEveryStationAndGivesTheErrorsOfTheWhole() {
    try (Cluster cluster = cluster()) {
      CmpBlocks<Lags> groups = blocks(cluster, 120_000);
      List<Lags> whole = List.copyOf(groups.list());
      List<Lags> sample =
          LagSample.forDraws(groups, STATIONS).orElseThrow().blocks(whole.get(0).spread());
      assertThat(sample.stream().mapToInt(block -> block.spread().traces()).sum())
          .isLessThan(60 * STATIONS);
      assertThat(Gauge.of(new CmpBlocks.Here<>(sample)).untouched()).isZero();
      Gauge gauge = Gauge.of(groups);
      assertThat(deviation(sample, gauge) / deviation(whole, gauge)).isBetween(0.85, 1.15);
    }
  }

  private static double deviation(List<Lags> blocks, Gauge gauge) {
    float[][] draws = StationPosterior.gaussian(new LagFit(blocks, STATIONS, 1), gauge, 1, 0, 6);
    return Traces.rms(
        Stream.of(draws).flatMapToDouble(own -> Arrays.stream(Traces.widen(own))).toArray());
  }
}
