package org.seisemble.engine.gibbs.block;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.core.RandomStream;
import org.seisemble.engine.gibbs.GibbsProblem;
import org.seisemble.engine.gibbs.Levels;
import org.seisemble.engine.gibbs.Realization;
import org.seisemble.engine.gibbs.Well;
import org.seisemble.engine.gibbs.ZeroOffset;
import org.seisemble.numeric.Kernels;
import org.seisemble.stats.Moments;

/**
 * Draws one member of one panel. Each member starts as its own exact draw from the smooth
 * posterior. Under the smooth prior that is the result, once it is on the levels. Under the blocky
 * prior it starts a {@link BlockChain}, so the chains begin far apart, as they should. Once a chain
 * has grown from the wells it is given its own {@link LateralDrift}, which its moves would never
 * reach.
 */
public final class PanelSampler {
  /** The sweeps of a chain where the job does not say. */
  public static final int USUAL_SWEEPS = 60;

  /** The fewest sweeps that leave two halves of two draws. */
  public static final int FEWEST_SWEEPS = 8;

  private static final double START_TOLERANCE = 0.15;
  private static final double RESULT_TOLERANCE = 0.03;
  private static final int FIRST_VISITS = 3;
  private static final float FIRST_LEAN = 0.85f;

  /** Growth starts with this share of the lateral weight off, so that the data can lead. */
  private static final float FIRST_SLACK = 0.7f;

  /** A guide is grown from if it correlates with its trace at least this well. */
  private static final double NEAR_GUIDE = 0.5;

  /**
   * What lies around a panel.
   *
   * @param guides the logs of wells that are not on it
   * @param edges columns that a neighbouring panel has fixed for this member
   * @param trend a given trend's values, as [trace][sample]
   * @param origin its first trace's number on a grid that all panels share. A trace's random
   *     numbers follow from that, so a member is alike on neighbouring inlines.
   */
  public record Context(
      List<Guide> guides, List<Well> edges, Optional<float[][]> trend, int origin) {
    /** The context of a section that stands alone. */
    public static final Context NONE = new Context(List.of(), List.of(), Optional.empty(), 0);
  }

  /**
   * A member.
   *
   * @param converged whether its Gaussian draw reached its tolerance
   * @param halves the levels that the watched cells took in the two halves of the sampling, as
   *     [half][cell]; empty under the smooth prior, which has no chain
   */
  public record Draw(Realization realization, boolean converged, Moments[][] halves) {}

  private final GibbsProblem problem;
  private final Prior prior;
  private final Noise noise;
  private final Context context;
  private final Strata strata;
  private final float[][] trend;
  private final LateralDrift drift;
  private final ColumnKernel kernel = Kernels.choose(ColumnKernel.class, ScalarColumnKernel::new);

  /** Finds the dips, the faults, the trend and the size of the drift. */
  public PanelSampler(GibbsProblem own, Prior prior, Noise noise, Context context) {
    this.prior = prior;
    this.noise = noise;
    this.context = context;
    List<Well> held = new ArrayList<>(context.edges());
    own.wells().stream()
        .filter(well -> context.edges().stream().noneMatch(edge -> edge.trace() == well.trace()))
        .forEach(held::add);
    problem = new GibbsProblem(own.data(), own.wavelet(), own.levels(), held);
    strata = StrataCache.of(problem.data(), problem.wavelet());
    List<Guide> logs = new ArrayList<>(context.guides());
    own.wells().forEach(well -> logs.add(new Guide(well.trace(), well.values(), 0, 0)));
    double period = Structure.period(own.wavelet());
    trend =
        context
            .trend()
            .map(PanelSampler::logarithms)
            .orElseGet(() -> Trend.of(prior, logs, strata, period));
    Levels levels = own.levels();
    drift =
        new LateralDrift(
            prior.texture(),
            logs,
            context.edges().stream().mapToInt(Well::trace).toArray(),
            strata,
            period,
            2 * levels.step() / (levels.min() + levels.max()));
  }

  /** Returns how many draws each half of a chain's sampling has. */
  public static int drawsInAHalf(int sweeps) {
    return sweeps / 4;
  }

