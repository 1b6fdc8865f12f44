package org.seisemble.engine.frame;

/**
 * Measures the small smooth shift s for which trace(i) is like reference(i + s(i)).
 *
 * <p>At knots a period apart the shift is the phase difference, (x r' - x' r) / 2 x' r' in sums
 * about the knot. The curve fits these, weighted by the traces' coherence, under penalties on its
 * size, slope and curvature. So it bridges mutes and noise, and is zero where nothing is coherent.
 * It is good to a quarter of a period. Zeros count as missing.
 */
final class PhaseAlignment {
  /** How many knots each way give the coherence. */
  private static final int REACH = 3;

  /** The penalties, against a weight of 1 for a wholly coherent knot. */
  private static final float CURVATURE = 30;

  private static final float SLOPE = 4;
  private static final float SIZE = 0.02f;

  private final int period;
  private final float least;

  /** At each knot, the sums of x'x', r'r', x'r' and (x r' - x' r) / 2, and a floored x'r'. */
  private record Sums(
      float[] trace, float[] reference, float[] cross, float[] turn, float[] steepness) {}

  /**
   * Takes traces of unit power.
   *
   * @param period the traces' main period, in samples
   * @param least the correlation under which the traces say nothing
   */
  PhaseAlignment(int period, float least) {
    this.period = period;
    this.least = least;
  }

  float[] shifts(float[] trace, float[] reference) {
    int knots = (trace.length - 1) / period + 2;
    Sums sums =
        new Sums(
            new float[knots],
            new float[knots],
            new float[knots],
            new float[knots],
            new float[knots]);
    for (int k = 0; k < knots; k++) {
      gather(trace, reference, k, sums);
    }
    double[] weights = new double[knots];
    double[] pulls = new double[knots];
    for (int k = 0; k < knots; k++) {
      double scale = Math.sqrt(about(sums.trace, k) * about(sums.reference, k));
      double steepness = about(sums.steepness, k);
      if (scale > 0 && steepness > 0) {
        double coherence = about(sums.cross, k) / Math.max(scale, about(sums.trace, k));
        double weight = Math.max(0, coherence - least) / (1 - least);
        double own = Math.sqrt((double) sums.trace[k] * sums.reference[k]) / scale * (REACH + 1);
        weights[k] = weight * own;
        pulls[k] = weight * sums.turn[k] * (REACH + 1) / steepness;
      }
    }
    double[] curve = fit(weights, pulls);
    float[] shifts = new float[trace.length];
    for (int k = 0, i = 0; i < shifts.length; k++) {
      float from = bounded(curve[k]);
      float step = (bounded(curve[k + 1]) - from) / period;
      for (int n = 0; n < period && i < shifts.length; n++) {
        shifts[i++] = from + n * step;
      }
    }
    return shifts;
  }

  private float bounded(double shift) {
    return (float) Math.max(-period / 4.0, Math.min(period / 4.0, shift));
  }

  private void gather(float[] trace, float[] reference, int knot, Sums sums) {
    float xx = 0;
    float rr = 0;
    float xr = 0;
    float turn = 0;
    int from = knot * period - period / 2;
    for (int i = Math.max(1, from), end = Math.min(trace.length, from + period); i < end; i++) {
      if (trace[i - 1] * trace[i] != 0 && reference[i - 1] * reference[i] != 0) {
        float x = (trace[i] + trace[i - 1]) / 2;
        float r = (reference[i] + reference[i - 1]) / 2;
        float dx = trace[i] - trace[i - 1];
        float dr = reference[i] - reference[i - 1];
        xx += dx * dx;
        rr += dr * dr;
        xr += dx * dr;
        turn += x * dr - dx * r;
      }
    }
    sums.trace[knot] = xx;
    sums.reference[knot] = rr;
    sums.cross[knot] = xr;
    sums.turn[knot] = turn / 2;
    sums.steepness[knot] = Math.max(xr, 0.5f * (float) Math.sqrt(xx * rr));
  }

  /** Returns a triangle's weighted sum about a knot. */
  private static double about(float[] values, int knot) {
    double sum = 0;
    for (int k = Math.max(0, knot - REACH); k <= Math.min(values.length - 1, knot + REACH); k++) {
      sum += values[k] * (1 - Math.abs(k - knot) / (REACH + 1.0));
    }
    return sum;
  }

  /** Solves the five-banded normal equations by elimination, in place. */
  private double[] fit(double[] diagonal, double[] pulls) {
    int count = diagonal.length;
    double[] near = new double[count];
    double[] far = new double[count];
    for (int k = 0; k < count; k++) {
      diagonal[k] += SIZE;
      if (k + 1 < count) {
        diagonal[k] += SLOPE;
        diagonal[k + 1] += SLOPE;
        near[k] -= SLOPE;
      }
      if (k + 2 < count) {
        diagonal[k] += CURVATURE;
        diagonal[k + 1] += 4 * CURVATURE;
        diagonal[k + 2] += CURVATURE;
        near[k] -= 2 * CURVATURE;
        near[k + 1] -= 2 * CURVATURE;
        far[k] = CURVATURE;
      }
    }
    for (int k = 0; k + 1 < count; k++) {
      double factor = near[k] / diagonal[k];
      diagonal[k + 1] -= factor * near[k];
      near[k + 1] -= factor * far[k];
      pulls[k + 1] -= factor * pulls[k];
      if (k + 2 < count) {
        diagonal[k + 2] -= far[k] / diagonal[k] * far[k];
        pulls[k + 2] -= far[k] / diagonal[k] * pulls[k];
      }
    }
    for (int k = count - 1; k >= 0; k--) {
      pulls[k] -= k + 1 < count ? near[k] * pulls[k + 1] : 0;
      pulls[k] -= k + 2 < count ? far[k] * pulls[k + 2] : 0;
      pulls[k] /= diagonal[k];
    }
    return pulls;
  }
}
