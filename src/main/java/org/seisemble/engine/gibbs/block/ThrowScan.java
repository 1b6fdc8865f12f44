package org.seisemble.engine.gibbs.block;

import java.util.Arrays;
import java.util.Optional;
import org.seisemble.numeric.Dips;
import org.seisemble.numeric.Sinc;
import org.seisemble.numeric.Traces;

/**
 * Measures a fault's throw by dynamic warping. A few traces on each side are stacked along the dips
 * onto the fault, and the throw is the slowly changing shift that makes the two stacks most alike.
 * Where other shifts do nearly as well, the throw is unknown.
 */
final class ThrowScan {
  /** The largest throw that is tried, in periods. */
  private static final double LARGEST = 3;

  private static final int STEPS_A_SAMPLE = 2;
  private static final int STACKED = 3;

  /** What a change of throw costs, as that many samples of unrelated traces for each sample. */
  private static final float CHANGE = 1.5f;

  /** The most that one sample's error counts. */
  private static final float WORST = 3;

  /** The error of a sample with nothing to compare: between those of a match and of a mismatch. */
  private static final float UNSEEN = 0.5f;

  /** The best shifts are the throw if they cost under this share of the best a half period off. */
  private static final double CLEARLY = 0.5;

  /** With no clear throw, it is a fault only if its sides differ by this share of their power. */
  private static final double UNRELATED = 0.5;

  /** Its path must also have this sum, since a cut where the dips are only poor loses the wells. */
  private static final double PLAIN = 3;

  /** The least rms throw, in samples. A sampled boundary that dips has steps of one. */
  private static final double LEAST = 1.5;

  /** Sides are matched over at least this many periods. */
  private static final double SHORTEST = 3;

  /** A shift for each sample, and their mean cost; NaN where too few samples were compared. */
  private record Warp(int[] steps, double cost) {}

  private final float[][] level;
  private final Dips dips;
  private final double period;
  private final int samples;
  private final int steps;

  /** Takes traces whose amplitudes are evened out. */
  ThrowScan(float[][] level, Dips dips, double period) {
    this.level = level;
    this.dips = dips;
    this.period = period;
    samples = level[0].length;
    steps = (int) (LARGEST * period * STEPS_A_SAMPLE);
  }

  /**
   * Returns the fault on a course, unless its sides match with no throw, as those of a bad trace
   * do.
   *
   * @param tip how many samples the fault may go on beyond where it was seen
   */
  Optional<Fault> of(FaultScan.Course course, int tip) {
    float[] left = stack(course.place(), -1);
    float[] right = stack(course.place(), 1);
    int from = Math.max(0, course.from() - tip);
    int to = Math.min(samples, course.to() + tip);
    float[][] errors = errors(left, right, from, to);
    Warp best = warp(errors);

    float[] throwsAt = new float[samples];
    for (int i = from; i < to; i++) {
      int step = best.steps[i - from];
      throwsAt[i] = shift(step);
      int near = (int) (period / 2 * STEPS_A_SAMPLE);
      float[] row = errors[i - from];
      Arrays.fill(row, Math.max(0, step - near), Math.min(row.length, step + near + 1), WORST);
    }
    if (best.cost < CLEARLY * warp(errors).cost) {
      float[] seen = Arrays.copyOfRange(throwsAt, course.from(), course.to());
      return Traces.energy(seen) < LEAST * LEAST * seen.length
          ? Optional.empty()
          : Optional.of(new Fault(course.place(), throwsAt));
    }
    Arrays.fill(throwsAt, from, to, Float.NaN);
    return course.sum() >= PLAIN && unlikeness(left, right, course) > UNRELATED
        ? Optional.of(new Fault(course.place(), throwsAt))
        : Optional.empty();
  }

