package org.seisemble.engine.moveout;

import java.util.Arrays;
import java.util.List;
import org.seisemble.core.Axis;
import org.seisemble.numeric.Smoother;
import org.seisemble.numeric.Traces;

/**
 * The stack's power at some times, against the square of the rms velocity over an earth's own.
 *
 * @param scores as [time][ratio], from 0 for noise to about 1 for a clean reflection
 */
public record PowerTable(LayeredEarth earth, double[] times, Axis ratios, float[][] scores) {
  /** Power is judged against the energy within this many knots, so that weak events count less. */
  private static final double NEIGHBOURHOOD = 3;

  /**
   * Stacks gathers along the traced times of an earth whose velocities are all scaled alike. The
   * power is that of the best amplitudes linear in the squared sine, which may change sign.
   */
  public static PowerTable traced(
      List<FineGather> gathers,
      LayeredEarth earth,
      Axis ratios,
      Traveltimes.Slab slab,
      double stretch,
      double period) {
    double[] knots = earth.knots();
    float[][] scores = new float[knots.length - 1][ratios.count()];
    for (FineGather gather : gathers) {
      Mute mute = Mute.of(new Traveltimes(earth, gather.offsets, slab), gather.time, stretch);
      float[][] powers = new float[ratios.count()][scores.length];
      float[] energies = new float[scores.length];
      for (int r = 0; r < powers.length; r++) {
        Traveltimes times =
            new Traveltimes(earth.scaled(Math.sqrt(ratios.at(r))), gather.offsets, slab);
        for (int k = 0; k < scores.length; k++) {
          energies[k] +=
              stack(gather, times, k, mute.gradients()[k + 1], period, powers[r]) / powers.length;
        }
      }
      float[] usual = new Smoother(NEIGHBOURHOOD).mean(energies);
      for (int k = 0; k < scores.length; k++) {
        for (int r = 0; r < powers.length; r++) {
          scores[k][r] +=
              powers[r][k] / ((Math.max(usual[k], energies[k]) + 1e-20f) * gathers.size());
        }
      }
    }
    double[] times = new double[scores.length];
    Arrays.setAll(times, k -> (knots[k] + knots[k + 1]) / 2);
    return new PowerTable(earth, times, ratios, scores);
  }

  /** Stores the power between a knot and the next, and returns the energy there. */
  private static float stack(
      FineGather gather,
      Traveltimes times,
      int knot,
      float[] gradient,
      double period,
      float[] powers) {
    int samples = (int) Math.ceil(4 * (times.knots[knot + 1] - times.knots[knot]) / period);
    float[] even = new float[samples];
    float[] odd = new float[samples];
    float energy = 0;
    float scale = (float) (FineGather.PHASES / gather.time.step());
    float origin = gather.index(0) + 0.5f;
    for (int x = 0; x < gradient.length; x++) {
      float[] table = gather.fine[x];
      float pace = scale * (times.times[knot + 1][x] - times.times[knot][x]) / samples;
      float start = origin + scale * times.times[knot][x] + pace / 2;
      for (int i = 0; i < samples; i++) {
        int index = (int) (start + pace * i);
        float value = index >= 0 && index < table.length ? table[index] : 0;
        even[i] += value;
        odd[i] += gradient[x] * value;
        energy += value * value;
      }
    }
    double fold = Math.max(1, gradient.length);
    double cross = Traces.dot(Traces.widen(even), Traces.widen(odd));
    powers[knot] =
        (float) Mute.power(Traces.energy(even) / fold, cross / Math.sqrt(fold), Traces.energy(odd))
            / samples;
    return energy / samples;
  }

  /** Returns the score at one of the times, which falls off beyond the table. */
  double at(int time, double ratio) {
    double index = ratios.indexOf(ratio);
    double beyond = Math.max(0, Math.max(ratios.first() - ratio, ratio - ratios.last()));
    return Traces.at(scores[time], (float) index) - beyond;
  }
}
