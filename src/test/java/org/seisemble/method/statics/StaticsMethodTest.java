package org.seisemble.method.statics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seisemble.Results;
import org.seisemble.core.Axis;
import org.seisemble.engine.statics.solve.Phases;
import org.seisemble.io.Location;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.io.segy.ReadOptions;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.segy.TraceHeader;
import org.seisemble.io.segy.TraceReader;
import org.seisemble.numeric.Fourier;
import org.seisemble.numeric.PlaneWaves;
import org.seisemble.numeric.Sinc;
import org.seisemble.numeric.Traces;
import org.seisemble.synthetic.SyntheticLine;

class StaticsMethodTest {
  @TempDir Path folder;

  @Test
  void theDefaultFindsTheStaticsAndAppliesThemToTracesAndHeaders() {
    Shoot shoot = Shoot.of(folder, 100, 1.5).write();
    Results results = shoot.run("out", "export.statics=su", "keep-members=true", "parquet=true");
    double[] draws = Shoot.column(results, "members.csv", "static_ms");
    assertThat(draws).hasSize(100 * 111);
    assertThat(IntStream.range(0, 100).mapToDouble(m -> draws[111 * m + 5]).sum() / 100)
        .isCloseTo(Shoot.column(results, "statics.csv", "mean_ms")[5], within(1e-3));
    assertThat(results.folder().resolve("members.parquet")).isRegularFile();
    assertThat(shoot.error(results)).isLessThan(0.6);
    assertThat(results.text("/grade")).isEqualTo("good");
    assertThat(results.number("/heldBackError")).isLessThan(0.9 * results.number("/plainError"));
    assertThat(Arrays.stream(Shoot.column(results, "histograms.csv", "probability")).sum())
        .isCloseTo(111, within(1e-6));
    double shot = Shoot.column(results, "statics.csv", "static_ms")[0] / 1000;
    try (TraceReader corrected = open(results, "corrected.sgy").reader()) {
      FloatBuffer exported =
          ByteBuffer.wrap(Location.of(results.folder().resolve("statics.sushw")).bytes())
              .order(ByteOrder.LITTLE_ENDIAN)
              .asFloatBuffer();
      for (int t = 0; t < shoot.traces().size(); t++) {
        assertThat((double) exported.get() + exported.get())
            .isEqualTo(exported.get())
            .isCloseTo(-1000 * corrected.header(t).time(HeaderField.TSTAT), within(0.56));
      }
      assertThat(exported.hasRemaining()).isFalse();
      TraceHeader header = corrected.header(0);
      assertThat(header.time(HeaderField.SSTAT)).isCloseTo(-shot, within(1e-4));
      assertThat(corrected.samples(0))
          .containsExactly(
              Sinc.window(
                  shoot.traces().get(0).samples(), -header.time(HeaderField.TSTAT) / 0.004, 140),
              within(0.1f));
    }
    try (TraceReader stack = open(results, "stack.sgy").reader()) {
      assertThat(Stream.of(HeaderField.CDP, HeaderField.NHS).map(stack.header(99)::get))
          .containsExactly(100, 6);
    }
  }

  @Test
  void panelsJoinWithoutASeamAndErrorBarsHold() {
    Shoot shoot = Shoot.of(folder, 600, 1.5).write();
    Results results = shoot.run("out", "statics.panel-mb=1");
    assertThat(results.number("/panels")).isGreaterThan(4);
    assertThat(shoot.error(results))
        .isLessThan(1.05 * shoot.error(shoot.run("whole")))
        .isLessThan(0.6);
    assertThat(results.number("/heldBackCoverage")).isBetween(0.7, 0.9);
  }

  @Test
  void anyOrderAResumeAndMoreMembersGiveTheSameTable() throws IOException {
    Shoot shoot = Shoot.of(folder, 60, 1.5).write();
    String table = Files.readString(shoot.run("out").folder().resolve("statics.csv"));
    List<SyntheticLine.Trace> shuffled = new ArrayList<>(shoot.traces());
    Collections.shuffle(shuffled, new Random(1));
    new Shoot(folder, shuffled).write().run("again", "members=2");
    Files.delete(folder.resolve("again/checkpoints/chain-0001-0000.bin"));
    assertThat(shoot.attempt("again").succeeded().out()).contains("Chains: 1 of 3 already stored");
    assertThat(folder.resolve("again/statics.csv")).hasContent(table);
  }

