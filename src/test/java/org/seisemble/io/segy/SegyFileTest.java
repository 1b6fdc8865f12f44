package org.seisemble.io.segy;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.seisemble.io.segy.Fixture.EBCDIC;
import static org.seisemble.io.segy.Fixture.headerOf;
import static org.seisemble.io.segy.Fixture.line;
import static org.seisemble.io.segy.Fixture.order;
import static org.seisemble.io.segy.Fixture.samplesOf;
import static org.seisemble.io.segy.Fixture.wave;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seisemble.io.Location;

class SegyFileTest {
  @TempDir Path folder;

  private static void assertHolds(SegyFile file, int traces, int samples) {
    assertThat(file.traces()).isEqualTo(traces);
    assertThat(samplesOf(file, traces - 1)).isEqualTo(wave(traces - 1, samples));
    assertThat(headerOf(file, traces - 1).get(HeaderField.CDP)).isEqualTo(100 + traces);
  }

  @Test
  void aCleanFileIsDescribedWithoutWarnings() {
    SegyFile file = line(3, 20).open(folder);
    assertHolds(file, 3, 20);
    assertThat(file.description())
        .isEqualTo("SEG-Y revision 1, big-endian, IEEE float, EBCDIC text");
    assertThat(file.text()).isEqualTo("C 1 A TEST LINE");
    assertThat(file.intervalMicroseconds()).isEqualTo(4000);
    assertThat(file.feet()).isFalse();
    assertThat(file.warnings()).isEmpty();
  }

