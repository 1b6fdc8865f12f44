package org.seisemble.engine.well;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.seisemble.core.Wavelet;
import org.seisemble.engine.gibbs.ZeroOffset;
import org.seisemble.numeric.Sinc;
import org.seisemble.numeric.Traces;

/**
 * A section's wells tied to its traces.
 *
 * <p>A scan finds each log's shift and one phase, and from that the section's gain. Logs in time
 * with a given wavelet stop there. Logs in depth, and a wavelet from the data, go on to a {@link
 * LeastSquaresTie}.
 *
 * @param wavelet the wavelet for {@link ZeroOffset}
 * @param lead by how many samples that precedes the physical wavelet: a half where samples are
 *     centred on their times, since their reflection then lies half a sample above
 * @param phase the wavelet's turn from its shape, in radians
 * @param unknowns how many numbers a least-squares tie took from the traces at the wells
 */
public record SectionTie(
    Balance balance,
    Wavelet wavelet,
    double lead,
    double phase,
    List<TiedLog> wells,
    TieErrors errors,
    double unknowns) {
  /** A tie is poor below this correlation. */
  public static final double POOR = 0.6;

  private static final double GOOD = 0.8;

  /**
   * A tie's match on samples that it never saw.
   *
   * @param wells each well's own
   * @param chance the correlation that unrelated traces pass once in a thousand ties
   */
  public record HeldBack(Match match, List<Match> wells, double chance) {}

  public static SectionTie of(TieProblem problem) {
    TieProblem.Settings settings = problem.settings();
    Balance balance =
        settings.balance() && settings.shape() instanceof WaveletShape.FromData
            ? Balance.ofAbsorption(problem.sample())
            : Balance.none(problem.counted().length);
    SectionTie tie = scan(problem, balance);
    List<TiedLog> trusted = tie.trusted();
    if (settings.balance() && !(trusted.isEmpty() && settings.trueAmplitudes())) {
      Optional<float[]> gain =
          Gain.of(
              problem.sample(balance).stream().map(Traces::widen).toList(),
              trusted.stream().map(TiedLog::synthetic).toList(),
              trusted.stream().map(TiedLog::trace).toList(),
              problem.interval());
      tie = gain.map(curve -> scan(problem, balance.withGain(curve))).orElse(tie);
    }
    return problem.needsFit() && !trusted.isEmpty() ? tie.fitted(problem) : tie;
  }

  private static SectionTie scan(TieProblem problem, Balance balance) {
    List<TieSite> sites = problem.sites(balance);
    Wavelet shape = shape(problem, balance, sites);
    ShiftAndPhaseScan scan =
        ShiftAndPhaseScan.of(
            sites,
            shape,
            problem.settings().mostShift(),
            problem.settings().phase().stream().mapToDouble(p -> p).findAny());
    Wavelet wavelet = Wavelets.rotated(shape, scan.phase());
    List<TiedLog> wells = new ArrayList<>();
    for (TieSite site : sites) {
      ShiftAndPhaseScan.Fit own = scan.wells().get(wells.size());
      double[] delay = new double[site.trace().length];
      Arrays.fill(delay, own.shift());
      wells.add(
          new TiedLog(
              site.logDelayed(own.shift()),
              site.canTie(),
              delay,
              own.ownPhase(),
              site.trace(),
              site.synthetic(wavelet, own.shift())));
    }
    return new SectionTie(
        balance, wavelet, 0, scan.phase(), wells, TieErrors.none(wells.size()), 0);
  }

  private static Wavelet shape(TieProblem problem, Balance balance, List<TieSite> sites) {
    return problem
        .settings()
        .shape()
        .of(
            problem.sample(balance).stream().map(Traces::widen).toList(),
            sites.stream().map(site -> ZeroOffset.reflectivity(site.logDelayed(0))).toList());
  }

  private SectionTie fitted(TieProblem problem) {
    LeastSquaresTie.Fit fit =
        fitter(problem, DataBand.of(problem.sample(balance))).fit(sites(problem));
    // The shape keeps its own size, so that its scale can be judged as that of a scan is.
    double unit = wavelet.peak() / fit.wavelet().peak();
    Wavelet found = fit.wavelet().times(unit);
    Wavelet quadrature = Wavelets.rotated(found, Math.PI / 2);
    List<TiedLog> tied = new ArrayList<>();
    for (TiedLog well : wells) {
      FineLog fine = problem.wells().get(tied.size()).fine();
      double[] delay = fit.delays().get(tied.size());
      float[] log = fine.delayed(delay);
      float[] synthetic = LeastSquaresTie.synthetic(log, found);
      float[] turned = LeastSquaresTie.synthetic(log, quadrature);
      for (int i = 0; i < log.length; i++) {
        if (!problem.counted()[i]) {
          synthetic[i] = Float.NaN;
          turned[i] = Float.NaN;
        }
      }
      double own =
          StrictMath.atan2(
              Match.of(turned, well.trace()).scale(), Match.of(synthetic, well.trace()).scale());
      tied.add(
          new TiedLog(
              fine.stretched(delay),
              well.tied(),
              delay,
              Math.IEEEremainder(fit.phase() + own, 2 * Math.PI),
              well.trace(),
              synthetic));
    }
    return new SectionTie(
        balance,
        found,
        leadOf(problem),
        fit.phase(),
        tied,
        fit.errors().times(unit),
        fit.unknowns());
  }

  private static double leadOf(TieProblem problem) {
    return problem.fromDepth() ? 0.5 : 0;
  }

  private LeastSquaresTie fitter(TieProblem problem, DataBand band) {
    TieProblem.Settings settings = problem.settings();
    int samples = problem.counted().length;
    WaveletBasis basis;
    Optional<Double> fixed = settings.phase();
    if (settings.shape() instanceof WaveletShape.FromData data) {
      int half = WaveletShape.FromData.half(data.samples().orElse(2.0 * band.half()), samples);
      basis =
          WaveletBasis.ofData(
              band,
              LogSpectrum.of(
                  problem.sites(balance).stream().map(site -> site.logDelayed(0)).toList()),
              half,
              -leadOf(problem));
    } else {
      basis = WaveletBasis.ofShape(shape(problem, balance, List.of()), -leadOf(problem));
      // A given wavelet that the scan had no cause to turn stays as it is.
      fixed = fixed.or(() -> Optional.of(0.0).filter(none -> phase == 0));
    }
    return new LeastSquaresTie(
        basis,
        band,
        new LeastSquaresTie.Freedom(settings.mostShift(), settings.mostStretch(), fixed),
        samples);
  }

  private List<LeastSquaresTie.Site> sites(TieProblem problem) {
    boolean[] none = new boolean[problem.counted().length];
    return IntStream.range(0, wells.size())
        .mapToObj(
            w ->
                new LeastSquaresTie.Site(
                    problem.wells().get(w).fine(),
                    wells.get(w).trace(),
                    wells.get(w).tied() ? problem.counted() : none))
        .toList();
  }

  /** Judges this tie of a problem on samples held back from it; nothing where no well ties. */
  public Optional<HeldBack> heldBack(TieProblem problem) {
    List<TiedLog> trusted = trusted();
    if (trusted.isEmpty()) {
      return Optional.empty();
    }
    DataBand band = DataBand.of(problem.sample(balance));
    List<Match> each = fitter(problem, band).heldBack(sites(problem));
    Match all =
        IntStream.range(0, each.size())
            .filter(w -> trusted.contains(wells.get(w)))
            .mapToObj(each::get)
            .reduce(Match.NONE, Match::plus);
    // Fisher's transform of a chance correlation is normal, with a variance of 1 / (n - 3).
    double independent = all.samples() * band.power().independentShare();
    return Optional.of(
        new HeldBack(all, each, StrictMath.tanh(3.1 / Math.sqrt(Math.max(1, independent - 3)))));
  }

  /**
   * Returns the wells that calibrate the wavelet and the noise. Where most wells tie well, one that
   * ties poorly is at fault itself and says nothing of the data.
   */
  public List<TiedLog> trusted() {
    List<TiedLog> usable = wells.stream().filter(TiedLog::tied).toList();
    boolean mostTieWell =
        2 * usable.stream().filter(well -> well.match().correlation() >= GOOD).count()
            > usable.size();
    return usable.stream()
        .filter(well -> !mostTieWell || well.match().correlation() >= POOR)
        .toList();
  }

  /** Returns the match at those wells. */
  public Match match() {
    return trusted().stream().map(TiedLog::match).reduce(Match.NONE, Match::plus);
  }

  /** Returns this tie with its wavelet scaled. */
  public SectionTie times(double factor) {
    return new SectionTie(
        balance,
        wavelet.times(factor),
        lead,
        phase,
        wells.stream().map(well -> well.times(factor)).toList(),
        errors.times(factor),
        unknowns);
  }

  /** Returns the wavelet as a reflection at time zero would record it. */
  public Wavelet physical() {
    return lead == 0
        ? wavelet
        : new Wavelet(
            Traces.widen(
                Sinc.window(Traces.narrow(wavelet.samples()), -lead, wavelet.samples().length)),
            wavelet.zero());
  }
}
