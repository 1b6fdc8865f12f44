package org.seisemble.method.gibbs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seisemble.Field;
import org.seisemble.Place;
import org.seisemble.Results;

class GibbsMethodTest {
  @TempDir Path folder;

  @Test
  void theModeAndTheProbabilityAreThoseOfTheKeptMembers() {
    Survey survey = Survey.shortLine(folder);
    Results results =
        survey.run(
            "out",
            "members=7",
            "keep-members=true",
            "gibbs.levels={min=2000,max=4000,count=21}",
            "gibbs.probability={min=2800,max=3000}");
    List<Field> members = IntStream.range(0, 7).mapToObj(results::member).toList();
    Field mode = results.field("mode");
    Field probability = results.field("probability");
    for (Place place : survey.places()) {
      for (int i = 0; i < Earth.SAMPLES; i++) {
        int sample = i;
        List<Float> values = members.stream().map(member -> member.at(place)[sample]).toList();
        Map<Float, Long> counts =
            values.stream().collect(Collectors.groupingBy(value -> value, Collectors.counting()));
        assertThat(counts)
            .containsEntry(
                mode.at(place)[i], counts.values().stream().max(Long::compare).orElseThrow());
        assertThat(probability.at(place)[i])
            .isCloseTo(
                values.stream().filter(v -> v >= 2800 && v <= 3000).count() / 7f, within(1e-6f));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "window={first-position=20,last-position=20}",
        "window={first-position=20,last-position=21}",
        "window={start=200 ms,end=204 ms}",
        "gibbs.levels={min=2500,max=3500,count=2}",
        "wavelet.phase=180"
      })
  void anOddJobStillGivesFiniteResults(String setting) {
    assertFinite(Survey.shortLine(folder).run("out", setting, "gibbs.block.blind-members=9"));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 5, 17})
  void tracesShorterThanTheWaveletGiveFiniteResults(int samples) {
    Survey survey = Survey.shortLine(folder);
    survey.section(place -> Arrays.copyOf(survey.recorded(place, Survey.RICKER), samples));
    assertFinite(
        survey.run(
            "out",
            "gibbs.block.blind-members=9",
            "input.wavelet=null",
            "gibbs.levels={min=2000,max=4000}"));
  }

  @Test
  void aConstantLogNeedsStatedLevelsAndIsNotTied() {
    Survey survey = Survey.shortLine(folder);
    float[] log = new float[Earth.SAMPLES];
    Arrays.fill(log, 3000);
    survey.wells(survey.rows(Place.cdp(20), log));
    survey.attempt("out").refused("gibbs.levels", "no well gives a range");
    Results results =
        survey.run("out", "gibbs.levels={min=2000,max=4000}", "gibbs.block.blind-members=9");
    assertFinite(results);
    assertThat(results.text("/warnings")).contains("could not be tied");
  }

  @Test
  void aFileOfOneTraceIsInverted() {
    assertFinite(
        Survey.of(folder, Earth.BLOCKY, Place.line(1), Place.cdp(1))
            .run("out", "gibbs.block.blind-members=9"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "gibbs.levels={min=2,max=4} | Check the units",
        "gibbs.levels={min=4000,max=2000} | max above it",
        "gibbs.levels.max=1000 | gibbs.levels.max",
        "gibbs.probability={min=9000} | no level lies in this range",
        "gibbs.property=impedance | holds velocity",
        "gibbs.block.blind-members=3 | 9 or more",
        "wavelet.scale=1e-6 | Correct or remove",
        "wavelet.scale=-1 | wavelet.phase = 180",
        "wavelet.peak=30 | no use for it",
        "window.first-position=35 | no well lies in the section",
        "window.first-inline=1 | reads as one line"
      })
  void aMismatchIsRefusedWithItsCause(String setting, String cause) {
    Survey.shortLine(folder).attempt("out", setting).refused(cause);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void aWaveletOfTheWrongScaleIsRefusedWhereNoWellCanMendIt() {
    Survey survey = Survey.shortLine(folder);
    survey.wavelet(Survey.RICKER.times(1e-3));
    survey
        .attempt("out", "input.wells=null", "gibbs.levels={min=2000,max=4000}")
        .refused("differ in scale");
  }

  @Test
  void aSectionOfZerosOrOfVelocitiesIsRefused() {
    Survey survey = Survey.shortLine(folder);
    survey.section(place -> new float[Earth.SAMPLES]);
    survey.attempt("out").refused("dead, zero or not finite");
    survey.section(survey::truth);
    survey.attempt("out", "input.wavelet=null").refused("never change sign");
  }

  private static void assertFinite(Results results) {
    assertThat(results.field("mean").rms()).isBetween(2000.0, 4000.0);
    assertThat(results.field("std").rms()).isFinite();
    assertThat(results.summary().toString()).doesNotContain("NaN", "Infinity");
  }
}
