package org.seisemble.engine.velan.scan;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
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
  private static final float[] TAPER = {0.04f, 0.31f, 0.69f, 0.96f, 0.96f, 0.69f, 0.31f, 0.04f};

  /** Traces have an rms of 1. This much energy a sample keeps silence from being coherent. */
  private static final float FLOOR = 1e-4f;

  private final SemblanceKernel kernel;
  private final Axis time;
  private final double step;
  private final double stretch;
  private final int length;
  private final float[] table;
  private final float[] squares;
  private final int count;
  private final int[] starts;
  private final float[] sums = new float[2 * WINDOW];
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
    length = time.count() / every + WINDOW + 2;

    List<Integer> live =
        IntStream.range(0, gather.length)
            .filter(x -> (float) Traces.energy(gather[x]) > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(x -> Math.abs(offsets[x])))
            .toList();
    count = live.size();
    table = new float[Math.multiplyExact(count, PHASES * length)];
    squares = new float[count + SemblanceKernel.BLOCK];
    starts = new int[squares.length];
    Smoother lowPass = new Smoother(every > 1 ? 0.35 * every : 0);
    for (int x = 0; x < count; x++) {
      squares[x] = offsets[live.get(x)] * offsets[live.get(x)];
      float[] trace = lowPass.sum(gather[live.get(x)]);
      float scale = (float) Math.sqrt(trace.length / Traces.energy(trace));
      for (int p = 0; p < PHASES; p++) {
        float[] shifted =
            Sinc.window(trace, every * ((double) p / PHASES - (WINDOW - 1) / 2.0), length * every);
        for (int k = 0, cell = (x * PHASES + p) * length; k < length; k++) {
          table[cell + k] = scale * shifted[k * every];
        }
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
    double latest = Math.min(stretch * zero * zero, time.last() * time.last() - zero * zero);
    double farthest = velocity * velocity * latest;
    // Scans change the mute little from call to call.
    while (fold < count && squares[fold] <= farthest) {
      fold++;
    }
    while (fold > 0 && squares[fold - 1] > farthest) {
      fold--;
    }
    if (fold < 2 || zero <= 0 || zero < time.first()) {
      Arrays.fill(sums, 0);
      return 0;
    }
    double fine = PHASES / step;
    float zeroSquared = (float) (zero * zero * fine * fine);
    float sloth = (float) (fine * fine / (velocity * velocity));
    kernel.locate(squares, fold, zeroSquared, sloth, (float) (time.first() * fine), length, starts);
    kernel.stack(table, starts, fold, PHASES * length, sums);
    float coherent = 0;
    float all = FLOOR * WINDOW * fold;
    for (int k = 0; k < WINDOW; k++) {
      coherent += sums[k] * sums[k];
      all += sums[WINDOW + k];
    }
    return coherent / (fold * all);
  }

  /** Returns how many traces the last semblance took. */
  public int fold() {
    return fold;
  }

  /** Returns the energy of its mean trace, weighted towards the window's middle. */
  public float energy() {
    float energy = 0;
    for (int k = 0; k < WINDOW; k++) {
      energy += TAPER[k] * sums[k] * sums[k];
    }
    return energy / Math.max(1, (float) fold * fold);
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
