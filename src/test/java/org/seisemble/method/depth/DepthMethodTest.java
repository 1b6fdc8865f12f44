package org.seisemble.method.depth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seisemble.Results;
import org.seisemble.cli.Exit;
import org.seisemble.engine.well.Resampling;
import org.seisemble.io.Location;
import org.seisemble.io.las.LasFile;
import org.seisemble.io.picks.PickUnits;
import org.seisemble.io.picks.Picks;
import org.seisemble.stats.Moments;
import org.seisemble.synthetic.SurveyEffect;
import org.seisemble.synthetic.SurveyRecording;
import org.seisemble.synthetic.SurveySettings;
import org.seisemble.synthetic.SurveyStation;
import org.seisemble.synthetic.SyntheticSurvey;

class DepthMethodTest {
  private static final long SEED = 3;
  private static final SurveySettings MARINE =
      SurveySettings.marine(30, 32, 500).withSpacing(200, 200);

  @TempDir Path folder;
  private SurveyRecording truth;

  private void write(SurveySettings settings) {
    SyntheticSurvey survey = SyntheticSurvey.of(settings);
    survey
        .files(SEED)
        .forEach(file -> Location.of(folder.resolve(file.name())).write(file.content()));
    truth = survey.recording(SEED);
  }

  private Results run(String out, String... settings) {
    Exit.ofJob(folder, out, settings).succeeded();
    return new Results(folder.resolve(out));
  }

  private static List<String[]> rows(Results results, String file) {
    return new String(Location.of(results.folder().resolve(file)).bytes(), StandardCharsets.UTF_8)
        .lines()
        .skip(1)
        .map(line -> line.split(",", -1))
        .toList();
  }

  /** The depths' rms relative error, and that over their deviations. */
  private record Errors(double relative, double inDeviations) {}

  private Errors errors(Results results) {
    List<String[]> rows = rows(results, "horizons.csv");
    int cmps = truth.settings().cmps();
    assertThat(rows).hasSize(SurveyRecording.HORIZONS * cmps);
    Moments relative = new Moments();
    Moments scaled = new Moments();
    for (int n = 0; n < rows.size(); n++) {
      String[] row = rows.get(n);
      double depth = truth.horizonDepths(n % cmps)[n / cmps];
      double error = Double.parseDouble(row[row.length - 5]) - depth;
      relative.add(error / depth);
      scaled.add(error / Double.parseDouble(row[row.length - 4]));
    }
    return new Errors(relative.rms(), scaled.rms());
  }

  @Test
  void wellsCalibrateAnAnisotropicLineAndWithoutThemTheBandsOwnUp() {
    write(MARINE);
    Results tied = run("tied", "export={wells=las,picks=handvel}");
    assertThat(
            Picks.read(Location.of(tied.folder().resolve("picks.handvel")), PickUnits.UNSTATED)
                .functions())
        .hasSize((int) rows(tied, "picks.csv").stream().map(row -> row[0]).distinct().count());
    for (String[] top : rows(tied, "blind-wells.csv")) {
      LasFile log = LasFile.read(Location.of(tied.folder().resolve("well-" + top[0] + ".las")));
      assertThat(
              Resampling.held(
                  log.index().values(), log.curves().get(0).values(), Double.parseDouble(top[3])))
          .isCloseTo(Double.parseDouble(top[2]), within(8.0));
    }
    assertThat(errors(tied).relative).isLessThan(0.004);
    assertThat(errors(tied).inDeviations).isBetween(0.5, 1.7);
    assertThat(tied.number("/blind/error")).isLessThan(0.5 * tied.number("/blind/plainError"));
    assertThat(tied.number("/conditioning/multiplesShare")).isGreaterThan(0.01);
    assertThat(rows(tied, "unpicked.csv").stream().map(row -> Integer.parseInt(row[0]) - 1))
        .containsExactlyElementsOf(truth.emptyCmps());
    assertThat(rows(tied, "picks.csv"))
        .noneMatch(row -> truth.emptyCmps().contains(Integer.parseInt(row[0]) - 1));

    Results alone = run("alone", "input.tops=null");
    assertThat(errors(alone).relative).isGreaterThan(0.015);
    assertThat(errors(alone).inDeviations).isLessThan(1.7);
    assertThat(alone.number("/deltaShare")).isGreaterThan(0.8);
    assertThat(alone.text("/grade")).isEqualTo("caution");
  }

  @Test
  void aFalseClaimOfIsotropyIsShownUpByTheWells() {
    write(MARINE);
    assertThat(run("out", "depth.anisotropy=none", "input.horizons=horizons.csv").text("/grade"))
        .isNotEqualTo("good");
  }