  @Test
  void stationsComeFromHeadersAndCmpsFromMidpoints() {
    Shoot shoot = Shoot.of(folder, 60, 1.5);
    shoot.write(
        trace ->
            TraceHeader.blank()
                .with(HeaderField.CDP, trace.cmp())
                .with(HeaderField.FLDR, 10 * trace.shot())
                .with(HeaderField.TRACF, trace.receiver()),
        SyntheticLine.Trace::samples);
    shoot.attempt("none").refused("no geometry", "segy.shot", "fldr (byte 9)");
    Results numbered = shoot.run("numbered", "segy={shot=fldr,receiver=tracf}");
    assertThat(shoot.error(numbered)).isLessThan(0.6);
    assertThat(numbered.number("/freeTrends")).isOne();
    shoot.write(
        trace ->
            TraceHeader.blank()
                .withCoordinate(HeaderField.SX, 500_000 + 3 * trace.shot())
                .withCoordinate(HeaderField.SY, 5_700_000.25 + 4 * trace.shot())
                .withCoordinate(HeaderField.GX, 500_000 + 3 * trace.receiver())
                .withCoordinate(HeaderField.GY, 5_700_000.25 + 4 * trace.receiver()),
        SyntheticLine.Trace::samples);
    Results binned = shoot.run("binned");
    assertThat(binned.number("/cmps")).isEqualTo(60);
    assertThat(shoot.error(binned)).isLessThan(0.6);
  }

  @Test
  void rawTracesAreFlattenedWithPicks() {
    Shoot shoot = Shoot.of(folder, 60, 0.5);
    shoot.write(
        trace -> trace.header().with(HeaderField.OFFSET, -30 * (trace.receiver() - trace.shot())),
        trace ->
            Traces.narrow(
                IntStream.range(0, 300)
                    .mapToDouble(
                        i -> {
                          double time = 0.004 * i - Shoot.delay(trace);
                          double square =
                              time * time
                                  - Math.pow(30 * (trace.receiver() - trace.shot()) / 1500.0, 2);
                          return time > 0 && square > 0
                              ? Sinc.quick(
                                  trace.samples(),
                                  (Math.sqrt(square) - 0.4 + Shoot.delay(trace)) / 0.004)
                              : 0;
                        })
                    .toArray()));
    shoot.text("picks.csv", "time_ms,velocity\n0,1500\n");
    assertThat(
            shoot.error(
                shoot.run(
                    "out", "input.picks=picks.csv", "traces={band-pass=[2,5,60,80],agc=400 ms}")))
        .isLessThan(0.6);
    assertThat(shoot.error(shoot.run("raw"))).isGreaterThan(3);
    assertThat(new Results(folder.resolve("out")).text("/warnings")).doesNotContain("end at");
    shoot.text("eta.csv", "time_ms,velocity,eta\n0,1500,0.5\n");
    assertThat(shoot.error(shoot.run("eta", "input.picks=eta.csv")))
        .as("an eta that the traces lack leaves moveout")
        .isGreaterThan(2 * shoot.error(shoot.run("none", "input.picks=picks.csv")));
    shoot.text("short.csv", "cdp,time_ms,velocity\n1,1000,1500\n40,400,1500\n");
    assertThat(shoot.run("short", "input.picks=short.csv").text("/warnings"))
        .contains("The picks at CDP 40 of short.csv end at 400 ms");
  }

  @Test
  void aReceiversPhaseIsFoundAndRaisesThePower() {
    Shoot shoot = Shoot.of(folder, 60, 0.5);
    Phases constant = new Phases(new Axis(0, 1, 1));
    shoot.write(
        SyntheticLine.Trace::header,
        trace ->
            constant.remove(
                new Fourier(140),
                trace.samples(),
                new double[] {trace.receiver() % 3 == 0 ? 1.2 : 0}));
    Results results = shoot.run("out", "statics.phase-knots=3");
    assertThat(results.number("/powerGain"))
        .isGreaterThan(1.025 * shoot.run("plain").number("/powerGain"));
    double[] phases = Shoot.column(results, "phases.csv", "phase_deg");
    int turned =
        3
            * ((int) results.number("/shots")
                + 21
                - shoot.traces().stream()
                    .mapToInt(SyntheticLine.Trace::receiver)
                    .min()
                    .orElseThrow());
    assertThat(phases[turned] - phases[turned + 3]).isBetween(-70.0, -30.0);
  }

