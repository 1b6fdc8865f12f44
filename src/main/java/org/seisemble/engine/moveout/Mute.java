package org.seisemble.engine.moveout;

import java.util.Arrays;
import org.seisemble.core.Axis;
import org.seisemble.numeric.Traces;

/**
 * The traces that count at each knot, which are the nearest ones, and two orthonormal shapes of
 * amplitude across them: a constant, and a gradient in the squared sine of incidence.
 *
 * @param gradients as [knot][trace]; the constant is one over the root of a row's length
 */
record Mute(float[][] gradients) {

  /** Takes the most by which NMO may stretch a wavelet, as a share. */
  static Mute of(Traveltimes times, Axis recorded, double stretch) {
    float[][] gradients = new float[times.knots.length][];
    for (int k = 0; k < gradients.length; k++) {
      int below = Math.min(gradients.length - 1, k + 1);
      int fold = 0;
      while (fold < times.reached[below]
          && times.compression(k, fold) * (1 + stretch) >= 1
          && times.times[k][fold] < recorded.last()) {
        fold++;
      }
      double[] sines =
          new double[fold < FineGather.FEWEST || times.knots[k] < recorded.first() ? 0 : fold];
      int knot = k;
      Arrays.setAll(sines, x -> times.rays[knot][x] * times.rays[knot][x]);
      double mean = Arrays.stream(sines).average().orElse(0);
      Arrays.setAll(sines, x -> sines[x] - mean);
      gradients[k] =
          Traces.times(Traces.narrow(sines), 1 / Math.sqrt(Traces.dot(sines, sines) + 1e-9));
    }
    return new Mute(gradients);
  }

  int fold(int knot) {
    return gradients[knot].length;
  }

  /** Returns the larger eigenvalue of the 2 x 2 matrix of the two shapes' stacks. */
  static double power(double constant, double cross, double gradient) {
    double half = (constant - gradient) / 2;
    return (constant + gradient) / 2 + Math.sqrt(half * half + cross * cross);
  }
}
