package org.seisemble.engine.poststack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.seisemble.numeric.Convolution;
import org.seisemble.numeric.Cosines;
import org.seisemble.numeric.Smoother;
import org.seisemble.numeric.Spectrum;
import org.seisemble.numeric.Traces;

/**
 * Applies a {@link Resolution} to a block of traces, which may have holes, dead traces and mutes.
 */
public final class BlockEstimator {
  /** The samples over which a trace fades at its ends, so that the cut does not ring. */
  static final int FADE = 4;

  private final SmoothModel model;
  private final Resolution resolution;
  private final FlatAxis axis;
  private final Convolution deconvolution;
  private final Smoother reach;

  public BlockEstimator(SmoothModel model) {
    this.model = model;
    resolution = model.resolution();
    axis = model.axis();
    deconvolution = new Convolution(resolution.deconvolution(), model.line().length);
    reach = new Smoother(model.period() / 3);
  }

  /** Returns the estimates of those traces that a test picks, in order. The others are a halo. */
  public List<EstimatedTrace> estimate(List<BlockTrace> traces, Predicate<BlockTrace> wanted) {
    var rows = traces.stream().mapToInt(BlockTrace::row).summaryStatistics();
    var columns = traces.stream().mapToInt(BlockTrace::column).summaryStatistics();
    float[][][] flat =
        new float[rows.getMax() - rows.getMin() + 1][columns.getMax() - columns.getMin() + 1]
            [axis.count()];
    Arrays.stream(flat).flatMap(Arrays::stream).forEach(cell -> Arrays.fill(cell, Float.NaN));
    List<float[]> balanced =
        traces.stream().map(trace -> model.tie().balance().apply(trace.data())).toList();
    for (int t = 0; t < traces.size(); t++) {
      BlockTrace trace = traces.get(t);
      flat[trace.row() - rows.getMin()][trace.column() - columns.getMin()] =
          axis.flatten(deconvolved(balanced.get(t), trend(trace)), trace.ages());
    }
    float[][][] likeness = fill(flat);
    filter(flat);
    Optional<HeavyTails.Sharpener> sharpener =
        model
            .tails()
            .map(
                tails ->
                    tails
                    .new Sharpener(
                        Resolution.sum(resolution.prior()), Resolution.sum(model.unknown())));
    Cosines cosines = new Cosines(axis.count());
    List<EstimatedTrace> estimates = new ArrayList<>();
    for (int t = 0; t < traces.size(); t++) {
      BlockTrace trace = traces.get(t);
      if (wanted.test(trace)) {
        float[] ages = trace.ages();
        float[] transform =
            flat[trace.row() - rows.getMin()][trace.column() - columns.getMin()].clone();
        sharpener.ifPresent(
            each ->
                each.sharpen(
                    transform,
                    (int) Math.max(0, ages[0] - axis.first()),
                    (int) Math.min(axis.count(), ages[ages.length - 1] - axis.first() + 1)));
        double[] pair = Arrays.copyOf(Traces.widen(transform), 2 * axis.count());
        cosines.inverse(pair, 1);
        float[] seen = new float[ages.length];
        axis.addAtAges(Traces.narrow(Arrays.copyOf(pair, axis.count())), ages, seen);
        float[] hidden =
            hidden(likeness[trace.row() - rows.getMin()][trace.column() - columns.getMin()], ages);
        estimates.add(
            new EstimatedTrace(
                trace.column(),
                trace.row() * resolution.footprint().aspect(),
                balanced.get(t),
                ages,
                trend(trace),
                trace.doubt(),
                seen,
                hidden));
      }
    }
    return estimates;
  }

  private float[] trend(BlockTrace trace) {
    return Traces.narrow(Traces.plus(Traces.widen(trace.trend()), 1, Traces.widen(model.line())));
  }

  /** Deconvolves what the trend leaves of a trace. The zeros of a mute at either end become NaN. */
  private float[] deconvolved(float[] data, float[] trend) {
    int from = 0;
    int to = data.length;
    while (from < to && data[from] == 0) {
      from++;
    }
    while (to > from && data[to - 1] == 0) {
      to--;
    }
    double[] reflectivity = new double[data.length];
    for (int i = 1; i < data.length; i++) {
      reflectivity[i] = (trend[i] - trend[i - 1]) / 2;
    }
    double[] left = new Convolution(model.tie().wavelet(), data.length).apply(reflectivity);
    for (int i = 0; i < left.length; i++) {
      left[i] = (data[i] - left[i]) * Spectrum.ramp(Math.min(i + 1 - from, to - i) / (double) FADE);
    }
    float[] estimate = Traces.narrow(deconvolution.apply(left));
    Arrays.fill(estimate, 0, from, Float.NaN);
    Arrays.fill(estimate, to, estimate.length, Float.NaN);
    return estimate;
  }

