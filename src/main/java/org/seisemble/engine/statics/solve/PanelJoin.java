package org.seisemble.engine.statics.solve;

import java.util.Arrays;
import java.util.List;
import org.seisemble.numeric.Traces;

/**
 * The statics that fit every panel's delays. A delay counts only against the others of its CMP, so
 * the panels' gauges never meet.
 *
 * @param statics in working samples, without what is unseen
 * @param ridge one over the variance that they are expected to have
 * @param temperature the mean of the panels' posterior temperatures
 */
public record PanelJoin(double[] statics, double ridge, Gauge gauge, double temperature) {
  /** Statics are expected to scatter by at least this many working samples. */
  private static final double LEAST_DEVIATION = 0.25;

  /** Setting the mean and the trend to zero takes some statics this far out in any case. */
  private static final double WELL_BEYOND = 1.25;

  /** Joins one answer from each panel, given the lags of each one's core. */
  public static PanelJoin of(
      CmpBlocks<Lags> cores, SearchRange search, List<PanelSolver.Answer> answers) {
    int stations = cores.list().get(0).spread().stations();
    int most = search.mostShift();
    double[] first = new LagFit(cores, stations, 3.0 / most / most).fit(new double[stations]);
    double deviation = Math.max(LEAST_DEVIATION, Traces.rms(first));
    LagFit system = new LagFit(cores, stations, 1 / (deviation * deviation));
    Gauge gauge = Gauge.of(cores);
    double temperature =
        answers.stream().mapToDouble(PanelSolver.Answer::temperature).average().orElseThrow();
    return new PanelJoin(
        gauge.remove(system.fitRobustly(first)), system.ridge(), gauge, temperature);
  }

  /** Returns the statics as a correction, given the seconds in a working sample. */
  public Correction correction(double step) {
    return Correction.of(Arrays.stream(statics).map(samples -> samples * step).toArray());
  }

  /** Returns the statics' rms. */
  public double rms() {
    return Traces.rms(statics);
  }

  /** Returns the share of the statics that lie well beyond the range that was searched. */
  public double beyond(SearchRange search) {
    double limit = WELL_BEYOND * search.mostShift();
    return (double) Arrays.stream(statics).filter(s -> Math.abs(s) > limit).count()
        / statics.length;
  }
}
