package org.seisemble.engine.reflectivity;

import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.seisemble.benchmark.Timing;

/**
 * A gather of 100 offsets and 4.5 s, to 45 Hz, over 46 layers. An operation of the plain twin,
 * Kennett's recursion, is a thousandth of its points.
 */
public class LayerTiming extends Timing {
  private final Layers model = ReflectivityBenchmark.gradient();
  private final Sampling sampling =
      Sampling.quick(model, ReflectivityBenchmark.SURVEY, ReflectivityBenchmark.TIME, 45);
  private final Modeller modeller =
      new Modeller(model, ReflectivityBenchmark.SURVEY, ReflectivityBenchmark.TIME, sampling);
  private final int points =
      (int) sampling.points(model, ReflectivityBenchmark.SURVEY, ReflectivityBenchmark.TIME) / 1000;

  @Benchmark
  @OperationsPerInvocation(1000)
  public float[][] ours() {
    return modeller.gather(model);
  }

  @Benchmark
  public double plain() {
    return IntStream.range(0, points)
        .mapToDouble(k -> PlainKennett.reflection(model, new Complex(120, -1), k * 1e-3).getReal())
        .sum();
  }
}
