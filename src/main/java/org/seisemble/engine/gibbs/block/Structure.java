package org.seisemble.engine.gibbs.block;

import java.util.Arrays;
import org.seisemble.core.Wavelet;
import org.seisemble.numeric.Convolution;
import org.seisemble.numeric.Dips;
import org.seisemble.numeric.Traces;

/** What a section's own traces say of the shape and the continuity of its layers. */
final class Structure {
  private Structure() {}

  /** Returns a wavelet's main period, in samples, from its correlation at one sample's lag. */
  static double period(Wavelet wavelet) {
    double next = 0;
    for (int lag = -wavelet.zero(); lag < wavelet.samples().length - wavelet.zero(); lag++) {
      next += wavelet.at(lag) * wavelet.at(lag + 1);
    }
    return 2 * Math.PI / StrictMath.acos(next / Traces.dot(wavelet.samples(), wavelet.samples()));
  }

  /** Returns a section's dips and faults. */
  static Strata strata(float[][] data, Wavelet wavelet) {
    return FaultScan.of(inBand(data, wavelet), period(wavelet));
  }

  /** Returns the traces correlated with the wavelet, which removes the noise outside its band. */
  static float[][] inBand(float[][] data, Wavelet wavelet) {
    Convolution convolution = new Convolution(wavelet.times(1 / wavelet.peak()), data[0].length);
    return Arrays.stream(data)
        .map(trace -> Traces.narrow(convolution.adjoint(Traces.widen(trace))))
        .toArray(float[][]::new);
  }

  /** Returns each sample's own index, as labels for {@link Dips#carry}. */
  static float[] labels(int samples) {
    float[] labels = new float[samples];
    for (int i = 0; i < samples; i++) {
      labels[i] = i;
    }
    return labels;
  }
}
