package org.seisemble.survey.picks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seisemble.TraceFile;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.io.picks.VelocityFunction;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.io.segy.TraceHeader;
import org.seisemble.job.Job;
import org.seisemble.survey.Notes;
import org.seisemble.survey.stack.Stack;
import org.seisemble.survey.stack.StackReader;

class PickInputTest {
  @TempDir Path folder;
  private final Notes notes = new Notes();

  /** Twenty traces a line, 25 m apart and running north; the inlines are 50 m apart. */
  private List<VelocityFunction> read(int inlines, String picks, String keys) throws IOException {
    TraceFile traces = new TraceFile();
    for (int k = 0; k < 20 * inlines; k++) {
      TraceHeader header =
          inlines == 1
              ? TraceFile.cdp(100 + k)
              : TraceHeader.blank()
                  .with(HeaderField.INLINE, 10 + k / 20)
                  .with(HeaderField.CROSSLINE, 100 + k % 20);
      traces.add(
          header
              .with(HeaderField.CDPX, 500_000 - 50 * (k / 20))
              .with(HeaderField.CDPY, 6_000_000 + 25 * (k % 20)));
    }
    Job job =
        Job.read(
            Location.of(Files.writeString(folder.resolve("job.conf"), "{ " + keys + " }")),
            List.of());
    Optional<Stack> stack =
        inlines == 0
            ? Optional.empty()
            : Optional.of(
                StackReader.read(job, traces.write(folder.resolve("stack.sgy")), new Notes()));
    return PickInput.read(
        job, Location.of(Files.writeString(folder.resolve("picks.txt"), picks)), stack, notes);
  }

  private static List<String> places(List<VelocityFunction> functions) {
    return functions.stream()
        .map(each -> each.inline() + "/" + each.cdp() + " " + Math.round(each.velocities()[0]))
        .toList();
  }

  @Test
  void aLineKeepsTheNearestFunctionOfEachCmpAndNoneFromFarOff() throws IOException {
    String picks =
        """
        500100 6000250 400 1700
        500010 6000255 400 1800
        500010 6000255 800 2000
        500000 6000600 400 1900
        501000 6000000 400 2500
        """;
    assertThat(places(read(1, picks, ""))).containsExactly("0/110 1800", "0/124 1900");
    assertThat(notes.facts()).anyMatch(fact -> fact.contains("1 off the survey, and 1 that share"));
  }

  @Test
  void aVolumePlacesByXAndYUnlessItsOwnNumbersAreGiven() throws IOException {
    assertThat(places(read(5, "X (km),Y (km),time,vrms\n499.9,6000.1,400,1800\n,,800,2000", "")))
        .containsExactly("12/104 1800");
    assertThat(places(read(5, "SPNT 4711 499900 6000100\nVELF 400 1800", "")))
        .containsExactly("12/104 1800");
    assertThat(places(read(5, "iline,xline,x,y,time,vrms\n12,105,499900,6000100,400,1800", "")))
        .containsExactly("12/105 1800");
    assertThat(notes.warnings()).isEmpty();
  }

  @Test
  void shotPointsAreShownUpByTheirCoordinates() throws IOException {
    String picks = "SPNT 52 500000 6000100\nVELF 400 1800";
    assertThat(places(read(1, picks, "picks.place = coordinates"))).containsExactly("0/104 1800");
    assertThat(notes.warnings()).isEmpty();
    assertThat(places(read(1, picks, ""))).containsExactly("0/52 1800");
    assertThat(notes.warnings()).singleElement().asString().contains("CMP 52 lie at CMP 104");
  }

  @Test
  void oneInlineServesALine() throws IOException {
    assertThat(places(read(1, "VFUNC 1 104\n400 1800", ""))).containsExactly("0/104 1800");
  }

  @ParameterizedTest
  @CsvSource({
    "0, 500000 6000100 400 1800, '', input.stack",
    "5, 400000 5000100 400 1800, '', off the survey",
    "1, 104 400 1800, picks.place = coordinates, no x and y",
    "1, VFUNC 1 104|400 1800|VFUNC 2 104|400 1800, '', have inlines"
  })
  void picksThatCannotBePlacedAreRefused(int inlines, String picks, String keys, String cause) {
    assertThatThrownBy(() -> read(inlines, picks.replace('|', '\n'), keys))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }
}
