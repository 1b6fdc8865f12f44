package org.seisemble.engine.gibbs.block;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.seisemble.benchmark.Timing;
import org.seisemble.engine.gibbs.BlockSampler;
import org.seisemble.engine.gibbs.GibbsProblem;
import org.seisemble.engine.gibbs.Levels;
import org.seisemble.engine.gibbs.Realization;
import org.seisemble.engine.gibbs.Well;

/** One member of the block sampler, on 48 x 120 cells of 16 levels. */
public class ColumnTiming extends Timing {
  private final Levels levels = new Levels(1500, 4200, 16);
  private final float[][] truth = Layers.model(48, 120, levels);
  private final BlockSampler sampler =
      new BlockSampler(
          new GibbsProblem(
              Layers.data(truth, Layers.RICKER, 0.1),
              Layers.RICKER,
              levels,
              List.of(new Well(24, truth[24], 0))),
          10);

  @Benchmark
  public Realization ours() {
    return sampler.draw(Layers.stream(0));
  }
}
