package org.seisemble.engine.gibbs.block;

import java.util.List;
import org.seisemble.core.Wavelet;
import org.seisemble.numeric.DipScan;
import org.seisemble.numeric.Dips;
import org.seisemble.numeric.Traces;

/**
 * How alike neighbouring traces are along the dips. Their correlation falls slowly with distance as
 * the geology changes, and at once by the share of noise that no two traces have in common.
 *
 * @param lateral the geology's correlation from one trace to the next
 * @param noiseShare the share of a trace's energy in white noise that would give that first fall
 */
public record Continuity(double lateral, double noiseShare) {
  private static final int FAR = 8;
  private static final double LEAST_LATERAL = 0.5;
  private static final double MOST_LATERAL = 0.998;
  private static final double LEAST_NOISE = 0.005;
  private static final double MOST_NOISE = 0.9;

  /** What is assumed of a section with too few live traces to measure. */
  private static final Continuity ASSUMED = new Continuity(0.95, 0.1);

  /** Measures some patches of neighbouring traces. */
  public static Continuity of(List<float[][]> patches, Wavelet wavelet) {
    double[] cross = new double[FAR + 1];
    double[] power = new double[FAR + 1];
    double rawEnergy = 0;
    double bandEnergy = 0;
    for (float[][] patch : patches) {
      float[][] band = Structure.inBand(patch, wavelet);
      Dips dips = DipScan.of(band, Structure.period(wavelet));
      for (int j = 0; j < patch.length; j++) {
        rawEnergy += Traces.energy(patch[j]);
        bandEnergy += Traces.energy(band[j]);
        correlate(band, dips, j, cross, power);
      }
    }
    if (power[FAR] == 0 || cross[1] <= 0) {
      return ASSUMED;
    }
    double first = cross[1] / power[1];
    double fall = StrictMath.pow(Math.max(0, cross[FAR] / power[FAR]) / first, 1.0 / (FAR - 1));
    double inBand = 1 - 2 * first + cross[2] / power[2];
    double[] taps = wavelet.times(1 / wavelet.peak()).samples();
    double share = inBand * bandEnergy / Traces.dot(taps, taps) / rawEnergy;
    return new Continuity(
        Math.max(LEAST_LATERAL, Math.min(MOST_LATERAL, fall)),
        Math.max(LEAST_NOISE, Math.min(MOST_NOISE, share)));
  }

  private static void correlate(float[][] band, Dips dips, int j, double[] cross, double[] power) {
    float[] here = band[j];
    float[] at = Structure.labels(here.length);
    for (int lag = 1; lag <= FAR && j + lag < band.length; lag++) {
      for (int i = 0; i < here.length; i++) {
        at[i] = dips.follow(j + lag - 1, at[i], 1);
        float there = Traces.at(band[j + lag], at[i]);
        if (at[i] >= 0 && at[i] <= here.length - 1 && here[i] != 0 && there != 0) {
          cross[lag] += (double) here[i] * there;
          power[lag] += ((double) here[i] * here[i] + (double) there * there) / 2;
        }
      }
    }
  }
}
