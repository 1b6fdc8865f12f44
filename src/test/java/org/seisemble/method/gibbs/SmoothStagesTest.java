package org.seisemble.method.gibbs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seisemble.Field;
import org.seisemble.Place;
import org.seisemble.Results;
import org.seisemble.cli.Exit;
import org.seisemble.io.Location;
import org.seisemble.stats.Moments;
import org.seisemble.synthetic.SyntheticField;

/** The smooth prior on earths that it was not built for: channels, a fault, wells in depth. */
class SmoothStagesTest {
  @TempDir Path folder;

  private void write(SyntheticField field) {
    field.files(4).forEach(file -> Location.of(folder.resolve(file.name())).write(file.content()));
  }

  private Results run(String out, String... settings) {
    Exit.ofJob(folder, out, settings).succeeded();
    return new Results(folder.resolve(out));
  }

  private double coverage(Results results) {
    Field low = results.field("p10");
    Field high = results.field("p90");
    Moments inside = new Moments();
    Field.read(folder.resolve("truth.sgy"))
        .traces()
        .forEach(
            (place, truth) ->
                IntStream.range(0, truth.length)
                    .forEach(
                        i ->
                            inside.add(
                                low.at(place)[i] <= truth[i] && truth[i] <= high.at(place)[i]
                                    ? 1
                                    : 0)));
    return inside.mean();
  }

  private double error(Results results) {
    Field truth = Field.read(folder.resolve("truth.sgy"));
    return results.field("mean").rmsFrom(truth::at) / truth.rms();
  }

  @ParameterizedTest
  @ValueSource(strings = {"input.horizons=horizons.csv", "input.horizons=null"})
  void aLineBeatsItsWellsAloneAndItsBandHoldsTheTruth(String horizons) {
    write(SyntheticField.line(160, 151));
    Results results = run("out", horizons, "gibbs.intervals=[]");
    assertThat(results.text("/grade")).as(results.text("/verdict")).isEqualTo("good");
    assertThat(results.text("/verdict")).contains("the other wells alone");
    assertThat(error(results)).isLessThan(0.06);
    assertThat(coverage(results)).isBetween(0.7, 0.9);
  }

  /** This earth's wavelet has a bent phase, so the whole result lies 3 ms early. */
  @Test
  void aVolumeWithUnequalSpacingsHoldsMostOfTheTruth() {
    write(SyntheticField.VOLUME);
    Results results = run("out", "gibbs.block.blind-members=0");
    assertThat(error(results)).isLessThan(0.06);
    assertThat(coverage(results)).isBetween(0.55, 0.9);
  }

  /** The same structure on a smaller survey dips steeply, and 400 ms of log tie it weakly. */
  @Test
  void aVolumeWhoseBandMissesTheTruthIsNotGradedGood() {
    write(SyntheticField.volume(10, 40, 101));
    Results results = run("out");
    assertThat(coverage(results)).isLessThan(0.7);
    assertThat(results.text("/grade")).isNotEqualTo("good");
  }

  @Test
  void aBlindWellsOwnLogDoesNotReachItsPrediction() throws IOException {
    write(SyntheticField.line(100, 101));
    List<double[]> before = blindRows(run("before", "members=2"));
    Path las = folder.resolve("W2.las");
    String[] parts = Files.readString(las).split("(?<=~A.{0,200}\n)", 2);
    Files.writeString(
        las,
        parts[0]
            + Pattern.compile("(?m)\\S+$")
                .matcher(parts[1])
                .replaceAll(
                    density -> {
                      double value = Double.parseDouble(density.group());
                      return Double.toString(value > 0 ? 1.1 * value : value);
                    }));
    List<double[]> after = blindRows(run("after", "members=2"));
    assertThat(after).hasSameSizeAs(before).hasSizeGreaterThan(50);
    for (int i = 0; i < before.size(); i++) {
      assertThat(after.get(i)[0] / before.get(i)[0]).isCloseTo(1.1, within(0.01));
      assertThat(after.get(i)[1] / before.get(i)[1]).isCloseTo(1, within(0.01));
    }
  }

  /** Returns W2's log and its blind mean. */
  private static List<double[]> blindRows(Results results) throws IOException {
    return Files.readAllLines(results.folder().resolve("blind-wells.csv")).stream()
        .map(line -> line.split(",", -1))
        .filter(cells -> cells[0].equals("W2") && !cells[2].isEmpty())
        .map(cells -> new double[] {Double.parseDouble(cells[2]), Double.parseDouble(cells[3])})
        .toList();
  }

  @Test
  void aTrendsDeviationAndAMuteWidenTheBand() {
    Survey survey = Survey.of(folder, Earth.SMOOTH, Place.line(60));
    survey.segy("trend.sgy", survey.places(), 0, place -> filled(2900));
    survey.segy("doubt.sgy", survey.places(), 0, place -> filled(place.position() > 30 ? 600 : 1));
    List<String> settings = List.of("input.wells=null", "input.trend=trend.sgy", "members=40");
    Function<String, Field> spread =
        more ->
            survey
                .run(
                    "out",
                    Stream.concat(settings.stream(), Stream.of("--overwrite", more))
                        .toArray(String[]::new))
                .field("std");
    Field plain = spread.apply("seed=1");
    Field doubted = spread.apply("input.trend-deviation=doubt.sgy");
    Predicate<Place> right = place -> place.position() > 30;
    assertThat(
            Math.sqrt(
                Math.pow(doubted.where(right).rms(), 2) - Math.pow(plain.where(right).rms(), 2)))
        .isBetween(450.0, 800.0);
    assertThat(doubted.where(right.negate()).rms())
        .isCloseTo(plain.where(right.negate()).rms(), within(5.0));

    survey.section(
        place -> {
          float[] trace = survey.recorded(place, Survey.RICKER);
          Arrays.fill(trace, 0, 50, 0);
          return trace;
        });
    assertThat(
            roughness(
                survey.run(
                    "muted", "input.wells=null", "input.trend=trend.sgy", "keep-members=true")))
        .isGreaterThan(1.3);
  }

  /** Returns how much more two members' gradients differ in the upper half than in the lower. */
  private static double roughness(Results results) {
    Moments[] halves = {new Moments(), new Moments()};
    Field other = results.member(1);
    results
        .member(0)
        .traces()
        .forEach(
            (place, one) -> {
              for (int i = 5; i < Earth.SAMPLES - 5; i++) {
                halves[i / 50].add(
                    one[i + 2] - one[i - 2] - other.at(place)[i + 2] + other.at(place)[i - 2]);
              }
            });
    return halves[0].rms() / halves[1].rms();
  }

  private static float[] filled(float value) {
    float[] trace = new float[Earth.SAMPLES];
    Arrays.fill(trace, value);
    return trace;
  }

  @Test
  void aResumeWithMoreMembersKeepsTheFirstOnesBytes() throws IOException {
    write(SyntheticField.line(100, 101));
    Path out = run("out", "members=2", "keep-members=true", "gibbs.block.panel=40").folder();
    byte[] member = Files.readAllBytes(out.resolve("members/0001.sgy"));
    for (String piece : List.of("estimate-0000-0001", "weights-0001-0000", "member-0001-0001")) {
      Files.delete(out.resolve("checkpoints/" + piece + ".bin"));
    }
    run("out", "members=3", "keep-members=true", "gibbs.block.panel=40");
    assertThat(out.resolve("members/0001.sgy")).hasBinaryContent(member);
    assertThat(out.resolve("members/0002.sgy")).exists();
  }
}
