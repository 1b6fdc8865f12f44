package org.seisemble.engine.frame;

import java.util.ArrayList;
import java.util.List;
import org.seisemble.numeric.Traces;

/**
 * Derives the age of every sample of a line, or of a patch of a volume, from its reflections.
 *
 * <p>A {@link BedTracker} runs outwards from the middle, along the fullest row and then along all
 * columns abreast. {@link FaultMending} restores the throws that it missed, and {@link Realignment}
 * takes out its drift. The ages are then smoothed between faults, and rescaled to rise by 1 a
 * sample on average.
 *
 * <p>It is weak where a fault's two sides do not look alike, and it follows whatever is most
 * coherent, be that a multiple or a fluid contact.
 */
public final class Flattening {
  /** The sides of the bins that are realigned, in traces. */
  private static final int NARROW_BIN = 2;

  private static final int WIDE_BIN = 32;
  private static final int WIDE_PASSES = 4;
  private static final int SMOOTHINGS = 12;

  /** The toll on a throw. Trackers abreast pay more, since near a fault their means are mixed. */
  private static final float DOUBT = 2;

  private static final float DOUBT_ABREAST = 4;

  /** How many traces give the main period. */
  private static final int SAMPLED = 32;

  /**
   * A part of a trace with less than this share of its mean power is not raised to full strength.
   */
  private static final float FAINT = 0.01f;

  private final float[][] traces;
  private final boolean[] live;
  private final int rows;
  private final int columns;
  private final int period;
  private final float[][] ages;

  /** The trace at which tracking starts. */
  private final int seed;

  private Flattening(float[][] recorded, int columns) {
    this.columns = columns;
    rows = recorded.length / columns;
    traces = new float[recorded.length][];
    live = new boolean[recorded.length];
    ages = new float[recorded.length][];
    List<float[]> alive = new ArrayList<>();
    for (int k = 0; k < traces.length; k++) {
      live[k] = Traces.energy(recorded[k]) > 0;
      if (live[k]) {
        alive.add(recorded[k]);
      }
    }
    float[][] some = new float[Math.min(SAMPLED, alive.size())][];
    for (int n = 0; n < some.length; n++) {
      some[n] = alive.get(n * alive.size() / some.length);
    }
    period = (int) Math.round(Traces.period(some));
    for (int k = 0; k < traces.length; k++) {
      double gain = live[k] ? Math.sqrt(recorded[k].length / Traces.energy(recorded[k])) : 0;
      traces[k] = Levelling.of(Traces.times(recorded[k], gain), period, FAINT);
    }
    int row = fullestRow();
    seed = row * columns + nearestLive(row, columns / 2);
  }

  /**
   * Returns ages in samples, as [row * columns + column][sample], of traces in that order. A dead
   * or absent trace is all zeros, and gets its neighbours' ages.
   */
  public static float[][] ages(float[][] traces, int columns) {
    Flattening patch = new Flattening(traces, columns);
    patch.trackRow();
    if (patch.rows > 1) {
      patch.trackColumns(-1);
      patch.trackColumns(1);
      patch.mendChains(columns, patch.rows, 1, columns);
    }
    patch.mendChains(1, columns, columns, patch.rows);
    patch.rescale();
    patch.realign();
    patch.rescale();
    return patch.ages;
  }

  /** Returns a row that has many live traces and lies near the middle. */
  private int fullestRow() {
    int[] counts = new int[rows];
    for (int k = 0; k < live.length; k++) {
      counts[k / columns] += live[k] ? 1 : 0;
    }
    int row = rows / 2;
    for (int r = 0; r < rows; r++) {
      row =
          2 * counts[r] - Math.abs(r - rows / 2) > 2 * counts[row] - Math.abs(row - rows / 2)
              ? r
              : row;
    }
    return row;
  }

  private void trackRow() {
    int first = seed - seed % columns;
    ages[seed] = Ages.level(traces[seed].length);
    for (int side = -1; side <= 1; side += 2) {
      BedTracker tracker = trackerAt(seed);
      for (int k = seed + side; k >= first && k < first + columns; k += side) {
        tracker.advance(traces[k], DOUBT);
        ages[k] = tracker.ages();
      }
    }
  }

