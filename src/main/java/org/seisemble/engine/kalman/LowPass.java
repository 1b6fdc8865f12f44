package org.seisemble.engine.kalman;

import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.engine.reflectivity.Survey;
import org.seisemble.numeric.Traces;

/**
 * The low-pass that data and wavelet share, and the coarser axis that it allows.
 *
 * @param corner the frequency in Hz at which it passes a half
 * @param recorded the data's own axis
 * @param whole whether its axis runs on to a period before the record's end, where the filter errs
 *     by about a tenth of what lies near the corner
 */
public record LowPass(double corner, Axis recorded, boolean whole) {
  /** The deviation of the filter's slope, as a share of the corner. */
  private static final double SLOPE = 0.07;

  /** The band ends where the wavelet has fallen to this share of its peak. */
  public static final double END_SHARE = 0.45;

  public LowPass(double corner, Axis recorded) {
    this(corner, recorded, false);
  }

  /** Returns it for a fit that counts the filter's error at the record's end among its own. */
  public LowPass toTheEnd() {
    return new LowPass(corner, recorded, true);
  }

  /** Returns the low-pass at a corner, or at the highest that the data's samples allow. */
  public static LowPass upTo(double corner, Axis recorded) {
    return new LowPass(Math.min(corner, 0.4 / recorded.step()), recorded);
  }

  /** Returns about the main period of data in this band. */
  public double period() {
    return 1.35 / corner;
  }

  /** Returns the frequency above which nothing is left. */
  public double top() {
    return corner * (1 + 3 * SLOPE);
  }

  /** Returns the coarser axis, from zero. Unless whole, it ends before the filter feels the end. */
  public Axis time() {
    double step = Math.max(recorded.step(), 0.5 / top());
    return new Axis(
        0,
        step,
        (int) Math.max(2, (recorded.last() - (whole ? period() - step : reach() / 2)) / step));
  }

  /** Returns that axis up to a time, with at least two samples. */
  public Axis timeUntil(double end) {
    Axis time = time();
    return time.slice(0, (int) Math.max(2, Math.min(time.count(), end / time.step() + 1)));
  }

  private double bell() {
    return 1 / (2 * Math.PI * SLOPE * corner);
  }

  private double reach() {
    return 3.2 * bell();
  }

  private double tap(double lag) {
    double x = 2 * Math.PI * corner * lag;
    return 2
        * corner
        * (Math.abs(x) < 1e-9 ? 1 : StrictMath.sin(x) / x)
        * StrictMath.exp(-lag * lag / (2 * bell() * bell()));
  }

  /** Filters series on one axis onto another. */
  public float[][] filter(float[][] series, Axis from, Axis to) {
    float[][] out = new float[series.length][to.count()];
    for (int i = 0; i < to.count(); i++) {
      double at = to.at(i);
      int first = (int) Math.max(0, Math.ceil(from.indexOf(at - reach())));
      double[] taps =
          IntStream.range(first, (int) Math.min(from.count(), from.indexOf(at + reach()) + 1))
              .mapToDouble(k -> tap(at - from.at(k)) * from.step())
              .toArray();
      for (int x = 0; x < series.length; x++) {
        double sum = 0;
        for (int k = 0; k < taps.length; k++) {
          sum += taps[k] * series[x][first + k];
        }
        out[x][i] = (float) sum;
      }
    }
    return out;
  }

  /**
   * Filters a gather onto the coarser axis, with NaN outside a window, where a trace is dead, and
   * before its offset over a mute velocity, unless that is 0.
   */
  public float[][] live(float[][] gather, double[] offsets, Axis window, double mute) {
    Axis time = time();
    float[][] data = filter(gather, recorded, time);
    for (int x = 0; x < data.length; x++) {
      float[] trace = gather[x];
      var live = IntStream.range(0, trace.length).filter(i -> trace[i] != 0).summaryStatistics();
      double muted = mute > 0 ? offsets[x] / mute : 0;
      double start = Math.max(Math.max(window.first(), recorded.at(live.getMin())), muted);
      double end = Math.min(window.last(), recorded.at(live.getMax()));
      for (int i = 0; i < time.count(); i++) {
        data[x][i] = time.at(i) < start || time.at(i) > end ? Float.NaN : data[x][i];
      }
    }
    return data;
  }

  /** Returns a survey with its wavelet filtered. */
  public Survey filter(Survey survey) {
    Axis own = survey.waveletTime();
    double step = time().step() / 2;
    Axis wider =
        new Axis(
            own.first() - reach(),
            step,
            (int) ((own.last() - own.first() + 2 * reach()) / step) + 2);
    return survey.withWavelet(
        wider,
        Traces.widen(filter(new float[][] {Traces.narrow(survey.wavelet())}, own, wider)[0]));
  }

  /**
   * Returns the factor from white noise's deviation in the data to that with the same spectrum on
   * the coarser axis.
   */
  public double noiseFactor() {
    return Math.sqrt(recorded.step() / time().step());
  }

  /** Returns the rms that such noise keeps, as a share of that deviation. */
  public double noiseKept() {
    return Math.min(1, Math.sqrt(2 * time().step() * corner * (1 - SLOPE / Math.sqrt(Math.PI))));
  }
}
