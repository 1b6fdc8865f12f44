package org.seisemble.engine.gibbs.block;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.seisemble.engine.gibbs.block.FaultedEarth.SAMPLES;
import static org.seisemble.engine.gibbs.block.FaultedEarth.TRACES;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seisemble.stats.BlindPrediction;

class FaultsTest {
  @ParameterizedTest
  @CsvSource({"3, 0", "-8, 0", "16, 0", "5, 0.3", "-12, -0.25", "-6, 0.2"})
  void theScanFindsAFaultsPlaceAndThrow(int slip, double lean) {
    FaultedEarth earth = new FaultedEarth(slip, lean, 0);

    List<Fault> faults = faults(earth.data());

    assertThat(faults).hasSize(1);
    for (int i = 25; i < 75; i++) {
      assertThat((double) faults.get(0).place()[i]).isCloseTo(earth.place(i), within(1.0));
      assertThat(faults.get(0).throwsAt()[i]).isCloseTo(slip, within(1.5f));
    }
  }

  @Test
  void aThrowBeyondTheSearchIsUnknown() {
    assertThat(faults(new FaultedEarth(45, 0, 0).data()))
        .singleElement()
        .satisfies(fault -> assertThat(fault.throwsAt()[50]).isNaN());
  }

  @Test
  void deadAndShiftedTracesAndAMuteAreNoFaults() {
    float[][] data = new FaultedEarth(0, 0, 0).data();
    Arrays.fill(data[12], 0);
    System.arraycopy(data[40], 0, data[40], 4, SAMPLES - 4);
    for (int j = 0; j < TRACES; j++) {
      Arrays.fill(data[j], 0, j / 2, 0);
    }

    assertThat(faults(data)).isEmpty();
    assertThat(faults(new float[TRACES][SAMPLES])).isEmpty();
  }

  @Test
  void noiseAloneHasNoFaults() {
    assertThat(faults(Layers.data(new FaultedEarth(0, 0, 0).model(), Layers.RICKER, 0.9)))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3, -0.3})
  void aLogIsCarriedAcrossAFaultBothWays(double lean) {
    WholePath path = new WholePath(new FaultedEarth(10, lean, 0).data());

    assertThat(carried(path, 5, 55)[60]).isCloseTo(45, within(1.1f));
    assertThat(carried(path, 55, 5)[45]).isCloseTo(60, within(1.1f));
  }

  @Test
  void aLogStopsAtAnUnknownThrow() {
    WholePath path = new WholePath(new FaultedEarth(45, 0, 0).data());

    assertThat(carried(path, 5, 25)[50]).isCloseTo(48, within(1.1f));
    assertThat(carried(path, 5, 55)[50]).isNaN();
  }

  @Test
  void beyondAnUnknownThrowTheTrendIsThatOfItsOwnSidesWellOrElseTheLine() {
    Prior prior = Layers.prior(new Prior.Weights(0, 0, 0, 0));
    Guide left = new Guide(5, Layers.constant(SAMPLES, 3000), 0, 0);
    Guide right = new Guide(55, Layers.constant(SAMPLES, 4000), 0, 0);
    Strata strata = flat(Float.NaN, 0);

    float[][] both = Trend.of(prior, List.of(left, right), strata, 8);

    assertThat(Math.exp(both[30][50])).isCloseTo(3000, within(1.0));
    assertThat(Math.exp(both[31][50])).isCloseTo(4000, within(1.0));
    assertThat(Trend.of(prior, List.of(left), strata, 8)[31][50]).isEqualTo((float) prior.line(50));
  }

  @Test
  void linksSlipAlongADippingFaultAndEndAtAnUnknownThrow() {
    Links known = new Links(flat(8, 0.5));
    Links unknown = new Links(flat(Float.NaN, 0.5));
    int cell = 30 * SAMPLES + 50;

    assertThat(known.right[cell]).isEqualTo(35 * SAMPLES + 58);
    assertThat(known.left[35 * SAMPLES + 58]).isEqualTo(cell);
    assertThat(unknown.right[cell]).isEqualTo(-1);
    assertThat(Arrays.stream(unknown.other, unknown.start[cell], unknown.start[cell] + Links.REACH))
        .containsOnly(TRACES * SAMPLES);
  }

  @Test
  void aReverseFaultLinksNoCellToItsOwnTrace() {
    Links links = new Links(flat(-8, 0.3));

    for (int cell = 0; cell < TRACES * SAMPLES; cell++) {
      int trace = cell / SAMPLES;
      assertThat(Arrays.stream(links.other, links.start[cell], links.start[cell + 1]))
          .noneMatch(other -> other / SAMPLES == trace);
    }
  }

  @Test
  void wellsOnOneSideGiveTheLayersBeyondAFault() {
    BlindPrediction.Score far = new FaultedEarth(12, 0.2, 0).score(42, TRACES, 4, 14);

    assertThat(far.error()).isLessThan(70);
    assertThat(far.error() / far.predicted()).isBetween(0.5, 1.4);
  }

  @Test
  void theBandsHoldTheBlockBeyondAnUnknownThrow() {
    BlindPrediction.Score far = new FaultedEarth(45, 0, 0).score(36, TRACES, 4, 14);

    assertThat(far.error() / far.predicted()).isBetween(0.5, 1.4);
    assertThat(far.rankCoverage()).isGreaterThan(0.65);
  }

  private static List<Fault> faults(float[][] data) {
    return Structure.strata(data, Layers.RICKER).faults();
  }

  private static float[] carried(WholePath path, int well, int stop) {
    return LogCarrier.carry(Structure.labels(SAMPLES), path, well, new int[] {stop}, Layers.RICKER)[
        0];
  }

  private static Strata flat(float slip, double lean) {
    float[] place = Layers.column(SAMPLES, new FaultedEarth(0, lean, 0)::place);
    return new Strata(
        Layers.dips(TRACES, SAMPLES, 0), List.of(new Fault(place, Layers.constant(SAMPLES, slip))));
  }
}
