package org.seisemble.engine.velan.scan;

import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;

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
  public static Panel of(Scanner scanner, Axis window, Axis logs) {
    double hop = scanner.window() / 2;
    Axis times = new Axis(window.first(), hop, (int) ((window.last() - window.first()) / hop) + 1);
    Supplier<float[][]> blank = () -> new float[times.count()][logs.count()];
    Panel panel = new Panel(times, logs, blank.get(), blank.get(), blank.get());
    double[] velocities =
        IntStream.range(0, logs.count()).mapToDouble(v -> StrictMath.exp(logs.at(v))).toArray();
    for (int t = 0; t < times.count(); t++) {
      for (int v = 0; v < velocities.length; v++) {
        float semblance = scanner.semblance(times.at(t), velocities[v]);
        float excess = scanner.fold() * semblance - 1;
        panel.semblance[t][v] = semblance;
        panel.coherence[t][v] = excess > 0 ? excess / (scanner.fold() + 2) : 0;
        panel.energy[t][v] = scanner.energy();
      }
    }
    return panel;
  }

  /** Returns the logarithms of the velocities from one to another, at most a step apart. */
  public static Axis logs(double min, double max, double step) {
    int steps = (int) Math.ceil(StrictMath.log(max / min) / step);
    return new Axis(StrictMath.log(min), StrictMath.log(max / min) / steps, steps + 1);
  }

  /** Returns the MUSIC measure of a semblance. */
  public static float music(float semblance) {
    return 1 / Math.max(1e-3f, 1 - semblance);
  }
}
