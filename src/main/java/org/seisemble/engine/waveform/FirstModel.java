package org.seisemble.engine.waveform;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.core.RandomStream;
import org.seisemble.engine.depth.FirstLayers;
import org.seisemble.engine.depth.PickSettings;
import org.seisemble.engine.moveout.FineGather;
import org.seisemble.engine.moveout.LayeredEarth;
import org.seisemble.engine.moveout.Traveltimes;
import org.seisemble.engine.reflectivity.Layers;
import org.seisemble.engine.reflectivity.LogBlocking;
import org.seisemble.engine.velan.scan.Panel;
import org.seisemble.numeric.Smoother;
import org.seisemble.numeric.Traces;

/**
 * A prior's mean from a gather's own moveout, for a job that gives none: the best path down the
 * semblance and Dix's formula, with the water's multiples subtracted first.
 *
 * @param multiples whether the gather still has them
 * @param thickness that of the layers
 */
public record FirstModel(SeabedScan.Pick seabed, boolean multiples, double thickness, long seed) {
  /** Velocities are found over this many seconds, and smoothed over a bell of this many. */
  private static final double INTERVAL = 0.12;

  private static final double SMOOTH = 0.1;
  private static final double STEP = 0.004;
  private static final double STRETCH = 0.5;
  private static final double SLOWEST = 1550;
  private static final Axis LOGS = Panel.logs(1400, 5000, 0.008);

  /** Among multiples, a velocity under this share of the usual sediment's is taken for theirs. */
  private static final double SUSPECT = 0.85;

  /**
   * The layers down to the record's end.
   *
   * @param usualFrom the two-way time from which they are usual sediments, since the moveout there
   *     is the seabed's or its multiples'
   */
  public record Found(Layers layers, OptionalDouble usualFrom) {}

  /** Takes the traces as recorded, from time zero. */
  public Found find(float[][] gather, float[] offsets, Axis time, double causalHertz) {
    int skipped = (int) Math.max(0, Math.round(time.indexOf(seabed.delay())));
    float[][] traces =
        Arrays.stream(gather)
            .map(trace -> Arrays.copyOfRange(trace, skipped, trace.length))
            .toArray(float[][]::new);
    Axis own =
        new Axis(
            Math.max(0, time.at(skipped) - seabed.delay()), time.step(), time.count() - skipped);
    double end = Math.max(own.last(), seabed.time() + INTERVAL);
    double[] bases =
        DoubleStream.iterate(seabed.time(), t -> t < end + INTERVAL / 2, t -> t + INTERVAL)
            .toArray();
    var settings =
        new PickSettings(
            Traces.period(traces) * time.step(), STRETCH, LOGS, true, multiples, false, false);
    LayeredEarth earth =
        new FirstLayers(settings, Traveltimes.Slab.NONE, new RandomStream(seed, 0, "first layers"))
            .find(List.of(FineGather.of(traces, offsets, own)), bases);
    double[] velocities = earth.velocities();
    // Dix's formula spreads a wrong pick into the interval above it.
    OptionalInt first =
        IntStream.range(1, bases.length)
            .filter(j -> suspect(velocities[j], (j - 0.5) * INTERVAL))
            .map(j -> Math.max(1, j - 1))
            .findFirst();
    float[] stepped = new float[(int) ((end - seabed.time()) / STEP)];
    for (int i = 0; i < stepped.length; i++) {
      int j = Math.min(bases.length - 1, 1 + (int) (i * STEP / INTERVAL));
      stepped[i] =
          (float) (j < first.orElse(bases.length) ? velocities[j] : FirstLayers.sediment(i * STEP));
    }
    return new Found(
        blocked(stepped, causalHertz), first.stream().mapToDouble(j -> bases[j - 1]).findFirst());
  }

  private boolean suspect(double velocity, double underSeabed) {
    return velocity
        < (multiples ? SUSPECT * FirstLayers.sediment(underSeabed) : LogBlocking.WATER_VP);
  }

  /** Smooths velocities in time, and blocks them in depth. */
  private Layers blocked(float[] stepped, double causalHertz) {
    float[] vp = new Smoother(SMOOTH / STEP).mean(stepped);
    double floor = seabed.time() * LogBlocking.WATER_VP / 2;
    double[] depths = new double[vp.length];
    double[] slowness = new double[vp.length];
    for (int i = 0; i < vp.length; i++) {
      slowness[i] = 1 / Math.max(SLOWEST, vp[i]);
      depths[i] = (i == 0 ? floor : depths[i - 1]) + STEP / 2 / slowness[i];
    }
    double[] density = new double[vp.length];
    Arrays.fill(density, Double.NaN);
    return new LogBlocking(floor, 0, thickness).layers(depths, slowness, density, causalHertz);
  }
}
