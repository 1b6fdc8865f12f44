package org.seisemble.io.segy;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.seisemble.io.segy.Fixture.headerOf;
import static org.seisemble.io.segy.Fixture.line;
import static org.seisemble.io.segy.Fixture.order;
import static org.seisemble.io.segy.Fixture.samplesOf;
import static org.seisemble.io.segy.Fixture.wave;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seisemble.TraceFile;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;

class TraceReaderTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "1, C276A000, -118.625",
    "1, 44000100, 1",
    "1, 40000000, 0",
    "1, 7FFFFFFF, Infinity",
    "2, FFFFFF00, -256",
    "3, FF00, -256",
    "4, 0003FFFB, -40",
    "5, C0200000, -2.5",
    "6, C004000000000000, -2.5",
    "7, FFFE01, -511",
    "8, FE, -2",
    "9, FFFFFF0000000000, -1099511627776",
    "10, FF000000, 4278190080",
    "11, FF00, 65280",
    "12, C000000000000000, 13835058055282163712",
    "15, FFFE01, 16776705",
    "16, FE, 254"
  })
  void everyFormatIsDecodedByValueInBothOrders(int code, String hex, float expected) {
    int width = hex.length() / 2;
    for (boolean little : List.of(false, true)) {
      Fixture fixture = Fixture.segy(order(little), 2).put(3225, 2, code).header(2).word(width, 0);
      SegyFile file = fixture.word(width, Long.parseUnsignedLong(hex, 16)).open(folder);
      assertThat(samplesOf(file, 0)).containsExactly(0, expected);
    }
  }

  @Test
  void everyFieldOfALittleEndianHeaderIsSwappedInItsOwnWidth() {
    Fixture fixture = Fixture.segy(LITTLE_ENDIAN, 5).traces(1, 5).set(0, 237, 4, 77);
    for (HeaderField field : HeaderField.values()) {
      fixture.set(0, field.position(), field.width(), 256 + field.position());
    }
    TraceHeader header = headerOf(fixture.open(folder), 0);
    for (HeaderField field : HeaderField.values()) {
      assertThat(header.get(field)).as(field.label()).isEqualTo(256 + field.position());
    }
    assertThat(header.get(HeaderKey.parse("237"))).isEqualTo(77);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void suFieldsAreNotTakenForCoordinatesOrATimeScalar(boolean little) {
    Fixture fixture =
        Fixture.su(order(little)).traces(2, 5).set(0, 109, 2, 100).set(0, 215, 2, -10);
    fixture.set(0, 181, 4, Float.floatToIntBits(0.004f)).set(0, 189, 4, Float.floatToIntBits(25));
    TraceHeader header = headerOf(fixture.open(folder), 0);
    assertThat(header.delay()).isEqualTo(0.1);
    assertThat(header.get(HeaderField.CDPX)).isZero();
    assertThat(header.get(HeaderField.INLINE)).isZero();
  }

  @Test
  void integersThatAConverterLeftInAnSuHeaderStay() {
    Fixture fixture = Fixture.su(LITTLE_ENDIAN).traces(2, 5).set(0, 181, 4, 50_000_000);
    fixture.set(0, 185, 4, 950_000_000).set(0, 189, 4, 362).set(0, 201, 4, 7);
    TraceHeader header = headerOf(fixture.open(folder), 0);
    assertThat(header.get(HeaderField.CDPY)).isEqualTo(950_000_000);
    assertThat(header.get(HeaderField.INLINE)).isEqualTo(362);
    assertThat(header.get(HeaderKey.parse("201:4"))).isEqualTo(7);
  }

  @Test
  void aDelayOf10000UnderScalarMinus10IsOneSecond() {
    SegyFile file = line(1, 5).set(0, 109, 2, 10_000).set(0, 215, 2, -10).open(folder);
    assertThat(headerOf(file, 0).delay()).isEqualTo(1);
  }

  @Test
  void theCoordinateScalarAppliesTraceByTrace() {
    int[] scalars = {-100, 0, 10};
    SegyFile file =
        line(3, 5).setAll(71, 2, t -> scalars[t]).setAll(233, 4, t -> -1225).open(folder);
    assertThat(
            IntStream.range(0, 3)
                .mapToObj(t -> headerOf(file, t).coordinate(HeaderKey.parse("233"))))
        .containsExactly(-12.25, -1225.0, -12250.0);
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 5000})
  void runsAndJumpsReadTheSameTraces(int samples) {
    Random random = new Random(5);
    try (TraceReader reader = line(150, samples).open(folder).reader()) {
      for (int step = 0, trace = 0; step < 400; step++) {
        assertThat(reader.header(trace).get(HeaderField.CDP)).isEqualTo(101 + trace);
        assertThat(reader.samples(trace)).isEqualTo(wave(trace, samples));
        trace = step > 150 && random.nextInt(4) == 0 ? random.nextInt(150) : (trace + 1) % 150;
      }
      assertThatThrownBy(() -> reader.samples(150)).isInstanceOf(IndexOutOfBoundsException.class);
    }
  }

  @Test
  void theHeaderOfALongTraceIsReadWithoutItsSamples() {
    Fixture fixture = line(2, 5000);
    SegyFile file = fixture.open(folder);
    fixture.cut(4 * 5000).save(Path.of(file.location().name()));
    assertThat(headerOf(file, 1).get(HeaderField.CDP)).isEqualTo(102);
    assertThatThrownBy(() -> samplesOf(file, 1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("shorter");
  }

  @Test
  void tracesBeyondFourGigabytesAreReached() throws IOException {
    Path path = folder.resolve("sparse.sgy");
    Location location = line(0, 1000).save(path);
    try (RandomAccessFile sparse = new RandomAccessFile(path.toFile(), "rw")) {
      sparse.seek(3600 + 1_100_000L * 4240 - 4);
      sparse.writeFloat(7);
    }
    SegyFile file = SegyFile.open(location, ReadOptions.DEFAULT);
    assertThat(file.traces()).isEqualTo(1_100_000);
    assertThat(samplesOf(file, 1_099_999)).endsWith(0, 7);
  }

  @Test
  void aScannerGivesWhatAReaderDoesAcrossItsWindowsAndNamesAFileThatShrank() throws IOException {
    TraceFile traces = new TraceFile();
    IntStream.range(0, 1200).forEach(n -> traces.add(TraceFile.cdp(n), 0, Fixture.wave(n, 1900)));
    Path path = folder.resolve("long.sgy");
    SegyFile file = traces.write(path);

    try (TraceReader scanner = file.scanner();
        TraceReader reader = file.reader()) {
      for (int n = 0; n < 1200; n++) {
        assertThat(scanner.values(n).get(HeaderField.CDP.key())).isEqualTo(n);
        assertThat(scanner.header(n)).isEqualTo(reader.header(n));
        assertThat(scanner.samples(n)).isEqualTo(reader.samples(n));
      }
      assertThat(scanner.header(0)).isEqualTo(reader.header(0));
      try (var cut = new RandomAccessFile(path.toFile(), "rw")) {
        cut.setLength(cut.length() - 100_000);
      }
      assertThat(scanner.header(1100).get(HeaderField.CDP)).isEqualTo(1100);
      assertThatThrownBy(() -> scanner.header(1199)).hasMessageContaining("become shorter");
    }
  }
}
