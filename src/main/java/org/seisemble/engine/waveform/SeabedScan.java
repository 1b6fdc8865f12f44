package org.seisemble.engine.waveform;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.seisemble.core.Axis;
import org.seisemble.numeric.Sinc;
import org.seisemble.numeric.Traces;

/**
 * Finds the seabed's reflection under a wavelet that may be delayed. Its arrival gives the sum of
 * the water's time and the delay. Its moveout and its first multiple part the two.
 *
 * @param data as [offset][sample]; NaN where muted
 * @param water the water's velocity
 */
public record SeabedScan(float[][] data, double[] offsets, Axis time, double water, double period) {
  /** The latest that a wavelet's peak comes after time zero. */
  private static final double LATEST = 0.35;

  /** Traces count out to this many depths of water, and at least this many of them. */
  private static final double WIDEST = 1.5;

  private static final int FEWEST = 4;

  /** The seabed has this semblance, this share of the most power, and this many times any above. */
  private static final double COHERENT = 0.6;

  private static final double STRONG = 0.15;
  private static final double QUIET = 4;

  /** A depth that was given stands while it scores this share of the best. */
  private static final double AS_GOOD = 0.8;

  /** A stack is sampled at this many lags a period, for one period to each side. */
  private static final int LAGS = 8;

  /**
   * A reflection.
   *
   * @param time the vertical two-way time through the water
   * @param delay that of the wavelet's centre
   */
  public record Pick(double time, double delay) {}

  private record Stack(float[] mean, double power, double energy) {}

  /** Returns the water's time under a wavelet of known delay. */
  public OptionalDouble under(double delay) {
    return arrival(new double[] {delay}).stream().map(arrival -> arrival - delay).findFirst();
  }

  /** Finds it under a wavelet of known delay, and keeps to a given time where the data allow it. */
  public Optional<Pick> find(double delay, OptionalDouble given) {
    OptionalDouble found = under(delay);
    if (found.isEmpty()) {
      return Optional.empty();
    }
    double own = found.getAsDouble();
    double asked = given.orElse(own);
    Stack there = stack(asked, delay, asked + delay);
    boolean stands =
        Math.abs(asked - own) < period / 2
            || (asked < own && there.power > COHERENT * there.energy);
    return given.isPresent() && stands
        ? Optional.of(new Pick(asked, delay + own - asked))
        : unlessMultiple(new Pick(own, delay));
  }

  /** Finds both, and keeps to a given time where the data allow it. */
  public Optional<Pick> find(OptionalDouble given) {
    double step = period / LAGS;
    double[] coarse = DoubleStream.iterate(0, d -> d <= LATEST, d -> d + period).toArray();
    OptionalDouble found = arrival(coarse);
    if (found.isEmpty()) {
      return Optional.empty();
    }
    double arrival = found.getAsDouble();
    double best =
        DoubleStream.iterate(
                -period, d -> d <= Math.min(LATEST, arrival - period), d -> d + step / 2)
            .boxed()
            .max(Comparator.comparingDouble(d -> score(arrival - d, d)))
            .orElse(0.0);
    double asked = arrival - given.orElse(Double.NaN);
    boolean stands =
        asked > -period
            && asked < LATEST
            && score(arrival - asked, asked) > AS_GOOD * score(arrival - best, best);
    return stands
        ? Optional.of(new Pick(arrival - asked, asked))
        : unlessMultiple(new Pick(arrival - best, best));
  }

  /** Drops a pick that may be the multiple of a reflection under the mute. */
  private Optional<Pick> unlessMultiple(Pick pick) {
    int live = Arrays.stream(data).mapToInt(Recording::firstLive).min().orElseThrow();
    return Optional.of(pick).filter(own -> time.at(live) < own.time / 2 + own.delay);
  }

  /** Returns the stack's power, raised by how well the first multiple mirrors it. */
  private double score(double seabed, double delay) {
    Stack primary = stack(seabed, delay, seabed + delay);
    float[] multiple = stack(2 * seabed, delay, seabed + delay).mean;
    double size =
        Math.sqrt(Traces.dot(primary.mean, primary.mean) * Traces.dot(multiple, multiple));
    return primary.power
        * (1 + (size > 0 ? Math.max(0, -Traces.dot(primary.mean, multiple) / size) : 0));
  }

  /**
   * Returns the zero-offset time of the first strong and coherent event under any of some delays.
   */
  private OptionalDouble arrival(double[] delays) {
    double step = period / LAGS;
    Stack[] stacks = new Stack[(int) (time.last() / step)];
    Arrays.setAll(
        stacks,
        i ->
            Arrays.stream(delays)
                .mapToObj(d -> stack(i * step - d, d, i * step))
                .max(Comparator.comparingDouble(Stack::power))
                .orElseThrow());
    float[] power = Traces.narrow(Arrays.stream(stacks).mapToDouble(Stack::power).toArray());
    double most = Arrays.stream(stacks).mapToDouble(Stack::power).max().orElse(0);
    for (int i = 0; i < power.length; i++) {
      if (power[i] > STRONG * most && power[i] > COHERENT * stacks[i].energy) {
        double peak =
            i + Traces.peak(Arrays.copyOfRange(power, i, Math.min(power.length, i + 3 * LAGS / 2)));
        Stack above = stacks[Math.max(0, (int) peak - 2 * LAGS)];
        return above.energy > 0 && power[(int) peak] > QUIET * above.power
            ? OptionalDouble.of(peak * step)
            : OptionalDouble.empty();
      }
    }
    return OptionalDouble.empty();
  }

  /** Stacks along the moveout of some water, under a taper. An arrival sets the widest offset. */
  private Stack stack(double seabed, double delay, double arrival) {
    float[] mean = new float[2 * LAGS + 1];
    double energy = 0;
    int fold = 0;
    for (int x = 0;
        x < offsets.length
            && seabed > period
            && (fold < FEWEST || offsets[x] < WIDEST * water * arrival / 2);
        x++) {
      double travel = StrictMath.hypot(seabed, offsets[x] / water);
      double at = time.indexOf(travel + delay);
      if (travel - offsets[x] / water > period
          && at >= 0
          && at < time.count() - 1
          && !Float.isNaN(data[x][(int) at])) {
        fold++;
        for (int k = 0; k < mean.length; k++) {
          double lag = (double) k / LAGS - 1;
          float value =
              (float) ((1 - lag * lag) * sample(data[x], at + lag * period / time.step()));
          mean[k] += value;
          energy += (double) value * value;
        }
      }
    }
    float[] stacked = Traces.times(mean, fold < FEWEST ? 0 : 1.0 / fold);
    return new Stack(stacked, Traces.dot(stacked, stacked), fold < FEWEST ? 0 : energy / fold);
  }

  private static double sample(float[] trace, double index) {
    double value = index < 0 || index > trace.length - 1 ? 0 : Sinc.quick(trace, index);
    return Double.isNaN(value) ? 0 : value;
  }
}
