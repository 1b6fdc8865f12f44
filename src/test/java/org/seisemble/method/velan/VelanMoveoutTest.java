package org.seisemble.method.velan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.seisemble.Results;
import org.seisemble.TraceFile;
import org.seisemble.cli.Exit;
import org.seisemble.engine.velan.scan.Hyperbolas;
import org.seisemble.io.Location;
import org.seisemble.io.picks.PickUnits;
import org.seisemble.io.picks.Picks;
import org.seisemble.io.picks.VelocityFunction;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.io.table.Table;
import org.seisemble.numeric.Traces;
import org.seisemble.synthetic.SurveyEffect;
import org.seisemble.synthetic.SurveyRecording;
import org.seisemble.synthetic.SurveySettings;
import org.seisemble.synthetic.Synthetic;
import org.seisemble.synthetic.SyntheticSurvey;
import org.seisemble.synthetic.VtiLayers;

/** What traced moveout mends in the picks of plain hyperbolas, and what it must leave alone. */
class VelanMoveoutTest {
  private static final String HYPERBOLIC = "velan.moveout=hyperbolic";

  @TempDir Path folder;

  private List<VelocityFunction> picks(String out, String... settings) throws IOException {
    Files.writeString(folder.resolve("job.conf"), "method = velan\ninput.gathers = gathers.sgy");
    Exit.ofJob(folder, out, settings).succeeded();
    return Picks.read(Location.of(folder.resolve(out + "/picks.csv")), PickUnits.UNSTATED)
        .functions();
  }

  private void write(int cmps, IntFunction<Hyperbolas> gathers) throws IOException {
    TraceFile file = new TraceFile();
    for (int c = 0; c < cmps; c++) {
      Hyperbolas gather = gathers.apply(c);
      for (int x = 0; x < gather.offsets().length; x++) {
        file.add(
            TraceFile.cdp(c + 1).with(HeaderField.OFFSET, (int) gather.offsets()[x]),
            0,
            gather.traces()[x]);
      }
    }
    file.write(folder.resolve("gathers.sgy"));
  }

  private static void add(
      Hyperbolas gather, VtiLayers layers, int reflector, int bounces, double amplitude) {
    VtiLayers.Ray[] rays = layers.rays(reflector, bounces, Traces.widen(gather.offsets()));
    for (int x = 0; x < rays.length; x++) {
      for (int i = 0; i < Hyperbolas.TIME.count(); i++) {
        double phase = Math.PI * 25 * (Hyperbolas.TIME.at(i) - rays[x].time());
        gather.traces()[x][i] +=
            (float) (amplitude * (1 - 2 * phase * phase) * Math.exp(-phase * phase));
      }
    }
  }

  private SurveyRecording survey(SurveyEffect... effects) throws IOException {
    var survey =
        SyntheticSurvey.of(
            SurveySettings.marine(8, 48, 701).only(effects).with(SurveyEffect.NOISE));
    for (Synthetic.File file : survey.files(3)) {
      Location.of(folder.resolve(file.name())).write(file.content());
    }
    return survey.recording(3);
  }

  /** Returns the picks' relative errors, in order of size. */
  private static double[] errors(List<VelocityFunction> picks, SurveyRecording truth) {
    return picks.stream()
        .flatMapToDouble(
            own ->
                IntStream.range(0, own.times().length)
                    .mapToDouble(
                        k ->
                            own.velocities()[k]
                                    / truth.layers(own.cdp() - 1).rmsVelocity(own.times()[k])
                                - 1))
        .sorted()
        .toArray();
  }

  private static double median(double[] sorted) {
    return sorted[sorted.length / 2];
  }

  /** Sums the weights of the picks that lie at neither 0.5 nor 1.2 s. */
  private static double weightOfMultiples(List<VelocityFunction> picks) {
    return picks.stream()
        .flatMapToDouble(
            own ->
                IntStream.range(0, own.times().length)
                    .filter(
                        k ->
                            Math.abs(own.times()[k] - 0.5) > 0.05
                                && Math.abs(own.times()[k] - 1.2) > 0.05)
                    .mapToDouble(k -> own.weights()[k]))
        .sum();
  }

  private double stackEnergy(String out) {
    return new Results(folder.resolve(out))
        .field("stack").traces().values().stream().mapToDouble(Traces::energy).sum();
  }

  @Test
  void bendingRaysLeaveNoBias() throws IOException {
    SurveyRecording truth = survey();

    assertThat(median(errors(picks("plain", HYPERBOLIC), truth))).isGreaterThan(0.007);
    assertThat(median(errors(picks("traced"), truth))).isCloseTo(0, within(0.002));
    assertThat(folder.resolve("plain/picks.csv"))
        .content()
        .startsWith("cdp,time_ms,velocity,weight\n");
    assertThat(folder.resolve("traced/picks.csv"))
        .content()
        .startsWith("cdp,time_ms,velocity,weight,eta\n");
  }

