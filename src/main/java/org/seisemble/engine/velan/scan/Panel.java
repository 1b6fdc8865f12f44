package org.seisemble.engine.velan.scan;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.numeric.Exponential;
import org.seisemble.numeric.Traces;

/**
 * A velocity spectrum, as [time][velocity].
 *
 * @param times half a window apart
 * @param logs the logarithms of the velocities
 * @param coherence the semblance, less what noise alone would give at the same fold
 * @param energy that of the stack
 */
public record Panel(
    Axis times, Axis logs, float[][] semblance, float[][] coherence, float[][] energy) {
  /** Scans the times of a window. */
  public static Panel of(SemblanceScanner scanner, Axis window, Axis logs) {
    double hop = scanner.window() / 2;
    Axis times = new Axis(window.first(), hop, (int) ((window.last() - window.first()) / hop) + 1);
    Supplier<float[][]> blank = () -> new float[times.count()][logs.count()];
    Panel panel = new Panel(times, logs, blank.get(), blank.get(), blank.get());
    double[] velocities =
        IntStream.range(0, logs.count()).mapToDouble(v -> StrictMath.exp(logs.at(v))).toArray();
    for (int t = 0; t < times.count(); t++) {
      scanner.scan(
          times.at(t), velocities, panel.semblance[t], panel.coherence[t], panel.energy[t]);
    }
    return panel;
  }

  /** Returns the mean of panels that have the same axes. */
  public static Panel mean(List<Panel> panels) {
    Function<Function<Panel, float[][]>, float[][]> mean =
        part -> {
          float[][] sum = new float[panels.get(0).times.count()][panels.get(0).logs.count()];
          for (Panel panel : panels) {
            float[][] own = part.apply(panel);
            for (int t = 0; t < sum.length; t++) {
              for (int v = 0; v < sum[t].length; v++) {
                sum[t][v] += own[t][v] / panels.size();
              }
            }
          }
          return sum;
        };
    return new Panel(
        panels.get(0).times,
        panels.get(0).logs,
        mean.apply(Panel::semblance),
        mean.apply(Panel::coherence),
        mean.apply(Panel::energy));
  }

  /** Returns the velocity of the best path at each time. */
  public float[] path() {
    return Traces.narrow(
        Arrays.stream(BestPath.of(this, new float[0], 0))
            .mapToDouble(v -> Exponential.of(logs.at(v)))
            .toArray());
  }

  /** Returns the logarithms of the velocities from one to another, at most a step apart. */
  public static Axis logs(double min, double max, double step) {
    int steps = (int) Math.ceil(StrictMath.log(max / min) / step);
    return new Axis(StrictMath.log(min), StrictMath.log(max / min) / steps, steps + 1);
  }

  /** Returns a scan from two thirds of another's least velocity to twice its greatest. */
  public static Axis widened(Axis logs) {
    return logs(StrictMath.exp(logs.first()) / 1.5, 2 * StrictMath.exp(logs.last()), logs.step());
  }

  /** Returns its velocities in even steps. */
  public Axis evenVelocities() {
    double min = StrictMath.exp(logs.first());
    int steps = 2 * logs.count();
    return new Axis(min, (StrictMath.exp(logs.last()) - min) / steps, steps + 1);
  }

  /** Returns a measure of the coherence at those velocities, as [velocity][time]. */
  public float[][] resampled(DoubleUnaryOperator measure) {
    Axis velocities = evenVelocities();
    float[][] columns = new float[velocities.count()][times.count()];
    for (int v = 0; v < columns.length; v++) {
      float index = (float) logs.indexOf(StrictMath.log(velocities.at(v)));
      for (int t = 0; t < times.count(); t++) {
        columns[v][t] = (float) measure.applyAsDouble(Traces.at(coherence[t], index));
      }
    }
    return columns;
  }

  /** Returns the MUSIC measure of a semblance. */
  public static float music(float semblance) {
    return 1 / Math.max(1e-3f, 1 - semblance);
  }
}
