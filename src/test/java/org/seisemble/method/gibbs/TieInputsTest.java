package org.seisemble.method.gibbs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seisemble.Field;
import org.seisemble.Place;
import org.seisemble.Results;
import org.seisemble.engine.poststack.Calibration;
import org.seisemble.engine.well.Wavelets;
import org.seisemble.survey.Notes;

class TieInputsTest {
  private static final Place A = Place.cdp(8);
  private static final Place B = Place.cdp(20);
  private static final Place C = Place.cdp(33);

  @TempDir Path folder;
  private Survey survey;

  @BeforeEach
  void writeALine() {
    survey = Survey.shortLine(folder);
  }

  @Test
  void aKnownShiftPhaseAndScaleComeBackInTheSummary() {
    survey.section(
        place ->
            survey.recorded(place, Wavelets.rotated(Survey.RICKER, Math.toRadians(60)).times(500)));
    survey.wells(
        survey.rows(A, survey.truth(A)),
        survey.rows("Late", B, survey.truth(B), 12),
        survey.rows(C, survey.truth(C)));
    Results results = survey.run("out");
    assertThat(results.number("/wells/0/shiftSeconds")).isZero();
    assertThat(results.number("/wells/1/shiftSeconds")).isCloseTo(-0.012, within(1e-9));
    assertThat(results.number("/waveletPhaseDegrees")).isCloseTo(60, within(8.0));
    assertThat(results.number("/waveletScale")).isCloseTo(500, within(35.0));
    assertThat(results.number("/tieCorrelation")).isGreaterThan(0.9);
    assertThat(survey.error(results.field("mean"))).isLessThan(90);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, 1e-7, -1e7})
  void theWellsMendAWaveletOfTheWrongScaleOrPolarity(double factor) {
    survey.wavelet(Survey.RICKER.times(factor));
    assertThat(survey.read(new Notes()).section().wavelet().at(0)).isCloseTo(1, within(0.07));
  }

  @Test
  void oneWellThatTiesPoorlyIsNamedAndLowersTheGrade() {
    float[] reversed = new float[Earth.SAMPLES];
    IntStream.range(0, reversed.length)
        .forEach(i -> reversed[i] = Earth.SMOOTH.column(0, 33)[reversed.length - 1 - i]);
    survey.wells(
        survey.rows(A, survey.truth(A)), survey.rows(B, survey.truth(B)), survey.rows(C, reversed));
    Results results = survey.run("out");
    assertThat(results.text("/warnings")).contains("W33 ties poorly").doesNotContain("W8 ties");
    assertThat(results.text("/verdict")).contains("1 of 3 wells");
    assertThat(results.text("/grade")).isNotEqualTo("good");
  }

  @Test
  void logsThatTieNoBetterThanChanceCondemnTheSection() {
    Earth other = new Earth(1, 0.08, 0);
    survey.wells(
        Stream.of(A, B, C)
            .map(at -> survey.rows(at, other.column(0, at.position())))
            .toArray(String[]::new));
    Results results = survey.run("out", "gibbs.max-shift=0 ms", "wavelet.phase=0");
    assertThat(results.text("/grade")).isEqualTo("poor");
    assertThat(results.text("/verdict"))
        .startsWith("Do not use this section")
        .doesNotContain("fit the data");
  }

  @Test
  void aGainThatChangesWithTimePassesAsGeologyOnlyWithoutBalancing() {
    double plain = survey.error(survey.run("plain", "gibbs.snr=10").field("mean"));
    survey.section(
        place -> {
          float[] trace = survey.recorded(place, Survey.RICKER);
          IntStream.range(0, trace.length).forEach(i -> trace[i] *= (float) Math.exp(-i / 50.0));
          return trace;
        });
    assertThat(survey.error(survey.run("balanced", "gibbs.snr=10").field("mean")))
        .isLessThan(1.3 * plain);
    assertThat(survey.error(survey.run("raw", "gibbs.snr=10", "gibbs.balance=false").field("mean")))
        .isGreaterThan(1.6 * plain);
  }

  @Test
  void theNoiseIsFoundWithWellsAndWithout() {
    Calibration tied = survey.read(new Notes()).calibration();
    assertThat(tied.noise().total()).isCloseTo(Survey.NOISE, within(0.025));
    assertThat(tied.tie().balance().gains()).isFalse();
    assertThat(
            survey
                .read(new Notes(), "input.wells=null", "gibbs.levels={min=2000,max=4000}")
                .calibration()
                .noise()
                .total())
        .isCloseTo(Survey.NOISE, within(0.035));
  }

  @Test
  void tooHighAnSnrGivesAPoorVerdict() {
    Results results = survey.run("out", "gibbs.snr=200");
    assertThat(results.text("/grade")).isEqualTo("poor");
    assertThat(results.text("/warnings")).contains("gibbs.snr says");
  }

  @Test
  void tooLowAnSnrDrawsAWarning() {
    Notes notes = new Notes();
    survey.read(notes, "gibbs.snr=2");
    assertThat(notes.warnings())
        .singleElement()
        .asString()
        .contains("gibbs.snr says that 50%", "leave only");
  }

  @ParameterizedTest
  @ValueSource(strings = {"wavelet.peak=30", "wavelet.type=ricker", "wavelet.type=data"})
  void aWaveletWithoutAFileIsLikeTheTrueOne(String setting) {
    Calibration calibration = survey.read(new Notes(), "input.wavelet=null", setting).calibration();
    assertThat(calibration.tie().match().correlation()).isGreaterThan(0.88);
    assertThat(calibration.tie().wavelet().at(0)).isCloseTo(1, within(0.2));
  }

  @Test
  void aDelayedSectionGivesWhatThePaddedOneGives() {
    survey.section(
        place -> {
          float[] trace = survey.recorded(place, Survey.RICKER);
          Arrays.fill(trace, 0, 25, 0);
          return trace;
        });
    Field padded = survey.run("padded", "window.start=160 ms").field("mean");
    survey.segy(
        "section.sgy",
        survey.places(),
        0.1,
        place -> Arrays.copyOfRange(survey.recorded(place, Survey.RICKER), 25, Earth.SAMPLES));
    assertThat(survey.run("delayed", "window.start=160 ms").field("mean").rmsFrom(padded::at))
        .isZero();
    Field whole = survey.run("whole").field("mean");
    assertThat(whole.rmsFrom(place -> Arrays.copyOfRange(survey.truth(place), 25, Earth.SAMPLES)))
        .isLessThan(90);
  }
}
