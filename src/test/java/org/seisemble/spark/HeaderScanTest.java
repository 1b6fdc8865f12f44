package org.seisemble.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seisemble.TraceFile;
import org.seisemble.core.InputException;
import org.seisemble.io.Checksum;
import org.seisemble.io.FileSet;
import org.seisemble.io.Location;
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

  private Path index() {
    return folder.resolve(FileSet.INDEX);
  }

  private static HeaderScan scan(Optional<Location> index, Optional<Location> results) {
    return HeaderScan.of(Optional.empty(), index, results).inPagesOf(20);
  }

  private static HeaderTable read(SegyFile file) {
    return scan(Optional.empty(), Optional.empty()).read(file, WHOLES, PLACES).table();
  }

  @Test
  void storedBlocksGiveEveryHeaderInOrder() {
    HeaderTable table = read(file());
    assertThat(table.blocks().held()).isEmpty();
    assertThat(table.allWholes()[0]).isEqualTo(IntStream.range(0, 103).map(t -> t * t).toArray());
    assertThat(table.block(20).coordinates()[0]).containsExactly(25, 25.25, 25.5);
    assertThat(new double[] {table.delays().getMin(), table.delays().getMax()})
        .containsExactly(new double[] {0.02, 0.1}, within(1e-12));
  }

  @Test
  void aDamagedBlockIsNeverBelievedAndAloneIsMadeAnew() throws IOException {
    SegyFile file = file();
    Path blocks = Path.of(read(file).blocks().folder().orElseThrow().name());
    Files.setLastModifiedTime(blocks.resolve("0.bin"), FileTime.fromMillis(0));
    byte[] bytes = Files.readAllBytes(blocks.resolve("3.bin"));
    bytes[bytes.length - 1]++;
    Files.write(blocks.resolve("3.bin"), bytes);
    assertThatThrownBy(() -> read(file).block(3)).hasMessageContainingAll("3.bin", "damaged");
    assertThat(read(file).block(3).wholes()[0]).startsWith(225);
    assertThat(Files.getLastModifiedTime(blocks.resolve("0.bin")).toMillis()).isZero();
  }

  @Test
  void aChangedFileGetsAnIndexOfItsOwn() throws IOException {
    SegyFile file = file();
    read(file);
    Path path = Path.of(file.location().name());
    byte[] bytes = Files.readAllBytes(path);
    bytes[3600 + 23] = 77;
    Files.write(path, bytes);
    assertThat(read(file).allWholes()[0]).startsWith(77, 1);
  }

  @Test
  void theResultFolderTakesTheIndexWhereTheInputsCannot() throws IOException {
    Files.createFile(index());
    Location out = Location.of(folder.resolve("out"));
    HeaderTable table =
        scan(Optional.empty(), Optional.of(out)).read(file(), WHOLES, PLACES).table();
    assertThat(table.blocks().folder().orElseThrow().parent().parent()).isEqualTo(out);
    assertThat(read(file()).blocks().held()).hasSize(21);
  }

  @Test
  void aLargeInputIsKnownByAllOfItsContentAndNotByItsPlaceOrTime() throws IOException {
    HeaderScan scan = scan(Optional.empty(), Optional.empty());
    byte[] bytes = new byte[100_000];
    Location first = Location.of(Files.write(folder.resolve("first"), bytes));
    Path copy =
        Files.setLastModifiedTime(
            Files.write(folder.resolve("copy"), bytes), FileTime.fromMillis(5000));
    String checksum = scan.checksum(List.of(first));
    assertThat(checksum).startsWith("spans:");
    assertThat(Checksum.same(checksum, scan.checksum(List.of(Location.of(copy))))).isTrue();
    bytes[99_999] = 1;
    Files.write(copy, bytes);
    assertThat(Checksum.same(checksum, scan.checksum(List.of(Location.of(copy))))).isFalse();
    String earlier = "sampled:100000:%d:" + "0".repeat(64);
    assertThat(Checksum.same(earlier.formatted(first.modified()), checksum)).isTrue();
    assertThat(Checksum.same(earlier.formatted(5000), checksum)).isFalse();
  }

  @Test
  void aGeometryThatCannotFitIsRefusedWithTheHeapThatItNeeds() {
    assertThatThrownBy(() -> HeaderScan.requireHeap(file(), 1 << 30))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("traces.sgy", "103 traces", "--memory 155g");
  }
}
