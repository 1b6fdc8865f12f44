package org.seisemble.engine.well;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.seisemble.core.Wavelet;
import org.seisemble.engine.gibbs.ZeroOffset;
import org.seisemble.numeric.Convolution;
import org.seisemble.numeric.Sinc;
import org.seisemble.numeric.Traces;

/**
 * Fits one wavelet, and a shift and a gentle stretch for each log, to the traces at the wells.
 *
 * <p>A scan of shifts and of one phase finds the right cycle. Gauss-Newton steps ({@link
 * TieEquations}) then minimise the residual after whitening, since seismic noise has about the
 * data's own spectrum. Each well is weighted by its own residual, so a bad one has little say. A
 * delay is straight between knots, and its slope is the change of velocity, which is bounded.
 *
 * <p>That much freedom finds some match in any trace. {@link #heldBack} repeats all of it without a
 * quarter of the samples, four times, and compares the synthetics with the samples left out.
 */
final class LeastSquaresTie {
  private static final int ITERATIONS = 6;
  private static final int PHASES = 72;
  private static final int FOLDS = 4;

  /** The distance between knots, and the length of a held-back block, in main periods. */
  private static final double KNOT_PERIODS = 3;

  /** The deviation of a log's shift, as a share of the largest allowed. */
  private static final double SHIFT_DEVIATION = 0.3;

  private static final double LEAST_NOISE = 0.002;

  /**
   * A well to tie.
   *
   * @param counted the samples that the tie counts
   */
  record Site(FineLog log, float[] trace, boolean[] counted) {}

  /**
   * What a tie may change.
   *
   * @param shift the largest shift, in samples
   * @param stretch the largest change of velocity, as a share
   * @param phase the turn of the basis in radians, where that is not to be found
   */
  record Freedom(int shift, double stretch, Optional<Double> phase) {}

  /**
   * A tie.
   *
   * @param delays each well's delay at each sample, in samples
   * @param unknowns how many the data determined
   */
  record Fit(
      Wavelet wavelet, double phase, List<double[]> delays, TieErrors errors, double unknowns) {}

  /** A well in one fit. Its delays are a centre plus values at knots. */
  private record Warp(
      Site site, double[] white, List<double[]> hats, double centre, double[] knots) {
    double[] delay() {
      return Arrays.stream(WaveletBasis.sum(hats, k -> knots[k])).map(d -> d + centre).toArray();
    }
  }

  private final WaveletBasis basis;
  private final Freedom freedom;
  private final int samples;
  private final double spacing;
  private final double independent;
  private final Convolution whitener;

  LeastSquaresTie(WaveletBasis basis, DataBand band, Freedom freedom, int samples) {
    this.basis = basis;
    this.freedom = freedom;
    this.samples = samples;
    spacing = KNOT_PERIODS * band.period();
    independent = band.whitened().independentShare();
    whitener = new Convolution(band.whitener(), samples);
  }

  /** Returns each well's match on samples that the fit never saw. */
  List<Match> heldBack(List<Site> sites) {
    Match[] matches = new Match[sites.size()];
    Arrays.fill(matches, Match.NONE);
    for (int fold = 0; fold < FOLDS; fold++) {
      List<Site> kept = new ArrayList<>();
      for (Site site : sites) {
        kept.add(without(site, (fold + kept.size()) % FOLDS));
      }
      Fit fit = fit(kept);
      for (int w = 0; w < matches.length; w++) {
        Site site = sites.get(w);
        float[] synthetic = synthetic(site.log.delayed(fit.delays.get(w)), fit.wavelet);
        for (int i = 0; i < samples; i++) {
          synthetic[i] = site.counted[i] && !kept.get(w).counted[i] ? synthetic[i] : Float.NaN;
        }
        matches[w] = matches[w].plus(Match.of(synthetic, site.trace));
      }
    }
    return List.of(matches);
  }

  private Site without(Site site, int fold) {
    int[] logged = counted(site, site.log.delayed(new double[samples]));
    long blocks = FOLDS * Math.max(1, Math.round(logged.length / spacing / FOLDS));
    boolean[] counted = site.counted.clone();
    for (int k = 0; k < logged.length; k++) {
      counted[logged[k]] = k * blocks / logged.length % FOLDS != fold;
    }
    return new Site(site.log, site.trace, counted);
  }

