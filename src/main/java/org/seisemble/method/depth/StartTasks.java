package org.seisemble.method.depth;

import java.util.Arrays;
import java.util.List;
import org.seisemble.core.RandomStream;
import org.seisemble.engine.depth.FirstLayers;
import org.seisemble.engine.depth.PickSettings;
import org.seisemble.engine.moveout.FineGather;
import org.seisemble.engine.moveout.LayeredEarth;
import org.seisemble.engine.moveout.Seabed;
import org.seisemble.numeric.Traces;
import org.seisemble.spark.Piece;
import org.seisemble.spark.PieceId;
import org.seisemble.survey.depth.NodeBins;
import org.seisemble.survey.depth.SurveyFrame;
import org.seisemble.survey.gather.CleanGathers;

/**
 * The tasks that find a first earth under each node, with nothing known of it.
 *
 * @param bins the CMPs that each node takes
 * @param blurred whether to keep only the low frequencies, which unknown statics harm least
 */
record StartTasks(
    CleanGathers gathers,
    SurveyFrame frame,
    PickSettings settings,
    NodeBins bins,
    boolean blurred,
    long seed) {
  /** A node's earth, and its gathers' mean fold. That is 0 where nothing was found. */
  record Start(int fold, float seabed, float[] velocities, float[] etas) {}

  record Starts(List<Start> nodes) {}

  Piece<Starts> run(PieceId id) {
    SurveyFrame.Bases bases = frame.new Bases();
    try (var reader = gathers.new Reader()) {
      return Piece.ofFigures(
          new Starts(bins.nodes(id.panel()).mapToObj(node -> start(node, reader, bases)).toList()));
    }
  }

  private Start start(int node, CleanGathers.Reader reader, SurveyFrame.Bases bases) {
    int[] cmps = bins.cmps()[node];
    List<FineGather> live =
        Arrays.stream(cmps)
            .mapToObj(c -> reader.fine(c, reader.read(c)))
            .filter(gather -> gather.offsets().length >= FineGather.FEWEST)
            .map(gather -> blurred ? gather.blurred(settings.period()) : gather)
            .toList();

    double[] floors =
        live.stream()
            .filter(any -> settings.water())
            .mapToDouble(gather -> Seabed.find(gather, settings.period()))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    double seabed =
        floors.length == 0
            ? Double.NaN
            : (floors[floors.length / 2] + floors[(floors.length - 1) / 2]) / 2;
    if (live.isEmpty() || (settings.water() && floors.length == 0)) {
      return new Start(0, Float.NaN, new float[0], new float[0]);
    }
    LayeredEarth earth =
        new FirstLayers(
                settings,
                gathers.slab(cmps[cmps.length / 2]),
                new RandomStream(seed, node, "first layers"))
            .find(live, bases.at(frame.lattice().inline(node), frame.lattice().cdp(node), seabed));
    return new Start(
        live.stream().mapToInt(gather -> gather.offsets().length).sum() / live.size(),
        (float) seabed,
        Traces.narrow(earth.velocities()),
        Traces.narrow(earth.etas()));
  }
}
