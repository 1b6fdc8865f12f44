package org.seisemble.engine.well;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.seisemble.core.Wavelet;
import org.seisemble.numeric.Convolution;
import org.seisemble.numeric.FrequencyResponse;
import org.seisemble.numeric.Spectrum;
import org.seisemble.numeric.Traces;

/**
 * What is taken out of every trace so that one wavelet serves the whole window.
 *
 * @param gain the factor that each sample is divided by
 * @param tilt zero-phase filters at even times from the first sample to the last, between which a
 *     trace's filter fades; none where the spectrum does not change with time
 */
public record Balance(float[] gain, List<Wavelet> tilt) {
  private static final int WINDOWS = 6;
  private static final int FILTERS = 7;

  /** A change of spectrum is measured only in a trace of this many main periods. */
  private static final double FEWEST_PERIODS = 16;

  /** Returns the balance that changes nothing. */
  public static Balance none(int samples) {
    float[] ones = new float[samples];
    Arrays.fill(ones, 1);
    return new Balance(ones, List.of());
  }

  /**
   * Returns the balance that undoes absorption: the wavelet's log spectrum is taken to tilt evenly
   * with time, as under a constant Q. A tilt within three of its standard errors is left alone.
   */
  static Balance ofAbsorption(List<float[]> traces) {
    int samples = traces.get(0).length;
    DataBand band = DataBand.of(traces);
    if (samples < FEWEST_PERIODS * band.period()) {
      return none(samples);
    }
    Spectrum power = band.power();
    double least = 0.05 * power.max();
    int[] strong =
        IntStream.range(0, power.size()).filter(k -> power.values()[k] > least).toArray();
    double step = Math.PI / power.size();
    double centre = band.signal().centre();
    int length = 2 * samples / (WINDOWS + 1);
    SimpleRegression change = new SimpleRegression();
    for (int w = 0; w < WINDOWS; w++) {
      int from = w * (samples - length) / (WINDOWS - 1);
      Spectrum local =
          Spectrum.power(
                  traces.stream()
                      .map(trace -> Arrays.copyOfRange(trace, from, from + length))
                      .toList(),
                  power.size())
              .smoothed(frequency -> centre / 8);
      SimpleRegression slope = new SimpleRegression();
      Arrays.stream(strong)
          .forEach(
              k ->
                  slope.addData(
                      k * step, StrictMath.log(local.values()[k] / power.values()[k]) / 2));
      change.addData(from, slope.getSlope());
    }
    if (!(Math.abs(change.getSlope()) > 3 * change.getSlopeStdErr())) {
      return none(samples);
    }
    List<Wavelet> filters = new ArrayList<>();
    for (int f = 0; f < FILTERS; f++) {
      double slope = change.getSlope() * samples * ((double) f / (FILTERS - 1) - 0.5);
      Spectrum gain =
          Spectrum.of(
              power.size(),
              frequency ->
                  StrictMath.exp(
                      -slope
                          * (Math.max(
                                  step * strong[0],
                                  Math.min(step * strong[strong.length - 1], frequency))
                              - centre)));
      filters.add(FrequencyResponse.zeroPhase(gain).filter(band.half() / 2));
    }
    return new Balance(none(samples).gain, filters);
  }

  Balance withGain(float[] other) {
    return new Balance(other, tilt);
  }

  public boolean gains() {
    return !Arrays.equals(gain, none(gain.length).gain);
  }

  /** Returns a trace after the balance. The zeros of a mute stay zero. */
  public float[] apply(float[] trace) {
    float[] balanced = tilt.isEmpty() ? trace.clone() : new float[trace.length];
    double[] wide = Traces.widen(trace);
    for (int f = 0; f < tilt.size(); f++) {
      double[] filtered = new Convolution(tilt.get(f), trace.length).apply(wide);
      double apart = (trace.length - 1.0) / (tilt.size() - 1);
      for (int i = (int) Math.max(0, (f - 1) * apart);
          i < Math.min(trace.length, (f + 1) * apart);
          i++) {
        balanced[i] +=
            trace[i] == 0 ? 0 : (float) (filtered[i] * Math.max(0, 1 - Math.abs(i / apart - f)));
      }
    }
    for (int i = 0; i < trace.length; i++) {
      balanced[i] /= gain[i];
    }
    return balanced;
  }

  /** Returns a wavelet of the balanced traces as it is recorded at the first or the last sample. */
  public Wavelet recorded(Wavelet wavelet, boolean last) {
    // The filters are the inverses of one another, end for end.
    Wavelet inverse = tilt.get(last ? 0 : tilt.size() - 1);
    return new Wavelet(
        new Convolution(inverse, wavelet.samples().length).apply(wavelet.samples()),
        wavelet.zero());
  }
}
