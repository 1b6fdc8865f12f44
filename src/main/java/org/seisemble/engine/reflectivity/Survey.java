package org.seisemble.engine.reflectivity;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.seisemble.core.Axis;
import org.seisemble.numeric.Traces;

/**
 * A point source and hydrophones in the water. In unbounded water the pressure would be the
 * wavelet, delayed, over the distance in metres.
 *
 * @param wavelet its samples, at the times of {@code waveletTime}
 * @param surface the share of a wave that the surface sends down again: 1, or 0 where the multiples
 *     were removed. It makes the two ghosts either way.
 */
public record Survey(
    double[] offsets,
    double sourceDepth,
    double receiverDepth,
    Axis waveletTime,
    double[] wavelet,
    double surface) {
  private static final int FREQUENCIES = 500;

  /** Describes a survey under a free surface. */
  public Survey(
      double[] offsets,
      double sourceDepth,
      double receiverDepth,
      Axis waveletTime,
      double[] wavelet) {
    this(offsets, sourceDepth, receiverDepth, waveletTime, wavelet, 1);
  }

  /** Returns this survey under another surface. */
  public Survey withSurface(double share) {
    return new Survey(offsets, sourceDepth, receiverDepth, waveletTime, wavelet, share);
  }

  /** Returns this survey at other depths. */
  public Survey withDepths(double source, double receiver) {
    return new Survey(offsets, source, receiver, waveletTime, wavelet, surface);
  }

  /** Returns this survey with another wavelet. */
  public Survey withWavelet(Axis time, double[] samples) {
    return new Survey(offsets, sourceDepth, receiverDepth, time, samples, surface);
  }

  /** Returns this survey with its wavelet times a factor. */
  public Survey scaled(double factor) {
    return withWavelet(waveletTime, Arrays.stream(wavelet).map(s -> s * factor).toArray());
  }

  /** Returns this survey with other offsets. */
  public Survey withOffsets(double[] others) {
    return new Survey(others, sourceDepth, receiverDepth, waveletTime, wavelet, surface);
  }

  /** Returns the wavelet's spectrum at an angular frequency. */
  Complex spectrum(Complex frequency) {
    Complex minusI = frequency.multiply(Complex.I).negate();
    Complex delay = minusI.multiply(waveletTime.step()).exp();
    Complex sum = Complex.ZERO;
    for (int i = wavelet.length - 1; i >= 0; i--) {
      sum = sum.multiply(delay).add(wavelet[i]);
    }
    return sum.multiply(minusI.multiply(waveletTime.first()).exp()).multiply(waveletTime.step());
  }

  /**
   * Returns the highest frequency in Hz at which the wavelet with its ghosts has a share of its
   * peak.
   */
  public double highest(double share) {
    double step = 0.5 / waveletTime.step() / FREQUENCIES;
    double[] sizes = new double[FREQUENCIES];
    DoubleUnaryOperator ghosts =
        w -> Math.min(1, w * sourceDepth / 1500) * Math.min(1, w * receiverDepth / 1500);
    Arrays.setAll(
        sizes,
        f ->
            spectrum(new Complex(2 * Math.PI * f * step)).abs()
                * ghosts.applyAsDouble(2 * Math.PI * f * step));
    double peak = Arrays.stream(sizes).max().orElseThrow();
    return step
        * IntStream.range(0, FREQUENCIES).filter(f -> sizes[f] >= share * peak).max().orElseThrow();
  }

  /** Returns the time of the wavelet's largest sample. */
  public double delay() {
    return waveletTime.first()
        + waveletTime.step()
            * Traces.peak(Traces.narrow(Arrays.stream(wavelet).map(Math::abs).toArray()));
  }

  /** Returns the vertical distance from the source to a receiver by way of the seabed. */
  public double viaSeabed(Layers model) {
    return 2 * model.top()[1] - sourceDepth - receiverDepth;
  }
}
