package org.seisemble.study.gibbs;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.seisemble.core.Axis;
import org.seisemble.core.Wavelet;
import org.seisemble.engine.gibbs.ZeroOffset;
import org.seisemble.engine.well.Match;
import org.seisemble.engine.well.TieSite;
import org.seisemble.engine.well.Wavelets;
import org.seisemble.engine.well.WellTie;
import org.seisemble.study.Notes;
import org.seisemble.study.job.Job;
import org.seisemble.study.stack.Stack;
import org.seisemble.study.stack.TraceWindow;

/**
 * What the wells and a sample of the traces say of the wavelet and the noise.
 *
 * @param wavelet the wavelet, turned and scaled
 * @param noiseShare the share of a trace's energy that the true model leaves unexplained
 */
record Calibration(Wavelet wavelet, double noiseShare, List<TiedWell> wells) {
  static Calibration of(
      Job job,
      Stack stack,
      TraceWindow window,
      List<PlacedWell> wells,
      List<double[]> sample,
      Notes notes) {
    Axis time = window.time();
    List<TieSite> sites = new ArrayList<>();
    for (PlacedWell well : wells) {
      int trace = stack.lines().get(well.line()).traces()[well.trace()];
      sites.add(new TieSite(well.log(), window.read(new int[] {trace})[0]));
    }
    List<double[]> reflectivity =
        sites.stream().map(site -> ZeroOffset.reflectivity(site.logDelayed(0))).toList();
    Wavelet shape = WaveletInput.read(job, time.step(), sample, reflectivity, notes);
    WellTie tie =
        WellTie.of(
            sites,
            shape,
            (int) (job.get(GibbsKeys.MAX_SHIFT) / time.step() + 1e-6),
            job.find(WaveletInput.PHASE)
                .map(Math::toRadians)
                .map(OptionalDouble::of)
                .orElse(OptionalDouble.empty()));
    Wavelet turned = Wavelets.rotated(shape, tie.phase());
    List<float[]> synthetics = tie.synthetics(sites, turned);
    Match all = Match.NONE;
    for (int w = 0; w < sites.size(); w++) {
      all = all.plus(Match.of(synthetics.get(w), sites.get(w).trace()));
    }
    Match pooled = all;
    double scale = job.find(WaveletInput.SCALE).orElse(pooled.scale() > 0 ? pooled.scale() : 1);
    Wavelet wavelet = turned.times(scale);
    List<TiedWell> tied = new ArrayList<>();
    for (int w = 0; w < sites.size(); w++) {
      WellTie.Fit fit = tie.wells().get(w);
      TieSite site = sites.get(w);
      tied.add(
          new TiedWell(
              wells.get(w).withLog(site.logDelayed(fit.shift())),
              fit.shift() * time.step(),
              fit.ownPhase(),
              site.trace(),
              site.synthetic(wavelet, fit.shift())));
    }
    return new Calibration(
        wavelet, job.find(GibbsKeys.SNR).map(snr -> 1 / snr).orElse(pooled.unexplained()), tied);
  }
}
