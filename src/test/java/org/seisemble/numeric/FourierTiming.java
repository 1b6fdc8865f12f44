package org.seisemble.numeric;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.seisemble.benchmark.Timing;

/** Three bands of a gather of 64 traces of 750 samples, which is how depth cleans it. */
public class FourierTiming extends Timing {
  private static final List<DoubleUnaryOperator> BANDS =
      List.of(f -> 1 - 2 * f, f -> f, f -> f * f);

  private final float[][] gather = PlaneWaves.section(64, 750, 0.3, 1);
  private final FilterBank bank = new FilterBank(750, BANDS);
  private final Fourier fourier = new Fourier(750);
  private final double[] gains = PlaneWaves.normal(2 * fourier.frequencies(), 1);

  @Benchmark
  @OperationsPerInvocation(64)
  public float[][][] ours() {
    return bank.apply(gather);
  }

  /** One trace, with the library's transforms. */
  @Benchmark
  public float[][] plain() {
    double[] spectrum = fourier.forward(gather[0]);
    return BANDS.stream()
        .map(band -> fourier.inverse(Traces.times(spectrum, gains), 750))
        .toArray(float[][]::new);
  }
}
