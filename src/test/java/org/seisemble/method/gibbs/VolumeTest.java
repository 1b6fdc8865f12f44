package org.seisemble.method.gibbs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seisemble.Field;
import org.seisemble.Place;
import org.seisemble.Results;
import org.seisemble.io.Location;
import org.seisemble.io.segy.ReadOptions;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.segy.TraceHeader;
import org.seisemble.io.segy.TraceReader;

class VolumeTest {
  private static final int INLINES = 10;
  private static final List<Place> GRID = Place.grid(INLINES, 24);
  private static final Place FIRST = new Place(2, 6);
  private static final Place SECOND = new Place(8, 17);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"blocky", "smooth"})
  void aWellGuidesTheInlinesBesideItWithoutStripes(String prior) {
    Earth earth = prior.equals("blocky") ? Earth.BLOCKY : Earth.SMOOTH;
    Survey survey = Survey.of(folder, earth, GRID, FIRST, SECOND);
    String[] settings = {
      "members=9", "gibbs.block.prior=" + prior, "gibbs.levels={min=1800,max=4200,count=40}"
    };
    Results both = survey.run("both", settings);
    survey.wells(survey.rows(FIRST, survey.truth(FIRST)));
    Results one = survey.run("one", settings);

    Predicate<Place> beside = place -> place.inline() > 5 && place.inline() != SECOND.inline();
    Field mean = both.field("mean");
    assertThat(survey.error(mean.where(beside)))
        .isLessThan(0.9 * survey.error(one.field("mean").where(beside)));
    assertThat(both.field("std").where(beside).rms())
        .isLessThan(0.9 * one.field("std").where(beside).rms());
    double[] steps =
        IntStream.range(1, INLINES)
            .mapToDouble(k -> stepOfError(survey, mean, k))
            .sorted()
            .toArray();
    assertThat(steps[steps.length - 1]).isLessThan(1.5 * steps[steps.length / 2]);
    assertThat(steps[steps.length / 2]).isLessThan(1.3 * survey.error(mean));
  }

  @Test
  void aCrosslineSortedVolumeWithACornerMissingGivesTheSameTracesUnderTheirOwnHeaders() {
    List<Place> cut = GRID.stream().filter(place -> place.inline() + place.position() > 6).toList();
    Results sorted = Survey.of(folder.resolve("a"), Earth.BLOCKY, cut, FIRST, SECOND).run("out");
    List<Place> byCrossline =
        cut.stream().sorted(Comparator.comparingInt(Place::position)).toList();
    Survey survey = Survey.of(folder.resolve("b"), Earth.BLOCKY, byCrossline, FIRST, SECOND);
    Results results = survey.run("out", "gibbs.block.blind-members=9");

    assertThat(results.folder().resolve("mean.sgy"))
        .hasSameBinaryContentAs(sorted.folder().resolve("mean.sgy"));
    assertThat(headers(results.folder().resolve("std.sgy")))
        .containsExactlyInAnyOrderElementsOf(headers(survey.folder().resolve("section.sgy")));
    assertThat(survey.error(results.field("mean"))).isLessThan(130);
    assertThat(results.number("/blind/samples")).isEqualTo(2 * Earth.SAMPLES);
    // This earth's layers all drift together, which only the members' own drifts can cover.
    assertThat(results.text("/verdict")).doesNotContain("far too narrow");
    assertThat(results.number("/blind/error")).isBetween(20.0, 180.0);
  }

  @Test
  void oneInlineOfAVolumeLeavesOutTheWellsOfTheOthers() {
    Results results =
        Survey.of(folder, Earth.BLOCKY, GRID, FIRST, SECOND)
            .run("out", "window={first-inline=2,last-inline=2}");
    assertThat(results.field("mean").traces()).hasSize(24);
    assertThat(results.text("/warnings")).contains("W17 is on inline 8");
  }

  @Test
  void aWellWithoutAnInlineIsRefused() {
    Survey survey = Survey.of(folder, Earth.BLOCKY, GRID);
    survey.write("wells.csv", "cdp,time_ms,velocity\n5,100,2500\n5,104,2600\n");
    survey.attempt("out").refused("has no inline");
  }

  /** Returns how much the error changes from an inline to the next, so that dips do not count. */
  private static double stepOfError(Survey survey, Field mean, int inline) {
    return mean.where(place -> place.inline() == inline)
        .rmsFrom(
            place -> {
              Place next = new Place(inline + 1, place.position());
              float[] expected = survey.truth(place);
              float[] truth = survey.truth(next);
              IntStream.range(0, truth.length)
                  .forEach(i -> expected[i] += mean.at(next)[i] - truth[i]);
              return expected;
            });
  }

  private static List<TraceHeader> headers(Path path) {
    SegyFile file = SegyFile.open(Location.of(path), ReadOptions.DEFAULT);
    try (TraceReader reader = file.reader()) {
      return IntStream.range(0, file.traces()).mapToObj(reader::header).toList();
    }
  }
}