  private BedTracker trackerAt(int trace) {
    int room = traces[trace].length + Math.max(rows, columns);
    return new BedTracker(traces[trace], ages[trace], period, room);
  }

  private void trackColumns(int side) {
    int start = seed / columns;
    BedTracker[] abreast = new BedTracker[columns];
    for (int c = 0; c < columns; c++) {
      abreast[c] = trackerAt(start * columns + nearestLive(start, c));
    }
    BedTracker.tie(abreast);
    for (int row = start + side; row >= 0 && row < rows; row += side) {
      for (int c = 0; c < columns; c++) {
        abreast[c].advance(traces[row * columns + c], DOUBT_ABREAST);
      }
      for (int c = 0; c < columns; c++) {
        int near = nearestLive(row, c);
        abreast[c] = near == c ? abreast[c] : new BedTracker(abreast[near]);
      }
      BedTracker.tie(abreast);
      for (int c = 0; c < columns; c++) {
        ages[row * columns + c] = abreast[c].ages();
      }
    }
  }

  /** Returns the nearest column of a row with a live trace; the same one if there is none. */
  private int nearestLive(int row, int column) {
    for (int step = 0; step < 2 * columns; step++) {
      int c = column + (step % 2 == 0 ? -step / 2 : step / 2 + 1);
      if (c >= 0 && c < columns && live[row * columns + c]) {
        return c;
      }
    }
    return column;
  }

  private void mendFaults(int first, int stride, int count) {
    float[][] chain = new float[count][];
    float[][] mended = new float[count][];
    for (int j = 0; j < count; j++) {
      chain[j] = traces[first + j * stride];
      mended[j] = ages[first + j * stride];
    }
    FaultMending.mend(chain, mended, period, seed / stride % count);
    for (int j = 0; j < count; j++) {
      ages[first + j * stride] = mended[j];
    }
  }

  /**
   * Mends the faults of each row or each column. Medians across them overrule the few that
   * disagree, which would be stripes.
   */
  private void mendChains(int stride, int count, int apart, int chains) {
    for (int n = 0; n < chains; n++) {
      mendFaults(n * apart, stride, count);
    }
    for (int reach : new int[] {1, 2, 1}) {
      float[][] old = ages.clone();
      for (int k = 0; k < ages.length; k++) {
        int at = k / apart % chains;
        if (at >= reach && at < chains - reach) {
          ages[k] = Ages.median(old[k - reach * apart], old[k], old[k + reach * apart]);
        }
      }
    }
  }

  private void realign() {
    Realignment realignment = new Realignment(traces, columns, period);
    realignment.pass(ages, NARROW_BIN, 4);
    for (int n = 0; n < WIDE_PASSES; n++) {
      realignment.pass(ages, WIDE_BIN, 8);
    }
    for (int n = 0; n < SMOOTHINGS; n++) {
      smooth(1, columns);
      smooth(columns, rows);
    }
  }

  /** Moves each age towards its neighbours' mean along one direction, unless it is far from it. */
  private void smooth(int stride, int count) {
    float[][] old = ages.clone();
    float fault = period / 6f;
    for (int k = 0; k < ages.length; k++) {
      int at = k / stride % count;
      if (at > 0 && at < count - 1) {
        ages[k] = smoothed(old[k - stride], old[k], old[k + stride], fault);
      }
    }
  }

  private static float[] smoothed(float[] before, float[] own, float[] after, float fault) {
    float[] smoothed = new float[own.length];
    for (int i = 0; i < own.length; i++) {
      float bend = before[i] + after[i] - 2 * own[i];
      smoothed[i] = own[i] + (Math.abs(bend) < fault ? bend / 3 : 0);
    }
    return smoothed;
  }

  private void rescale() {
    for (int k = 0; k < ages.length; k++) {
      ages[k] = Ages.rising(ages[k]);
    }
    AgeScale scale = AgeScale.ofThickness(ages);
    for (int k = 0; k < ages.length; k++) {
      ages[k] = scale.apply(ages[k]);
    }
  }
}
