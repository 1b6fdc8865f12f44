package org.seisemble.method.gibbs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.seisemble.core.Wavelet;
import org.seisemble.engine.gibbs.ZeroOffset;
import org.seisemble.engine.well.Match;
import org.seisemble.engine.well.TieSite;
import org.seisemble.engine.well.Wavelets;
import org.seisemble.engine.well.WellTie;
import org.seisemble.job.Job;
import org.seisemble.survey.Notes;
import org.seisemble.survey.stack.Stack;

/**
 * A job's wells tied to its traces, before the wavelet is scaled.
 *
 * @param wavelet the wavelet, turned
 * @param mostShift the largest shift that was tried, in samples
 */
record Tie(
    List<PlacedWell> wells, List<TieSite> sites, WellTie fit, Wavelet wavelet, int mostShift) {
  private static final double GOOD_TIE = 0.8;

  static Tie of(
      Job job,
      Stack stack,
      BalancedTraces traces,
      DataSample sample,
      List<PlacedWell> wells,
      Notes notes) {
    List<TieSite> sites = new ArrayList<>();
    for (PlacedWell well : wells) {
      int trace = stack.lines().get(well.line()).traces()[well.trace()];
      sites.add(new TieSite(well.log(), traces.read(trace)[0]));
    }
    double interval = traces.time().step();
    List<double[]> reflectivity =
        sites.stream().map(site -> ZeroOffset.reflectivity(site.logDelayed(0))).toList();
    Wavelet shape = WaveletInput.read(job, interval, sample.live(), reflectivity, notes);
    int mostShift = (int) (job.get(GibbsKeys.MAX_SHIFT) / interval + 1e-6);
    OptionalDouble phase =
        job.find(WaveletInput.PHASE).stream().mapToDouble(Math::toRadians).findAny();
    WellTie fit = WellTie.of(sites, shape, mostShift, phase);
    return new Tie(wells, sites, fit, Wavelets.rotated(shape, fit.phase()), mostShift);
  }

  /** Returns the synthetics of the wells that calibrate the wavelet and the noise. */
  List<float[]> synthetics() {
    return trusted().mapToObj(fit.synthetics(sites, wavelet)::get).toList();
  }

  /** Returns the traces at those wells. */
  List<float[]> traces() {
    return trusted().mapToObj(w -> sites.get(w).trace()).toList();
  }

  /**
   * Where most wells tie well, one that ties poorly is at fault itself and says nothing of the
   * data.
   */
  private IntStream trusted() {
    List<float[]> all = fit.synthetics(sites, wavelet);
    IntToDoubleFunction correlation = w -> Match.of(all.get(w), sites.get(w).trace()).correlation();
    int[] usable = IntStream.range(0, sites.size()).filter(w -> sites.get(w).canTie()).toArray();
    boolean mostTieWell =
        2 * Arrays.stream(usable).filter(w -> correlation.applyAsDouble(w) >= GOOD_TIE).count()
            > usable.length;
    return Arrays.stream(usable)
        .filter(w -> !mostTieWell || correlation.applyAsDouble(w) >= Calibration.POOR_TIE);
  }

  Match match() {
    return Match.of(synthetics(), traces());
  }

  List<TiedWell> tied(Wavelet scaled, double interval) {
    List<TiedWell> tied = new ArrayList<>();
    for (int w = 0; w < sites.size(); w++) {
      TieSite site = sites.get(w);
      WellTie.Fit own = fit.wells().get(w);
      tied.add(
          new TiedWell(
              wells.get(w).withLog(site.logDelayed(own.shift())),
              site.canTie(),
              own.shift() * interval,
              own.ownPhase(),
              site.trace(),
              site.synthetic(scaled, own.shift())));
    }
    return tied;
  }
}
