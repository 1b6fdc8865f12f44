package org.seisemble.engine.waveform;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.seisemble.engine.kalman.DataFit;
import org.seisemble.engine.kalman.VelocityProfile;
import org.seisemble.engine.reflectivity.Layers;
import org.seisemble.numeric.Traces;
import org.seisemble.stats.Moments;

/**
 * A gather's ensembles together. The better half count, and any other that fits nearly as well, all
 * alike: under errors of the modelling, a slightly better fit does not tell which is right.
 *
 * @param blind whether nothing shows the wavelet's phase; then no fit tells, and all count
 */
public record Pool(List<Solution> solutions, boolean blind) {
  /** An ensemble counts where its errors are within this share of the best one's. */
  private static final double NEARLY = 0.03;

  /** The best one never stands alone. */
  private static final int FEWEST = 2;

  /** Ensembles disagree where their means spread this many times as far as their own members. */
  private static final double DISAGREE = 2;

  /** A disagreement under this share of vp does not matter. */
  private static final double SLIGHT = 0.02;

  /** Returns the ensembles' numbers from the best fit to the worst. */
  public List<Integer> ranked() {
    return IntStream.range(0, solutions.size())
        .boxed()
        .sorted(Comparator.comparingDouble(e -> solutions.get(e).level()))
        .toList();
  }

  public boolean counts(int ensemble) {
    List<Integer> ranked = ranked();
    return blind
        || 2 * ranked.indexOf(ensemble) < Math.max(2 * FEWEST, solutions.size())
        || solutions.get(ensemble).level() < solutions.get(ranked.get(0)).level() + NEARLY;
  }

  private List<Solution> kept() {
    return IntStream.range(0, solutions.size())
        .filter(this::counts)
        .mapToObj(solutions::get)
        .toList();
  }

  /** Returns the share of the held-back traces' energy that is explained, if any were. */
  public OptionalDouble heldBack() {
    double energy = kept().stream().mapToDouble(Solution::heldBack).sum();
    double left = kept().stream().mapToDouble(Solution::heldBackLeft).sum();
    return energy > 0 ? OptionalDouble.of(1 - left / energy) : OptionalDouble.empty();
  }

  /** Sums the members up in the job's layers. */
  public VelocityProfile profile(Layers report) {
    VelocityProfile.Quality best = solutions.get(ranked().get(0)).quality();
    boolean explained = heldBack().orElse(best.explained()) >= DataFit.LEAST_EXPLAINED;
    return VelocityProfile.of(members(), best, explained ? agreed(report) : report.top()[1]);
  }

  /**
   * Returns the members that count. The earth is one more of the answers that the data allow, and a
   * new draw lies further from the mean of n draws than they do: (n + 1) / (n - 1) times, in
   * variance. So the ensembles are moved that much further apart.
   */
  private float[][] members() {
    List<float[][]> each = kept().stream().map(Solution::members).toList();
    double count = each.size();
    double further = count > 1 ? Math.sqrt((count + 1) / (count - 1)) - 1 : 0;
    double[] centre = mean(each.stream().flatMap(Arrays::stream).toArray(float[][]::new));
    return each.stream()
        .flatMap(
            rows -> {
              double[] away = Traces.minus(mean(rows), centre);
              return Arrays.stream(rows)
                  .map(row -> Traces.narrow(Traces.plus(Traces.widen(row), further, away)));
            })
        .toArray(float[][]::new);
  }

  private static double[] mean(float[][] rows) {
    return Traces.mean(Arrays.stream(rows).map(Traces::widen).toArray(double[][]::new));
  }

  /** Returns the top of the first layer on which the ensembles disagree, or infinity. */
  private double agreed(Layers report) {
    List<VelocityProfile> each =
        kept().stream().map(one -> VelocityProfile.of(one.members(), one.quality(), 0)).toList();
    for (int j = 0; j < report.count() - 1 && each.size() > 1; j++) {
      Moments means = new Moments();
      Moments own = new Moments();
      for (VelocityProfile one : each) {
        means.add(one.mean()[j]);
        own.add(one.std()[j]);
      }
      if (means.deviation() > Math.max(DISAGREE * own.rms(), SLIGHT * means.mean())) {
        return report.top()[j + 1];
      }
    }
    return Double.POSITIVE_INFINITY;
  }
}
