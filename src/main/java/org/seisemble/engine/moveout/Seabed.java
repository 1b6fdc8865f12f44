package org.seisemble.engine.moveout;

import java.util.Arrays;
import org.seisemble.numeric.Smoother;
import org.seisemble.numeric.Traces;
import org.seisemble.stats.Moments;

/** Finds the seabed's reflection: the first strong one whose moveout is that of water. */
public final class Seabed {
  public static final double WATER = 1495;

  /** Beyond this offset over the water's depth, the reflection may be past its critical angle. */
  private static final double WIDEST = 2.5;

  private static final double LEAST_SEMBLANCE = 0.6;

  /**
   * The seabed has at least this share of the strongest power, and this many times any above it.
   */
  private static final double STRONG = 0.15;

  private static final double QUIET = 8;

  private Seabed() {}

  /** Returns its two-way time, or NaN. */
  public static double find(FineGather gather, double period) {
    int reach = (int) Math.ceil(period / gather.time.step());
    float[][] scan = scan(gather, 0, gather.time.count(), period);
    float[] power = scan[0];
    float strongest = power[(int) Math.round(Traces.peak(power))];
    for (int i = 0; i < power.length; i++) {
      if (power[i] > STRONG * strongest && power[i] > LEAST_SEMBLANCE * scan[1][i]) {
        double peak =
            i + Traces.peak(Arrays.copyOfRange(power, i, Math.min(power.length, i + reach)));
        int top = (int) Math.round(peak);
        float[] above =
            Arrays.copyOfRange(scan[1], Math.max(0, top - 3 * reach), Math.max(1, top - 2 * reach));
        double before = Moments.of(above).mean();
        return before > 0 && power[top] > QUIET * before
            ? gather.time.first() + peak * gather.time.step()
            : Double.NaN;
      }
    }
    return Double.NaN;
  }

  /** Returns the time of the strongest such reflection within a period and a half of a guess. */
  public static double near(FineGather gather, double guess, double period) {
    int from = (int) Math.max(0, gather.time.indexOf(guess - 1.5 * period));
    int to = (int) Math.min(gather.time.count(), gather.time.indexOf(guess + 1.5 * period) + 1);
    return to - from < 3
        ? guess
        : gather.time.at(from)
            + gather.time.step() * Traces.peak(scan(gather, from, to, period)[0]);
  }

  /** Returns the stack's energy and the traces' at some samples, each over half a period. */
  private static float[][] scan(FineGather gather, int from, int to, double period) {
    float[] power = new float[to - from];
    float[] energy = new float[to - from];
    for (int i = from; i < to; i++) {
      double time = gather.time.at(i);
      int fold = 0;
      float sum = 0;
      float squares = 0;
      for (;
          fold < gather.offsets.length
              && (fold < FineGather.FEWEST || gather.offsets[fold] < WIDEST * WATER * time / 4);
          fold++) {
        double across = gather.offsets[fold] / WATER;
        float value =
            FineGather.at(
                gather.fine[fold], gather.index(Math.sqrt(time * time + across * across)));
        sum += value;
        squares += value * value;
      }
      boolean seen =
          fold >= FineGather.FEWEST && gather.offsets[fold - 1] < 2 * WIDEST * WATER * time / 2;
      power[i - from] = seen ? sum * sum / (fold * fold) : 0;
      energy[i - from] = squares / Math.max(1, fold);
    }
    Smoother smoother = new Smoother(period / 4 / gather.time.step());
    return new float[][] {smoother.mean(power), smoother.mean(energy)};
  }
}
