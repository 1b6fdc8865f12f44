package org.seisemble.engine.statics.solve;

import org.openjdk.jmh.annotations.Benchmark;
import org.seisemble.benchmark.Timing;
import org.seisemble.core.RandomStream;

/** The correlation tables of 100 CMPs of fold 12, and one annealing chain on them. */
public class PairTiming extends Timing {
  private final Line line = Line.of(100, 24, 1.5, true, 1);

  @Benchmark
  public double[] ours() {
    return Annealer.run(line.tables(), new RandomStream(1, 0, "")).statics();
  }
}
