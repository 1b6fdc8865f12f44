package org.seisemble.study.gibbs;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.seisemble.core.Wavelet;
import org.seisemble.engine.gibbs.ZeroOffset;
import org.seisemble.engine.well.Match;
import org.seisemble.engine.well.TieSite;
import org.seisemble.engine.well.Wavelets;
import org.seisemble.engine.well.WellTie;
import org.seisemble.study.Notes;
import org.seisemble.study.job.Job;
import org.seisemble.study.stack.Stack;

/**
 * A job's wells tied to its traces, before the wavelet is scaled.
 *
 * @param wavelet the wavelet, turned
 * @param mostShift the largest shift that was tried, in samples
 */
record Tie(
    List<PlacedWell> wells, List<TieSite> sites, WellTie fit, Wavelet wavelet, int mostShift) {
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

  /** Returns the synthetics of the wells that can be tied. */
  List<float[]> synthetics() {
    List<float[]> all = fit.synthetics(sites, wavelet);
    List<float[]> usable = new ArrayList<>();
    for (int w = 0; w < sites.size(); w++) {
      if (sites.get(w).canTie()) {
        usable.add(all.get(w));
      }
    }
    return usable;
  }

  /** Returns the traces at those wells. */
  List<float[]> traces() {
    return sites.stream().filter(TieSite::canTie).map(TieSite::trace).toList();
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