  /**
   * Draws a member.
   *
   * @param watched the cells whose draws to record, as trace * samples + sample
   * @param random a stream that is the same for all of the member's panels
   */
  public Draw draw(int sweeps, int[] watched, RandomStream random) {
    long key = random.nextLong();
    float[][] ownTrend = perturbedTrend(random);
    RandomStream moves = new RandomStream(key, context.origin(), "moves");
    SmoothPosterior smooth =
        new SmoothPosterior(problem, prior.texture(), strata, ownTrend, context.guides());
    List<IntFunction<DoubleSupplier>> noises =
        List.of(normals(key, "seen"), normals(key, "unseen"));
    if (prior.kind() == Prior.Kind.SMOOTH) {
      float[][] model =
          new Rounding(problem, noise.total(), kernel, moves)
              .round(smooth.draw(noise, noises, RESULT_TOLERANCE));
      float[] misfit = {(float) ZeroOffset.misfit(problem.data(), model, problem.wavelet())};
      return new Draw(new Realization(model, misfit), smooth.converged(), new Moments[0][]);
    }
    float[][] start = smooth.draw(new Noise(noise.total(), 0), noises, START_TOLERANCE);
    var setting = new BlockChain.Setting(prior, noise.total(), strata, ownTrend, context.guides());
    BlockChain chain = new BlockChain(problem, setting, start, kernel, moves);
    float[] misfits = new float[sweeps];
    Moments[][] halves = new Moments[2][watched.length];
    Arrays.stream(halves).forEach(half -> Arrays.setAll(half, k -> new Moments()));
    int[] sources = sources(moves);
    int growth = sweeps * 3 / 8;
    int half = drawsInAHalf(sweeps);
    for (int sweep = 0; sweep < sweeps; sweep++) {
      if (sweep == growth) {
        chain.drift(drift.draw(new RandomStream(key, 0, "drift"), context.origin()));
      }
      if (sweep < growth) {
        float ahead = (float) (growth - sweep) / growth;
        chain.grow(
            sources, FIRST_LEAN * ahead, 1 - FIRST_SLACK * ahead, sweep == 0 ? FIRST_VISITS : 1);
      } else {
        chain.sweep();
      }
      misfits[sweep] = (float) chain.misfit();
      int draw = sweep - (sweeps - 2 * half);
      for (int k = 0; draw >= 0 && k < watched.length; k++) {
        halves[draw / half][k].add(chain.level(watched[k]));
      }
    }
    return new Draw(new Realization(chain.model(), misfits), smooth.converged(), halves);
  }

  private IntFunction<DoubleSupplier> normals(long key, String field) {
    return trace -> new RandomStream(key, context.origin() + trace, field)::nextGaussian;
  }

  /** Tilts and shifts the trend by its own error, and keeps it within the levels. */
  private float[][] perturbedTrend(RandomStream random) {
    double shift = prior.trendError() * random.nextGaussian();
    double tilt = prior.trendError() * random.nextGaussian() * Math.sqrt(12);
    double low = StrictMath.log(problem.levels().min());
    double high = StrictMath.log(problem.levels().max());
    int samples = problem.samples();
    float[][] perturbed = new float[trend.length][samples];
    for (int j = 0; j < trend.length; j++) {
      for (int i = 0; i < samples; i++) {
        double error = shift + tilt * ((i + 0.5) / samples - 0.5);
        perturbed[j][i] = (float) Math.max(low, Math.min(high, trend[j][i] + error));
      }
    }
    return perturbed;
  }

  /** Returns the traces to grow from: wells and near guides, or else the best that there is. */
  private int[] sources(RandomStream random) {
    Stream<Guide> near =
        context.guides().stream().filter(guide -> guide.correlation(prior.texture()) >= NEAR_GUIDE);
    int[] sources =
        IntStream.concat(
                problem.wells().stream().mapToInt(Well::trace), near.mapToInt(Guide::trace))
            .toArray();
    if (sources.length > 0) {
      return sources;
    }
    return new int[] {
      context.guides().stream()
          .min(Comparator.comparingDouble(Guide::distance))
          .map(Guide::trace)
          .orElseGet(() -> random.nextInt(problem.traces()))
    };
  }

  private static float[][] logarithms(float[][] values) {
    float[][] logarithms = new float[values.length][values[0].length];
    for (int j = 0; j < values.length; j++) {
      for (int i = 0; i < values[j].length; i++) {
        logarithms[j][i] = (float) StrictMath.log(values[j][i]);
      }
    }
    return logarithms;
  }
}
