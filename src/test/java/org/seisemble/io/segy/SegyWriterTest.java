package org.seisemble.io.segy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.seisemble.io.segy.Fixture.EBCDIC;
import static org.seisemble.io.segy.Fixture.headerOf;
import static org.seisemble.io.segy.Fixture.line;
import static org.seisemble.io.segy.Fixture.samplesOf;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seisemble.core.Axis;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;

class SegyWriterTest {
  private static final Axis TIME = new Axis(0, 0.004, 2);

  @TempDir Path folder;

  private static SegyFile write(
      Path path, List<String> text, Axis time, List<TraceHeader> headers, float[] samples) {
    Location location = Location.of(path);
    location.write(
        out -> {
          out.write(SegyWriter.fileHeader(text, time, true));
          for (TraceHeader header : headers) {
            SegyWriter.writeTrace(out, header, time, samples);
          }
        });
    return SegyFile.open(location, ReadOptions.DEFAULT);
  }

  private TraceHeader rewritten(TraceHeader header, double delay) {
    Axis time = new Axis(delay, 0.004, 2);
    return headerOf(
        write(folder.resolve("a.sgy"), List.of(), time, List.of(header), new float[2]), 0);
  }

  @Property(tries = 60, seed = "17")
  void whatIsWrittenIsReadBack(
      @ForAll @Size(min = 1, max = 80) float[] samples,
      @ForAll @Size(240) byte[] bytes,
      @ForAll @IntRange(min = 1, max = 65_535) int interval,
      @ForAll @IntRange(min = -32_000, max = 32_000) int delayTenths,
      @ForAll @IntRange(min = 1, max = 4) int traces)
      throws IOException {
    Arrays.fill(bytes, 94, 114, (byte) 0);
    TraceHeader header = TraceHeader.of(bytes);
    Axis time = new Axis(delayTenths * 1e-4, interval * 1e-6, samples.length);
    Path path = Files.createTempFile("round-trip", ".sgy");
    try {
      SegyFile file = write(path, List.of(), time, Collections.nCopies(traces, header), samples);
      assertThat(file.traces()).isEqualTo(traces);
      assertThat(file.intervalMicroseconds()).isEqualTo(interval);
      assertThat(file.warnings()).isEmpty();
      assertThat(samplesOf(file, traces - 1)).isEqualTo(samples);
      TraceHeader read = headerOf(file, traces - 1);
      assertThat(read.delay()).isCloseTo(time.first(), within(1e-9));
      for (HeaderField field :
          List.of(HeaderField.DELRT, HeaderField.NS, HeaderField.DT, HeaderField.SCALTIME)) {
        read = read.with(field, header.get(field));
      }
      assertThat(read).isEqualTo(header);
    } finally {
      Files.delete(path);
    }
  }

  @Test
  void theFileHeaderHasTheStandardsBytes() {
    byte[] head = SegyWriter.fileHeader(List.of("Mean [m/s]"), new Axis(0, 0.04, 60_000), false);
    Fixture expected = line(0, 60_000).put(3217, 2, 40_000).put(3255, 2, 1).put(3503, 2, 1);
    assertThat(Arrays.copyOfRange(head, 3200, head.length))
        .isEqualTo(Arrays.copyOfRange(expected.bytes(), 3200, 3600));
    assertThat(new String(head, 0, 3200, EBCDIC))
        .startsWith("C 1 Mean [m/s] ")
        .endsWith(String.format("%-80s%-80s", "C39 SEG Y REV1", "C40 END TEXTUAL HEADER"));
  }

  @Test
  void textIsMadePrintableWrappedAndCut() {
    List<String> text = List.of("Brønn é\t4 µs\n井", "word ".repeat(16), "x".repeat(9000));
    SegyFile file = write(folder.resolve("a.sgy"), text, TIME, List.of(), new float[2]);
    assertThat(file.text().lines())
        .hasSize(40)
        .startsWith("C 1 Br?nn e 4 us ?", "C 2" + " word".repeat(15), "C 3 word")
        .endsWith("C38 " + "x".repeat(76), "C39 SEG Y REV1", "C40 END TEXTUAL HEADER");
  }

  @Test
  void fortyThousandTracesKeepTheirCoordinatesAndFractionalStatics() {
    TraceHeader placed =
        TraceHeader.blank()
            .withCoordinate(HeaderField.CDPY, 5_700_000.25)
            .withTime(HeaderField.TSTAT, 0.0025);
    List<TraceHeader> headers =
        IntStream.rangeClosed(1, 40_000).mapToObj(i -> placed.with(HeaderField.TRACL, i)).toList();
    SegyFile file = write(folder.resolve("a.sgy"), List.of(), TIME, headers, new float[2]);
    TraceHeader last = headerOf(file, file.traces() - 1);
    assertThat(file.feet()).isTrue();
    assertThat(last.get(HeaderField.TRACL)).isEqualTo(40_000);
    assertThat(last.coordinate(HeaderField.CDPY.key())).isEqualTo(5_700_000.25);
    assertThat(last.time(HeaderField.TSTAT)).isEqualTo(0.0025);
  }

  @ParameterizedTest
  @CsvSource({"0.1, 0, 100, 120", "-0.0005, -10, -5, 1200", "40, 10, 4000, 12"})
  void theDelayGetsAScalarThatFitsAndOtherTimesFollow(
      double delay, int scalar, int stored, int mute) {
    TraceHeader header = rewritten(TraceHeader.blank().with(HeaderField.MUTE, 120), delay);
    assertThat(header.get(HeaderField.SCALTIME)).isEqualTo(scalar);
    assertThat(header.get(HeaderField.DELRT)).isEqualTo(stored);
    assertThat(header.get(HeaderField.MUTE)).isEqualTo(mute);
  }

  @Test
  void anotherTimeSaturatesOnlyWhereTheDelayWouldBeOffByAHundredthOfASample() {
    TraceHeader muted = TraceHeader.blank().with(HeaderField.MUTE, 5000);
    assertThat(rewritten(muted, 0.10001).time(HeaderField.MUTE)).isEqualTo(5);
    assertThat(rewritten(muted, 0.1005).delay()).isEqualTo(0.1005);
    assertThat(rewritten(muted, 0.1005).get(HeaderField.MUTE)).isEqualTo(Short.MAX_VALUE);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0.1, 5, interval",
    "0, 0.0000625, 5, 62.5",
    "0, 0.001, 65536, 65536",
    "1e9, 0.001, 5, first sample"
  })
  void anAxisThatRevisionOneCannotStateIsRefused(
      double first, double step, int count, String word) {
    assertThatThrownBy(() -> SegyWriter.fileHeader(List.of(), new Axis(first, step, count), false))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(word);
  }

  @Test
  void samplesMustMatchTheAxis() {
    OutputStream out = OutputStream.nullOutputStream();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SegyWriter.writeTrace(out, TraceHeader.blank(), TIME, new float[3]));
  }
}
