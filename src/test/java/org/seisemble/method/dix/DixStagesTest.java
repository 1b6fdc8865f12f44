package org.seisemble.method.dix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seisemble.core.Axis;
import org.seisemble.engine.dix.solve.Bounds;
import org.seisemble.engine.dix.solve.PriorSearch;
import org.seisemble.io.Location;
import org.seisemble.io.picks.Horizon;
import org.seisemble.io.picks.VelocityFunction;
import org.seisemble.spark.Cluster;
import org.seisemble.spark.MemberRunner;
import org.seisemble.spark.Progress;
import org.seisemble.spark.RunResources;
import org.seisemble.spark.Store;
import org.seisemble.survey.picks.CmpGrid;
import org.seisemble.survey.picks.PickSource;

class DixStagesTest {
  @TempDir Path folder;

  @Test
  void picksInMemoryGiveVelocitiesAndDepthsAndWriteNoResultFile() {
    double[] times = {0.4, 0.8, 1.2};
    double[] weights = {1, 1, 1};
    List<VelocityFunction> functions =
        List.of(
            new VelocityFunction(0, 1, times, new double[] {2000, 2000, 2000}, weights),
            new VelocityFunction(0, 5, times, new double[] {2100, 2100, 2100}, weights));
    PickSource source = PickSource.Listed.of(functions);
    Horizon top = new Horizon("top", new int[2], new int[] {1, 5}, new double[] {1, 1});
    var solver =
        new DixSolverInputs(
            Bounds.USUAL,
            new PriorSearch(0, 0, 0.001, 0),
            DixSolverInputs.Formula.GAUSS_NEWTON,
            false,
            DixSolverInputs.DipSource.FLAT,
            0,
            List.of(top),
            List.of(),
            0,
            0,
            0,
            1,
            false,
            1);
    CmpGrid grid = CmpGrid.of(source.sites().filled());
    Location out = Location.of(folder.resolve("out"));
    DixInputs inputs =
        DixInputs.of(
            out, new DixInputs.Picked(source, grid, List.of()), new Axis(0, 0.02, 61), solver);
    Store store = new Store(Location.of(folder.resolve("store")));
    try (Cluster cluster =
        new Cluster(Optional.of("local[1]"), DixStages.RECORDS, Progress.SILENT)) {
      DixResult result =
          DixStages.run(
              inputs, new RunResources(cluster, new MemberRunner(cluster, store), store, out));
      assertThat(result.horizons().get(0).depths())
          .containsExactly(new double[] {1000, 1050}, within(3.0));
      assertThat(result.field().at(grid.sites()).apply(2).velocity(0)[30])
          .isCloseTo(2050, withinPercentage(1));
      assertThat(out.exists()).isFalse();
    }
  }
}
