package org.seisemble.engine.well;

import java.util.List;
import java.util.Optional;
import org.seisemble.core.Wavelet;

/** Where a wavelet's shape comes from, before the wells turn and scale it. */
public sealed interface WaveletShape {
  /** Returns the shape, given live traces and the wells' reflectivity. */
  Wavelet of(List<double[]> traces, List<double[]> reflectivity);

  /** A wavelet that is known. */
  record Given(Wavelet wavelet) implements WaveletShape {
    @Override
    public Wavelet of(List<double[]> traces, List<double[]> reflectivity) {
      return wavelet;
    }
  }

  /** The Ricker wavelet with the data's main frequency. */
  record MatchedRicker(double interval) implements WaveletShape {
    /** Returns that frequency, in hertz. */
    public double peak(List<double[]> traces) {
      return Wavelets.rickerPeak(traces) / interval;
    }

    @Override
    public Wavelet of(List<double[]> traces, List<double[]> reflectivity) {
      return Wavelet.ricker(peak(traces), interval);
    }
  }

  /**
   * The data's own spectrum, which wells then correct by least squares.
   *
   * @param samples its length, where the data are not to decide
   */
  record FromData(Optional<Double> samples) implements WaveletShape {
    /** The length of the wavelet before the wells correct it, in main periods. */
    private static final double PERIODS = 3.5;

    @Override
    public Wavelet of(List<double[]> traces, List<double[]> reflectivity) {
      double length = samples.orElseGet(() -> PERIODS / Wavelets.rickerPeak(traces));
      return Wavelets.fromSpectrum(traces, reflectivity, half(length, traces.get(0).length / 2));
    }

    static int half(double length, int most) {
      return (int) Math.max(2, Math.min(most, Math.round(length / 2)));
    }
  }
}
