package org.seisemble.engine.frame;

import org.seisemble.numeric.Traces;

/**
 * Carries ages from trace to trace. It predicts each trace's ages from the last one's and the
 * recent dip, and corrects them against a running mean of the flattened traces.
 */
final class BedTracker {
  /** The newest trace's share of the running mean, and of the dip. */
  private static final float MEMORY = 0.15f;

  private static final float DIP_MEMORY = 0.2f;

  /** Where nothing renews a dip, it fades by this factor a trace. */
  private static final float DIP_KEPT = 0.94f;

  /** A trace that correlates less than this with the running mean is not followed. */
  private static final float LEAST = 0.3f;

  /** The toll on each period that is thrown. */
  private static final float TOLL = 0.25f;

  private final int period;
  private final int origin;
  private float[] reference;
  private final float[] dips;

  private float[] ages;

  /** Starts at a trace whose ages are known, with room for ages some samples beyond its ends. */
  BedTracker(float[] trace, float[] ages, int period, int room) {
    this.period = period;
    origin = -room;
    reference = new float[trace.length + 2 * room];
    dips = new float[trace.length];
    this.ages = ages;
    remember(trace);
  }

  /** Starts where another tracker stands. */
  BedTracker(BedTracker other) {
    period = other.period;
    origin = other.origin;
    reference = other.reference.clone();
    dips = other.dips.clone();
    ages = other.ages;
  }

  float[] ages() {
    return ages;
  }

  /** Moves on to the next trace. The doubt is the toll on the start of a throw. */
  void advance(float[] trace, float doubt) {
    if (Traces.energy(trace) == 0) {
      return;
    }
    ages = Ages.shifted(ages, dips);
    float[] lags = new ThrowSearch(period, TOLL, doubt).lags(trace, expected());
    ages = Ages.rising(Ages.shifted(ages, lags));
    float[] shifts = new PhaseAlignment(period, LEAST).shifts(trace, expected());
    ages = Ages.rising(Ages.shifted(ages, shifts));
    for (int i = 0; i < dips.length; i++) {
      dips[i] = DIP_KEPT * dips[i] + DIP_MEMORY * shifts[i];
    }
    remember(trace);
  }

  /** Returns the running mean on the current ages. It stays weak where the traces disagree. */
  private float[] expected() {
    return Levelling.ofMean(Ages.sampled(reference, ages, origin), period);
  }

  /** A bed that is seen for the first time enters weak, since one trace may be noise. */
  private void remember(float[] trace) {
    int from = Math.max(0, (int) ages[0] - origin);
    int to = Math.min(reference.length, (int) ages[ages.length - 1] + 1 - origin);
    float[] flat = Ages.sampled(trace, Ages.times(ages, from + origin, Math.max(0, to - from)), 0);
    for (int a = 0; a < flat.length; a++) {
      float old = reference[from + a];
      reference[from + a] =
          flat[a] == 0 ? old : old == 0 ? flat[a] / 3 : old + MEMORY * (flat[a] - old);
    }
  }

  /**
   * Keeps trackers that move abreast on the same beds. Each takes the median of its own and its
   * neighbours' ages, which keeps a fault, and a part of their running means.
   */
  static void tie(BedTracker[] abreast) {
    float[] leftAges = abreast[0].ages;
    float[] left = abreast[0].reference;
    for (int c = 0; c < abreast.length && abreast.length > 1; c++) {
      BedTracker own = abreast[c];
      BedTracker right = abreast[Math.min(abreast.length - 1, c + 1)];
      float[] median = Ages.median(leftAges, own.ages, right.ages);
      float[] mixed = new float[left.length];
      for (int a = 0; a < mixed.length; a++) {
        mixed[a] = (left[a] + own.reference[a] + right.reference[a]) / 3;
      }
      leftAges = own.ages;
      left = own.reference;
      own.ages = median;
      own.reference = mixed;
    }
  }
}