  @Test
  void anIsotropicLineNeedsNoWell() {
    write(MARINE.without(SurveyEffect.ANISOTROPY));
    Errors errors = errors(run("out", "input.tops=null", "depth.anisotropy=none"));
    assertThat(errors.relative).isLessThan(0.006);
    assertThat(errors.inDeviations).isLessThan(2);
  }

  @Test
  void onLandStaticsAndReversalsAreFoundWithTheVelocities() {
    write(SurveySettings.land(140, 16, 400).without(SurveyEffect.ANISOTROPY));
    Results results = run("out", "depth.anisotropy=none");
    assertThat(errors(results).relative).isLessThan(0.008);
    // Bands at the ends of a short land line are too narrow, as the manual says. This one gives
    // 2.4.
    assertThat(errors(results).inDeviations).isLessThan(3);
    assertThat(results.number("/conditioning/datumMetres")).isZero();
    List<String[]> found =
        rows(results, "statics.csv").stream().filter(row -> row[0].equals("receiver")).toList();
    List<SurveyStation> receivers = truth.receivers();
    assertThat(found).hasSameSizeAs(receivers);
    int[] inner =
        IntStream.range(found.size() / 5, 4 * found.size() / 5)
            .filter(k -> receivers.get(k).gain() != 0)
            .toArray();
    Moments errors = new Moments();
    Arrays.stream(inner)
        .forEach(
            k ->
                errors.add(
                    Double.parseDouble(found.get(k)[3]) - 1000 * receivers.get(k).residual()));
    assertThat(errors.deviation()).isLessThan(3);
    assertThat(Arrays.stream(inner).filter(k -> found.get(k)[5].equals("1")).toArray())
        .isEqualTo(Arrays.stream(inner).filter(k -> receivers.get(k).gain() < 0).toArray())
        .isNotEmpty();
  }

  @Test
  void aVolumeGivesGridsAndARockVolume() {
    write(SurveySettings.volume(6, 8, 20, 400));
    double crest =
        IntStream.range(0, 48).mapToDouble(c -> truth.horizonDepths(c)[2]).min().orElseThrow();
    Results results =
        run("out", "members=20", "depth.volumes=[{name=Trap,top=H3,contact=" + (crest + 25) + "}]");
    assertThat(errors(results).relative).isLessThan(0.008);
    assertThat(rows(results, "volumes.csv")).hasSize(20);
    assertThat(Location.of(results.folder()).list())
        .anyMatch(file -> file.fileName().contains("H3") || file.fileName().equals("grids"));
  }

  @Test
  void aResumeGivesTheSameBytesAndMoreMembersKeepTheFirst() throws IOException {
    write(SurveySettings.marine(14, 24, 350).withSpacing(300, 300));
    Path out = run("out", "members=10", "keep-members=true", "input.tops=null").folder();
    byte[] depths = Files.readAllBytes(out.resolve("horizons.csv"));
    byte[] member = Files.readAllBytes(out.resolve("members/0007.sgy"));
    for (String piece :
        List.of("start-0000-0000", "picks2-0000-0000", "solution1-0000-0000", "nodes-0000-0000")) {
      Files.delete(out.resolve("checkpoints/" + piece + ".bin"));
    }
    run("out", "members=10", "keep-members=true", "input.tops=null");
    assertThat(out.resolve("horizons.csv")).hasBinaryContent(depths);
    run("out", "members=60", "keep-members=true", "input.tops=null");
    assertThat(out.resolve("members/0007.sgy")).hasBinaryContent(member);
  }

  @Test
  void noiseAloneIsGradedPoorAndHasNoPicks() {
    write(SurveySettings.marine(12, 24, 300).withNoise(300));
    Results results = run("out", "input.tops=null", "members=10", "depth.setting=marine");
    assertThat(results.text("/grade")).isEqualTo("poor");
    assertThat(results.number("/unpicked")).isGreaterThan(9);
  }

  @Test
  void badJobsAreRefusedWithTheCure() {
    write(SurveySettings.land(60, 12, 300));
    Exit.ofJob(folder, "out", "depth.datum=-900")
        .refused("depth.datum", "Give a datum near the ground");
    Exit.ofJob(folder, "out", "depth.anisotropy=none", "depth.delta.std=0.1")
        .refused("an isotropic earth has no delta");
    Exit.ofJob(folder, "out", "input.gathers=truth.sgy")
        .refused("truth.sgy", "Give pre-stack traces");
  }
}
