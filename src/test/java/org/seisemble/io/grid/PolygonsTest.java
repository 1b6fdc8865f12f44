package org.seisemble.io.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.seisemble.io.Location;

class PolygonsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("org.seisemble.io.grid.SurfaceSamples#faults")
  void everyExportGivesTheSameTwoFaults(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("faults"), text);
    var lines = Polygons.read(Location.of(file), false).lines();
    assertThat(lines.stream().map(Polygons.Line::x))
        .containsExactly(new double[] {10, 11, 12}, new double[] {30, 31});
    assertThat(lines.stream().map(Polygons.Line::y))
        .containsExactly(new double[] {20, 22, 21}, new double[] {40, 42});
  }
}
