package org.seisemble.engine.dix.solve;

import java.util.List;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.seisemble.benchmark.Timing;
import org.seisemble.core.Axis;

/**
 * One CMP of 1,000 samples and 39 picks, with its deviation. The plain twin is dense Gauss-Newton
 * with conjugate gradients.
 */
public class DixTiming extends Timing {
  private final Axis axis = new Axis(0, 0.004, 1000);
  private final RmsPicks picks = DixBenchmark.picks(axis, 25, new Random(1));
  private final Prior prior =
      new PriorSearch(0.1, 0.3, 0.005, 0).fit(List.of(picks), Bounds.USUAL, axis.step());
  private final CmpInverter inverter = new CmpInverter(axis, Bounds.USUAL, prior);
  private final PlainDix dense = new PlainDix(picks, prior, axis);

  @Benchmark
  public Posterior ours() {
    return inverter.invert(picks);
  }

  @Benchmark
  public double[] plain() {
    return dense.solve(2e-3);
  }
}
