package org.seisemble.numeric;

import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.seisemble.benchmark.Timing;

/** Steering and its adjoint on 300 CMPs of 750 samples, as in one iteration of lateral dix. */
public class SteeringTiming extends Timing {
  private final double[] field = PlaneWaves.normal(300 * 750, 1);
  private final Steering steering;

  public SteeringTiming() {
    float[][] slopes = new float[300][750];
    for (int j = 0; j < slopes.length; j++) {
      for (int i = 0; i < slopes[j].length; i++) {
        slopes[j][i] = (float) (1.5 * Math.sin(j / 40.0 + i / 90.0));
      }
    }
    int[][] chain = {IntStream.range(0, slopes.length).toArray()};
    steering = new Steering(750, chain, List.of(new DipShift(new Dips(slopes))), 0.95);
  }

  @Benchmark
  public double[] ours() {
    return steering.applyInPlace(steering.adjoint(field));
  }
}
