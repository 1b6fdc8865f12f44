package org.seisemble.engine.well;

import java.util.List;
import java.util.Optional;

/**
 * All that a tie of wells to a section starts from, on one time axis.
 *
 * @param sample live traces from all over the section, as recorded
 * @param counted the samples on which a least-squares tie is fitted and every tie is judged
 * @param interval the time between samples, in seconds
 */
public record TieProblem(
    List<float[]> sample,
    List<WellAndTrace> wells,
    boolean[] counted,
    double interval,
    Settings settings) {
  /**
   * A well beside the trace recorded along it.
   *
   * @param coarse its log on the traces' samples, with the margins of {@code fine}
   */
  public record WellAndTrace(float[] coarse, FineLog fine, float[] trace) {}

  /**
   * What a job says of the tie.
   *
   * @param phase the turn of the wavelet in radians, where it is not to be found
   * @param mostShift the largest shift of a log, in samples
   * @param mostStretch the largest change of a log's velocity, as a share
   * @param balance whether changes of amplitude and spectrum with time are taken out
   * @param trueAmplitudes whether a wavelet in the data's own units vouches for their amplitudes
   */
  public record Settings(
      WaveletShape shape,
      Optional<Double> phase,
      int mostShift,
      double mostStretch,
      boolean balance,
      boolean trueAmplitudes) {}

  /** Returns the problem with only some of its wells. */
  public TieProblem only(List<Integer> kept) {
    return new TieProblem(
        sample, kept.stream().map(wells::get).toList(), counted, interval, settings);
  }

  boolean fromDepth() {
    return wells.stream().anyMatch(well -> well.fine.fromDepth());
  }

  /** Tells whether the wavelet or the logs' times are to be fitted, and not only scanned. */
  boolean needsFit() {
    return fromDepth() || settings.shape instanceof WaveletShape.FromData;
  }

  /** Returns the traces of the sample after a balance. */
  public List<float[]> sample(Balance balance) {
    return sample.stream().map(balance::apply).toList();
  }

  List<TieSite> sites(Balance balance) {
    return wells.stream().map(well -> new TieSite(well.coarse, balance.apply(well.trace))).toList();
  }
}
