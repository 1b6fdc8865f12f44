package org.seisemble.method.dix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seisemble.Field;
import org.seisemble.Place;
import org.seisemble.Results;
import org.seisemble.TraceFile;
import org.seisemble.cli.Exit;
import org.seisemble.io.Location;
import org.seisemble.io.table.Table;
import org.seisemble.numeric.Traces;

class DixMethodTest {
  @TempDir Path folder;

  private Results run(String out, String... settings) {
    Exit.ofJob(folder, out, settings).succeeded();
    return new Results(folder.resolve(out));
  }

  private void job(String picks, String settings) throws IOException {
    Files.writeString(folder.resolve("picks.txt"), picks);
    Files.writeString(
        folder.resolve("job.conf"), "method = dix\ninput.picks = picks.txt\n" + settings);
  }

  private void line() {
    Exit.ofMain("synth", "dix-line", "--out", folder).succeeded();
  }

  private static double[] column(Path file, String name) {
    return Table.read(Location.of(file)).find(List.of(name)).orElseThrow().numbers();
  }

  private static double inBand(Results results, Field truth) {
    Field low = results.field("p10");
    Field high = results.field("p90");
    return truth.traces().keySet().stream()
        .flatMapToInt(
            place ->
                IntStream.range(0, 300)
                    .map(
                        i ->
                            low.at(place)[i] <= truth.at(place)[i]
                                    && truth.at(place)[i] <= high.at(place)[i]
                                ? 1
                                : 0))
        .average()
        .orElseThrow();
  }

  @Test
  void eachStepBeyondDixsFormulaComesCloserAndKeepsHonestBands() {
    line();
    Field truth = Field.read(folder.resolve("truth.sgy"));
    Results classic = run("classic", "dix.solver=classic");
    Results alone = run("alone");
    Results lateral = run("lateral", "dix.coupling=lateral");
    double[] errors =
        Stream.of(classic, alone, lateral)
            .mapToDouble(each -> each.field("mean").rmsFrom(truth::at) / truth.rms())
            .toArray();
    assertThat(errors[1]).isLessThan(0.05).isLessThan(errors[0] / 2);
    assertThat(errors[2]).isLessThan(0.8 * errors[1]);
    double[] depths = column(folder.resolve("tops.csv"), "true_depth");
    for (Results each : List.of(alone, lateral)) {
      assertThat(inBand(each, truth)).isBetween(0.72, 0.93);
      assertThat(each.number("/heldBackInBand")).isBetween(0.7, 0.9);
      assertThat(each.number("/heldBackError")).isBetween(0.005, each.number("/plainError"));
      assertThat(each.text("/grade")).isEqualTo("caution");
      assertThat(each.text("/verdict"))
          .contains("No well tests the interval velocities or the depths");
      double[] low = column(each.folder().resolve("horizons.csv"), "p10");
      double[] high = column(each.folder().resolve("horizons.csv"), "p90");
      assertThat(
              IntStream.range(0, depths.length)
                      .filter(k -> low[k] <= depths[k] && depths[k] <= high[k])
                      .count()
                  / 800.0)
          .isBetween(0.7, 0.95);
    }
  }

  @Test
  void heldBackPicksShowBandsThatAreTooWideOrTooNarrow() {
    line();
    assertThat(run("wide", "dix.pick-error=0.04").text("/verdict")).contains("too wide");
    Results narrow = run("narrow", "dix.pick-error=0.001", "dix.prior.std=0.01");
    assertThat(narrow.text("/verdict")).contains("far too narrow");
    assertThat(narrow.text("/grade")).isEqualTo("poor");
  }

  @Test
  void moreMembersKeepTheFirstOnes() {
    line();
    String[] lateral = {
      "dix.coupling=lateral", "dix.lateral.reach=20", "keep-members=true", "members=5"
    };
    Field first = run("out", lateral).member(3);
    lateral[3] = "members=7";
    Results more = run("out", lateral);
    assertThat(more.member(3).rmsFrom(first::at)).isZero();
    assertThat(more.member(6).rmsFrom(first::at)).isGreaterThan(20);
  }

