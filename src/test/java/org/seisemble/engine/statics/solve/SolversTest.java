package org.seisemble.engine.statics.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seisemble.core.RandomStream;
import org.seisemble.engine.statics.ResidualStatics;
import org.seisemble.numeric.PlaneWaves;
import org.seisemble.numeric.Sinc;
import org.seisemble.numeric.Traces;
import org.seisemble.stats.HeldBackScore;

class SolversTest {
  private static RandomStream stream(int member) {
    return new RandomStream(1, member, "test");
  }

  private static HeldBack check(Line line) {
    return HeldBack.check(
        line.spread(),
        Line.SEARCH,
        line.traces(),
        tables -> Annealer.run(tables, stream(0)),
        stream(1));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void annealingFindsTheTruePowerWhereTheQuenchAndPickingSkipCycles(long seed) {
    Line line = Line.of(100, 12, 1.5, true, seed);
    Correlations tables = line.tables();
    Chain chain = Annealer.run(tables, stream(0));
    assertThat(line.share(chain.statics())).isGreaterThan(0.998);
    assertThat(chain.history().critical()).isBetween(1.0, 5.0);
    assertThat(line.share(new Metropolis(0, 0, 1, 10_000).run(tables, stream(0)).statics()))
        .isLessThan(0.9);
    assertThat(line.share(PilotTraceSolver.run(tables).statics())).isLessThan(0.9);
  }

  @Test
  void splicedChainsFindItWhereNeighbouringCmpsHaveNothingInCommon() {
    Line line = Line.of(200, 12, 1, false, 4);
    Correlations tables = line.tables();
    Polisher polisher = new Polisher(tables);
    assertThat(line.share(polisher.polish(NeighbourStart.of(tables, stream(0))).statics()))
        .isLessThan(0.8);
    assertThat(
            line.share(
                IntStream.range(0, 8)
                    .mapToObj(m -> polisher.at(Annealer.run(tables, stream(m)).statics()))
                    .reduce(polisher::splice)
                    .orElseThrow()
                    .statics()))
        .isGreaterThan(0.998);
  }

  @Test
  void aSpliceJoinsTwoHalvesThatAreEachRightInAnotherGauge() {
    Line line = Line.of(100, 12, 1, true, 5);
    double[] x = line.spread().x();
    double[] left =
        IntStream.range(0, x.length).mapToDouble(k -> x[k] < 45 ? line.statics()[k] : 0).toArray();
    double[] right =
        IntStream.range(0, x.length)
            .mapToDouble(k -> x[k] > 15 ? line.statics()[k] + 3 : 0)
            .toArray();
    Polisher polisher = new Polisher(line.tables());
    assertThat(Math.max(line.share(left), line.share(right))).isLessThan(0.92);
    assertThat(line.share(polisher.splice(polisher.at(left), polisher.at(right)).statics()))
        .isGreaterThan(0.998);
  }

  @Test
  void thePublishedSamplerFreezesAndStopsAboveTheQuench() {
    Line line = Line.of(40, 12, 1, true, 6);
    Chain chain = new Metropolis(22, 0, 5000, 20_000).run(line.tables(), stream(0));
    assertThat(chain.history().temperatures()[0]).isCloseTo(22 / Math.log(5020), within(1e-9));
    assertThat(line.share(chain.statics())).isGreaterThan(0.9);
    assertThat(
            new Metropolis(0, 0, 1, 20_000).run(line.tables(), stream(0)).history().acceptances())
        .hasSizeLessThan(50);
  }

  @Test
  void pickingWorksWhereTheStaticsAreSmall() {
    Line line = Line.of(60, 12, 0.3, true, 7);
    double[] delays = line.spread().delays(line.statics());
    float[][] traces =
        IntStream.range(0, delays.length)
            .mapToObj(t -> Sinc.window(line.traces()[t], 0.88 * delays[t], 140))
            .toArray(float[][]::new);
    Line small =
        new Line(line.spread(), traces, Arrays.stream(line.statics()).map(s -> 0.12 * s).toArray());
    assertThat(small.share(new double[line.statics().length])).isLessThan(0.8);
    assertThat(small.share(PilotTraceSolver.run(small.tables()).statics())).isGreaterThan(0.99);
  }

  @Test
  void theDipPenaltyLetsEvenTheQuenchReachMorePower() {
    double plain = 0;
    double penalised = 0;
    for (int seed = 0; seed < 5; seed++) {
      Line line = Line.of(60, 12, 1.5, true, seed);
      Metropolis quench = new Metropolis(0, 0, 1, 5000);
      plain += line.share(quench.run(line.tables(), stream(0)).statics());
      penalised +=
          line.share(
              quench
                  .run(
                      Correlations.tabulate(
                          line.spread(), new SearchRange(10, 1, 0), line.traces()),
                      stream(0))
                  .statics());
    }
    assertThat(penalised).isGreaterThan(1.05 * plain);
  }

  @Test
  void heldBackTracesGainFromRealStaticsAndNotFromNoise() {

    HeldBack real = check(Line.of(200, 12, 1, true, 8));
    HeldBack noise = check(Line.of(200, 12, 1e4, true, 8));
    assertThat(real.heldGain() / real.fittedGain()).isBetween(0.85, 1.1);
    assertThat(real.coverage()).isBetween(0.7, 0.9);
    assertThat(noise.heldGain() / noise.fittedGain()).isBetween(-0.25, 0.25);
  }

  @Test
  void staticsBringHeldBackTracesAsNearTheirPartnersAsTheNoiseAllows() {
    Line line = Line.of(200, 12, 1, true, 8);
    HeldBack held = check(line);
    HeldBackScore score =
        held.score(List.of(HeldBack.Unshifted.of(line.spread(), line.traces(), stream(1))))
            .orElseThrow();
    // Half of each trace's energy is noise, which no shift can match.
    assertThat(score.error()).isCloseTo(Math.sqrt(0.5), within(0.06));
    assertThat(score.plainError()).isCloseTo(1, within(0.06));
    assertThat(score.independent()).isEqualTo(held.traces());
    var dead =
        HeldBack.Unshifted.of(line.spread(), new float[line.traces().length][140], stream(1));
    assertThat(held.score(List.of(dead))).isEmpty();
  }

  @Test
  void onlyAStationOfPureNoiseWandersAmongCycles() {
    Line line = Line.of(60, 12, 1, true, 9);
    int noisy = 15;
    Arrays.stream(line.spread().tracesOfStations()[noisy])
        .forEach(t -> line.traces()[t] = Traces.times(PlaneWaves.section(1, 140, 0, t)[0], 0.1));
    Correlations tables = line.tables();
    List<CycleSampler.Jump> jumps =
        CycleSampler.sample(tables, new Polisher(tables).polish(line.statics()), 100, stream(0));
    assertThat(jumps.stream().filter(jump -> jump.station() == noisy)).hasSizeGreaterThan(20);
    assertThat(jumps.stream().filter(jump -> jump.station() > 8 && jump.station() < 25))
        .allMatch(jump -> jump.station() == noisy);
  }

  @Test
  void thePublicApiGivesTheStaticsInSeconds() {
    Line line = Line.of(60, 12, 1, true, 10);
    Spread spread = line.spread();
    List<ResidualStatics.Trace> traces = new ArrayList<>();
    for (int t = spread.traces() - 1; t >= 0; t--) {
      traces.add(
          new ResidualStatics.Trace(
              spread.shot()[t],
              spread.receiver()[t],
              spread.shot()[t] + spread.receiver()[t],
              line.traces()[t]));
    }
    ResidualStatics.Statics statics = new ResidualStatics(traces, 0.004, 0.04).solve(2, 1);
    assertThat(
            line.share(
                Stream.concat(
                        statics.shots().values().stream(), statics.receivers().values().stream())
                    .mapToDouble(s -> s / 0.004)
                    .toArray()))
        .isGreaterThan(0.998);
  }
}
