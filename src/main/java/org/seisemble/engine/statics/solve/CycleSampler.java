package org.seisemble.engine.statics.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.core.RandomStream;

/**
 * Samples which cycle each station is on, by heat-bath sweeps at the posterior's temperature. The
 * spread within a cycle is Gaussian, and {@link LagSystem#drawError} draws it.
 */
public final class CycleSampler {
  /** In one draw, a station lay this many samples from its solution. */
  public record Jump(int draw, int station, int samples) {}

  private CycleSampler() {}

  /** Returns the jumps of over a sample in a number of draws. Stations with no data have none. */
  public static List<Jump> sample(
      Correlations tables, Polisher.Solution about, int draws, RandomStream random) {
    SteppedStatics shifts = new SteppedStatics(tables, tables.search.mostShift());
    shifts.set(about.statics());
    double temperature = about.slopes().temperature(tables.spread);
    double[] seen = tables.spread.sums(about.slopes().weights());
    int[] away = new int[seen.length];
    int[] active = IntStream.range(0, seen.length).filter(k -> seen[k] > 0).toArray();
    active = Arrays.stream(active).filter(k -> inDoubt(shifts, k, temperature)).toArray();
    List<Jump> jumps = new ArrayList<>();
    for (int draw = 0; draw < draws; draw++) {
      for (int k : active) {
        shifts.weigh(k);
        int step = shifts.draw(temperature, random) - shifts.current(k);
        step = Math.abs(away[k] + step) > 1 ? step : -away[k];
        shifts.move(k, shifts.current(k) + step);
        away[k] += step;
        if (away[k] != 0) {
          jumps.add(new Jump(draw, k, away[k]));
        }
      }
    }
    return jumps;
  }

  /** Most stations have no rival cycle within e^-40 of their own, and need no visits. */
  private static boolean inDoubt(SteppedStatics shifts, int station, double temperature) {
    shifts.weigh(station);
    int current = shifts.current(station);
    return IntStream.range(0, shifts.candidates)
        .anyMatch(
            k ->
                Math.abs(k - current) > 1
                    && shifts.curve[current] - shifts.curve[k] < 40 * temperature);
  }
}
