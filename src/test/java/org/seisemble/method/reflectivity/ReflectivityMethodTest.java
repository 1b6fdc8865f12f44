package org.seisemble.method.reflectivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seisemble.Results;
import org.seisemble.cli.Exit;
import org.seisemble.io.Location;
import org.seisemble.io.segy.ReadOptions;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.segy.TraceReader;
import org.seisemble.numeric.Traces;

class ReflectivityMethodTest {
  @TempDir Path folder;

  @Test
  void aLasWellIsBlockedAndModelled() throws IOException {
    Files.writeString(
        folder.resolve("well.las"),
        "~V\nVERS. 2.0 :\nWRAP. NO :\n~W\n~C\nDEPT.M :\nDT.US/M :\n~A\n"
            + IntStream.range(330, 630)
                .mapToObj(z -> z + " " + (z < 530 ? 500 : 250) + "\n")
                .collect(Collectors.joining()));
    Files.writeString(
        folder.resolve("job.conf"),
        """
        method = reflectivity, input.model = well.las, model { water-depth = 300, datum = 30 }, wavelet.peak = 30
        survey { source-depth = 5, receiver-depth = 5, offsets { first = 10, count = 1 }, interval = 2 ms, length = 700 ms }
        """);
    Exit.ofJob(folder, "out").succeeded();
    Results results = new Results(folder.resolve("out"));
    assertThat(results.number("/layers")).isEqualTo(3);
    assertThat(results.text("/grade")).isEqualTo("good");
    try (TraceReader reader =
        SegyFile.open(Location.of(folder.resolve("out/gather.sgy")), ReadOptions.DEFAULT)
            .reader()) {
      // 300 m of water and 200 m at 2000 m/s put the step at 600 ms. The two ghosts flip it.
      assertThat(Traces.peak(Traces.times(Arrays.copyOfRange(reader.samples(0), 250, 351), -1)))
          .isCloseTo(50, within(0.5));
    }
  }
}
