package org.seisemble.method.gibbs;

import java.util.Arrays;
import java.util.List;
import org.seisemble.core.Axis;
import org.seisemble.core.Wavelet;
import org.seisemble.engine.gibbs.GibbsProblem;
import org.seisemble.engine.gibbs.Levels;
import org.seisemble.engine.gibbs.Well;
import org.seisemble.survey.stack.Line;

/**
 * What every task of a Gibbs job needs. Tasks read their own traces.
 *
 * @param traces the input, on the time axis that is inverted
 * @param kept the part of that axis that results have
 * @param noiseShare the share of a trace's energy that the true model leaves unexplained
 * @param tolerance how far the model may lie from a log
 */
record Inversion(
    BalancedTraces traces,
    Axis kept,
    List<Line> lines,
    Wavelet wavelet,
    double noiseShare,
    Levels levels,
    List<PlacedWell> wells,
    double tolerance,
    long seed) {

  /** Reads a panel's traces, and returns them with the wells that lie on them. */
  GibbsProblem problem(Panel panel) {
    List<Well> inside =
        wells.stream()
            .filter(panel::holds)
            .map(well -> new Well(well.trace() - panel.from(), well.log(), tolerance))
            .toList();
    return new GibbsProblem(traces.read(part(panel).traces()), wavelet, levels, inside);
  }

  Line part(Panel panel) {
    return lines.get(panel.line()).slice(panel.from(), panel.to());
  }

  /** Returns a trace without the padding above and below the job's window. */
  float[] cropped(float[] trace) {
    return Arrays.copyOfRange(trace, padding(), padding() + kept.count());
  }

  /** Returns a trace of the job's window on the inverted axis, with NaN above and below. */
  float[] padded(float[] trace) {
    float[] padded = new float[traces.time().count()];
    Arrays.fill(padded, Float.NaN);
    System.arraycopy(trace, 0, padded, padding(), trace.length);
    return padded;
  }

  private int padding() {
    return (int) Math.round(traces.time().indexOf(kept.first()));
  }

  float[][] cropped(float[][] section) {
    return Arrays.stream(section).map(this::cropped).toArray(float[][]::new);
  }
}