  @Test
  void theSampleCountAndIntervalAreUnsigned() {
    SegyFile file = line(2, 60_000).put(3217, 2, 40_000).setAll(117, 2, t -> 40_000).open(folder);
    assertHolds(file, 2, 60_000);
    assertThat(file.intervalMicroseconds()).isEqualTo(40_000);
    assertThat(file.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0,2000,2000,0", "2000,0,2000,0", "0,0,0,0", "2000,1000,2000,1", "-2,4000,4000,1"})
  void theIntervalComesFromTheLikelierHeader(int binary, int trace, int expected, int warnings) {
    SegyFile file = line(2, 9).put(3217, 2, binary).setAll(117, 2, t -> trace).open(folder);
    assertThat(file.intervalMicroseconds()).isEqualTo(expected);
    assertThat(file.warnings()).hasSize(warnings);
  }

  /** Traces of 210 samples are twice as long as those of 75, so both fit the file's size. */
  @ParameterizedTest
  @CsvSource({"75,0", "75,462", "75,1500", "75,210", "0,75", "462,75", "210,75", "30,75"})
  void aWrongSampleCountGivesWayWithOneWarning(int binary, int trace) {
    SegyFile file = line(12, 75).put(3221, 2, binary).setAll(115, 2, t -> trace).open(folder);
    assertHolds(file, 12, 75);
    assertThat(file.warnings()).singleElement().asString().contains("line.dat", "75 samples");
  }

  @Test
  void traceHeadersWithAssortedWrongCountsDoNotPassForVariableLengths() {
    int[] counts = {75, 0, 462, 1500, 210, 75};
    SegyFile file = line(12, 75).setAll(115, 2, t -> counts[t % 6]).open(folder);
    assertThat(file.warnings()).hasSize(1);
    for (int trace = 0; trace < 12; trace++) {
      assertThat(samplesOf(file, trace)).isEqualTo(wave(trace, 75));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void junkInTheUnassignedBytesOfAnOldFileIsIgnored(int revision) {
    Random random = new Random(7);
    for (int trial = 0; trial < 20; trial++) {
      Fixture fixture = line(40, 25);
      for (int position = 3261; position <= 3600; position++) {
        fixture.put(position, 1, random.nextInt(256));
      }
      fixture.put(3505, 2, trial % 5 - 1);
      SegyFile file = fixture.revision(revision, 0).open(folder);
      assertHolds(file, 40, 25);
      assertThat(file.intervalMicroseconds()).isEqualTo(4000);
      assertThat(file.warnings()).isEmpty();
    }
  }

  @Test
  void littleEndianNeedsNoMarker() {
    SegyFile file = Fixture.segy(LITTLE_ENDIAN, 20).traces(3, 20).put(3501, 2, 0x0100).open(folder);
    assertHolds(file, 3, 20);
    assertThat(file.description()).startsWith("SEG-Y revision 1, little-endian");
  }

  @Test
  void asciiTextIsReadAsCardsWithoutControlCharacters() {
    Fixture fixture = line(1, 5);
    byte[] text = String.format("%-80s%-3120s", "C 1 one\0\033two", "C 2 three").getBytes(US_ASCII);
    IntStream.range(0, 3200).forEach(i -> fixture.put(i + 1, 1, text[i]));
    SegyFile file = fixture.open(folder);
    assertThat(file.description()).endsWith("ASCII text");
    assertThat(file.text()).isEqualTo("C 1 one  two\nC 2 three");
  }

  @ParameterizedTest
  @CsvSource({"2,true", "2,false", "-1,true", "-1,false"})
  void extendedTextIsSkippedByCountOrUpToItsEndStanza(int count, boolean ebcdic) {
    Fixture fixture = Fixture.segy(BIG_ENDIAN, 20).put(3505, 2, count);
    for (String stanza : List.of("((Some: Stanza))", "((  seg: EndText ))")) {
      fixture.text(stanza, ebcdic ? EBCDIC : US_ASCII);
    }
    assertHolds(fixture.traces(3, 20).open(folder), 3, 20);
  }

  @ParameterizedTest
  @CsvSource({"0,4,false", "0,4,true", "1,2,false", "1,2,true", "0,2,false"})
  void extraTraceHeadersAreCountedInTheWidthOfTheRevision(int minor, int width, boolean little) {
    Fixture fixture = Fixture.segy(order(little), 20).revision(2, minor).put(3507, width, 2);
    if (minor == 1) {
      fixture.put(3509, 2, 9);
    }
    assertHolds(fixture.traces(3, 20, 2).setAll(115, 2, t -> 0).open(folder), 3, 20);
  }

  @Test
  void revisionTwoHoldsLongTracesAndFractionalIntervals() {
    Fixture fixture = line(2, 70_000).revision(2, 0).put(3269, 4, 70_000);
    SegyFile file = fixture.put(3273, 8, Double.doubleToLongBits(62.5)).open(folder);
    assertHolds(file, 2, 70_000);
    assertThat(file.intervalMicroseconds()).isEqualTo(62.5);
    assertThat(file.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"1,0", "-1,3"})
  void revisionTwoTracesLieBetweenTheStatedOffsetAndTheTrailer(int trailers, int traces) {
    Fixture fixture = Fixture.segy(BIG_ENDIAN, 20).revision(2, 1).append(new byte[77]);
    fixture.put(3513, 8, traces).put(3521, 8, 3677).put(3529, 4, trailers);
    assertHolds(fixture.traces(3, 20).text("((A: Trailer))", EBCDIC).open(folder), 3, 20);
  }

  /** The count 1028 reads the same in both byte orders. */
  @ParameterizedTest
  @CsvSource({"true,1,50", "false,1,50", "true,9,50", "false,9,50", "true,3,1028", "false,3,1028"})
  void suIsKnownByItsContentInEitherOrder(boolean little, int traces, int samples) {
    SegyFile file = Fixture.su(order(little)).traces(traces, samples).open(folder);
    assertHolds(file, traces, samples);
    assertThat(file.description()).startsWith(little ? "SU, little" : "SU, big");
    assertThat(file.intervalMicroseconds()).isEqualTo(4000);
  }

  @Test
  void suWithAFormatCodeAtByte3225IsStillSu() {
    assertHolds(Fixture.su(BIG_ENDIAN).traces(9, 50).put(3225, 2, 1).open(folder), 9, 50);
  }

  @Test
  void segyUnderAnSuNameIsStillSegy() {
    Location named = line(3, 20).save(folder.resolve("line.su"));
    assertHolds(SegyFile.open(named, ReadOptions.DEFAULT), 3, 20);
  }

  @Test
  void ieeeSamplesUnderFormatOneAreNoticedAndCanBeOverridden() {
    Fixture fixture = line(5, 200).put(3225, 2, 1);
    assertThat(fixture.open(folder).warnings())
        .singleElement()
        .asString()
        .contains("segy.format = 5");
    SegyFile mended = fixture.open(folder, new ReadOptions(OptionalInt.of(5), false));
    assertHolds(mended, 5, 200);
    assertThat(mended.warnings()).isEmpty();
  }

  @Test
  void normalisedIbmSamplesDrawNoWarning() {
    Fixture fixture = Fixture.segy(BIG_ENDIAN, 200).put(3225, 2, 1).header(200);
    new Random(3).ints(200, 0x42100000, 0x43000000).forEach(word -> fixture.word(4, word));
    assertThat(fixture.open(folder).warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theFormatOptionOpensAFileWithNoFormatCode(boolean little) {
    Fixture fixture = Fixture.segy(order(little), 20).traces(3, 20).put(3225, 2, 0);
    assertHolds(fixture.open(folder, new ReadOptions(OptionalInt.of(5), false)), 3, 20);
  }

  @Test
  void feetAreReported() {
    assertThat(line(1, 5).put(3255, 2, 2).open(folder).feet()).isTrue();
  }

  @Test
  void aFileOfHeadersAloneHasNoTraces() {
    assertThat(line(0, 5).open(folder).traces()).isZero();
  }

  @Test
  void aDeserializedFileReadsTheSameTraces() throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(line(3, 20).open(folder));
    }
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      assertHolds((SegyFile) in.readObject(), 3, 20);
    }
  }
}
