package org.seisemble.engine.well;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seisemble.core.Wavelet;
import org.seisemble.engine.gibbs.ZeroOffset;

class ShiftAndPhaseScanTest {
  private static final Wavelet RICKER = Wavelet.ricker(25, 0.004);
  private static final int MARGIN = 8;
  private static final int SAMPLES = 250;

  private final Random random = new Random(12);

  @ParameterizedTest
  @CsvSource({"3, 0", "-8, 0", "0, 60", "5, -90", "-2, 180", "8, 135"})
  void aKnownShiftAndPhaseAreRecovered(int shift, double degrees) {
    ShiftAndPhaseScan tie = tie(site(shift, degrees, 0.01));
    assertThat(tie.wells().get(0).shift()).isEqualTo(shift);
    assertThat(Math.toDegrees(tie.phase())).isCloseTo(degrees, within(1e-9));
    assertThat(Math.IEEEremainder(Math.toDegrees(tie.wells().get(0).ownPhase()) - degrees, 360))
        .isCloseTo(0, within(3.0));
  }

  @Test
  void wellsShareThePhaseAndKeepTheirOwnShifts() {
    List<TieSite> sites = List.of(site(4, 45, 0.01), site(0, 45, 0.01), site(-6, 45, 0.01));
    ShiftAndPhaseScan tie = tie(sites.toArray(TieSite[]::new));
    assertThat(tie.wells()).extracting(ShiftAndPhaseScan.Fit::shift).containsExactly(4, 0, -6);
    List<float[]> synthetics = tie.synthetics(sites, Wavelets.rotated(RICKER, tie.phase()));
    for (int w = 0; w < sites.size(); w++) {
      Match match = Match.of(synthetics.get(w), sites.get(w).trace());
      assertThat(match.correlation()).isGreaterThan(0.99);
      assertThat(match.scale()).isCloseTo(1, within(0.02));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.04, 0.2})
  void inputsThatAlreadyTieAreLeftExactlyAlone(double noise) {
    for (int trial = 0; trial < 10; trial++) {
      ShiftAndPhaseScan tie = tie(site(0, 0, noise));
      assertThat(tie.phase()).isZero();
      assertThat(tie.wells().get(0).shift()).isZero();
    }
  }

  @Test
  void aPartialWellTiesOnThePartThatItCovers() {
    TieSite site = site(-4, 90, 0.01);
    Arrays.fill(site.log(), 0, 70, Float.NaN);
    Arrays.fill(site.log(), 190, site.log().length, Float.NaN);
    ShiftAndPhaseScan tie = tie(site);
    assertThat(tie.wells().get(0).shift()).isEqualTo(-4);
    assertThat(Math.toDegrees(tie.phase())).isCloseTo(90, within(5.1));
    assertThat(site.logDelayed(-4)[57]).isNaN();
    assertThat(site.logDelayed(-4)[58]).isEqualTo(site.log()[70]);
    assertThat(Match.of(site.synthetic(RICKER, -4), site.trace()).samples()).isEqualTo(120);
  }

  @Test
  void aFixedPhaseAndTheLargestShiftAreObeyed() {
    List<TieSite> sites = List.of(site(6, 20, 0.01));
    ShiftAndPhaseScan tie = ShiftAndPhaseScan.of(sites, RICKER, MARGIN, OptionalDouble.of(0.3));
    assertThat(tie.phase()).isEqualTo(0.3);
    assertThat(tie.wells().get(0).shift()).isEqualTo(6);
    assertThat(
            ShiftAndPhaseScan.of(sites, RICKER, 2, OptionalDouble.empty()).wells().get(0).shift())
        .isBetween(-2, 2);
  }

  @Test
  void aDeadTraceAFlatLogOrAScrapOfOneChangesNothing() {
    TieSite dead = site(3, 90, 0);
    TieSite flat = site(3, 90, 0);
    TieSite scrap = site(3, 90, 0);
    Arrays.fill(dead.trace(), 0);
    Arrays.fill(flat.log(), 2500);
    Arrays.fill(scrap.log(), MARGIN + 15, scrap.log().length, Float.NaN);
    assertThat(List.of(dead, flat, scrap)).noneMatch(TieSite::canTie);
    ShiftAndPhaseScan tie = tie(dead, flat, scrap);
    assertThat(tie.phase()).isZero();
    assertThat(tie.wells()).extracting(ShiftAndPhaseScan.Fit::shift).containsOnly(0);
    assertThat(tie().phase()).isZero();
  }

  /** Returns a blocky log, and the trace that it gives when delayed and turned. */
  private TieSite site(int shift, double degrees, double noise) {
    float[] log = new float[SAMPLES + 2 * MARGIN];
    for (int i = 0; i < log.length; i++) {
      log[i] = i % 3 == 0 || random.nextInt(4) == 0 ? 2000 + random.nextInt(1500) : log[i - 1];
    }
    float[] clean = ZeroOffset.trace(log, Wavelets.rotated(RICKER, Math.toRadians(degrees)));
    float[] trace = new float[SAMPLES];
    for (int i = 0; i < SAMPLES; i++) {
      trace[i] = (float) (clean[MARGIN + i - shift] + noise * random.nextGaussian());
    }
    return new TieSite(log, trace);
  }

  private static ShiftAndPhaseScan tie(TieSite... sites) {
    return ShiftAndPhaseScan.of(List.of(sites), RICKER, MARGIN, OptionalDouble.empty());
  }
}
