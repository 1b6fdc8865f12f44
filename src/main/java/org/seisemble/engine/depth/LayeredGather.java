package org.seisemble.engine.depth;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.core.RandomStream;
import org.seisemble.engine.moveout.EventFit;
import org.seisemble.engine.moveout.FineGather;
import org.seisemble.engine.moveout.LayeredEarth;
import org.seisemble.engine.moveout.Seabed;
import org.seisemble.engine.moveout.Traveltimes;
import org.seisemble.engine.moveout.WaterMultiples;
import org.seisemble.engine.velan.scan.Panel;
import org.seisemble.numeric.Traces;

/**
 * One gather on its own: isotropic layers under it, and its traces without the multiples of any
 * seabed that it shows.
 *
 * @param primaries each scaled to one rms before the subtraction
 * @param water whether the first layer is water
 */
public record LayeredGather(FineGather primaries, LayeredEarth earth, boolean water) {

  /** The step in ln v of the scan from which the layers start. */
  private static final double STEP = 0.02;

  /** Under water, an event this much slower than the layers is what a multiple has left. */
  private static final double SLOW = 0.06;

  /**
   * Takes traces in any order, and returns nothing where too few are live.
   *
   * @param end the time at which the layers end
   * @param period the main one, in seconds
   * @param stretch the most by which NMO may stretch a wavelet, as a share
   * @param logs the logarithms of the rms velocities between which to scan
   */
  public static Optional<LayeredGather> of(
      float[][] traces,
      float[] offsets,
      Axis time,
      double end,
      double period,
      double stretch,
      Axis logs) {
    int[] order =
        IntStream.range(0, traces.length)
            .filter(x -> (float) Traces.energy(traces[x]) > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(x -> Math.abs(offsets[x])))
            .mapToInt(x -> x)
            .toArray();

    if (order.length < FineGather.FEWEST || end < Math.max(0, time.first()) + 4 * period) {
      return Optional.empty();
    }
    FineGather gather =
        FineGather.of(
            Arrays.stream(order)
                .mapToObj(x -> traces[x])
                .map(trace -> Traces.times(trace, Math.sqrt(trace.length / Traces.energy(trace))))
                .toArray(float[][]::new),
            Traces.narrow(Arrays.stream(order).mapToDouble(x -> Math.abs(offsets[x])).toArray()),
            time);
    double seabed = Seabed.find(gather, period);
    boolean water = seabed > 0 && seabed < end - 2 * period;
    double[] markers = water ? new double[] {seabed, end} : new double[] {end};
    Axis coarse = Panel.logs(StrictMath.exp(logs.first()), StrictMath.exp(logs.last()), STEP);
    // With one gather, a free eta lets the layers follow a peg-leg.
    var settings = new PickSettings(period, stretch, coarse, water, water, false, false);
    // Every gather has the same stream, so its picks depend on its traces alone.
    LayeredEarth earth =
        new FirstLayers(settings, Traveltimes.Slab.NONE, new RandomStream(0, 0, "gather's layers"))
            .find(List.of(gather), LayerFrame.of(markers, water, period).bases(markers));
    return Optional.of(
        new LayeredGather(
            water
                ? WaterMultiples.subtract(gather, earth, seabed, stretch, period).gather()
                : gather,
            earth,
            water));
  }

  /** Tells whether a hyperbola may be a primary. */
  public boolean allows(double time, double velocity) {
    return !water || velocity > (1 - SLOW) * earth.rms(time);
  }

  /** Returns the fit of its reflections. */
  public EventFit fit(double period, double stretch) {
    return new EventFit(primaries, earth, water ? 1 : 0, period, stretch);
  }
}
