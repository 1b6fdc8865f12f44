package org.seisemble.engine.velan.scan;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.seisemble.benchmark.Timing;
import org.seisemble.core.Axis;

/** A panel of 150 times and 293 velocities, from 60 traces. */
public class SemblanceTiming extends Timing {
  private final Hyperbolas gather = Hyperbolas.of(60, 0.2, 1, new double[] {1, 2000, 1});
  private final Axis logs = Panel.logs(1400, 6000, 0.005);

  @Benchmark
  @OperationsPerInvocation(150 * 293)
  public Panel ours() {
    return Panel.of(
        new SemblanceScanner(gather.traces(), gather.offsets(), Hyperbolas.TIME, 0.024, 0.5),
        Hyperbolas.TIME,
        logs);
  }

  @Benchmark
  public double plain() {
    return PlainSemblance.at(gather, 1, 2000, 8);
  }
}
