package org.seisemble.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seisemble.Results;
import org.seisemble.cli.Exit;
import org.seisemble.io.Location;
import org.seisemble.io.table.Table;
import org.seisemble.numeric.Traces;

/** Runs velan, statics and dix on each other's results. */
class ChainedJobsTest {
  @TempDir Path folder;

  private Results run(String job, String out) {
    Exit.ofMain(
            "run", folder.resolve(job + ".conf"), "--out", folder.resolve(out), "--master=local[2]")
        .succeeded();
    return new Results(folder.resolve(out));
  }

  private double[] column(String file, String name) {
    return Table.read(Location.of(folder.resolve(file)))
        .find(List.of(name))
        .orElseThrow()
        .numbers();
  }

  @Test
  void rawShotsBecomeDepthsWithinTheirBands() {
    Exit.ofMain("synth", "land-line", "--out", folder).succeeded();
    Results first = run("job", "first");
    run("statics", "statics");
    Results second = run("velan", "velan");
    run("dix", "dix");
    assertThat(second.number("/semblance")).isGreaterThan(2 * first.number("/semblance"));
    double[] truth = column("tops.csv", "true_depth");
    double[] depths = column("dix/horizons.csv", "depth_m");
    double[] low = column("dix/horizons.csv", "p10");
    double[] high = column("dix/horizons.csv", "p90");
    int[] found = IntStream.range(0, truth.length).filter(k -> !Double.isNaN(depths[k])).toArray();
    assertThat(found).hasSizeGreaterThan(truth.length * 9 / 10);
    assertThat(
            Traces.rms(Arrays.stream(found).mapToDouble(k -> depths[k] / truth[k] - 1).toArray()))
        .isLessThan(0.005);
    assertThat(
            Arrays.stream(found)
                .mapToDouble(k -> low[k] <= truth[k] && truth[k] <= high[k] ? 1 : 0)
                .average()
                .orElseThrow())
        .isGreaterThan(0.7);
  }
}
