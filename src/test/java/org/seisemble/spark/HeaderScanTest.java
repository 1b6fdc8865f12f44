package org.seisemble.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seisemble.TraceFile;
import org.seisemble.core.InputException;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.io.segy.HeaderKey;
import org.seisemble.io.segy.SegyFile;

class HeaderScanTest {
  private static final List<HeaderKey> WHOLES = List.of(HeaderField.CDP.key());
  private static final List<HeaderKey> PLACES = List.of(HeaderField.SX.key());

  @TempDir Path folder;

  private SegyFile file() {
    TraceFile file = new TraceFile();
    for (int t = 0; t < 103; t++) {
      file.add(
          TraceFile.cdp(t * t).withCoordinate(HeaderField.SX, t / 4.0),
          t == 60 ? 0.1 : 0.02,
          TraceFile.ramp(20));
    }
    return file.write(folder.resolve("traces.sgy"));
  }

  @Test
  void splitsOnExecutorsGiveEveryHeaderInOrder() {
    try (Application spark = new Application(Optional.of("local[2]"), List.of(), Progress.SILENT)) {
      HeaderScan.Columns columns = HeaderScan.on(spark, 1600).read(file(), WHOLES, PLACES, 1);
      assertThat(columns.wholes()[0]).isEqualTo(IntStream.range(0, 103).map(t -> t * t).toArray());
      assertThat(columns.coordinates()[0])
          .isEqualTo(IntStream.range(0, 103).mapToDouble(t -> t / 4.0).toArray());
      assertThat(new double[] {columns.earliest(), columns.latest()})
          .containsExactly(new double[] {0.02, 0.1}, within(1e-12));
    }
  }

  @Test
  void aGeometryThatCannotFitIsRefusedWithTheHeapThatItNeeds() {
    assertThatThrownBy(() -> HeaderScan.HERE.read(file(), WHOLES, PLACES, 1 << 30))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("traces.sgy", "103 traces", "--memory 155g");
  }
}