  @Test
  void anisotropyLeavesNoBiasAndStacksBetter() throws IOException {
    SurveyRecording truth = survey(SurveyEffect.ANISOTROPY);

    assertThat(median(errors(picks("plain", HYPERBOLIC), truth))).isGreaterThan(0.014);
    assertThat(median(errors(picks("traced"), truth))).isCloseTo(0, within(0.003));
    assertThat(stackEnergy("traced")).isGreaterThan(stackEnergy("plain"));
  }

  @Test
  void waterBottomAndPegLegMultiplesAreSubtracted() throws IOException {
    double[] velocities = {1495, 1910, 2100};
    var layers = new VtiLayers(new double[] {0.5, 1.2, 3}, velocities, velocities, new double[3]);
    write(
        4,
        c -> {
          Hyperbolas gather = Hyperbolas.of(36, 0.1, c);
          for (int bounces = 0; bounces < 4; bounces++) {
            add(gather, layers, 0, bounces, Math.pow(-0.35, bounces));
            add(gather, layers, 1, bounces, 0.4 * (bounces + 1) * Math.pow(-0.35, bounces));
          }
          return gather;
        });

    List<VelocityFunction> traced = picks("traced");

    assertThat(weightOfMultiples(traced))
        .isLessThan(weightOfMultiples(picks("plain", HYPERBOLIC)) / 5);
    assertThat(traced)
        .hasSize(4)
        .allSatisfy(
            own ->
                assertThat(Arrays.copyOf(own.velocities(), 2))
                    .containsExactly(new double[] {1495, 1750}, within(15.0)));
  }

  @Test
  void aReflectionThatChangesPolarityKeepsItsVelocity() throws IOException {
    write(
        4,
        c -> {
          Hyperbolas gather = Hyperbolas.of(36, 0.1, c, new double[] {0.7, 2000, 1});
          float[][] reversing = Hyperbolas.of(36, 0, c, new double[] {1.3, 2200, 1}).traces();
          for (int x = 0; x < 36; x++) {
            float share = gather.offsets()[x] / 1790;
            for (int i = 0; i < reversing[x].length; i++) {
              gather.traces()[x][i] += (1 - 2.5f * share * share) * reversing[x][i];
            }
          }
          return gather;
        });

    assertThat(picks("plain", HYPERBOLIC))
        .allSatisfy(own -> assertThat(Math.abs(own.velocities()[1] - 2200)).isGreaterThan(50));
    assertThat(picks("traced"))
        .hasSize(4)
        .allSatisfy(
            own -> {
              assertThat(own.velocities()).containsExactly(new double[] {2000, 2200}, within(10.0));
              assertThat(own.times()).containsExactly(new double[] {0.7, 1.3}, within(0.005));
            });
  }

  @Test
  void exactHyperbolasStaySo() throws IOException {
    double[][] events = {{0.5, 1900, -1}, {0.9, 2050, 1}, {1.3, 2400, 1}, {1.7, 2700, -1}};
    write(12, c -> Hyperbolas.of(36, 0.2, c, events));

    assertThat(picks("traced"))
        .hasSize(12)
        .allSatisfy(
            own -> {
              assertThat(own.velocities())
                  .containsExactly(new double[] {1900, 2050, 2400, 2700}, within(13.0));
              assertThat(own.etas()).containsExactly(new double[4], within(0.01));
            });
  }

  @Test
  void dixFindsDepthsFromGathersOrTheirPicksAndNeverGradesThemGood() throws IOException {
    SurveyRecording truth = survey();
    picks("both", "method=dix", "input.horizons=" + folder.resolve("horizons.csv"));
    Files.writeString(
        folder.resolve("job.conf"),
        "method = dix\ninput { picks = both/picks.csv, horizons = horizons.csv }\ndix { end-time = 2.8 s, interval = 4 ms, shared-error = 0 }");
    Exit.ofJob(folder, "again").succeeded();

    for (String out : List.of("both", "again")) {
      Results results = new Results(folder.resolve(out));
      assertThat(results.text("/grade")).isEqualTo("caution");
      assertThat(results.text("/verdict")).contains("or the depths", "method = depth");
      double[] depths =
          Table.read(Location.of(folder.resolve(out + "/horizons.csv")))
              .find(List.of("depth_m"))
              .orElseThrow()
              .numbers();
      double[] errors = new double[8 * SurveyRecording.HORIZONS];
      Arrays.setAll(errors, k -> depths[k] / truth.horizonDepths(k % 8)[k / 8] - 1);
      assertThat(Traces.rms(errors)).isLessThan(0.005);
    }
  }
}
