package org.seisemble.engine.poststack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.engine.well.LogSpectrum;
import org.seisemble.numeric.Exponential;
import org.seisemble.numeric.Spectrum;
import org.seisemble.numeric.Traces;

/**
 * The covariance of the logarithm of velocity or impedance about its trend, in the flattened frame.
 * It is a sum of terms, each a spectrum down the trace times one of the {@link LateralRanges}.
 *
 * <p>The logs give the whole spectrum. Within the seismic band its split among the ranges is the
 * data's. Below the band only the wells can tell: thick layers reach further, so the local ranges
 * are 2 to 8 times as long, and a share is regional. That factor, that share, its range, the
 * frequency below which it holds and the size of a drift over the whole window are averaged over a
 * grid, by the likelihood of the differences between wells.
 *
 * @param beds each range's share of the variance above the corner
 * @param formations its share below the corner
 * @param corner the frequency that parts the two, in radians a sample
 * @param drift the deviation of what changes too slowly down a well for a straight trend to leave
 */
public record EarthPrior(
    LogSpectrum vertical, double[] beds, double[] formations, double corner, double drift) {
  /** The drift's correlation time, in samples. */
  private static final double DRIFT_SCALE = 200;

  /** The drift is that of compaction and pressure, which change only over long distances. */
  private static final double[] DRIFT_RANGES = {0, 0, 0, 0, 0, 0, 0.25, 0.25, 0.25, 0.25};

  private static final double[] REGIONAL_SHARES = {0.1, 0.3, 0.5, 0.7, 0.9};
  private static final int MOST_DOUBLINGS = 3;
  private static final double[] CORNERS = {1, 0.5, 0.25};
  private static final double[] DRIFTS = {0.01, 0.02, 0.04, 0.08, 0.16};
  private static final double USUAL_DRIFT = 0.025;

  /** Each well is compared with this many others at most. */
  private static final int NEIGHBOURS = 4;

  /** A flattened log about its trend, NaN where there is none, and its place. */
  record Log(float[] values, double x, double y) {
    double distance(Log other) {
      return StrictMath.hypot(x - other.x, y - other.y);
    }
  }

  /** Two wells' difference at one frequency, with the logs' and a unit drift's power there. */
  private record Difference(double frequency, double square, double earth, double drift) {}

  private record Pair(double distance, List<Difference> differences) {}

  /**
   * Takes the signal's shares of the local ranges and of all regional ones, and the band's low
   * edge.
   */
  static EarthPrior of(LogSpectrum vertical, double[] signal, double edge, List<Log> logs) {
    List<Pair> pairs = new ArrayList<>();
    for (int w = 1; w < logs.size(); w++) {
      Log log = logs.get(w);
      logs.subList(0, w).stream()
          .sorted(Comparator.comparingDouble(log::distance))
          .limit(NEIGHBOURS)
          .forEach(other -> pairs.add(pair(log, other, vertical, edge)));
    }
    // Each well is in many pairs, and n wells give only n - 1 independent differences.
    double weight = (logs.size() - 1.0) / Math.max(1, pairs.size());
    List<EarthPrior> priors = new ArrayList<>();
    for (int range = LateralRanges.REGIONAL; range < LateralRanges.RANGES.length; range++) {
      double[] beds = spread(signal, 0, 0, range);
      for (int choice = 0; choice < MOST_DOUBLINGS * REGIONAL_SHARES.length; choice++) {
        double[] formations =
            spread(
                signal,
                1 + choice % MOST_DOUBLINGS,
                REGIONAL_SHARES[choice / MOST_DOUBLINGS],
                range);
        for (double corner : CORNERS) {
          for (double drift : DRIFTS) {
            priors.add(new EarthPrior(vertical, beds, formations, corner * edge, drift));
          }
        }
      }
    }
    double[] evidence =
        priors.stream()
            .mapToDouble(
                prior ->
                    weight * prior.likelihood(pairs)
                        - square(StrictMath.log(prior.drift / USUAL_DRIFT)))
            .toArray();
    double best = Arrays.stream(evidence).max().orElseThrow();
    Arrays.setAll(evidence, k -> Exponential.of(Math.max(-600, evidence[k] - best)));
    double total = Arrays.stream(evidence).sum();
    double[] beds = new double[LateralRanges.RANGES.length];
    double[] formations = new double[beds.length];
    double corner = 0;
    double variance = 0;
    for (int k = 0; k < evidence.length; k++) {
      EarthPrior prior = priors.get(k);
      beds = Traces.plus(beds, evidence[k] / total, prior.beds);
      formations = Traces.plus(formations, evidence[k] / total, prior.formations);
      corner += evidence[k] / total * prior.corner;
      variance += evidence[k] / total * square(prior.drift);
    }
    return new EarthPrior(vertical, beds, formations, corner, Math.sqrt(variance));
  }

  /** Returns shares with the local ranges moved up some places, and an added regional share. */
  private static double[] spread(double[] signal, int up, double share, int regional) {
    double total = Arrays.stream(signal).sum();
    double[] shares = new double[LateralRanges.RANGES.length];
    for (int j = 0; j < LateralRanges.REGIONAL; j++) {
      shares[j + up] += (1 - share) * signal[j] / total;
    }
    shares[regional] += share + (1 - share) * signal[LateralRanges.REGIONAL] / total;
    return shares;
  }

  private static Pair pair(Log first, Log second, LogSpectrum vertical, double edge) {
    double[] gap =
        Arrays.stream(Traces.minus(Traces.widen(first.values), Traces.widen(second.values)))
            .filter(Double::isFinite)
            .toArray();
    List<Difference> differences = new ArrayList<>();
    for (int k = 0; Math.PI * k < edge * gap.length; k++) {
      double sum = 0;
      for (int i = 0; i < gap.length; i++) {
        sum += gap[i] * RandomField.cosine(k * (i + 0.5) / (2 * gap.length));
      }
      // A short log's mean gathers the frequencies near zero, and not zero's alone.
      double frequency = Math.PI * Math.max(0.5, k) / gap.length;
      differences.add(
          new Difference(
              frequency,
              (k == 0 ? 1 : 2) * sum * sum / gap.length,
              vertical.at(frequency),
              driftPower(frequency)));
    }
    return new Pair(first.distance(second), differences);
  }

  private double likelihood(List<Pair> pairs) {
    double sum = 0;
    for (Pair pair : pairs) {
      // The hundredth stands for the logs' own errors, which part even wells in one place.
      double ofBeds = 1.01 - LateralRanges.correlation(beds, pair.distance);
      double ofFormations = 1.01 - LateralRanges.correlation(formations, pair.distance);
      double ofDrift =
          square(drift) * (1.01 - LateralRanges.correlation(DRIFT_RANGES, pair.distance));
      for (Difference each : pair.differences) {
        double apart =
            each.earth * (ofBeds + below(each.frequency) * (ofFormations - ofBeds))
                + each.drift * ofDrift;
        sum -= (each.square / (2 * apart) + StrictMath.log(apart)) / 2;
      }
    }
    return sum;
  }

  private static double driftPower(double frequency) {
    return LogSpectrum.autoregression(DRIFT_SCALE, StrictMath.cos(frequency));
  }

  /** Returns the share of a frequency that lies below the corner. */
  double below(double frequency) {
    return 1 / (1 + square(square(frequency / corner)));
  }

  private static double square(double value) {
    return value * value;
  }

  /** Returns this prior with a drift of at least some size. */
  EarthPrior drifting(double least) {
    return new EarthPrior(vertical, beds, formations, corner, Math.max(drift, least));
  }

  /** Returns each range's spectrum. */
  List<Spectrum> spectra(int size) {
    Spectrum whole = Spectrum.of(size, vertical::at);
    Spectrum low = Spectrum.of(size, this::below);
    Spectrum drifting = Spectrum.of(size, EarthPrior::driftPower).times(square(drift));
    return IntStream.range(0, beds.length)
        .mapToObj(
            j ->
                whole
                    .with(low, (all, share) -> all * (beds[j] + share * (formations[j] - beds[j])))
                    .with(drifting, (sum, power) -> sum + DRIFT_RANGES[j] * power))
        .toList();
  }
}