  @Test
  void aPickThatNoLayerCanGiveIsFlagged() throws IOException {
    job("time_s,velocity\n0.5,2000\n1.0,2500\n1.2,1800", "");
    Results results = run("out");
    assertThat(column(folder.resolve("out/flagged.csv"), "velocity")).containsExactly(1800);
    assertThat(results.text("/warnings")).contains("1 pick left out");
    assertThat(results.text("/verdict")).contains("too few picks");
    assertThat(
            Arrays.stream(Traces.widen(results.field("mean").traces().values().iterator().next()))
                .boxed())
        .allMatch(v -> v > 1500 && v < 4500);
  }

  @Test
  void aFieldThatStartsLateKeepsItsTimes() throws IOException {
    float[] rms =
        Traces.narrow(
            IntStream.range(0, 251)
                .mapToDouble(i -> 1 + 0.004 * i)
                .map(t -> Math.sqrt((4e6 * Math.min(t, 1.4) + 9e6 * Math.max(0, t - 1.4)) / t))
                .toArray());
    new TraceFile()
        .add(TraceFile.cdp(1), 1, rms)
        .add(TraceFile.cdp(2), 1, rms)
        .write(folder.resolve("rms.sgy"));
    job("", "input.picks = rms.sgy\ndix.depth-interval = 10");
    Results results = run("out");
    Place place = Place.of(TraceFile.cdp(2));
    assertThat(results.field("mean").at(place)[425]).isCloseTo(3000, withinPercentage(1));
    assertThat(results.field("mean").at(place)[300]).isCloseTo(2000, withinPercentage(1));
    assertThat(results.field("rms").at(place)[450]).isCloseTo(rms[200], withinPercentage(0.2));
    assertThat(results.field("depth").at(place)[450]).isCloseTo(2000, withinPercentage(0.5));
    assertThat(results.field("mean-in-depth").at(place)[180]).isCloseTo(3000, withinPercentage(1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"none", "lateral"})
  void aVolumeIsFilledBetweenItsAnalysedCmps(String coupling) throws IOException {
    StringBuilder picks = new StringBuilder("inline,xline,time_ms,velocity\n");
    for (int k = 0; k < 9 * 5; k++) {
      picks.append(
          "%d,%d,%d,%d\n"
              .formatted(
                  10 + 4 * (k / 15),
                  1 + 5 * (k / 5 % 3),
                  200 + 200 * (k % 5),
                  2000 + 100 * (k / 15)));
    }
    job(
        picks.toString(),
        "dix { interval = 20 ms, coupling = "
            + coupling
            + " }\ninput.horizons = [{ file = top.csv, name = \"=Top\" }]");
    Files.writeString(
        folder.resolve("top.csv"), "inline,xline,time_ms\n14,6,800\n18,11,800\n18,1,5000");
    Results results = run("out");
    assertThat(results.field("mean").traces()).hasSize(9 * 11);
    double[] depths = column(folder.resolve("out/horizons.csv"), "depth_m");
    assertThat(new double[] {depths[0], depths[2]})
        .containsExactly(new double[] {840, 880}, within(4.0));
    assertThat(results.text("/warnings")).contains("1 point below the last pick");
    assertThat(results.text("/grade")).isEqualTo("caution");
    assertThat(folder.resolve("out/horizons.csv")).content().doesNotContain("\n=Top", "NaN");
  }

  @Test
  void settingsThatContradictEachOtherAreRefused() {
    line();
    Exit.ofJob(folder, "out", "keep-members=true")
        .refused("keep-members", "dix.coupling = lateral");
    Exit.ofJob(folder, "out", "dix.coupling=lateral", "dix.solver=classic").refused("dix.solver");
    Exit.ofJob(folder, "out", "dix.velocity.min=8000").refused("picks.csv", "no pick lies within");
  }
}
