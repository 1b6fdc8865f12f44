package org.seisemble.method.depth;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.seisemble.engine.depth.BlindLevel;
import org.seisemble.engine.depth.DeltaPrior;
import org.seisemble.engine.depth.LayerCovariance;
import org.seisemble.engine.depth.NodeLattice;
import org.seisemble.engine.depth.WellCalibration;
import org.seisemble.engine.depth.WellLevel;
import org.seisemble.survey.depth.DepthWell;
import org.seisemble.survey.depth.StoredNodes;
import org.seisemble.survey.depth.SurveyFrame;

/** The tasks that tie the members to the wells, with all of them or without one. */
record WellTasks(
    SurveyFrame frame, StoredNodes nodes, DeltaPrior delta, List<DepthWell> wells, long seed) {
  static final int ALL = -1;

  /** A calibration, or with a well left out, that well's predicted levels. */
  record Tied(Optional<WellCalibration> calibration, List<BlindLevel> blind) {}

  Tied tie(Integer leftOut) {
    NodeLattice lattice = frame.lattice();
    IntFunction<float[][]> nmo = nodes.reader();
    int[] sample = lattice.patches(1, 20).get(0);
    var moveout =
        LayerCovariance.of(
            Arrays.stream(sample).mapToObj(nmo).toArray(float[][][]::new),
            frame.usualBases(),
            lattice.along());
    SurveyFrame.Bases bases = frame.new Bases();
    BiFunction<DepthWell, WellLevel, WellCalibration.Level> placed =
        (well, level) ->
            WellCalibration.Level.of(
                well.name() + " " + well.levels().indexOf(level),
                level,
                lattice,
                bases.at(level.inline(), level.cdp()),
                nmo);
    List<DepthWell> others =
        IntStream.range(0, wells.size()).filter(w -> w != leftOut).mapToObj(wells::get).toList();
    WellCalibration calibration =
        WellCalibration.ofNoWells(lattice, seed, delta, moveout, nodes.members());
    if (!others.isEmpty()) {
      calibration =
          calibration.fitted(
              others.stream()
                  .flatMap(well -> well.levels().stream().map(level -> placed.apply(well, level)))
                  .toList(),
              nmo);
    }
    if (leftOut == ALL) {
      return new Tied(Optional.of(calibration), List.of());
    }
    IntFunction<float[][]> vertical = calibration.vertical(nmo);
    DepthWell well = wells.get(leftOut);
    return new Tied(
        Optional.empty(),
        well.levels().stream()
            .map(
                level ->
                    BlindLevel.of(
                        leftOut,
                        level,
                        placed.apply(well, level).depths(vertical),
                        others.stream().map(DepthWell::levels).toList(),
                        lattice))
            .toList());
  }
}
