package org.seisemble.engine.well;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.seisemble.numeric.Traces;

/**
 * The uncertainty of a tie, as independent modes. A draw adds each with a unit normal weight. The
 * wavelet's modes move the logs too, since an early wavelet and late logs give the same synthetic.
 *
 * @param wavelet each shared mode's change to the wavelet's samples
 * @param shared for each well, each shared mode's change to its delays, in samples
 * @param own for each well, the modes of its delays alone
 */
public record TieErrors(
    List<double[]> wavelet, List<List<double[]>> shared, List<List<double[]>> own) {
  /** Returns the errors of a tie that is taken as exact. */
  public static TieErrors none(int wells) {
    List<List<double[]>> none = Collections.nCopies(wells, List.of());
    return new TieErrors(List.of(), none, none);
  }

  public TieErrors times(double factor) {
    return new TieErrors(
        wavelet.stream().map(mode -> Arrays.stream(mode).map(v -> factor * v).toArray()).toList(),
        shared,
        own);
  }

  /** Returns the deviation of each of the wavelet's samples. */
  public double[] waveletDeviation(int samples) {
    return deviation(wavelet.stream(), samples);
  }

  /** Returns the deviation of a well's delay at each sample. */
  public double[] delayDeviation(int well, int samples) {
    return deviation(Stream.concat(shared.get(well).stream(), own.get(well).stream()), samples);
  }

  private static double[] deviation(Stream<double[]> modes, int samples) {
    return Arrays.stream(
            modes
                .map(mode -> Traces.times(mode, mode))
                .reduce(new double[samples], (a, b) -> Traces.plus(a, 1, b)))
        .map(Math::sqrt)
        .toArray();
  }

  /** Returns a mean plus some modes, each with its weight. */
  public static double[] draw(double[] mean, List<double[]> modes, double[] weights) {
    return modes.isEmpty() ? mean : Traces.plus(mean, 1, WaveletBasis.sum(modes, k -> weights[k]));
  }
}
