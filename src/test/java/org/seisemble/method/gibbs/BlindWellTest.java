package org.seisemble.method.gibbs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seisemble.Place;
import org.seisemble.Results;

class BlindWellTest {
  private static final String BLIND = "gibbs.block.blind-members=9";
  private static final Place A = Place.cdp(8);
  private static final Place B = Place.cdp(20);
  private static final Place C = Place.cdp(33);

  @TempDir Path folder;

  @Test
  void soundInputsBeatTheOtherWellsAndWellNamesStayText() {
    Survey survey = Survey.shortLine(folder);
    survey.wells(
        survey.rows("<script>alert(1)</script>", A, survey.truth(A), 0),
        survey.rows("=1+1", B, survey.truth(B), 0),
        survey.rows(C, survey.truth(C)));
    Results results = survey.run("out", BLIND, "members=9", "gibbs.block.sweeps=null");
    assertThat(results.folder().resolve("report.html"))
        .content()
        .contains("&lt;script&gt;alert(1)")
        .doesNotContain("<script>alert");
    assertThat(results.folder().resolve("blind-wells.csv"))
        .content()
        .contains("'=1+1")
        .doesNotContain("\n=1+1", "\n\"=1+1");
    assertThat(results.text("/verdict"))
        .contains("The members fit", "The result beats the other wells alone");
    assertThat(results.number("/blind/error"))
        .isLessThan(0.5 * results.number("/blind/plainError"));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 5})
  void aWellWithAWrongLayerFailsItsOwnTest(int inlines) throws IOException {
    List<Place> wells =
        inlines == 0
            ? List.of(A, B, C)
            : List.of(new Place(1, 4), new Place(3, 10), new Place(5, 17));
    Survey survey =
        Survey.of(folder, Earth.BLOCKY, inlines == 0 ? Place.line(40) : Place.grid(inlines, 20));
    float[] wrong = survey.truth(wells.get(1));
    IntStream.range(40, 60).forEach(i -> wrong[i] += 500);
    survey.wells(
        survey.rows(wells.get(0), survey.truth(wells.get(0))),
        survey.rows("Wrong", wells.get(1), wrong, 0),
        survey.rows(wells.get(2), survey.truth(wells.get(2))));
    Path table = survey.run("out", BLIND, "members=1").folder().resolve("blind-wells.csv");
    List<String[]> layer =
        Files.readAllLines(table).stream()
            .filter(row -> row.startsWith("Wrong"))
            .map(row -> row.split(",", -1))
            .toList()
            .subList(40, 60);
    assertThat(
            layer.stream()
                .mapToDouble(row -> Double.parseDouble(row[2]) - Double.parseDouble(row[3]))
                .average()
                .orElseThrow())
        .isCloseTo(500, within(120.0));
    assertThat(layer).allMatch(row -> Double.parseDouble(row[2]) > Double.parseDouble(row[6]));
  }
}
