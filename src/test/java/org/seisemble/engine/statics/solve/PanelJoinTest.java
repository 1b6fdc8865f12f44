package org.seisemble.engine.statics.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seisemble.numeric.Traces;

class PanelJoinTest {
  private final Line line = Line.of(120, 12, 0.5, true, 1);
  private final Spread spread = line.spread();
  private final Panels panels =
      Panels.cut(spread, IntStream.range(0, 120).asDoubleStream().toArray(), new double[120], 1200);

  /** Each panel's one chain is the truth, in a gauge of its own. */
  private List<PanelSolver.Answer> answers() {
    return IntStream.range(0, panels.count())
        .mapToObj(
            p -> {
              Spread.Part part = panels.part(p);
              float[][] traces =
                  Arrays.stream(part.traces())
                      .mapToObj(t -> line.traces()[t])
                      .toArray(float[][]::new);
              var tables = Correlations.tabulate(part.spread(), Line.SEARCH, traces);
              double[] chain =
                  Arrays.stream(part.take(line.statics())).map(s -> s + 3 * p).toArray();
              return new PanelSolver(panels, p, tables, true, new double[traces.length], 10, 1)
                  .combine(List.of(chain));
            })
        .toList();
  }

  @Test
  void everyCmpLiesInOneCoreAndWindowsOverlap() {
    assertThat(panels.count()).isEqualTo(3);
    assertThat(panels.list().stream().flatMapToInt(panel -> Arrays.stream(panel.core())))
        .containsExactlyElementsOf(IntStream.range(0, 120).boxed().toList());
    assertThat(panels.list())
        .allSatisfy(
            panel ->
                assertThat(panel.window())
                    .contains(panel.core())
                    .hasSizeGreaterThan(panel.core().length));
  }

  @Test
  void panelsInDifferentGaugesJoinToTheTruePower() {
    assertThat(line.share(PanelJoin.of(panels, Line.SEARCH, answers()).statics()))
        .isGreaterThan(0.998);
  }

  @Test
  void aDrawIsTheSameInAnyBatchAndTakesOnlyItsOwnJumps() {
    LagSystem system = PanelJoin.of(panels, Line.SEARCH, answers()).system();
    assertThat(StationPosterior.gaussian(system, 1, 2, 4)[7][1])
        .isEqualTo(StationPosterior.gaussian(system, 1, 0, 5)[7][3])
        .isNotZero();
    var jumps = List.of(new CycleSampler.Jump(1, 0, 7), new CycleSampler.Jump(3, 0, -8));
    assertThat(new StationPosterior(List.of(jumps), new double[1]).errors(0, 2, new float[] {1, 1}))
        .containsExactly(1, -7);
  }

  @Test
  void phasesAreFittedToTheLeadsWithinEachCmp() {
    double[] truth = Arrays.stream(line.statics()).map(s -> 0.02 * s).toArray();
    double[] leads = spread.delays(truth);
    double[] weights = Arrays.stream(leads).map(unused -> 1).toArray();
    List<PhaseFit> measured =
        panels.list().stream()
            .map(
                panel ->
                    Arrays.stream(spread.tracesOf(panel.core()))
                        .mapToDouble(t -> leads[t])
                        .toArray())
            .map(
                own ->
                    PhaseFit.of(
                        List.of(
                            new Phases.Evidence(
                                new double[][] {own},
                                new double[][] {Arrays.copyOf(weights, own.length)}))))
            .toList();
    var none =
        new Correction(new double[truth.length], Phases.around(10, 1), new double[1][truth.length]);
    double[] left =
        Traces.minus(spread.delays(PhaseFit.update(panels, none, measured).phases()[0]), leads);
    new LagSystem(spread, weights, 1).centre(left);
    assertThat(Traces.rms(left)).isLessThan(0.1 * Traces.rms(leads));
  }

  @Test
  void aWorkingTraceKeepsItsPeriodInSecondsAndHasUnitRms() {
    float[][] wave = {
      Traces.narrow(
          IntStream.range(0, 900).mapToDouble(i -> 5 * Math.sin(2 * Math.PI * i / 30)).toArray())
    };
    TraceCut cut = new TraceCut(50, 800, 1, true).decimated(TraceCut.period(wave), 20);
    assertThat(cut.decimation()).isEqualTo(4);
    assertThat(4 * TraceCut.period(cut.apply(wave))).isCloseTo(30, within(0.3));
    assertThat(Traces.energy(cut.apply(wave)[0])).isCloseTo(200, within(1e-3));
  }
}
