package org.seisemble.engine.waveform;

import org.seisemble.core.RandomStream;
import org.seisemble.engine.reflectivity.Derivatives;
import org.seisemble.numeric.Cholesky;
import org.seisemble.stats.Moments;

/**
 * The scale of an unknown wavelet, and the power of time in the gain, with which a typical earth
 * gives the data's strength on the nearer traces.
 */
record FirstGain(double scale, double power) {
  /** Strengths are compared over this many periods, and on this share of the traces. */
  private static final double PERIODS = 4;

  private static final double NEARER = 0.3;

  /** A draw from the prior is this many times as rough as a typical earth. */
  private static final double ROUGHER = 2;

  /** That of a known wavelet and no gain. */
  static final FirstGain NONE = new FirstGain(1, 0);

  /** Takes the polarity to try, 1 or -1. */
  static FirstGain of(Unknowns unknowns, RandomStream random, int polarity) {
    Recording recording = unknowns.recording;
    if (recording.waveletKnown() && recording.gainMeasured()) {
      return NONE;
    }
    double[] drawn =
        new Cholesky(new Prior(unknowns, NONE).precision).draw(random.gaussians(unknowns.count));
    double[] values = new double[unknowns.count];
    for (int k = Derivatives.column(1); k < unknowns.firstTap; k++) {
      values[k] = drawn[k] / ROUGHER;
    }
    values[unknowns.firstTap + unknowns.lead] = 1;
    Window window = new Window(unknowns, values, recording.time().last());
    float[][] forecast = new Forecast(window, values).gather;
    int length = (int) (PERIODS * recording.band().period() / window.time.step());
    float[] terms = new float[unknowns.gain.count()];
    double[][] normal = {{1e-6, 0}, {0, 0.01}};
    double[] right = new double[2];
    for (int first = 0; first + length <= window.time.count(); first += length) {
      Moments observed = new Moments();
      Moments modelled = new Moments();
      for (int x = 0; x < Math.max(1, NEARER * forecast.length); x++) {
        for (int i = first; i < first + length; i++) {
          if (window.holds(x, i)) {
            observed.add(recording.data()[x][i]);
            modelled.add(forecast[x][i]);
          }
        }
      }
      if (observed.rms() > 0 && modelled.rms() > 0) {
        unknowns.gain.terms(0, first + length / 2, terms, 0);
        double log = terms[Gain.POWER];
        double ratio = StrictMath.log(observed.rms() / modelled.rms());
        normal[0][0] += 1;
        normal[1][0] += log;
        normal[1][1] += log * log;
        right[0] += ratio;
        right[1] += log * ratio;
      }
    }
    double[] line = new Cholesky(normal).solve(right);
    return new FirstGain(
        recording.waveletKnown() ? 1 : polarity * StrictMath.exp(line[0]), line[1]);
  }
}
