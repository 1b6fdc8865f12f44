package org.seisemble.engine.velan.scan;

import java.util.Arrays;
import org.seisemble.core.Axis;
import org.seisemble.engine.prestack.Moveout;
import org.seisemble.numeric.Traces;

/**
 * How much of a gather's coherent energy lies in events that are flat, where any rock would bend
 * them. At each time the stack with no moveout is set against the best stack along a hyperbola, and
 * the time counts with the energy of the better one.
 *
 * @param flat the energy at times where no moveout stacks clearly best
 * @param all that at all times where the two can be told apart
 */
public record Flatness(double flat, double all) {
  private static final double SLOWEST = 1200;
  private static final double FASTEST = 7000;
  private static final double NO_MOVEOUT = 1e7;
  private static final int TRIALS = 60;
  private static final int FEWEST_TRACES = 4;

  /** The semblance, less that of noise, from which a stack holds an event. */
  private static final double COHERENT = 0.2;

  private static final double CLEARLY = 1.2;

  /**
   * Measures a gather within a window.
   *
   * @param period the traces' main period, in seconds
   */
  public static Flatness of(
      float[][] gather, float[] offsets, Axis time, Axis window, double period) {
    // With no mute, every trial stacks the same traces.
    var scanner = new SemblanceScanner(gather, offsets, time, period, 1000);
    var range = Arrays.stream(Traces.widen(offsets)).map(Math::abs).summaryStatistics();
    double flat = 0;
    double all = 0;
    for (double zero = Math.max(period, window.first());
        zero <= window.last();
        zero += period / 2) {
      if (Moveout.recorded(zero, range.getMax() / FASTEST, 0)
              - Moveout.recorded(zero, range.getMin() / FASTEST, 0)
          < period / 2) {
        break;
      }
      double level = event(scanner, zero, NO_MOVEOUT);
      int fold = scanner.fold();
      double bent = 0;
      for (int k = 0; k < TRIALS; k++) {
        double sloth = 1 / (FASTEST * FASTEST) + k / (TRIALS * SLOWEST * SLOWEST);
        bent =
            Math.max(
                bent,
                event(scanner, zero, 1 / Math.sqrt(sloth)) * scanner.fold() / Math.max(1, fold));
      }
      flat += level > CLEARLY * bent ? level : 0;
      all += Math.max(level, bent);
    }
    return new Flatness(flat, all);
  }

  private static double event(SemblanceScanner scanner, double zero, double velocity) {
    double semblance = scanner.semblance(zero, velocity);
    return scanner.fold() >= FEWEST_TRACES && semblance > COHERENT + 1.0 / scanner.fold()
        ? scanner.energy()
        : 0;
  }

  /** Returns the share of the energy that is flat; 0 where nothing can be told. */
  public double share() {
    return all > 0 ? flat / all : 0;
  }
}
