package org.seisemble.method.depth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.seisemble.engine.depth.LongStatics;
import org.seisemble.engine.depth.NodeLattice;
import org.seisemble.engine.depth.NodeModel;
import org.seisemble.engine.depth.PickPool;
import org.seisemble.engine.depth.PickSettings;
import org.seisemble.engine.depth.PickedCmp;
import org.seisemble.engine.depth.VelocityPrior;
import org.seisemble.engine.moveout.FineGather;
import org.seisemble.engine.moveout.LayeredEarth;
import org.seisemble.engine.moveout.TraceLag;
import org.seisemble.engine.statics.solve.Spread;
import org.seisemble.numeric.Scatter;
import org.seisemble.spark.Piece;
import org.seisemble.spark.PieceId;
import org.seisemble.survey.depth.NodeBins;
import org.seisemble.survey.depth.SurveyFrame;
import org.seisemble.survey.gather.CleanGathers;

/**
 * The tasks that measure what a model leaves of the gathers' moveout. A piece's rows are its nodes'
 * data, and then, where there are statics, the lags for {@link LagTasks}.
 *
 * @param applied the long statics among those that the gathers are read without, at their knots
 */
record PickTasks(
    CleanGathers gathers,
    SurveyFrame frame,
    PickSettings settings,
    NodeBins bins,
    NodeModel model,
    VelocityPrior prior,
    Optional<LongStatics> smooth,
    double[] applied) {
  Piece<Piece.NoFigures> run(PieceId id) {
    List<float[]> rows = new ArrayList<>();
    List<TraceLag> lags = new ArrayList<>();
    SurveyFrame.Bases bases = frame.new Bases();
    NodeLattice lattice = frame.lattice();
    try (var reader = gathers.new Reader()) {
      for (int node : bins.nodes(id.panel()).toArray()) {
        int[] knots = smooth.isEmpty() ? new int[0] : LongStatics.around(lattice, node);
        PickPool pool = new PickPool(frame.layers().layers(), knots.length);
        for (int cmp : bins.cmps()[node]) {
          PickedCmp picked = pick(cmp, reader.fine(cmp, reader.read(cmp)), bases);
          if (picked.clear()) {
            Optional<Spread> spread = gathers.stations().map(edits -> edits.sorted().of(cmp));
            pool.add(picked, x -> delays(spread, picked.gather().place(x), knots));
          }
          smooth.ifPresent(any -> lags.addAll(lags(cmp, picked)));
        }
        LayeredEarth earth = model.at(lattice.inline(node), lattice.cdp(node), frame.usualBases());
        pool.picks(prior, earth, Arrays.stream(knots).mapToDouble(knot -> applied[knot]).toArray())
            .forEach(pick -> rows.add(pick.row()));
      }
    }
    rows.addAll(LagTasks.rows(lags, rows.get(0).length));
    return Piece.ofRows(rows.toArray(float[][]::new));
  }

  LayeredEarth earth(int cmp, SurveyFrame.Bases bases) {
    int inline = gathers.gathers().inlines()[cmp];
    int cdp = gathers.gathers().cdps()[cmp];
    return model.at(inline, cdp, bases.at(inline, cdp));
  }

  PickedCmp pick(int cmp, FineGather gather, SurveyFrame.Bases bases) {
    return PickedCmp.of(gather, earth(cmp, bases), gathers.slab(cmp), settings);
  }

  private List<Scatter.Weights> delays(Optional<Spread> spread, int trace, int[] knots) {
    return smooth
        .flatMap(
            statics ->
                spread.map(
                    own ->
                        List.of(
                            statics.weights(own.shot()[trace], knots),
                            statics.weights(own.receiver()[trace], knots))))
        .orElse(List.of());
  }

  private List<TraceLag> lags(int cmp, PickedCmp picked) {
    List<TraceLag> all =
        new ArrayList<>(Collections.nCopies(gathers.offsets(cmp).length, new TraceLag(0, 0, 0, 0)));
    List<TraceLag> live = TraceLag.of(picked.flat(), settings.period());
    IntStream.range(0, live.size()).forEach(x -> all.set(picked.gather().place(x), live.get(x)));
    return all;
  }
}
