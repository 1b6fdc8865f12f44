package org.seisemble.engine.moveout;

import org.seisemble.engine.prestack.Stacking;

/** A gather after moveout along traced times, which are straight from knot to knot. */
public final class FlatGather {
  final FineGather gather;
  final Traveltimes times;
  final Mute mute;

  /** As [trace][sample]. They reach a knot beyond the mute, so that each window is whole. */
  final float[][] traces;

  /** Takes the most by which NMO may stretch a wavelet, as a share. */
  public FlatGather(FineGather gather, LayeredEarth earth, Traveltimes.Slab slab, double stretch) {
    this.gather = gather;
    times = new Traveltimes(earth, gather.offsets, slab);
    mute = Mute.of(times, gather.time, stretch);
    traces = new float[gather.offsets.length][gather.time.count()];
    for (int k = 1; k < times.knots.length; k++) {
      int first = sample(k - 1);
      int end = sample(k);
      double span = times.knots[k] - times.knots[k - 1];
      double lead = (gather.time.at(first) - times.knots[k - 1]) / span;
      for (int x = 0; x < Math.max(mute.fold(k - 1), mute.fold(k)); x++) {
        double passed = times.times[k][x] - times.times[k - 1][x];
        float start = gather.index(times.times[k - 1][x] + lead * passed);
        float pace = (float) (FineGather.PHASES * passed / span);
        for (int i = first; i < end; i++) {
          traces[x][i] = FineGather.at(gather.fine[x], start + pace * (i - first));
        }
      }
    }
  }

  /** Returns the first sample at or after a knot, within the traces. */
  int sample(int knot) {
    int held = Math.max(0, Math.min(times.knots.length - 1, knot));
    return (int)
        Math.max(
            0, Math.min(gather.time.count(), Math.ceil(gather.time.indexOf(times.knots[held]))));
  }

  public float[][] traces() {
    return traces;
  }

  public Traveltimes times() {
    return times;
  }

  /** Returns the mean of the samples that are not muted. */
  public float[] stack() {
    return traces.length == 0 ? new float[gather.time.count()] : Stacking.mean(traces);
  }
}
