package org.seisemble.method.depth;

import java.util.List;
import org.seisemble.engine.depth.RockVolume;
import org.seisemble.stats.MemberSpread;
import org.seisemble.stats.Statistic;

/**
 * What the members give for a job's horizons, in the order of the inputs' lists.
 *
 * @param prognoses each proposed well's horizons, from the top down
 */
record HorizonResult(
    List<Surface> surfaces, List<List<Crossing>> prognoses, List<Filling> fillings) {
  /**
   * One horizon at some CMPs.
   *
   * @param times two-way, in seconds; NaN where the horizon does not reach
   * @param depths as [statistic][CMP], in the order of {@link Statistic#FIELDS}; NaN also below the
   *     velocities
   */
  record Surface(float[] times, float[][] depths) {
    static Surface sized(int cmps) {
      return new Surface(new float[cmps], new float[Statistic.FIELDS.size()][cmps]);
    }

    float[] field(Statistic statistic) {
      return depths[Statistic.FIELDS.indexOf(statistic)];
    }
  }

  /**
   * Where a proposed well meets a horizon.
   *
   * @param above the horizon before it; empty for the first
   * @param thickness from that horizon, or from the datum
   */
  record Crossing(
      String horizon, double time, MemberSpread depth, String above, MemberSpread thickness) {}

  /**
   * A trap's rock.
   *
   * @param unknown how many CMPs may have rock above the contact, but lack a depth of the top or
   *     the base
   */
  record Filling(RockVolume rock, int unknown) {}
}