  /**
   * Gives each missing cell the nearest value of its bed, along its line or else across the lines,
   * times the beds' correlation at that distance. Returns that correlation.
   */
  private float[][][] fill(float[][][] flat) {
    float[][][] likeness = new float[flat.length][flat[0].length][axis.count()];
    for (int row = 0; row < flat.length; row++) {
      fill(flat[row], likeness[row], 1);
    }
    for (int column = 0; column < flat[0].length; column++) {
      fill(across(flat, column), across(likeness, column), resolution.footprint().aspect());
    }
    for (float[][] line : flat) {
      for (float[] cell : line) {
        for (int k = 0; k < cell.length; k++) {
          cell[k] = Float.isNaN(cell[k]) ? 0 : cell[k];
        }
      }
    }
    return likeness;
  }

  private void fill(float[][] run, float[][] likeness, double step) {
    float[] fading =
        Traces.narrow(
            IntStream.range(0, run.length)
                .mapToDouble(lag -> LateralRanges.correlation(model.earth().beds(), lag * step))
                .toArray());
    int[] nearest = new int[run.length];
    for (int k = 0; k < axis.count(); k++) {
      for (int j = 0, last = -1; j < run.length; j++) {
        last = Float.isNaN(run[j][k]) ? last : j;
        nearest[j] = last;
      }
      for (int j = run.length - 1, next = -1; j >= 0; j--) {
        next = nearest[j] == j ? j : next;
        int source = next >= 0 && (nearest[j] < 0 || next - j < j - nearest[j]) ? next : nearest[j];
        if (source >= 0) {
          // A cell with data of its own has no likeness yet.
          float own = likeness[source][k] > 0 ? likeness[source][k] : 1;
          run[j][k] = run[source][k] * fading[Math.abs(j - source)];
          likeness[j][k] = Math.max(Float.MIN_NORMAL, own * fading[Math.abs(j - source)]);
        }
      }
    }
  }

  /** Returns the hidden share down a trace. Data just beside a sample also bear on it. */
  private float[] hidden(float[] likeness, float[] ages) {
    float[] own = new float[ages.length];
    axis.addAtAges(likeness, ages, own);
    float[] ones = new float[own.length];
    Arrays.fill(ones, 1);
    float[] weights = reach.sum(ones);
    float whole = weights[weights.length / 2];
    float[] near = reach.sum(own);
    for (int i = 0; i < near.length; i++) {
      near[i] = (float) Math.sqrt(Math.max(0, 1 - near[i] / whole));
    }
    return near;
  }

  /** Applies the gains R, and leaves each trace as its cosine transform. */
  private void filter(float[][][] flat) {
    int size = axis.count();
    Cosines cosines = new Cosines(size);
    for (float[][] line : flat) {
      for (int j = 0; j < line.length; j++) {
        double[] pair = Arrays.copyOf(Traces.widen(line[j]), 2 * size);
        cosines.forward(pair, 1);
        line[j] = Traces.narrow(Arrays.copyOf(pair, size));
      }
    }
    transform(flat, false);
    Resolution own = resolution.over(flat[0].length, flat.length);
    for (int row = 0; row < flat.length; row++) {
      for (int column = 0; column < flat[row].length; column++) {
        double[] gain =
            own.at(Math.PI * column / flat[row].length, Math.PI * row / flat.length).gain();
        for (int k = 0; k < size; k++) {
          flat[row][column][k] *= (float) gain[k];
        }
      }
    }
    transform(flat, true);
  }

  private static void transform(float[][][] flat, boolean inverse) {
    Arrays.stream(flat).forEach(line -> transform(line, inverse));
    for (int column = 0; flat.length > 1 && column < flat[0].length; column++) {
      transform(across(flat, column), inverse);
    }
  }

  /** The orthogonal cosine transform across a run of traces, in place and by its matrix. */
  private static void transform(float[][] run, boolean inverse) {
    int count = run.length;
    float[] cosines =
        Traces.narrow(
            IntStream.range(0, 4 * count)
                .mapToDouble(
                    k -> Math.sqrt(2.0 / count) * StrictMath.cos(Math.PI * k / (2 * count)))
                .toArray());
    float[][] out = new float[count][run[0].length];
    float[] weights = new float[count + 1];
    for (int a = 0; a < count; a++) {
      for (int b = 0; b < count; b++) {
        int wave = inverse ? b : a;
        weights[b] =
            wave == 0
                ? (float) Math.sqrt(1.0 / count)
                : cosines[(int) ((long) wave * (2 * (a + b - wave) + 1) % cosines.length)];
      }
      for (int b = 0; b < count; b += 2) {
        RandomField.add(
            weights[b], run[b], weights[b + 1], run[Math.min(count - 1, b + 1)], out[a]);
      }
    }
    IntStream.range(0, count).forEach(j -> System.arraycopy(out[j], 0, run[j], 0, out[j].length));
  }

  private static float[][] across(float[][][] cells, int column) {
    return Arrays.stream(cells).map(line -> line[column]).toArray(float[][]::new);
  }
}
