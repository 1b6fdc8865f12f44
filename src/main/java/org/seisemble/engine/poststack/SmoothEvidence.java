package org.seisemble.engine.poststack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.seisemble.engine.gibbs.block.Prior;
import org.seisemble.engine.well.DataBand;
import org.seisemble.engine.well.SectionTie;
import org.seisemble.engine.well.TieProblem;
import org.seisemble.numeric.Convolution;
import org.seisemble.numeric.Traces;
import org.seisemble.stats.Moments;

/**
 * What a {@link SmoothModel} is fitted to, beside the tie.
 *
 * @param lateral each range's share of the whitened data
 * @param stretch the deviation of the logarithm of the frame's stretch
 */
public record SmoothEvidence(
    TieProblem problem,
    List<Site> wells,
    double[] lateral,
    double stretch,
    FlatAxis axis,
    Settings settings) {
  /**
   * What is known without the ties' residuals, or in spite of them.
   *
   * @param prior gives the earth's scatter where the logs cannot, and its level where there are
   *     none
   * @param noise the share of the data that is noise, where there is no tie or the job states it
   * @param lateral the beds' correlation from trace to trace, where the data cannot or may not give
   *     it
   * @param logError the deviation of a log's logarithm about the truth
   */
  public record Settings(
      Prior prior,
      double noise,
      boolean noiseStated,
      double lateral,
      boolean lateralStated,
      boolean trendGiven,
      double logError,
      Footprint footprint) {}

  /**
   * A well's surroundings.
   *
   * @param ages along the hole
   * @param trend the job's own along the hole
   * @param across the products of its whitened residual with the whitened traces, at lags from 0
   */
  public record Site(double x, double y, float[] ages, float[] trend, double[] across) {}

  /** A well's place and what lies along it, with the run of traces that it is in the middle of. */
  public record Surroundings(BlockTrace along, List<BlockTrace> line) {}

  /** Measures the data's correlation in runs of neighbouring traces, and about the wells. */
  public static SmoothEvidence of(
      TieProblem problem,
      SectionTie tie,
      List<List<BlockTrace>> runs,
      List<Surroundings> wells,
      FlatAxis axis,
      Settings settings) {
    Convolution whitener =
        new Convolution(
            DataBand.of(problem.sample(tie.balance())).whitener(), problem.counted().length);
    BiFunction<float[], float[], float[]> flat =
        (samples, ages) -> {
          float[] white =
              Traces.narrow(
                  whitener.apply(
                      Arrays.stream(Traces.widen(samples))
                          .map(v -> Double.isNaN(v) ? 0 : v)
                          .toArray()));
          for (int i = 0; i < white.length; i++) {
            white[i] =
                problem.counted()[i] && samples[i] != 0 && !Float.isNaN(samples[i])
                    ? white[i]
                    : Float.NaN;
          }
          return axis.flatten(white, ages);
        };
    Function<BlockTrace, float[]> recorded =
        trace -> flat.apply(tie.balance().apply(trace.data()), trace.ages());
    List<Site> sites = new ArrayList<>();
    for (Surroundings well : wells) {
      float[] residual = flat.apply(tie.wells().get(sites.size()).residual(), well.along.ages());
      double[] sums = new double[LateralRanges.NOISE_REACH + 1];
      int[] counts = new int[sums.length];
      for (BlockTrace trace : well.line) {
        int lag = Math.abs(trace.column() - well.along.column());
        if (lag < sums.length) {
          sums[lag] += LateralRanges.overlap(residual, recorded.apply(trace)).cross();
          counts[lag]++;
        }
      }
      Arrays.setAll(sums, lag -> sums[lag] / Math.max(1, counts[lag]));
      sites.add(
          new Site(
              well.along.column(),
              well.along.row() * settings.footprint.aspect(),
              well.along.ages(),
              well.along.trend(),
              sums));
    }
    Moments stretch = new Moments();
    for (BlockTrace trace : runs.stream().flatMap(List::stream).toList()) {
      for (int i = 4; i < trace.ages().length; i += 4) {
        stretch.add(
            StrictMath.log(
                Math.max(0.4, Math.min(2.5, (trace.ages()[i] - trace.ages()[i - 4]) / 4))));
      }
    }
    double[] lateral =
        LateralRanges.measure(
                runs.stream()
                    .map(run -> run.stream().map(recorded).toArray(float[][]::new))
                    .toList())
            .orElseGet(
                () ->
                    Arrays.stream(LateralRanges.ofFactor(settings.lateral))
                        .map(share -> share * (1 - settings.noise))
                        .toArray());
    return new SmoothEvidence(problem, sites, lateral, stretch.rms(), axis, settings);
  }

  /** Returns the evidence of only some of the wells. */
  public SmoothEvidence only(List<Integer> kept) {
    return new SmoothEvidence(
        problem.only(kept),
        kept.stream().map(wells::get).toList(),
        lateral,
        stretch,
        axis,
        settings);
  }

  /** Returns the residuals' correlation with the traces at lags from 1, over that at 0. */
  double[] across() {
    double[] sums =
        wells.stream()
            .map(Site::across)
            .reduce(new double[LateralRanges.NOISE_REACH + 1], (a, b) -> Traces.plus(a, 1, b));
    return Arrays.stream(sums, 1, sums.length)
        .map(sum -> sums[0] > 0 ? sum / sums[0] : 0)
        .toArray();
  }
}
