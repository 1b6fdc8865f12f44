package org.seisemble.engine.kalman;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.seisemble.core.Axis;
import org.seisemble.engine.reflectivity.Layers;
import org.seisemble.engine.reflectivity.Modeller;
import org.seisemble.engine.reflectivity.Sampling;
import org.seisemble.engine.reflectivity.Survey;

/**
 * The wavelet, or its scale, by least squares on the first arrivals. The direct wave serves alone
 * where it was recorded, since it does not depend on the prior. Else the seabed's reflection joins
 * it.
 */
public final class SourceFit {
  /**
   * The direct wave serves alone where it explains this share of what arrives before the seabed's
   * reflection.
   */
  private static final double ENOUGH = 0.5;

  /**
   * A wavelet from the data spans these periods of the corner frequency, before and after time
   * zero.
   */
  private static final int BEFORE = 3;

  private static final int AFTER = 8;

  /**
   * A fit.
   *
   * @param survey with its wavelet, low-passed
   * @param scale the factor on the given wavelet
   * @param explained the share of the first arrivals' energy that it explains
   * @param fromDirect whether the direct wave served alone
   */
  public record Fit(Survey survey, double scale, double explained, boolean fromDirect) {}

  private SourceFit() {}

  /** Scales a low-passed wavelet. A scale that the data cannot tell from 1 is 1. */
  public static Fit scale(Layers model, Survey survey, LowPass band, float[][] data) {
    return fit(model, List.of(survey), band, data);
  }

  /** Finds the whole wavelet, as a sum of low-passed spikes. */
  public static Fit shape(Layers model, Survey survey, LowPass band, float[][] data) {
    double step = band.time().step();
    double period = 1 / band.corner();
    int count = (int) ((BEFORE + AFTER) * period / step);
    Axis axis = new Axis(-BEFORE * period, step / 4, 4 * count);
    List<Survey> spikes = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      double[] spike = new double[axis.count()];
      spike[4 * k] = 1;
      spikes.add(band.filter(survey.withWavelet(axis, spike)));
    }
    return fit(model, spikes, band, data);
  }

  private static Fit fit(Layers model, List<Survey> parts, LowPass band, float[][] data) {
    Fit direct = fit(model, parts, band, data, false);
    return direct.explained > ENOUGH ? direct : fit(model, parts, band, data, true);
  }

  private static Fit fit(
      Layers model, List<Survey> parts, LowPass band, float[][] data, boolean seabed) {
    Survey first = parts.get(0);
    double[] offsets = first.offsets();
    double delay = parts.size() == 1 ? first.delay() : 0;
    double reach = Math.max(2 * model.top()[1], offsets[Math.min(offsets.length - 1, 4)]);
    double tail = (!seabed ? -BEFORE : parts.size() == 1 ? 2 : AFTER) / band.corner();
    double[] ends = new double[offsets.length];
    Arrays.setAll(
        ends, x -> offsets[x] > reach ? -1 : model.reflectionTime(1, offsets[x]) + delay + tail);
    Axis time = band.timeUntil(Arrays.stream(ends).max().orElseThrow());
    int samples = time.count();
    int[] cells = Problem.cellsUntil(ends, data, time);
    if (cells.length <= 2 * parts.size()) {
      return new Fit(first, 1, 0, !seabed);
    }
    Function<float[][], double[]> pick =
        gather -> Arrays.stream(cells).mapToDouble(c -> gather[c / samples][c % samples]).toArray();
    Layers floor = model.first(2);
    Function<Survey, float[][]> arrivals =
        part ->
            seabed
                ? new Modeller(floor, part, time, Sampling.quick(floor, part, time, band.top()))
                    .gather(floor)
                : Modeller.direct(model.vp()[0], part, time);
    var columns = new SimpleMatrix(parts.stream().map(arrivals).map(pick).toArray(double[][]::new));
    SimpleMatrix observed = Algebra.column(pick.apply(data));
    SimpleMatrix normal = columns.mult(columns.transpose());
    double energy = observed.dot(observed);
    if (normal.trace() == 0 || energy == 0) {
      return new Fit(first, 1, 0, !seabed);
    }
    double damping = parts.size() == 1 ? 0 : 1e-3 * normal.trace() / parts.size();
    SimpleMatrix damped = normal.plus(damping, SimpleMatrix.identity(parts.size()));
    double[] weights = Algebra.values(damped.solve(columns.mult(observed)));
    SimpleMatrix left = observed.minus(columns.transpose().mult(Algebra.column(weights)));
    if (parts.size() == 1
        && Math.abs(weights[0] - 1)
            < 4 * Math.sqrt(left.dot(left) / cells.length / normal.trace())) {
      weights[0] = 1;
    }
    double[] wavelet = new double[first.wavelet().length];
    for (int i = 0; i < wavelet.length; i++) {
      int at = i;
      IntStream all = IntStream.range(0, weights.length);
      wavelet[i] = all.mapToDouble(k -> weights[k] * parts.get(k).wavelet()[at]).sum();
    }
    return new Fit(
        first.withWavelet(first.waveletTime(), wavelet),
        parts.size() == 1 ? weights[0] : 1,
        1 - left.dot(left) / energy,
        !seabed);
  }
}