  /** Returns a log's synthetic, with NaN where it has no value. A gap gives no reflection. */
  static float[] synthetic(float[] log, Wavelet wavelet) {
    float[] synthetic = ZeroOffset.trace(Traces.bridged(log), wavelet);
    for (int i = 0; i < log.length; i++) {
      synthetic[i] = Float.isNaN(log[i]) ? Float.NaN : synthetic[i];
    }
    return synthetic;
  }

  Fit fit(List<Site> sites) {
    List<double[]> white =
        sites.stream().map(site -> whitener.apply(Traces.widen(site.trace))).toList();
    List<double[]> straight = basis.taps(0);
    int bands = basis.bands().size();
    List<Convolution> pair =
        Stream.of(0, bands)
            .map(
                first ->
                    convolution(WaveletBasis.sum(straight.subList(first, first + bands), b -> 1)))
            .toList();
    List<List<Trial>> trials =
        IntStream.range(0, sites.size())
            .mapToObj(w -> trials(sites.get(w), white.get(w), pair))
            .toList();
    double phase = freedom.phase.orElseGet(() -> bestPhase(trials));
    List<Warp> warps = new ArrayList<>();
    Match start = Match.NONE;
    for (int w = 0; w < sites.size(); w++) {
      Trial best = best(trials.get(w), phase);
      warps.add(warp(sites.get(w), white.get(w), best.shift));
      start = start.plus(best.match(StrictMath.cos(phase), StrictMath.sin(phase)));
    }
    List<double[]> taps = basis.taps(phase);
    // A tie no better than chance must still start from a wavelet of the data's size.
    double amplitude =
        start.synthetic() > 0 && start.recorded() > 0
            ? Math.max(0.2, start.correlation()) * Math.sqrt(start.recorded() / start.synthetic())
            : 1;
    return refine(warps, taps, phase, amplitude);
  }

  /** The sums that give a log's match at one shift, for any phase. */
  private record Trial(
      double shift, double cost, double independent, Match inPhase, Match quadrature) {
    Match match(double cosine, double sine) {
      return new Match(
          inPhase.samples(),
          cosine * inPhase.cross() + sine * quadrature.cross(),
          (inPhase.synthetic() + quadrature.synthetic()) / 2,
          inPhase.recorded());
    }

    double evidence(double cosine, double sine) {
      return -independent / 2 * StrictMath.log(Math.max(0.04, match(cosine, sine).unexplained()))
          - cost;
    }
  }

  private List<Trial> trials(Site site, double[] white, List<Convolution> pair) {
    int steps = site.log.perSample();
    float[] recorded = Traces.narrow(white);
    List<Trial> trials = new ArrayList<>();
    for (int fraction = 0; fraction < steps; fraction++) {
      double[] delay = new double[samples];
      Arrays.fill(delay, (double) fraction / steps);
      float[] log = site.log.delayed(delay);
      double[] reflectivity = whiteReflectivity(log);
      List<double[]> synthetics =
          pair.stream().map(wavelet -> wavelet.apply(reflectivity)).toList();
      for (int whole = -freedom.shift; whole + delay[0] <= freedom.shift; whole++) {
        Match[] matches = new Match[2];
        for (int part = 0; part < 2; part++) {
          float[] moved = new float[samples];
          for (int i = 0, from = -whole; i < samples; i++, from++) {
            boolean logged = from >= 0 && from < samples && !Float.isNaN(log[from]);
            moved[i] = logged && site.counted[i] ? (float) synthetics.get(part)[from] : Float.NaN;
          }
          matches[part] = Match.of(moved, recorded);
        }
        double shift = whole + delay[0];
        double surprise = shift == 0 ? 0 : shift / (SHIFT_DEVIATION * freedom.shift);
        // A log that was given in time stays where it is unless it clearly gains.
        double cost =
            surprise * surprise / 2
                + (steps == 1 && shift != 0 ? ShiftAndPhaseScan.EVIDENCE / 2 : 0);
        trials.add(
            new Trial(shift, cost, independent * matches[0].samples(), matches[0], matches[1]));
      }
    }
    return trials;
  }

  private static double bestPhase(List<List<Trial>> wells) {
    double[] totals = new double[PHASES];
    for (int step = 0; step < PHASES; step++) {
      double phase = 2 * Math.PI * step / PHASES;
      for (List<Trial> trials : wells) {
        totals[step] += best(trials, phase).evidence(StrictMath.cos(phase), StrictMath.sin(phase));
      }
    }
    int best =
        IntStream.range(0, PHASES).reduce((a, b) -> totals[b] > totals[a] ? b : a).orElseThrow();
    return Math.IEEEremainder(2 * Math.PI * best / PHASES, 2 * Math.PI);
  }

