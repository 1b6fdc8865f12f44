package org.seisemble.engine.depth;

import java.util.List;
import org.seisemble.engine.moveout.FineGather;
import org.seisemble.engine.moveout.FlatGather;
import org.seisemble.engine.moveout.LayeredEarth;
import org.seisemble.engine.moveout.ResidualMoveout;
import org.seisemble.engine.moveout.Seabed;
import org.seisemble.engine.moveout.TraceLag;
import org.seisemble.engine.moveout.Traveltimes;
import org.seisemble.engine.moveout.WaterMultiples;
import org.seisemble.numeric.Traces;

/**
 * One gather after its multiples are subtracted and its moveout is removed, with what is left of
 * that moveout.
 *
 * @param multiples the share of the energy that they had
 * @param reversed how many traces were turned over
 */
public record PickedCmp(
    FineGather gather,
    FlatGather flat,
    List<ResidualMoveout> windows,
    double multiples,
    int reversed) {
  /**
   * Noise alone gives a window's stack about 1.6 times the noise's energy, and seldom this on
   * average.
   */
  private static final double CLEAR = 2.6;

  /** A reversed trace's correlation with the stack is at least this share of the usual, negated. */
  private static final double REVERSED = 0.5;

  private static final double LEAST_CORRELATION = 0.25;

  public static PickedCmp of(
      FineGather cleaned, LayeredEarth earth, Traveltimes.Slab slab, PickSettings settings) {
    FineGather gather = cleaned;
    int reversed = 0;
    if (settings.reversals()) {
      List<TraceLag> lags = TraceLag.of(new FlatGather(gather, earth, slab, settings.stretch()), 0);
      double usual =
          lags.isEmpty() ? 0 : NodeModel.middle(lags.stream().mapToDouble(TraceLag::correlation));
      float[][] traces = gather.traces().clone();
      for (int x = 0; usual > LEAST_CORRELATION && x < traces.length; x++) {
        if (lags.get(x).reversedCorrelation() > REVERSED * usual) {
          traces[x] = Traces.times(traces[x], -1);
          reversed++;
        }
      }
      gather = reversed > 0 ? gather.with(traces) : gather;
    }
    var primaries =
        settings.multiples()
            ? WaterMultiples.subtract(
                gather,
                earth,
                Seabed.near(gather, earth.bases()[0], settings.period()),
                settings.stretch(),
                settings.period())
            : new WaterMultiples.Subtracted(gather, 0);
    FlatGather flat = new FlatGather(primaries.gather(), earth, slab, settings.stretch());
    return new PickedCmp(
        primaries.gather(),
        flat,
        ResidualMoveout.of(flat, settings.period()),
        primaries.share(),
        reversed);
  }

  /** Tells whether its reflections stand above the noise. */
  public boolean clear() {
    return windows.stream()
            .mapToDouble(window -> Math.min(4 * CLEAR, window.ratio()))
            .average()
            .orElse(0)
        > CLEAR;
  }

  /** Returns the mean share of its windows' energy that is flat. */
  public double coherence() {
    return windows.stream().mapToDouble(ResidualMoveout::coherence).average().orElse(0);
  }
}
