package org.seisemble.method.gibbs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seisemble.Field;
import org.seisemble.Place;
import org.seisemble.Results;
import org.seisemble.engine.gibbs.Levels;
import org.seisemble.numeric.Smoother;
import org.seisemble.survey.Notes;
import org.seisemble.survey.stack.Panel;
import org.seisemble.survey.stack.TrendModel;

class TrendModelTest {
  private static final String TREND = "input.trend=trend.sgy";
  private static final String NO_WELLS = "input.wells=null";

  @TempDir Path folder;
  private Survey survey;

  @BeforeEach
  void writeALine() {
    survey = Survey.shortLine(folder);
  }

  @ParameterizedTest
  @CsvSource({
    "1, input.wells=wells.csv, 0.45",
    "1, input.wells=null, 0.7",
    "7, input.wells=null, 0.7"
  })
  void aTrendGivesTheValuesEvenWhenCoarseOrWithoutWells(int every, String wells, double most) {
    write(
        survey.places().stream().filter(place -> (place.position() - 1) % every == 0).toList(), 1);
    Results results = survey.run("out", TREND, wells);
    double trendAlone = Field.read(folder.resolve("trend.sgy")).rmsFrom(survey::truth);
    assertThat(survey.error(results.field("mean"))).isLessThan(most * trendAlone);
    assertThat(results.text("/verdict"))
        .contains("The members fit the data")
        .doesNotContain("only contrasts");
  }

  @Test
  void aCoarseTrendIsInterpolatedAlongAndAcrossTheLines() {
    Survey volume = Survey.of(folder, Earth.BLOCKY, Place.grid(5, 9));
    List<Place> coarse =
        volume.places().stream().filter(p -> p.inline() % 2 == 1 && p.position() % 4 == 1).toList();
    volume.segy(
        "trend.sgy",
        coarse,
        0,
        place -> constant(2000 + 100 * place.inline() + 10 * place.position()));
    TrendModel trend = volume.read(new Notes(), TREND, NO_WELLS).trend().orElseThrow();
    assertThat(trend.values(new Panel(1, 1, 2))[0][50]).isCloseTo(2220, within(0.01f));
  }

  @Test
  void aConstantTrendLeavesRoomForContrasts() {
    survey.segy("trend.sgy", survey.places(), 0, place -> constant(3000));
    Levels levels = survey.read(new Notes(), TREND, NO_WELLS).section().levels();
    assertThat(levels.min()).isBetween(1500.0, 2500.0);
    assertThat(levels.max()).isBetween(3500.0, 5000.0);
  }

  @ParameterizedTest
  @CsvSource({
    "0.001, input.wells=wells.csv",
    "0.001, input.wells=null",
    "3.28, input.wells=wells.csv",
    "2200, input.wells=null"
  })
  void aTrendInAnotherUnitIsRefused(double factor, String wells) {
    write(survey.places(), factor);
    survey.attempt("out", TREND, wells).refused("input.trend", "velocity in m/s");
  }

  @Test
  void aTrendThatDoesNotCoverTheSectionIsRefused() {
    write(Place.line(30), 1);
    survey.attempt("out", TREND).refused("input.trend", "does not span");
    survey.segy("trend.sgy", survey.places(), 0.2, place -> constant(3000));
    survey.attempt("out", TREND).refused("input.trend", "runs from 200 ms");
  }

  @Test
  void oneEmptyTraceOfATrendIsRefusedBeforeTheRun() {
    Survey longer = Survey.of(folder, Earth.BLOCKY, Place.line(200), Place.cdp(20));
    longer.segy(
        "trend.sgy", longer.places(), 0, place -> constant(place.position() == 2 ? 0 : 3000));
    longer.attempt("out", TREND).refused("trace 2", "not above zero");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  private void write(List<Place> places, double factor) {
    survey.segy(
        "trend.sgy",
        places,
        0,
        place -> {
          float[] trend = new Smoother(8).mean(survey.truth(place));
          IntStream.range(0, trend.length).forEach(i -> trend[i] *= (float) factor);
          return trend;
        });
  }

  private static float[] constant(float value) {
    float[] trace = new float[Earth.SAMPLES];
    Arrays.fill(trace, value);
    return trace;
  }
}