  /**
   * Returns the sides' squared difference over their power, with no throw, where a path was seen.
   */
  private static double unlikeness(float[] left, float[] right, FaultScan.Course course) {
    double difference = 0;
    double power = 0;
    for (int i = course.from(); i < course.to(); i++) {
      if (!Float.isNaN(left[i] + right[i])) {
        difference += (left[i] - right[i]) * (left[i] - right[i]);
        power += left[i] * left[i] + right[i] * right[i];
      }
    }
    return difference / power;
  }

  /** Stacks the nearest traces on one side whose wavelets are clear of the fault; NaN for none. */
  private float[] stack(float[] place, int direction) {
    float[] stack = new float[samples];
    int half = (int) Math.ceil(period / 2);
    for (int i = 0; i < samples; i++) {
      float lean = Math.abs(place[Math.min(samples - 1, i + half)] - place[Math.max(0, i - half)]);
      int clear = 1 + Math.round(lean / 2);
      int trace = (int) Math.floor(place[i]) + (direction > 0 ? 1 : 0);
      float sum = 0;
      int count = 0;
      if (inside(trace)) {
        float sample = i + (trace - place[i]) * dips.slopes()[trace][i];
        for (int k = 1; k < clear + STACKED && inside(trace + direction); k++) {
          sample = dips.follow(trace, sample, direction);
          trace += direction;
          float value = k < clear ? Float.NaN : at(level[trace], sample);
          if (!Float.isNaN(value) && value != 0) {
            sum += value;
            count++;
          }
        }
      }
      stack[i] = count == 0 ? Float.NaN : sum / count;
    }
    return stack;
  }

  private boolean inside(int trace) {
    return trace >= 0 && trace < level.length;
  }

  private static float at(float[] trace, float sample) {
    return sample < 0 || sample > trace.length - 1 ? Float.NaN : Sinc.quick(trace, sample);
  }

  /** Returns the squared differences as [sample][shift]; NaN where a side has nothing. */
  private float[][] errors(float[] left, float[] right, int from, int to) {
    float[][] errors = new float[to - from][2 * steps + 1];
    for (int i = from; i < to; i++) {
      for (int s = 0; s <= 2 * steps; s++) {
        float difference = left[i] - at(right, i + shift(s));
        errors[i - from][s] = Math.min(WORST, difference * difference);
      }
    }
    return errors;
  }

  /** Returns the shifts with the least sum of errors and costs of change. */
  private Warp warp(float[][] errors) {
    int shifts = 2 * steps + 1;
    float[][] sums = new float[errors.length + 1][shifts];
    for (int i = 0; i < errors.length; i++) {
      for (int s = 0; s < shifts; s++) {
        int before = before(sums[i], s);
        float error = Float.isNaN(errors[i][s]) ? UNSEEN : errors[i][s];
        sums[i + 1][s] = sums[i][before] + change(before, s) + error;
      }
    }
    int step = steps;
    for (int s = 0; s < shifts; s++) {
      step = sums[errors.length][s] < sums[errors.length][step] ? s : step;
    }
    float total = sums[errors.length][step];
    int[] path = new int[errors.length];
    int unseen = 0;
    for (int i = errors.length - 1; i >= 0; i--) {
      path[i] = step;
      unseen += Float.isNaN(errors[i][step]) ? 1 : 0;
      step = before(sums[i], step);
    }
    int compared = errors.length - unseen;
    return new Warp(
        path, compared < SHORTEST * period ? Double.NaN : (total - UNSEEN * unseen) / compared);
  }

  private int before(float[] sums, int step) {
    int best = step;
    for (int s = Math.max(0, step - 1); s <= Math.min(sums.length - 1, step + 1); s++) {
      best = sums[s] + change(s, step) < sums[best] + change(best, step) ? s : best;
    }
    return best;
  }

  private static float change(int from, int to) {
    return CHANGE * Math.abs(to - from) / STEPS_A_SAMPLE;
  }

  private float shift(int step) {
    return (float) (step - steps) / STEPS_A_SAMPLE;
  }
}
