package org.seisemble.engine.depth;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.core.RandomStream;
import org.seisemble.engine.moveout.FineGather;
import org.seisemble.engine.moveout.LayerAnnealer;
import org.seisemble.engine.moveout.LayeredEarth;
import org.seisemble.engine.moveout.PowerTable;
import org.seisemble.engine.moveout.Seabed;
import org.seisemble.engine.moveout.Traveltimes;
import org.seisemble.engine.moveout.WaterMultiples;
import org.seisemble.engine.velan.scan.Panel;
import org.seisemble.engine.velan.scan.SemblanceScanner;
import org.seisemble.numeric.Traces;

/**
 * Finds a layered earth under some neighbouring gathers, with nothing known of it. The best path
 * down their mean semblance gives a start. Annealing then fits layers to that semblance, and last
 * to the stack power along traced times, for a few values of eta.
 */
public record FirstLayers(PickSettings settings, Traveltimes.Slab slab, RandomStream random) {
  /** Hyperbolas hold only at short offsets. */
  private static final double HYPERBOLIC_STRETCH = 0.3;

  /** The squared rms velocities that are tried, over the earth's own. */
  private static final Axis WIDE = new Axis(0.5, 0.02, 61);

  private static final Axis NEAR = new Axis(0.85, 0.0125, 19);
  private static final double[] ETAS = {0, 0.08, 0.16};

  /** Dix's formula is first applied over this many seconds on each side of a layer. */
  private static final double BASELINE = 0.25;

  /**
   * Sediments under water, before anything is known: their velocity at the seabed, and its rise a
   * second.
   */
  private static final double SEDIMENT = 1700;

  private static final double RISE = 700;

  private static final int MOST_TRACED = 6;

  public LayeredEarth find(List<FineGather> gathers, double[] bases) {
    LayeredEarth start = scanned(primaries(gathers, usual(bases)), bases);
    List<FineGather> some =
        primaries(gathers.subList(0, Math.min(MOST_TRACED, gathers.size())), start);
    return Arrays.stream(ETAS, 0, settings.anisotropic() ? ETAS.length : 1)
        .mapToObj(
            eta ->
                PowerTable.traced(
                    some,
                    start.withEta(eta, fixed()),
                    NEAR,
                    slab,
                    settings.stretch(),
                    settings.period()))
        .map(table -> LayerAnnealer.anneal(table, fixed(), random))
        .max(Comparator.comparingDouble(LayerAnnealer.Annealed::score))
        .orElseThrow()
        .earth();
  }

  /**
   * Returns an earth that serves to predict the seabed's own multiples, and roughly the peg-legs.
   */
  private static LayeredEarth usual(double[] bases) {
    double[] velocities =
        Arrays.stream(bases)
            .map(time -> time == bases[0] ? Seabed.WATER : sediment(time - bases[0]))
            .toArray();
    return new LayeredEarth(bases, velocities, new double[bases.length]);
  }

  /** Returns the usual velocity of sediments at a two-way time under the seabed. */
  public static double sediment(double time) {
    return SEDIMENT + RISE * Math.min(4, time);
  }

  private List<FineGather> primaries(List<FineGather> gathers, LayeredEarth earth) {
    return !settings.multiples()
        ? gathers
        : gathers.stream()
            .map(
                gather ->
                    WaterMultiples.subtract(
                            gather,
                            earth,
                            Seabed.near(gather, earth.bases()[0], settings.period()),
                            settings.stretch(),
                            settings.period())
                        .gather())
            .toList();
  }

  private int fixed() {
    return settings.water() ? 1 : 0;
  }

  private LayeredEarth scanned(List<FineGather> gathers, double[] bases) {
    Axis time = gathers.get(0).time();
    int from = (int) Math.max(0, settings.water() ? time.indexOf(bases[0]) : 0);
    Axis window = time.slice(Math.min(from, time.count() - 1), time.count());
    Panel panel =
        Panel.mean(
            gathers.stream()
                .map(
                    gather ->
                        Panel.of(
                            new SemblanceScanner(
                                gather.traces(),
                                gather.offsets(),
                                time,
                                settings.period(),
                                Math.min(HYPERBOLIC_STRETCH, settings.stretch())),
                            window,
                            settings.logs()))
                .toList());
    LayeredEarth earth = dix(panel, bases);
    double[] times =
        IntStream.range(0, panel.times().count())
            .mapToDouble(panel.times()::at)
            .filter(t -> t > 0 && t < bases[bases.length - 1])
            .toArray();
    float[][] scores = new float[times.length][WIDE.count()];
    for (int t = 0; t < times.length; t++) {
      float[] row = panel.coherence()[(int) Math.round(panel.times().indexOf(times[t]))];
      double log = StrictMath.log(earth.rms(times[t]));
      for (int r = 0; r < WIDE.count(); r++) {
        scores[t][r] =
            Traces.at(row, (float) panel.logs().indexOf(log + StrictMath.log(WIDE.at(r)) / 2));
      }
    }
    return times.length < 2
        ? earth
        : LayerAnnealer.anneal(new PowerTable(earth, times, WIDE, scores), fixed(), random).earth();
  }

  /** Returns layers from a panel's best path, each within reach of the rms velocity above it. */
  private LayeredEarth dix(Panel panel, double[] bases) {
    float[] path = panel.path();
    DoubleUnaryOperator sum =
        time -> {
          double rms =
              settings.water() && time <= bases[0]
                  ? Seabed.WATER
                  : Traces.at(path, (float) panel.times().indexOf(time));
          return time * rms * rms;
        };
    double[] velocities = new double[bases.length];
    double floor = settings.water() ? bases[0] : 0;
    velocities[0] = Seabed.WATER;
    for (int j = fixed(); j < bases.length; j++) {
      double above = Math.max(floor, (j == 0 ? 0 : bases[j - 1]) - BASELINE);
      double below =
          Math.max(above + BASELINE, Math.min(panel.times().last(), bases[j] + BASELINE));
      double rms = sum.applyAsDouble(below) / below;
      velocities[j] =
          Math.sqrt(
              Math.max(
                  rms,
                  Math.min(
                      3 * rms,
                      (sum.applyAsDouble(below) - sum.applyAsDouble(above)) / (below - above))));
    }
    return new LayeredEarth(bases, velocities, new double[bases.length]);
  }
}
