package org.seisemble.engine.well;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.seisemble.core.Wavelet;
import org.seisemble.numeric.FrequencyResponse;
import org.seisemble.numeric.Spectrum;
import org.seisemble.numeric.Traces;

/**
 * The wavelets of which a tie finds the best sum. Each band has one in phase and one in quadrature,
 * so that its two weights set its amplitude and its phase. The bands overlap as hats that sum to 1.
 *
 * @param bands the response of each band's wavelet
 * @param half the samples that a wavelet has on each side of time zero
 * @param zeroMean whether every wavelet is to have no zero frequency
 */
record WaveletBasis(List<FrequencyResponse> bands, int half, boolean zeroMean) {
  private static final int BANDS = 6;

  /**
   * Returns bands of equal information that sum to the zero-phase wavelet which turns the logs'
   * spectrum into the data's. So no sum of them has energy where the data have none.
   *
   * @param delay of the wavelet, in samples
   */
  static WaveletBasis ofData(DataBand data, Optional<LogSpectrum> logs, int half, double delay) {
    int size = data.power().size();
    double corner = 0.1 * 2 * Math.PI / data.period();
    // The logs' reflectivity vanishes at zero frequency, where the data hold only leakage.
    Spectrum colour =
        Spectrum.of(
            size,
            frequency -> {
              double pass = frequency * frequency / (frequency * frequency + corner * corner);
              double earth =
                  logs.map(log -> log.at(frequency) * (1 - StrictMath.cos(frequency)) / 2)
                      .orElse(1.0);
              return frequency == 0 ? 0 : pass / Math.sqrt(earth);
            });
    FrequencyResponse whole =
        FrequencyResponse.zeroPhase(
                data.signal().with(colour, (signal, gain) -> gain * Math.sqrt(signal)))
            .turned(0, delay);
    double[] place = data.whitened().values().clone();
    for (int k = 1; k < size; k++) {
      place[k] += place[k - 1];
    }
    Spectrum band = new Spectrum(place).times((BANDS - 1) / place[size - 1]);
    return new WaveletBasis(
        IntStream.range(0, BANDS)
            .mapToObj(b -> whole.times(band.map(at -> Math.max(0, 1 - Math.abs(at - b)))))
            .toList(),
        Math.min(half, size - 1),
        true);
  }

  /** Returns the one band of a given wavelet. */
  static WaveletBasis ofShape(Wavelet shape, double delay) {
    int half =
        2 * (Math.max(Math.abs(shape.zero()), Math.abs(shape.samples().length - shape.zero())) + 2);
    return new WaveletBasis(
        List.of(FrequencyResponse.of(shape, Spectrum.sizeFor(2 * half)).turned(0, delay)),
        half,
        false);
  }

  /** Returns the taps of each band in phase, and then of each in quadrature, after a turn. */
  List<double[]> taps(double phase) {
    double cosine = StrictMath.cos(phase);
    double sine = StrictMath.sin(phase);
    List<double[]> taps = new ArrayList<>();
    for (double[] turn : new double[][] {{cosine, sine}, {-sine, cosine}}) {
      for (FrequencyResponse band : bands) {
        FrequencyResponse turned =
            new FrequencyResponse(
                band.real().with(band.imaginary(), (a, b) -> turn[0] * a - turn[1] * b),
                band.real().with(band.imaginary(), (a, b) -> turn[1] * a + turn[0] * b));
        taps.add(zeroMean ? turned.tapsWithoutMean(half) : turned.taps(half));
      }
    }
    return taps;
  }

  /** Returns the weighted sum of some series. */
  static double[] sum(List<double[]> series, IntToDoubleFunction weight) {
    double[] sum = new double[series.get(0).length];
    for (int k = 0; k < series.size(); k++) {
      sum = Traces.plus(sum, weight.applyAsDouble(k), series.get(k));
    }
    return sum;
  }
}
