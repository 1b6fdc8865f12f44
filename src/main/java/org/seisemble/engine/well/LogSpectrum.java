package org.seisemble.engine.well;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.seisemble.numeric.Cosines;
import org.seisemble.numeric.Exponential;
import org.seisemble.numeric.Traces;

/**
 * How the logarithm of velocity or impedance varies down a well, about its straight trend: a sum of
 * first-order autoregressions, from thin beds to formations.
 *
 * @param variances one for each of the correlation times {@link #SCALES}
 */
public record LogSpectrum(double[] variances) {
  /** The correlation times, in samples. */
  private static final double[] SCALES = {0.3, 1.5, 4, 12, 36};

  private static final int ITERATIONS = 20;
  private static final int FEWEST_SAMPLES = 8;

  /**
   * Fits the variances to logs by Whittle's likelihood of their cosine transforms, which leak
   * little of a red spectrum. Returns nothing where the logs are too short, or straight.
   */
  public static Optional<LogSpectrum> of(List<float[]> logs) {
    DoubleStream.Builder powers = DoubleStream.builder();
    List<double[]> shapes = new ArrayList<>();
    for (float[] log : logs) {
      double[] series = aboutTrend(log);
      int count = series.length;
      if (count >= FEWEST_SAMPLES) {
        double[] rows = Arrays.copyOf(series, 2 * count);
        new Cosines(count).forward(rows, 1);
        for (int k = 2; k < count; k++) {
          powers.add(2 * rows[k] * rows[k] / count);
          shapes.add(shapes(Math.PI * k / count));
        }
      }
    }
    double[] power = powers.build().toArray();
    double[] variances = new double[SCALES.length];
    Arrays.fill(variances, Arrays.stream(power).average().orElse(0) / SCALES.length);
    if (variances[0] < 1e-12) {
      return Optional.empty();
    }
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      double[] seen = new double[SCALES.length];
      double[] expected = new double[SCALES.length];
      for (int k = 0; k < power.length; k++) {
        double[] shape = shapes.get(k);
        double model = Traces.dot(variances, shape);
        for (int c = 0; c < shape.length; c++) {
          seen[c] += shape[c] * power[k] / (model * model);
          expected[c] += shape[c] / model;
        }
      }
      Arrays.setAll(variances, c -> variances[c] * Math.sqrt(seen[c] / expected[c]));
    }
    return Optional.of(new LogSpectrum(variances));
  }

  /** Returns the one term that is nearest to a deviation and a correlation between samples. */
  public static LogSpectrum of(double deviation, double memory) {
    double[] variances = new double[SCALES.length];
    int nearest =
        IntStream.range(0, SCALES.length)
            .boxed()
            .min(Comparator.comparingDouble(c -> Math.abs(Exponential.of(-1 / SCALES[c]) - memory)))
            .orElseThrow();
    variances[nearest] = deviation * deviation;
    return new LogSpectrum(variances);
  }

  /** Returns a log's logarithm less its straight line, from its first value to its last. */
  public static double[] aboutTrend(float[] log) {
    var logged =
        IntStream.range(0, log.length).filter(i -> !Float.isNaN(log[i])).summaryStatistics();
    if (logged.getCount() < 2) {
      return new double[0];
    }
    double[] series =
        Traces.widen(Traces.bridged(Arrays.copyOfRange(log, logged.getMin(), logged.getMax() + 1)));
    SimpleRegression line = new SimpleRegression();
    for (int i = 0; i < series.length; i++) {
      series[i] = StrictMath.log(series[i]);
      line.addData(i, series[i]);
    }
    Arrays.setAll(series, i -> series[i] - line.predict(i));
    return series;
  }

  /** Returns the power at a frequency, in radians a sample. Its mean is the variance. */
  public double at(double frequency) {
    return Traces.dot(variances, shapes(frequency));
  }

  /** Returns the power of an autoregression of unit variance and some correlation time. */
  public static double autoregression(double scale, double cosine) {
    double memory = Exponential.of(-1 / scale);
    return (1 - memory * memory) / (1 + memory * memory - 2 * memory * cosine);
  }

  private static double[] shapes(double frequency) {
    double cosine = StrictMath.cos(frequency);
    double[] shapes = new double[SCALES.length];
    for (int c = 0; c < shapes.length; c++) {
      shapes[c] = autoregression(SCALES[c], cosine);
    }
    return shapes;
  }
}
