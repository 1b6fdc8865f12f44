package org.seisemble.engine.gibbs;

import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.seisemble.benchmark.Timing;

/** Ten sweeps of the published sampler over 384 x 120 cells of 10 levels. */
public class SiteTiming extends Timing {
  private final GibbsProblem problem = Problems.layered(384, 120, Problems.TEN, Problems.RICKER);
  private final SingleSiteSettings settings = SingleSiteSettings.LAYERED.withMaxSweeps(10);
  private final int[][] model =
      Stream.generate(() -> Problems.layers(120, Problems.TEN)).limit(8).toArray(int[][]::new);

  @Benchmark
  @OperationsPerInvocation(10 * 384 * 120)
  public Realization ours() {
    return SingleSiteSampler.run(problem, settings, 0, Problems.stream(0));
  }

  @Benchmark
  public double[] plain() {
    return new PlainEquations(problem, settings).conditional(model, 4, 60, 0.1, 0.1, 0, 9);
  }
}
