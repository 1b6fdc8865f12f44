package org.seisemble.engine.velan.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.numeric.Exponential;
import org.seisemble.numeric.Smoother;
import org.seisemble.numeric.Traces;

/**
 * Picks the events along a panel's best path, and refines each in time and velocity.
 *
 * @param spacing the least time between picks
 * @param corridor how far ln v may stray from a guide
 */
public record Picker(double spacing, double corridor) {
  /**
   * A pick.
   *
   * @param weight from 0 to 1; a half where the stack's energy and the moveout fix the velocity to
   *     0.5%
   * @param clear whether it stands above the noise
   * @param edge whether it lies at an end of the scan
   */
  public record Event(
      double time,
      double velocity,
      double weight,
      double semblance,
      int fold,
      boolean clear,
      boolean edge) {
    public double music() {
      return Panel.music((float) semblance);
    }

    /** Tells whether MUSIC peaks enough here to mark an interface. */
    public boolean sharp() {
      return music() > 1.5;
    }
  }

  /**
   * The stack's energy over the noise's in it, which noise alone seldom reaches anywhere on a path.
   */
  private static final double CLEAR = 8;

  private static final double HALF_WEIGHT = 0.005;

  /** A pick may leave the path by this much in ln v. */
  private static final double STRAY = 0.025;

  private static final int STEPS = 10;

  /** An event this much weaker in energy than one within three windows is its side lobe. */
  private static final double LOBE = 0.01;

  /**
   * Returns the clear events, or else the best one; nothing where no time has two traces.
   *
   * @param guide a velocity for each of the panel's times; empty for none
   */
  public List<Event> pick(SemblanceScanner scanner, Panel panel, float[] guide) {
    int[] path = BestPath.of(panel, guide, corridor);
    double[] energy = new double[path.length];
    Arrays.setAll(energy, t -> panel.energy()[t][path[t]] * panel.coherence()[t][path[t]]);
    List<Event> found =
        IntStream.range(0, path.length)
            .filter(t -> energy[t] > 0 && energy[t] >= largest(energy, t, 1))
            .filter(t -> energy[t] > LOBE * largest(energy, t, 6))
            .boxed()
            .sorted(Comparator.comparingDouble(t -> -energy[t]))
            .map(t -> refined(scanner, panel, panel.times().at(t), panel.logs().at(path[t])))
            .toList();
    List<Event> kept = new ArrayList<>();
    double apart = Math.max(spacing, scanner.window() / 2);
    for (Event event : found) {
      if (event.clear && kept.stream().allMatch(e -> Math.abs(e.time - event.time) >= apart)) {
        kept.add(event);
      }
    }
    return kept.isEmpty()
        ? found.stream().limit(1).toList()
        : kept.stream().sorted(Comparator.comparingDouble(Event::time)).toList();
  }

  /** Returns which CMPs' events to use: the clear ones, or all where no CMP has a clear one. */
  public static int[] usable(List<List<Event>> cmps) {
    boolean anyClear = cmps.stream().flatMap(List::stream).anyMatch(Event::clear);
    return IntStream.range(0, cmps.size())
        .filter(n -> !cmps.get(n).isEmpty() && (cmps.get(n).get(0).clear || !anyClear))
        .toArray();
  }

  /** Returns the velocity of a wider scan's events outside a scan, if they far outweigh its own. */
  public static double beyond(Axis logs, List<Event> own, List<Event> wider) {
    double min = StrictMath.exp(logs.first());
    double max = StrictMath.exp(logs.last());
    List<Event> outside =
        wider.stream().filter(e -> e.clear && (e.velocity < min || e.velocity > max)).toList();
    double weight = outside.stream().mapToDouble(Event::weight).sum();
    boolean stronger = weight > 4 * own.stream().mapToDouble(Event::weight).sum();
    return stronger ? outside.get(outside.size() / 2).velocity : 0;
  }

  private static double largest(double[] values, int at, int reach) {
    return Arrays.stream(values, Math.max(0, at - reach), Math.min(values.length, at + reach + 1))
        .max()
        .orElseThrow();
  }

  private static Event refined(SemblanceScanner scanner, Panel panel, double time, double log) {
    Axis times =
        new Axis(time - scanner.window() / 2, scanner.window() / (2 * STEPS), 2 * STEPS + 1);
    Axis logs = new Axis(log - STRAY, STRAY / STEPS, 2 * STEPS + 1);
    float[] ridge = new float[times.count()];
    for (int t = 0; t < ridge.length; t++) {
      float[] row = row(scanner, times.at(t), 0, logs);
      ridge[t] = row[(int) Math.round(Traces.peak(row))];
    }
    double rough = times.first() + times.step() * Traces.peak(new Smoother(1.5).mean(ridge));
    double near = logs.first() + logs.step() * Traces.peak(row(scanner, rough, 0, logs));
    // With the mean time held, only the curvature sets the velocity, and not the event's place in
    // the window.
    scanner.semblance(rough, Exponential.of(near));
    double drift = scanner.drift(rough, Exponential.of(near));
    Axis about = new Axis(near - STRAY, logs.step(), logs.count());
    float[] curve = new Smoother(2).mean(row(scanner, rough - drift * STRAY, drift, about));
    double best = about.first() + about.step() * Traces.peak(curve);
    double zero = rough + drift * (best - near);
    double inside = Math.max(panel.logs().first(), Math.min(panel.logs().last(), best));
    double velocity = StrictMath.exp(inside);
    double semblance = scanner.semblance(zero, velocity);
    double ratio = Math.max(0, scanner.fold() - 1) * semblance / (1 - semblance + 1e-6);
    // A time is good to a period over 2 pi root of that ratio, and a window is about 4/3 of a
    // period.
    double sharpness =
        Math.sqrt(ratio) * scanner.leverage(zero, velocity) * 8 / scanner.window() * HALF_WEIGHT;
    double weight = Math.max(1e-3, sharpness * sharpness / (1 + sharpness * sharpness));
    boolean edge =
        Math.min(inside - panel.logs().first(), panel.logs().last() - inside) < panel.logs().step();
    // With few traces the noise is itself uncertain, so the bar is higher.
    boolean clear = ratio > CLEAR * (1 + 6.0 / Math.max(1, scanner.fold()));
    return new Event(zero, velocity, weight, semblance, scanner.fold(), clear, edge);
  }

  /** Scans velocities, from a time that drifts with ln v. */
  private static float[] row(SemblanceScanner scanner, double time, double drift, Axis logs) {
    float[] row = new float[logs.count()];
    for (int v = 0; v < row.length; v++) {
      double zero = time + drift * v * logs.step();
      row[v] = scanner.semblance(zero, Exponential.of(logs.at(v))) * scanner.energy();
    }
    return row;
  }
}
