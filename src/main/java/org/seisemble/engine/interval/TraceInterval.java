package org.seisemble.engine.interval;

import java.util.Arrays;

/**
 * The part of a trace between two fractional sample indices. Sample i holds its value from i - 1/2
 * to i + 1/2, and counts by the share of that which lies inside.
 */
public record TraceInterval(double top, double base) {
  /** What is taken down a trace. */
  public enum Measure {
    MEAN,
    RMS,
    MIN,
    MAX,
    MEDIAN
  }

  /**
   * The part of an interval whose values are under a cut-off.
   *
   * @param samples its thickness
   * @param sum its values, each times its thickness in samples
   */
  public record Net(double samples, double sum) {}

  /** Checks that the base is not above the top, nor the top above the trace. */
  public TraceInterval {
    if (!(top >= -0.5 && base >= top)) {
      throw new IllegalArgumentException("no interval runs from " + top + " to " + base);
    }
  }

  /** Returns the thickness in samples. */
  public double gross() {
    return base - top;
  }

  private int first() {
    return (int) Math.floor(top + 0.5);
  }

  private int end() {
    return (int) Math.ceil(base + 0.5);
  }

  private double share(int sample) {
    return Math.min(base, sample + 0.5) - Math.max(top, sample - 0.5);
  }

  /** Returns a measure of a trace's values; NaN where the interval has no thickness. */
  public double of(Measure measure, float[] trace) {
    if (gross() == 0) {
      return Double.NaN;
    }
    return switch (measure) {
      case MEAN -> moment(trace, false);
      case RMS -> Math.sqrt(moment(trace, true));
      case MIN -> sorted(trace)[0];
      case MAX -> sorted(trace)[end() - first() - 1];
      case MEDIAN -> median(trace);
    };
  }

  private double moment(float[] trace, boolean squared) {
    double sum = 0;
    for (int i = first(), end = end(); i < end; i++) {
      sum += share(i) * trace[i] * (squared ? trace[i] : 1);
    }
    return sum / gross();
  }

  private float[] sorted(float[] trace) {
    float[] values = Arrays.copyOfRange(trace, first(), end());
    Arrays.sort(values);
    return values;
  }

  /** Where exactly half of the thickness lies on each side of a gap, this is the gap's middle. */
  private double median(float[] trace) {
    float[] values = sorted(trace);
    float upper = trace[first()];
    float lower = trace[end() - 1];
    double upperLack = 1 - share(first());
    double lowerLack = values.length > 1 ? 1 - share(end() - 1) : 0;
    for (int k = 0; k + 1 < values.length; k++) {
      double below =
          k + 1 - (upper <= values[k] ? upperLack : 0) - (lower <= values[k] ? lowerLack : 0);
      double excess = below - gross() / 2;
      if (values[k + 1] > values[k] && excess > -1e-9) {
        return excess > 1e-9 ? values[k] : ((double) values[k] + values[k + 1]) / 2;
      }
    }
    return values[values.length - 1];
  }

  /** Returns the part whose values are less than a cut-off, compared as floats. */
  public Net under(double cutOff, float[] trace) {
    double samples = 0;
    double sum = 0;
    for (int i = first(), end = end(); i < end; i++) {
      if (trace[i] < (float) cutOff) {
        samples += share(i);
        sum += share(i) * trace[i];
      }
    }
    return new Net(samples, sum);
  }
}
