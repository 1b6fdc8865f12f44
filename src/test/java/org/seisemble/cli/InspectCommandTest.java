package org.seisemble.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seisemble.TraceFile;
import org.seisemble.io.segy.Domain;
import org.seisemble.io.sps.Cards;

class InspectCommandTest {
  @TempDir Path folder;

  @Test
  void jsonGivesTheSizeAndTheSumsOfTheFiniteSamples() throws IOException {
    JsonNode json = new ObjectMapper().readTree(inspect(traces("line.sgy"), "--json"));
    assertThat(
            Stream.of("traces", "samples", "intervalMicroseconds", "sum", "sumAbs", "nonFinite")
                .map(key -> json.get(key).asDouble()))
        .containsExactly(2.0, 3.0, 4000.0, 3.0, 11.0, 1.0);
  }

  @Test
  void tracesAreKnownByTheirContentWhateverTheName() {
    assertThat(inspect(traces("line.dat")))
        .contains("2 traces of 3 samples, 4 ms apart, starting at 100 ms", "cdp (byte 21) 5 to 6");
  }

  @Test
  void tracesInDepthHaveNoTimes() {
    new TraceFile()
        .add(Domain.DEPTH.header(TraceFile.cdp(5)), 0.1, new float[] {1, 2, 3})
        .write(folder.resolve("depth.sgy"));
    assertThat(inspect(folder.resolve("depth.sgy")))
        .contains("3 samples, in depth, starting at 100", "4 m apart")
        .doesNotContain(" ms");
  }

  @Test
  void anSpsFileListsItsRecords() throws IOException {
    assertThat(inspect(Files.writeString(folder.resolve("all.txt"), new Cards(true).line())))
        .contains("SPS revision 0: 8 receivers, 3 sources and 3 relations", "records from 7 to 9");
  }

  @Test
  void aCutFileIsRefusedUnlessItsWholeTracesAreAskedFor() throws IOException {
    byte[] bytes = Files.readAllBytes(SampleJob.FOLDER.resolve("section.sgy"));
    Path cut = Files.write(folder.resolve("cut.sgy"), Arrays.copyOf(bytes, bytes.length - 5));
    Exit.ofMain("inspect", cut).refused("cut.sgy", "--whole-traces");
    assertThat(inspect(cut, "--whole-traces")).contains("99 traces", "Warning:");
  }

  @Test
  void aFileWithNoTracesClaimsNoAmplitudes() {
    new TraceFile().write(folder.resolve("empty.sgy"));
    assertThat(inspect(folder.resolve("empty.sgy")))
        .contains("No traces")
        .doesNotContain("Amplitudes");
  }

  @Test
  void aTableListsItsColumns() throws IOException {
    Path table = Files.writeString(folder.resolve("t.csv"), "cdp,velocity\n1,1500\n2,2500.5\n");
    assertThat(inspect(table)).contains("A table of 2 rows", "2 values from 1500 to 2500.5");
  }

  @ParameterizedTest
  @CsvSource({"200, true", "50, false"})
  void aLogIsCalledCutShortOnlyWhereItEndsBeforeItsStop(int stop, boolean cut) throws IOException {
    String las =
        "~V\nVERS. 2.0 :\n~W\nSTOP.M "
            + stop
            + " :\nWELL. A-1 :\n~C\nDEPT.M :\nDT.US/M :\n~A\n100 300\n101 310\n";
    String text = inspect(Files.writeString(folder.resolve("log.txt"), las));
    assertThat(text).contains("LAS 2.0, well \"A-1\", 2 rows", "from 300 to 310", "STOP is");
    assertThat(text.contains("cut short")).isEqualTo(cut);
  }

  @Test
  void textOfAnotherKindIsNotTakenForABrokenTable() throws IOException {
    Path picks = Files.writeString(folder.resolve("picks.txt"), "1 2 3 4\n1 2 3 4\n1 2\n1 2 3 4\n");
    Exit.ofMain("inspect", picks).refused("not SEG-Y, SU or LAS", "picks.txt, line 3");
  }

  private Path traces(String name) {
    new TraceFile()
        .add(TraceFile.cdp(5), 0.1, new float[] {1, 2, 3})
        .add(TraceFile.cdp(6), 0.1, new float[] {-4, Float.NaN, 1})
        .write(folder.resolve(name));
    return folder.resolve(name);
  }

  private static String inspect(Path file, String... flags) {
    return Exit.ofMain("inspect", file, List.of(flags)).succeeded().out();
  }
}
