package org.seisemble.survey.stack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.seisemble.core.Axis;
import org.seisemble.core.Wavelet;
import org.seisemble.engine.gibbs.GibbsProblem;
import org.seisemble.engine.gibbs.Levels;
import org.seisemble.engine.gibbs.Well;
import org.seisemble.engine.poststack.WellsAlone;

/**
 * A stack with its wavelet and its tied wells: what every task of an inversion needs. Tasks read
 * their own traces.
 *
 * @param traces the input, on the time axis that is inverted
 * @param kept the part of that axis that results have
 * @param noiseShare the share of a trace's energy that the true model leaves unexplained
 * @param tolerance how far the model may lie from a log
 */
public record TiedStack(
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
  public GibbsProblem problem(Panel panel) {
    return new GibbsProblem(traces.read(part(panel).traces()), wavelet, levels, wellsOn(panel));
  }

  /** Returns the logs on a panel's traces. Where two holes share a trace, the first has it. */
  public List<Well> wellsOn(Panel panel) {
    Map<Integer, Well> inside = new LinkedHashMap<>();
    wells.stream()
        .flatMap(well -> well.crossings().stream())
        .filter(panel::holds)
        .forEach(
            well ->
                inside.putIfAbsent(
                    well.trace(), new Well(well.trace() - panel.from(), well.log(), tolerance)));
    return List.copyOf(inside.values());
  }

  public Line part(Panel panel) {
    return lines.get(panel.line()).slice(panel.from(), panel.to());
  }

  /** Returns a trace without the padding above and below the job's window. */
  public float[] cropped(float[] trace) {
    return Arrays.copyOfRange(trace, padding(), padding() + kept.count());
  }

  /** Returns a trace of the job's window on the inverted axis, with NaN above and below. */
  public float[] padded(float[] trace) {
    float[] padded = new float[traces.time().count()];
    Arrays.fill(padded, Float.NaN);
    System.arraycopy(trace, 0, padded, padding(), trace.length);
    return padded;
  }

  private int padding() {
    return (int) Math.round(traces.time().indexOf(kept.first()));
  }

  public float[][] cropped(float[][] section) {
    return Arrays.stream(section).map(this::cropped).toArray(float[][]::new);
  }

  /** Returns this stack without one of its wells. */
  public TiedStack without(int well) {
    List<PlacedWell> others = new ArrayList<>(wells);
    others.remove(well);
    return new TiedStack(
        traces, kept, lines, wavelet, noiseShare, levels, List.copyOf(others), tolerance, seed);
  }

  /** Returns what the other wells alone say of one. */
  public float[] otherWellsAt(int index) {
    PlacedWell well = wells.get(index);
    List<PlacedWell> others = without(index).wells;
    return WellsAlone.at(
        well.log(),
        others.stream().map(PlacedWell::log).toList(),
        others.stream()
            .mapToDouble(
                other -> StrictMath.hypot(other.line() - well.line(), other.trace() - well.trace()))
            .toArray());
  }
}
