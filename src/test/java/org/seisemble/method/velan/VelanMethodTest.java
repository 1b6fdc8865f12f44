package org.seisemble.method.velan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seisemble.Results;
import org.seisemble.TraceFile;
import org.seisemble.cli.Exit;
import org.seisemble.engine.velan.scan.Hyperbolas;
import org.seisemble.io.Location;
import org.seisemble.io.picks.PickFormat;
import org.seisemble.io.picks.PickUnits;
import org.seisemble.io.picks.Picks;
import org.seisemble.io.segy.HeaderField;

class VelanMethodTest {
  @TempDir Path folder;

  /** Writes CMPs 1 to 6, sorted by offset. */
  private void gathers(int fold, String settings) throws IOException {
    TraceFile file = new TraceFile();
    List<Hyperbolas> gathers =
        IntStream.range(0, 6)
            .mapToObj(
                c ->
                    Hyperbolas.of(
                        30, 0.15, c, new double[] {0.8, 2500, 1}, new double[] {1.4, 2800, -1}))
            .toList();
    for (int x = 29; x >= 0; x -= 30 / fold) {
      for (int c = 0; c < 6; c++) {
        file.add(
            TraceFile.cdp(c + 1).with(HeaderField.OFFSET, -(int) gathers.get(c).offsets()[x]),
            0,
            gathers.get(c).traces()[x]);
      }
    }
    file.write(folder.resolve("gathers.sgy"));
    Files.writeString(
        folder.resolve("job.conf"), "method = velan\ninput.gathers = gathers.sgy\n" + settings);
  }

  private Results run(String out, String... settings) {
    Exit.ofJob(folder, out, settings).succeeded();
    return new Results(folder.resolve(out));
  }

  @Test
  void unsortedTracesGivePicksAndAStackOfTheEvents() throws IOException {
    gathers(30, "velan { every = 2, supergather = 3 }");
    Results results = run("out", "export.picks=[su,handvel,vfunc]");
    for (PickFormat format : PickFormat.values()) {
      assertThat(
              Picks.read(
                      Location.of(folder.resolve("out/" + format.fileName())), PickUnits.UNSTATED)
                  .functions()
                  .get(0)
                  .velocities())
          .containsExactly(new double[] {2500, 2800}, within(20.0));
    }
    assertThat(results.text("/warnings")).isEqualTo("[]");
    assertThat(results.text("/grade")).isEqualTo("caution");
    assertThat(results.text("/verdict")).contains("The picks are untested");
    assertThat(
            Picks.read(Location.of(folder.resolve("out/picks.csv")), PickUnits.UNSTATED)
                .functions())
        .hasSizeBetween(3, 4)
        .allSatisfy(
            picks ->
                assertThat(picks.velocities())
                    .containsExactly(new double[] {2500, 2800}, within(20.0)));
    assertThat(results.field("stack").traces().values())
        .hasSize(6)
        .allSatisfy(
            trace -> {
              assertThat(trace[200]).isCloseTo(1, within(0.15f));
              assertThat(trace[350]).isCloseTo(-1, within(0.15f));
            });
  }

  @Test
  void oneJobPicksAndInverts() throws IOException {
    gathers(30, "method = dix\ndix.solver = blocky");
    // Dix's formula gives 3156 m/s between the reflectors.
    assertThat(run("out").field("mean").traces().values())
        .hasSize(6)
        .allSatisfy(
            trace -> {
              assertThat(trace[100]).isCloseTo(2500, withinPercentage(2));
              assertThat(trace[275]).isCloseTo(3156, withinPercentage(2));
            });
  }

  @Test
  void aScanThatMissesTheEventsSaysSo() throws IOException {
    gathers(30, "velan.velocity { min = 500, max = 2000 }");
    assertThat(run("out").text("/warnings")).contains("edge of the scan, near 2");
  }

  @Test
  void aFoldOfTwoIsWarnedOfAndAFoldOfOneRefused() throws IOException {
    gathers(2, "");
    assertThat(run("out").text("/warnings")).contains("fold is low");
    gathers(1, "");
    Exit.ofJob(folder, "other").refused("gathers.sgy", "no CMP has two traces");
  }
}
