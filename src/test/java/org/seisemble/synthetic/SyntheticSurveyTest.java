package org.seisemble.synthetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seisemble.io.segy.HeaderField;
import org.seisemble.io.segy.TraceHeader;
import org.seisemble.numeric.Traces;

class SyntheticSurveyTest {
  private static final SurveySettings SEA = SurveySettings.marine(20, 24, 501);
  private static final SurveySettings LAND = SurveySettings.land(48, 6, 251);

  private static float at(float[] trace, double time) {
    return trace[(int) Math.round(time / 0.004)];
  }

  private static float[] added(SurveySettings settings, SurveyEffect effect, int trace) {
    float[] with = new SurveyRecording(settings.with(effect), 3).gather(9).traces()[trace];
    float[] without = new SurveyRecording(settings.without(effect), 3).gather(9).traces()[trace];
    IntStream.range(0, with.length).forEach(i -> with[i] -= without[i]);
    return with;
  }

  private static double peakTime(float[] trace) {
    return 0.004
        * IntStream.range(0, trace.length)
            .boxed()
            .max(Comparator.comparingDouble(i -> Math.abs(trace[i])))
            .orElseThrow();
  }

  private static byte[] bytes(SurveySettings settings, String name) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (Synthetic.File file : SyntheticSurvey.of(settings).files(3)) {
      if (file.name().equals(name)) {
        file.content().writeTo(out);
      }
    }
    return out.toByteArray();
  }

  @Test
  void theCarbonateReflectsAtItsTracedTimeAndReversesWithOffset() {
    SurveyRecording recording =
        new SurveyRecording(SEA.only(SurveyEffect.ANISOTROPY, SurveyEffect.AVO), 3);
    SurveyRecording.Gather gather = recording.gather(9);
    VtiLayers.Ray[] rays =
        recording.layers(9).rays(recording.horizonLayers()[2], 0, gather.offsets());
    assertThat(at(gather.traces()[0], rays[0].time())).isGreaterThan(0.12f);
    assertThat(at(gather.traces()[23], rays[23].time())).isLessThan(-0.05f);
  }

  @Test
  void theFirstMultipleIsTheSeabedsReversedAtTwiceItsTime() {
    SurveySettings deep = SurveySettings.marine(20, 24, 1001).only();
    double seabed = new SurveyRecording(deep, 3).layers(9).bases()[0];
    float[] multiples = added(deep, SurveyEffect.MULTIPLES, 0);
    assertThat(at(multiples, seabed)).isZero();
    assertThat(at(multiples, Math.hypot(2 * seabed, 100 / 1500.0)))
        .isCloseTo(-0.04f, within(0.012f));
  }

  @Test
  void noiseHasItsStatedLevelWhateverElseIsOn() {
    float[] alone = added(SEA.only(), SurveyEffect.NOISE, 5);
    assertThat(Math.sqrt(Traces.energy(alone) / alone.length))
        .isCloseTo(0.6 * 0.025, within(0.003));
    assertThat(added(SEA.without(SurveyEffect.DEAD_TRACES), SurveyEffect.NOISE, 5))
        .containsExactly(alone, within(1e-6f));
  }

  @Test
  void emptyCmpsHoldNoSignal() {
    SurveyRecording recording =
        new SurveyRecording(SEA.without(SurveyEffect.NOISE, SurveyEffect.SWELL), 3);
    assertThat(
            IntStream.range(0, SEA.cmps())
                .filter(
                    cmp ->
                        Arrays.stream(recording.gather(cmp).traces())
                            .allMatch(trace -> Traces.energy(trace) == 0)))
        .hasSize(2)
        .isEqualTo(recording.emptyCmps());
  }

  @Test
  void elevationsAndStaticsDelayLandTraces() {
    SurveySettings settings =
        LAND.only(SurveyEffect.TOPOGRAPHY, SurveyEffect.SHORT_STATICS, SurveyEffect.LONG_STATICS);
    SurveyRecording.Gather gather = new SurveyRecording(settings, 3).gather(9);
    for (int k = 0; k < gather.offsets().length; k++) {
      SurveyStation shot = gather.shots().get(k);
      SurveyStation receiver = gather.receivers().get(k);
      double path = Math.abs(gather.offsets()[k]) + shot.elevation() + receiver.elevation();
      assertThat(shot.elevation()).isBetween(0.0, 40.0);
      assertThat(peakTime(added(settings, SurveyEffect.DIRECT_WAVE, k)))
          .isCloseTo(path / 2000 + shot.residual() + receiver.residual(), within(0.0021));
    }
  }

  @Test
  void landTracesAreInShotOrderWithHeadersThatAgree() throws IOException {
    byte[] file = bytes(LAND, "gathers.sgy");
    List<Integer> order = new ArrayList<>();
    int[] fold = new int[LAND.cmps()];
    for (int at = 3600; at < file.length; at += TraceHeader.BYTES + 4 * LAND.samples()) {
      TraceHeader header = TraceHeader.of(Arrays.copyOfRange(file, at, at + TraceHeader.BYTES));
      int shot = header.get(HeaderField.SX);
      int receiver = header.get(HeaderField.GX);
      assertThat(receiver - shot).isEqualTo(10 * header.get(HeaderField.OFFSET));
      assertThat(receiver + shot).isEqualTo(2 * header.get(HeaderField.CDPX));
      assertThat(header.get(HeaderField.TRACF)).isBetween(1, 24);
      order.add(100 * header.get(HeaderField.FLDR) + header.get(HeaderField.TRACF));
      fold[header.get(HeaderField.CDP) - 1]++;
    }
    assertThat(order).isSorted().doesNotHaveDuplicates();
    assertThat(fold).doesNotContain(0);
    assertThat(Arrays.copyOfRange(fold, 12, 36)).containsOnly(6);
    assertThat(bytes(LAND, "gathers.sgy")).isEqualTo(file);
  }

  @Test
  void trueVelocitiesIntegrateToTheDepthsThatWellsFind() {
    SurveyRecording recording = new SurveyRecording(SEA, 3);
    for (SurveyRecording.Well well : recording.wells()) {
      float[] velocity = recording.intervalVelocity(well.cmp());
      for (int h = 0; h < SurveyRecording.HORIZONS; h++) {
        double samples = recording.horizonTimes(well.cmp())[h] / 0.004;
        double depth =
            IntStream.range(0, velocity.length)
                .mapToDouble(i -> 0.002 * velocity[i] * Math.max(0, Math.min(1, samples - i)))
                .sum();
        assertThat(recording.horizonDepths(well.cmp())[h]).isCloseTo(depth, within(1.0));
        assertThat(well.tops().get(h)).isCloseTo(depth, within(4.0));
      }
    }
  }

  @Test
  void theDomeClosesInsideTheVolume() {
    SurveySettings settings = SyntheticSurvey.VOLUME.settings();
    for (int seed = 1; seed <= 20; seed++) {
      SurveyRecording recording = SyntheticSurvey.VOLUME.recording(seed);
      double crest = Double.POSITIVE_INFINITY;
      double edge = Double.POSITIVE_INFINITY;
      for (int cmp = 0; cmp < settings.cmps(); cmp++) {
        double depth = recording.horizonDepths(cmp)[3];
        crest = Math.min(crest, depth);
        if (cmp / 20 % 13 == 0 || cmp % 20 % 19 == 0) {
          edge = Math.min(edge, depth);
        }
      }
      assertThat(edge - crest).isGreaterThan(40);
    }
  }
}