  private static Trial best(List<Trial> trials, double phase) {
    double cosine = StrictMath.cos(phase);
    double sine = StrictMath.sin(phase);
    double[] evidence =
        trials.stream().mapToDouble(trial -> trial.evidence(cosine, sine)).toArray();
    return trials.get(
        IntStream.range(0, evidence.length)
            .reduce((a, b) -> evidence[b] > evidence[a] ? b : a)
            .orElseThrow());
  }

  private Warp warp(Site site, double[] white, double shift) {
    int[] logged = counted(site, site.log.delayed(new double[samples]));
    boolean stretches = site.log.fromDepth() && freedom.stretch > 0 && logged.length > 1;
    int first = stretches ? logged[0] : 0;
    int span = stretches ? logged[logged.length - 1] - first : 1;
    int count = stretches ? (int) Math.max(2, Math.round(span / spacing) + 1) : 1;
    List<double[]> hats = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      double[] hat = new double[samples];
      for (int i = 0; i < samples; i++) {
        double place = Math.max(0, Math.min(1, (double) (i - first) / span)) * (count - 1);
        hat[i] = Math.max(0, 1 - Math.abs(place - k));
      }
      hats.add(hat);
    }
    double[] knots = new double[count];
    Arrays.fill(knots, site.log.fromDepth() ? shift : 0);
    return new Warp(site, white, hats, site.log.fromDepth() ? 0 : shift, knots);
  }

  private Fit refine(List<Warp> warps, List<double[]> taps, double phase, double amplitude) {
    int bands = taps.size() / 2;
    double[] weights = new double[taps.size()];
    Arrays.fill(weights, 0, bands, amplitude);
    double[] deviations = TieEquations.middleDeviations();
    double unknowns = 0;
    for (int iteration = 1; ; iteration++) {
      List<TieEquations.Normal> normals = new ArrayList<>();
      for (Warp warp : warps) {
        normals.add(normal(warp, taps, weights, unknowns / warps.size()));
      }
      TieEquations.Solution solution =
          new TieEquations(normals, bands, amplitude, freedom.phase.isEmpty())
              .solve(deviations, iteration % 2 == 1);
      System.arraycopy(solution.weights(), 0, weights, 0, weights.length);
      unknowns = 0;
      for (int w = 0; w < warps.size(); w++) {
        TieEquations.Delays delays = solution.wells().get(w);
        bound(delays.mean(), normals.get(w), warps.get(w).knots);
        unknowns += determined(normals.get(w).matrix(), solution.covariance(), delays);
      }
      if (iteration == ITERATIONS) {
        double[] wavelet = WaveletBasis.sum(taps, k -> weights[k]);
        boolean silent = Arrays.stream(wavelet).allMatch(sample -> sample == 0);
        double turn =
            StrictMath.atan2(
                Arrays.stream(weights, bands, 2 * bands).sum(),
                Arrays.stream(weights, 0, bands).sum());
        return new Fit(
            new Wavelet(
                silent ? WaveletBasis.sum(taps, k -> k < bands ? 1 : 0) : wavelet, basis.half()),
            Math.IEEEremainder(phase + turn, 2 * Math.PI),
            warps.stream().map(Warp::delay).toList(),
            errors(warps, taps, solution),
            unknowns);
      }
    }
  }

  /** Linearises a well's synthetic about the present weights and delays. */
  private TieEquations.Normal normal(
      Warp warp, List<double[]> taps, double[] weights, double unknowns) {
    double[] delay = warp.delay();
    float[] log = warp.site.log.delayed(delay);
    double[] reflectivity = whiteReflectivity(log);
    List<double[]> columns = new ArrayList<>();
    taps.forEach(band -> columns.add(convolution(band).apply(reflectivity)));
    double[] synthetic = WaveletBasis.sum(columns, k -> weights[k]);
    float[] narrow = Traces.narrow(synthetic);
    double[] slope =
        Traces.minus(
            Traces.widen(Sinc.window(narrow, -0.125, samples)),
            Traces.widen(Sinc.window(narrow, 0.125, samples)));
    Arrays.setAll(slope, i -> 4 * slope[i]);
    warp.hats.forEach(hat -> columns.add(Traces.times(hat, slope)));
    int[] rows = counted(warp.site, log);
    SimpleMatrix design = new SimpleMatrix(columns.size(), rows.length);
    SimpleMatrix target = new SimpleMatrix(rows.length, 1);
    double residual = 0;
    double recorded = 0;
    for (int r = 0; r < rows.length; r++) {
      int i = rows[r];
      for (int c = 0; c < columns.size(); c++) {
        design.set(c, r, columns.get(c)[i]);
      }
      target.set(r, warp.white[i] + slope[i] * (delay[i] - warp.centre));
      residual += (warp.white[i] - synthetic[i]) * (warp.white[i] - synthetic[i]);
      recorded += warp.white[i] * warp.white[i];
    }
    double energy = Math.max(residual, LEAST_NOISE * recorded);
    double weight = energy > 0 ? Math.max(1, independent * rows.length - unknowns) / energy : 0;
    double apart = warp.hats.size() < 2 ? 1 : 1 / steepest(warp.hats.get(1));
    boolean moves = warp.site.log.fromDepth();
    return new TieEquations.Normal(
        design.mult(design.transpose()).scale(weight),
        design.mult(target).scale(weight),
        apart,
        moves ? SHIFT_DEVIATION * freedom.shift : 0);
  }

  private static double steepest(double[] hat) {
    return IntStream.range(1, hat.length).mapToDouble(i -> hat[i] - hat[i - 1]).max().orElse(1);
  }

  /** Takes new delays, with each slope and their mean kept within the bounds. */
  private void bound(double[] wanted, TieEquations.Normal normal, double[] knots) {
    double most = freedom.stretch * normal.spacing();
    knots[0] = 0;
    for (int k = 1; k < knots.length; k++) {
      knots[k] = knots[k - 1] + Math.max(-most, Math.min(most, wanted[k] - wanted[k - 1]));
    }
    double mean = normal.deviation() == 0 ? 0 : Arrays.stream(wanted).average().orElseThrow();
    double move =
        Math.max(-freedom.shift, Math.min(freedom.shift, mean))
            - Arrays.stream(knots).average().orElseThrow();
    Arrays.setAll(knots, k -> knots[k] + move);
  }

  /** Returns the trace of a well's normal matrix times the posterior covariance. */
  private static double determined(
      SimpleMatrix normal, SimpleMatrix ofWeights, TieEquations.Delays delays) {
    int count = ofWeights.getNumRows();
    SimpleMatrix both = SimpleMatrix.identity(count).concatRows(delays.coupling());
    SimpleMatrix own = normal.extractMatrix(count, normal.getNumRows(), count, normal.getNumRows());
    return both.transpose().mult(normal).mult(both).mult(ofWeights).trace()
        + own.mult(delays.covariance()).trace();
  }

  private static TieErrors errors(
      List<Warp> warps, List<double[]> taps, TieEquations.Solution solution) {
    List<double[]> modes = TieEquations.modes(solution.covariance());
    List<List<double[]>> shared = new ArrayList<>();
    List<List<double[]>> own = new ArrayList<>();
    for (int w = 0; w < warps.size(); w++) {
      TieEquations.Delays delays = solution.wells().get(w);
      Stream<double[]> coupled =
          modes.stream()
              .map(mode -> TieEquations.values(delays.coupling().mult(new SimpleMatrix(mode))));
      boolean moves = warps.get(w).site.log.fromDepth();
      shared.add(moves ? sums(warps.get(w).hats, coupled) : List.of());
      own.add(
          moves
              ? sums(warps.get(w).hats, TieEquations.modes(delays.covariance()).stream())
              : List.of());
    }
    return new TieErrors(sums(taps, modes.stream()), shared, own);
  }

  private static List<double[]> sums(List<double[]> series, Stream<double[]> weights) {
    return weights.map(each -> WaveletBasis.sum(series, k -> each[k])).toList();
  }

  private double[] whiteReflectivity(float[] log) {
    return whitener.apply(ZeroOffset.reflectivity(Traces.bridged(log)));
  }

  private Convolution convolution(double[] taps) {
    // A band that the data leave empty has no taps, and its weight keeps to its prior.
    double[] safe = taps.clone();
    safe[0] += Double.MIN_NORMAL;
    return new Convolution(new Wavelet(safe, basis.half()), samples);
  }

  private int[] counted(Site site, float[] log) {
    return IntStream.range(0, samples)
        .filter(i -> site.counted[i] && !Float.isNaN(log[i]))
        .toArray();
  }
}