  @Test
  void pureNoiseIsCondemned() {
    Results results = Shoot.of(folder, 100, 1e4).write().run("out");
    assertThat(results.text("/grade")).isEqualTo("poor");
    assertThat(results.text("/verdict")).contains("fitted noise");
  }

  @Test
  void aDeadReceiverIsReportedWithAWideDeviation() {
    Shoot shoot = Shoot.of(folder, 60, 1.5);
    shoot.write(
        SyntheticLine.Trace::header,
        trace ->
            trace.receiver() == 20 ? Traces.times(trace.samples(), Double.NaN) : trace.samples());
    Results results = shoot.run("out");
    assertThat(results.text("/warnings")).contains("1 station");
    assertThat(
            Arrays.stream(Shoot.column(results, "statics.csv", "std_ms"))
                .filter(std -> !(std < 15)))
        .hasSize(1)
        .allMatch(std -> std < 30);
  }

  @ParameterizedTest
  @ValueSource(strings = {"metropolis", "quench", "cross-correlation"})
  void thePublishedSolversRunAndAreNotTrusted(String solver) {
    Results results =
        Shoot.of(folder, 40, 1.5)
            .write()
            .run("out", "statics.solver=" + solver, "statics.metropolis.max-sweeps=400");
    assertThat(results.text("/verdict")).contains("wrong cycles");
    assertThat(results.text("/solver")).isEqualTo(solver);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "window.max-offset=75 | each CMP has one trace",
        "statics.max-shift=600 ms | not less than the window",
        "window={first-position=5,last-position=5} | one CMP",
        "window.min-offset=2 km | offsets from 75 to 350 m",
        "traces.band-pass=[50,10] | four rising frequencies",
        "traces.band-pass=[130,140,150,160] | nothing above 125 Hz",
        "bins.width=25 | bins.size",
        "segy.shot=tracl | same shot number"
      })
  void whatCannotWorkIsRefusedBeforeTheRun(String setting, String cause) {
    Shoot.of(folder, 20, 1).write().attempt("out", setting).refused(cause);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void aThreeDimensionalPatchIsBinnedAndSolvedInPanels() {
    float[] earth = PlaneWaves.section(1, 200, 0, 1)[0];
    List<SyntheticLine.Trace> traces = new ArrayList<>();
    for (int shot = 0; shot < 36; shot++) {
      for (int receiver = 0; receiver < 144; receiver++) {
        int cmp = 100 * (2 * (shot / 6) + receiver / 12) + 2 * (shot % 6) + receiver % 12;
        double delay = Shoot.delay(new SyntheticLine.Trace(shot, receiver, cmp, earth));
        traces.add(
            new SyntheticLine.Trace(
                shot,
                receiver,
                cmp,
                PlaneWaves.noisy(new float[][] {Sinc.window(earth, 30 - delay / 0.004, 140)}, 0.01)[
                    0]));
      }
    }
    Shoot shoot = new Shoot(folder, traces);
    shoot.write(
        trace ->
            TraceHeader.blank()
                .with(HeaderField.SX, 100 * (trace.shot() / 6))
                .with(HeaderField.SY, 100 * (trace.shot() % 6))
                .with(HeaderField.GX, 50 * (trace.receiver() / 12))
                .with(HeaderField.GY, 50 * (trace.receiver() % 12)),
        SyntheticLine.Trace::samples);
    Results results = shoot.run("out", "bins={size=25,width=25,azimuth=90}", "statics.panel-mb=6");
    assertThat(Stream.of("/cmps", "/freeConstants", "/freeTrends").map(results::number))
        .containsExactly(484.0, 5.0, 2.0);
    assertThat(results.number("/panels")).isGreaterThan(2);
    assertThat(shoot.error(results)).isLessThan(0.5);
  }

  private static SegyFile open(Results results, String name) {
    return SegyFile.open(Location.of(results.folder().resolve(name)), ReadOptions.DEFAULT);
  }
}
