package org.seisemble.engine.poststack;

import java.util.List;
import java.util.Optional;
import org.seisemble.core.RandomStream;
import org.seisemble.core.Wavelet;
import org.seisemble.engine.gibbs.GibbsProblem;
import org.seisemble.engine.gibbs.Levels;
import org.seisemble.engine.gibbs.Well;
import org.seisemble.engine.gibbs.ZeroOffset;
import org.seisemble.engine.gibbs.block.LevelFit;
import org.seisemble.engine.gibbs.block.PanelFit;
import org.seisemble.numeric.Convolution;
import org.seisemble.stats.Moments;

/** The last steps of a smooth member of one panel, whose data and exact wells are given. */
public record MemberConstraints(float[][] data, Wavelet wavelet, List<Well> wells) {
  /** Holds the member within its wells' tolerance, and puts it on any levels. */
  public float[][] apply(
      float[][] values, Optional<Levels> levels, double noiseShare, RandomStream random) {
    for (Well well : wells) {
      float[] trace = values[well.trace()];
      for (int i = 0; i < trace.length; i++) {
        float log = well.values()[i];
        trace[i] =
            Float.isNaN(log)
                ? trace[i]
                : (float)
                    Math.max(log - well.tolerance(), Math.min(log + well.tolerance(), trace[i]));
      }
    }
    return levels
        .map(
            each ->
                LevelFit.of(
                    new GibbsProblem(data, wavelet, each, wells), values, noiseShare, random))
        .orElse(values);
  }

  /**
   * Returns how a member fits the counted samples. A mute is no misfit, nor are the ends of a
   * trace, which hold reflections from beyond it and are faded before the estimate.
   */
  public static PanelFit fit(float[][] data, float[][] values, Wavelet wavelet, boolean[] counted) {
    Convolution convolution = new Convolution(wavelet, counted.length);
    Moments shares = new Moments();
    for (int j = 0; j < data.length; j++) {
      double[] synthetic = convolution.apply(ZeroOffset.reflectivity(values[j]));
      double residual = 0;
      double recorded = 0;
      for (int i = BlockEstimator.FADE; i < counted.length - BlockEstimator.FADE; i++) {
        if (counted[i] && data[j][i] != 0) {
          residual += (data[j][i] - synthetic[i]) * (data[j][i] - synthetic[i]);
          recorded += (double) data[j][i] * data[j][i];
        }
      }
      if (recorded > 0) {
        shares.add(residual / recorded);
      }
    }
    double misfit = Math.sqrt(shares.mean());
    return new PanelFit(misfit, (int) shares.count(), new double[] {1}, new double[] {misfit});
  }
}
