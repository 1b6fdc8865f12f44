package org.seisemble.engine.velan.scan;

import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.numeric.Kernels;
import org.seisemble.numeric.Sinc;
import org.seisemble.numeric.Smoother;
import org.seisemble.numeric.Traces;
import org.seisemble.stats.Moments;

/**
 * Semblance in a window of eight samples that follows a hyperbola whole, so that no wavelet is
 * stretched (Taner and Koehler, Velocity spectra). The samples lie about a sixth of the data's
 * period apart, and times are rounded to a quarter of that. It is not safe to share between
 * threads.
 */
public final class SemblanceScanner {
  private static final int WINDOW = SemblanceKernel.WINDOW;
  private static final int PHASES = SemblanceKernel.PHASES;

  /** Traces have an rms of 1. This much energy a sample keeps silence from being coherent. */
  private static final float FLOOR = 1e-4f;

  private final SemblanceKernel kernel;
  private final Axis time;
  private final double step;
  private final double stretch;
  private final Batch batch;
  private final float[] squares;
  private final int count;
  private int fold;

  /**
   * Prepares a gather. Traces of zeros are left out.
   *
   * @param period the data's main period, in seconds
   * @param mostStretch traces whose time exceeds the zero-offset time by more than this share are
   *     muted
   */
  public SemblanceScanner(
      float[][] gather, float[] offsets, Axis time, double period, double mostStretch) {
    this(
        gather,
        offsets,
        time,
        period,
        mostStretch,
        Kernels.choose(SemblanceKernel.class, ScalarSemblanceKernel::new));
  }

  SemblanceScanner(
      float[][] gather,
      float[] offsets,
      Axis time,
      double period,
      double mostStretch,
      SemblanceKernel kernel) {
    this.kernel = kernel;
    this.time = time;
    stretch = (1 + mostStretch) * (1 + mostStretch) - 1;
    int every = (int) Math.max(1, Math.round(period / 6 / time.step()));
    step = every * time.step();
    int length = time.count() / every + WINDOW + 2;

    List<Integer> live =
        IntStream.range(0, gather.length)
            .filter(x -> (float) Traces.energy(gather[x]) > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(x -> Math.abs(offsets[x])))
            .toList();
    count = live.size();
    batch = new Batch(count, length, (float) (time.first() * PHASES / step));
    squares = batch.squares;
    Smoother lowPass = new Smoother(every > 1 ? 0.35 * every : 0);
    List<UnaryOperator<float[]>> phases =
        IntStream.range(0, PHASES)
            .mapToObj(
                p ->
                    Sinc.windows(
                        every * ((double) p / PHASES - (WINDOW - 1) / 2.0), length * every))
            .toList();
    for (int x = 0; x < count; x++) {
      squares[x] = offsets[live.get(x)] * offsets[live.get(x)];
      float[] trace = lowPass.sum(gather[live.get(x)]);
      trace = Traces.times(trace, Math.sqrt(trace.length / Traces.energy(trace)));
      for (int p = 0; p < PHASES; p++) {
        float[] shifted = phases.get(p).apply(trace);
        for (int k = 1; every > 1 && k < length; k++) {
          shifted[k] = shifted[k * every];
        }
        System.arraycopy(shifted, 0, batch.table, batch.bases[x] + p * length, length);
      }
    }
  }

  /** Returns the window's length in seconds. */
  public double window() {
    return WINDOW * step;
  }

  /**
   * Returns the semblance at a zero-offset time within the traces, from 0 to 1; 0 for fewer than
   * two traces.
   */
  public float semblance(double zero, double velocity) {
    sum(zero, new double[] {velocity}, 0, 1);
    return semblanceOf(0);
  }

  /** Fills a row of a {@link Panel}. */
  void scan(
      double zero, double[] velocities, float[] semblance, float[] coherence, float[] energy) {
    for (int from = 0; from < velocities.length; from += Batch.SIZE) {
      sum(zero, velocities, from, Math.min(Batch.SIZE, velocities.length - from));
      for (int h = 0; h < batch.count; h++) {
        float value = semblanceOf(h);
        float excess = batch.folds[h] * value - 1;
        semblance[from + h] = value;
        coherence[from + h] = (excess + Math.abs(excess)) / (2 * (batch.folds[h] + 2));
        energy[from + h] = energyOf(h);
      }
    }
  }

  private void sum(double zero, double[] velocities, int from, int hyperbolas) {
    double latest = Math.min(stretch * zero * zero, time.last() * time.last() - zero * zero);
    double fine = PHASES / step;
    int fewest = zero <= 0 || zero < time.first() ? Integer.MAX_VALUE : 2;
    batch.count = hyperbolas;
    batch.timeSquare = (float) (zero * zero * fine * fine);
    int traces = fold;
    for (int h = 0; h < hyperbolas; h++) {
      double square = velocities[from + h] * velocities[from + h];
      double farthest = square * latest;
      // Scans change the mute little from one hyperbola to the next.
      while (traces < count && squares[traces] <= farthest) {
        traces++;
      }
      while (traces > 0 && squares[traces - 1] > farthest) {
        traces--;
      }
      batch.folds[h] = traces < fewest ? 0 : traces;
      batch.sloths[h] = (float) (fine * fine / square);
    }
    fold = traces;
    kernel.locate(batch);
    for (int h = 0; h < hyperbolas; h++) {
      int end = h * squares.length + batch.folds[h];
      batch.starts[end] = 0;
      batch.starts[end + 1] = 0;
      batch.starts[end + 2] = 0;
    }
    kernel.stack(batch);
  }

  private float semblanceOf(int hyperbola) {
    int traces = Math.max(1, batch.folds[hyperbola]);
    int at = 2 * WINDOW * hyperbola;
    return total(at) / (traces * (FLOOR * WINDOW * traces + total(at + WINDOW)));
  }

  private float total(int at) {
    float[] sums = batch.sums;
    return ((sums[at] + sums[at + 7]) + (sums[at + 1] + sums[at + 6]))
        + ((sums[at + 2] + sums[at + 5]) + (sums[at + 3] + sums[at + 4]));
  }

  private float energyOf(int hyperbola) {
    float traces = Math.max(1, batch.folds[hyperbola]);
    float[] sums = batch.sums;
    int at = 2 * WINDOW * hyperbola;
    return (0.04f * (sums[at] + sums[at + 7])
            + 0.31f * (sums[at + 1] + sums[at + 6])
            + 0.69f * (sums[at + 2] + sums[at + 5])
            + 0.96f * (sums[at + 3] + sums[at + 4]))
        / (traces * traces);
  }

  /** Returns how many traces the last semblance took. */
  public int fold() {
    return fold;
  }

  /** Returns the energy of its mean trace, weighted towards the window's middle. */
  public float energy() {
    return energyOf(0);
  }

  /** Returns the deviation among its traces of the change in time for a change in ln v. */
  double leverage(double zero, double velocity) {
    Moments changes = new Moments();
    for (int x = 0; x < fold; x++) {
      double across = squares[x] / (velocity * velocity);
      changes.add(across / Math.sqrt(zero * zero + across));
    }
    return fold < 2 ? 0 : changes.deviation();
  }

  /** Returns the change in zero-offset time that keeps its traces' mean time as ln v grows by 1. */
  double drift(double zero, double velocity) {
    double byVelocity = 0;
    double byTime = 0;
    for (int x = 0; x < fold; x++) {
      double across = squares[x] / (velocity * velocity);
      double arrival = Math.sqrt(zero * zero + across);
      byVelocity += across / arrival;
      byTime += zero / arrival;
    }
    return fold < 2 ? 0 : byVelocity / byTime;
  }
}
