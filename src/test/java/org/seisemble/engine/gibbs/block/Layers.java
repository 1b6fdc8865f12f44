package org.seisemble.engine.gibbs.block;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.core.RandomStream;
import org.seisemble.core.Wavelet;
import org.seisemble.engine.gibbs.Levels;
import org.seisemble.engine.gibbs.ZeroOffset;
import org.seisemble.numeric.Dips;
import org.seisemble.numeric.Kernels;
import org.seisemble.numeric.PlaneWaves;
import org.seisemble.numeric.Traces;

/** Sections of dipping layers with known values, and the parts that tests build around them. */
public final class Layers {
  public static final Wavelet RICKER = Wavelet.ricker(30, 0.004);

  /** A wavelet that is not symmetric and whose peak is not 1, so that neither hides a mistake. */
  static final Wavelet SKEWED = new Wavelet(new double[] {-0.8, 2, 0.6, -1.2}, 1);

  private Layers() {}

  /** Returns layers seven samples thick, on the levels, which deepen by half a sample a trace. */
  public static float[][] model(int traces, int samples, Levels levels) {
    double[] heights = {0.3, 0.6, 0.2, 0.7, 0.45, 0.9, 0.4, 0.1, 0.55, 0.8, 0.35};
    float[][] model = new float[traces][samples];
    for (int j = 0; j < traces; j++) {
      for (int i = 0; i < samples; i++) {
        double height = heights[Math.floorMod(Math.floorDiv(i + 6 - j / 2, 7), heights.length)];
        model[j][i] = (float) levels.value((int) (height * levels.count()));
      }
    }
    return model;
  }

  /** Returns a model's section, in which a share of the energy is white noise. */
  public static float[][] data(float[][] model, Wavelet wavelet, double noiseShare) {
    return PlaneWaves.noisy(
        Arrays.stream(model)
            .map(column -> ZeroOffset.trace(column, wavelet))
            .toArray(float[][]::new),
        noiseShare);
  }

  /** Returns a log with NaN above one sample and from another down. */
  public static float[] part(float[] log, int from, int to) {
    float[] part = constant(log.length, Float.NaN);
    System.arraycopy(log, from, part, from, to - from);
    return part;
  }

  public static float[] constant(int samples, double value) {
    return column(samples, i -> value);
  }

  static float[] column(int samples, IntToDoubleFunction value) {
    return Traces.narrow(IntStream.range(0, samples).mapToDouble(value).toArray());
  }

  static float[][] repeated(int traces, float[] column) {
    return Stream.generate(column::clone).limit(traces).toArray(float[][]::new);
  }

  static Dips dips(int traces, int samples, double slope) {
    return new Dips(repeated(traces, constant(samples, slope)));
  }

  static Strata unfaulted(int traces, int samples, double slope) {
    return new Strata(dips(traces, samples, slope), List.of());
  }

  static Prior prior(Prior.Weights weights) {
    return new Prior(
        Prior.Kind.BLOCKY, Math.log(2000), 0.002, 0, new Texture(0.1, 0.7, 0.8), weights);
  }

  static ColumnKernel chosenKernel() {
    return Kernels.choose(ColumnKernel.class, ScalarColumnKernel::new);
  }

  public static RandomStream stream(int member) {
    return new RandomStream(7, member, "layers");
  }
}
