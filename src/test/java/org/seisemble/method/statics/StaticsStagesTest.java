package org.seisemble.method.statics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seisemble.engine.prestack.Conditioner;
import org.seisemble.io.Location;
import org.seisemble.job.Job;
import org.seisemble.numeric.Traces;
import org.seisemble.spark.Cluster;
import org.seisemble.spark.MemberRunner;
import org.seisemble.spark.Progress;
import org.seisemble.spark.RunResources;
import org.seisemble.spark.Store;
import org.seisemble.survey.Notes;
import org.seisemble.survey.gather.FlatGathers;

class StaticsStagesTest {
  @TempDir Path folder;

  @Test
  void inputsBuiltInMemoryGiveMembersThatAreTheTablesDraws() {
    Shoot.of(folder, 60, 1.5).write();
    Job job = Job.read(Location.of(folder.resolve("job.conf")), List.of());
    StaticsInputs read = StaticsInputs.read(job, new Notes());
    var flat =
        new FlatGathers(
            read.gathers(),
            read.flat().spread(),
            new Conditioner.Settings(new double[0], 0, 0),
            List.of(),
            0,
            Optional.empty());
    var settings =
        new StaticsInputs.Settings(0.04, true, read.solver(), 0, 0, 0, 1_000_000, 2, 25, 1);
    StaticsInputs inputs = StaticsInputs.of(flat, read.stations(), settings, new Notes());
    Store store = new Store(Location.of(folder.resolve("store")));
    try (Cluster cluster =
        new Cluster(Optional.of("local[2]"), StaticsStages.RECORDS, Progress.SILENT)) {
      Location out = Location.of(folder.resolve("out"));
      StaticsResult result =
          StaticsStages.run(
              inputs, new RunResources(cluster, new MemberRunner(cluster, store), store, out));
      assertThat(result.powerGain()).isGreaterThan(1.5);
      assertThat(out.exists()).isFalse();
      double[] members =
          IntStream.range(0, 25)
              .mapToDouble(m -> 1000 * result.posterior().member(m).statics()[9])
              .sorted()
              .toArray();
      assertThat(members).doesNotHaveDuplicates();
      assertThat(result.posterior().estimates(9, 10))
          .singleElement()
          .satisfies(
              each ->
                  assertThat(each.draws()).containsExactly(Traces.narrow(members), within(1e-4f)));
    }
  }
}
