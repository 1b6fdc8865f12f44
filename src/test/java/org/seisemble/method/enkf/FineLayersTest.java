package org.seisemble.method.enkf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seisemble.Results;
import org.seisemble.TraceFile;
import org.seisemble.cli.Exit;
import org.seisemble.engine.waveform.BeddedEarth;
import org.seisemble.io.Location;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.io.table.Table;

class FineLayersTest {
  private static final int[] SEABEDS = {300, 330};

  @TempDir Path folder;

  private double[] column(String file, String name) {
    Table table = Table.read(Location.of(folder.resolve("out").resolve(file)));
    return table.column(table.columnNames().indexOf(name)).numbers();
  }

  @Test
  void aLineWithNoModelFindsEachSeabedAndItsNoise() throws IOException {
    TraceFile line = new TraceFile();
    List<BeddedEarth> earths =
        List.of(BeddedEarth.of(1, SEABEDS[0], 0.02), BeddedEarth.of(1, SEABEDS[1], 0.06));
    for (int c = 0; c < 2; c++) {
      for (int x = 0; x < 20; x++) {
        line.add(
            TraceFile.cdp(c + 1).with(HeaderField.OFFSET, 80 * (x + 1)),
            0,
            earths.get(c).gather()[x]);
      }
    }
    line.write(folder.resolve("line.sgy"));
    Files.writeString(
        folder.resolve("fresh.csv"),
        "top_m,vp,vs,rho\n0,1445,0,1000\n289,1980,530,2070\n800,2280,790,2140\n");
    Files.writeString(
        folder.resolve("job.conf"),
        """
        method = enkf, input.gathers = line.sgy, segy.interval = 8 ms
        survey { source-depth = 6, receiver-depth = 8 }, wavelet { peak = 8, delay = 160 ms }
        enkf { max-frequency = 16, ensembles = 2 }
        """);
    Exit.ofJob(folder, "out").succeeded();
    Results results = new Results(folder.resolve("out"));
    assertThat(results.number("/refinedCmps")).isEqualTo(2);
    assertThat(results.text("/verdict")).contains("traces that they did not see");
    assertThat(column("ensembles.csv", "seabed_m"))
        .containsExactly(new double[] {300, 300, 330, 330}, within(2.0));
    double[] noise = column("ensembles.csv", "noise_std");
    assertThat(noise[2] / noise[0]).isBetween(2.0, 3.5);
    double[] tops = column("profile.csv", "top_m");
    int third = tops.length / 2 + 3;
    assertThat(column("profile.csv", "top_ms")[third])
        .isCloseTo(1000 * earths.get(1).beds().time(tops[third]), within(6.0));
    Exit.ofJob(
            folder,
            "fresh",
            "window.last-position=1",
            "input.model=fresh.csv",
            "enkf.refine=always",
            "enkf.ensembles=1")
        .succeeded();
    assertThat(folder.resolve("fresh/report.html")).content().contains("The fit asks for water of");
    Exit.ofJob(folder, "other", "window.start=800 ms")
        .refused("no clear reflection from the seabed", "model.water-depth");

    Exit.ofJob(
            folder,
            "blind",
            "window.start=800 ms",
            "model.water-depth=300",
            "window.last-position=1",
            "enkf.ensembles=3")
        .succeeded();
    assertThat(folder.resolve("blind/report.html"))
        .content()
        .contains("No seabed reflection shows");
    assertThat(column("../blind/ensembles.csv", "counts")).containsExactly(1, 1, 1);
    assertThat(column("../blind/ensembles.csv", "multiples"))
        .containsExactly(new double[] {1, 1, 1}, within(0.1));
  }
}
