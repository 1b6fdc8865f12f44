package org.seisemble.survey.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.seisemble.TraceFile.cdp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.api.AbstractThrowableAssert;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seisemble.TraceFile;
import org.seisemble.core.Axis;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.io.segy.TraceHeader;
import org.seisemble.job.Job;
import org.seisemble.survey.Notes;
import org.seisemble.survey.SegyKeys;

class StackReaderTest {
  @TempDir Path folder;

  @Test
  void aShuffledLineIsPutInOrder() throws IOException {
    Stack stack = read(line(12, 10, 13, 11), "");
    assertThat(stack.volume()).isFalse();
    assertThat(stack.window()).isEqualTo(new Axis(0, 0.004, 20));
    assertThat(stack.lines().get(0).positions()).containsExactly(10, 11, 12, 13);
    assertThat(stack.lines().get(0).traces()).containsExactly(1, 3, 0, 2);
  }

  @ParameterizedTest
  @CsvSource({"-2, 6", "6, -2"})
  void aReversedLineKeepsItsOrderAndTakesItsWindowEitherWay(int first, int last)
      throws IOException {
    Line line =
        read(
                line(8, 6, 2, -2, -4),
                "window { first-position = " + first + ", last-position = " + last + " }")
            .lines()
            .get(0);
    assertThat(line.traces()).containsExactly(1, 2, 3);
    assertThat(line.nearest(1)).isEqualTo(1);
    assertThat(List.of(line.spans(0), line.spans(7))).containsExactly(true, false);
  }

  @Test
  void aConstantCdpIsRefusedWithTheHeadersThatVary() {
    refusal(crossline(), "")
        .hasMessageContainingAll(
            "cdp (byte 21) is 7 on every trace", "segy.position", "inline (byte 189) 100 to 104");
  }

  @ParameterizedTest
  @ValueSource(strings = {"189", "inline", "\"191:2\""})
  void aRemappedHeaderGivesThePositions(String header) throws IOException {
    Stack stack = read(crossline(), "segy.position = " + header);
    assertThat(stack.volume()).isFalse();
    assertThat(stack.lines().get(0).positions()).containsExactly(100, 101, 102, 103, 104);
  }

  @Test
  void aVolumeWithACornerMissingHasShorterInlines() throws IOException {
    Stack stack = read(volume(1), "");
    assertThat(stack.volume()).isTrue();
    assertThat(stack.lines()).map(Line::inline).containsExactly(1, 2, 3, 4);
    assertThat(stack.lines()).map(Line::size).containsExactly(3, 4, 5, 5);
  }

  @Test
  void aVolumeIsCutByInlineAndCrossline() throws IOException {
    Stack stack =
        read(volume(1), "window { first-inline = 2, last-inline = 3, last-position = 2 }");
    assertThat(stack.lines()).map(Line::positions).containsExactly(new int[] {2}, new int[] {1, 2});
  }

  @Test
  void aCrookedLineThroughAGridIsOneLine() throws IOException {
    TraceFile file = new TraceFile();
    for (int j = 0; j < 12; j++) {
      file.add(cdp(j).with(HeaderField.INLINE, j / 2).with(HeaderField.CROSSLINE, j));
    }
    assertThat(read(file, "").lines()).map(Line::size).containsExactly(12);
  }

  @Test
  void prestackDataAreRefused() {
    refusal(line(1, 1, 2, 2), "").hasMessageContainingAll("traces 1 and 2", "needs stacked data");
    refusal(volume(2), "").hasMessageContaining("needs stacked data");
  }

  @Test
  void theRecordedTimeSpansEveryDelay() throws IOException {
    TraceFile file =
        new TraceFile().add(cdp(1), 0.12, TraceFile.ramp(20)).add(cdp(2), 0.1, TraceFile.ramp(20));
    assertThat(read(file, "").recorded()).isEqualTo(new Axis(0.1, 0.004, 25));
  }

  @Test
  void aTimeWindowTakesTheSamplesInsideItAndIsPaddedAsFarAsThereAreData() throws IOException {
    Stack stack = read(line(1, 2), "window { start = 7 ms, end = 40 ms }");
    assertThat(stack.window()).isEqualTo(new Axis(0.008, 0.004, 9));
    assertThat(stack.padded(0.02)).isEqualTo(new Axis(0, 0.004, 16));
    assertThat(read(line(1, 2), "window { start = -1 s, end = 9 s }").window())
        .isEqualTo(stack.recorded());
  }

  @Test
  void aStatedIntervalReplacesTheFiles() throws IOException {
    assertThat(read(line(1, 2), "segy.interval = 2 ms").window().step()).isEqualTo(0.002);
  }

  @Test
  void aWindowThatMissesTheDataSaysWhereTheyAre() {
    refusal(line(1, 2), "window.start = 1 s").hasMessageContaining("run from 0 ms to 76 ms");
    refusal(line(1, 2), "window.first-position = 5").hasMessageContaining("runs from 1 to 2");
    refusal(line(1, 2), "window.first-inline = 1").hasMessageContaining("not as a volume");
    refusal(line(), "").hasMessageContaining("no traces");
  }

  private static TraceFile line(int... cdps) {
    TraceFile file = new TraceFile();
    Arrays.stream(cdps).forEach(number -> file.add(cdp(number)));
    return file;
  }

  private static TraceFile crossline() {
    TraceFile file = new TraceFile();
    IntStream.range(100, 105).forEach(j -> file.add(cdp(7).with(HeaderField.INLINE, j)));
    return file;
  }

  private static TraceFile volume(int fold) {
    TraceFile file = new TraceFile();
    for (int crossline = 1; crossline <= 5; crossline++) {
      for (int inline = Math.max(1, 4 - crossline); inline <= 4; inline++) {
        TraceHeader header =
            cdp(0).with(HeaderField.INLINE, inline).with(HeaderField.CROSSLINE, crossline);
        Collections.nCopies(fold, header).forEach(file::add);
      }
    }
    return file;
  }

  private AbstractThrowableAssert<?, ?> refusal(TraceFile file, String keys) {
    return assertThatThrownBy(() -> read(file, keys)).isInstanceOf(InputException.class);
  }

  private Stack read(TraceFile file, String keys) throws IOException {
    Path text = Files.writeString(folder.resolve("job.conf"), "{ " + keys + " }");
    Job job = Job.read(Location.of(text), List.of());
    job.allow(SegyKeys.ALL);
    return StackReader.read(job, file.write(folder.resolve("stack.sgy")), new Notes());
  }
}
