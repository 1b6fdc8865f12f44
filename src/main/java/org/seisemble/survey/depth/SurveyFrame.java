package org.seisemble.survey.depth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.seisemble.engine.depth.LayerFrame;
import org.seisemble.engine.depth.NodeLattice;
import org.seisemble.io.picks.Horizon;
import org.seisemble.io.text.Plausible;
import org.seisemble.numeric.Scatter;
import org.seisemble.survey.picks.Sites;

/**
 * A {@link LayerFrame} hung on a survey's seabed and horizons.
 *
 * @param horizons those that bound formations, from the top down
 * @param seabed its time at each node; empty where there is no water
 */
public record SurveyFrame(
    LayerFrame layers, List<Horizon> horizons, NodeLattice lattice, float[] seabed) {
  /** A horizon within this many main periods of the marker above it bounds no formation. */
  private static final double THINNEST = 1.5;

  /** Takes the seabed's usual time, or NaN, and the last time. */
  public static SurveyFrame of(
      List<Horizon> all, NodeLattice lattice, double seabed, double end, double period) {
    boolean water = !Double.isNaN(seabed);
    List<Double> markers = new ArrayList<>(water ? List.of(seabed) : List.of());
    List<Horizon> kept = new ArrayList<>();
    for (Horizon horizon :
        all.stream().sorted(Comparator.comparingDouble(SurveyFrame::usualTime)).toList()) {
      double above = markers.isEmpty() ? 0 : markers.get(markers.size() - 1);
      if (Math.min(usualTime(horizon) - above, end - usualTime(horizon)) > THINNEST * period) {
        markers.add(usualTime(horizon));
        kept.add(horizon);
      }
    }
    markers.add(end);
    float[] times = new float[water ? lattice.count() : 0];
    Arrays.fill(times, (float) seabed);
    return new SurveyFrame(
        LayerFrame.of(markers.stream().mapToDouble(time -> time).toArray(), water, period),
        kept,
        lattice,
        times);
  }

  private static double usualTime(Horizon horizon) {
    return Plausible.typical(horizon.times());
  }

  public SurveyFrame withSeabed(float[] times) {
    return new SurveyFrame(layers, horizons, lattice, times);
  }

  public double[] usualBases() {
    return layers.bases(layers.markers());
  }

  /** Gives the layers' bases at any place. Beyond a horizon's points, its nearest times hold. */
  public final class Bases {
    private final List<Scatter> scatters =
        horizons.stream().map(horizon -> Sites.of(horizon).scatter()).toList();

    public double[] at(double inline, double cdp) {
      return at(
          inline,
          cdp,
          layers.water()
              ? lattice.straight(inline, cdp).mix(node -> new float[] {seabed[node]})[0]
              : 0);
    }

    /** The same under a given time of the seabed. */
    public double[] at(double inline, double cdp, double floor) {
      double[] times = layers.markers().clone();
      times[0] = layers.water() ? floor : times[0];
      for (int h = 0; h < scatters.size(); h++) {
        double[] own = horizons.get(h).times();
        times[layers.firstRock() + h] =
            scatters.get(h).at(inline, cdp).mix(k -> new float[] {(float) own[k]})[0];
      }
      return layers.bases(times);
    }
  }
}
