package org.seisemble.benchmark;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.seisemble.engine.statics.solve.CmpBlocks;
import org.seisemble.engine.statics.solve.LagFit;
import org.seisemble.engine.statics.solve.LagSample;
import org.seisemble.engine.statics.solve.Lags;
import org.seisemble.engine.statics.solve.PanelJoin;
import org.seisemble.engine.statics.solve.PanelSolver;
import org.seisemble.engine.statics.solve.SearchRange;
import org.seisemble.engine.statics.solve.StationPosterior;
import org.seisemble.numeric.Traces;
import org.seisemble.spark.Cluster;
import org.seisemble.spark.Progress;
import org.seisemble.survey.gather.LandArea;
import org.seisemble.survey.gather.StoredBlocks;

/**
 * Times the serial share of joining the statics of a 3D survey, and one task of posterior draws.
 * The executors make up the lags where a run would read them. The argument is the count of shot
 * lines, of which 124 give the 160 million traces of a terabyte.
 */
final class JoinBenchmark implements Progress {
  private int passes;

  @Override
  public void note(String text) {}

  @Override
  public void advance(String stage, int done, int total) {
    passes += done == total ? 1 : 0;
  }

  public static void main(String[] arguments) {
    new JoinBenchmark()
        .run(LandArea.of(arguments.length > 0 ? Integer.parseInt(arguments[0]) : 32));
  }

  private void run(LandArea area) {
    List<Class<?>> records =
        Stream.concat(StoredBlocks.RECORDS.stream(), Stream.of(LandArea.class)).toList();
    try (var cluster = new Cluster(Optional.of("local[2]"), records, this)) {
      CmpBlocks<Lags> blocks =
          StoredBlocks.of(cluster, "Joining", area, area.sizes(), LandArea::lags);
      int stations = area.x().length;
      var answer =
          new PanelSolver.Answer(
              new float[0], new float[0], 1, new double[0], new double[0], new double[0]);
      double start = cpuSeconds();
      PanelJoin join = PanelJoin.of(blocks, new SearchRange(10, 0, 0), List.of(answer));
      System.out.printf(
          Locale.ROOT,
          "%,d traces, %,d stations: %d passes and %.1f s of the driver; the statics are %.3f samples out%n",
          blocks.scatteredTraces(),
          stations,
          passes,
          cpuSeconds() - start,
          Traces.rms(Traces.minus(join.statics(), join.gauge().remove(area.statics()))));
      List<Lags> sample =
          LagSample.forDraws(blocks, stations).orElseThrow().blocks(blocks.list().get(0).spread());
      start = cpuSeconds();
      StationPosterior.gaussian(new LagFit(sample, stations, join.ridge()), join.gauge(), 1, 0, 10);
      System.out.printf(
          Locale.ROOT,
          "10 draws from a sample of %,d traces: %.1f s%n",
          sample.stream().mapToInt(block -> block.spread().traces()).sum(),
          cpuSeconds() - start);
    }
  }

  private static double cpuSeconds() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
  }
}
