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
      Panels.cut(
          spread.starts(),
          IntStream.range(0, 120).asDoubleStream().toArray(),
          new double[120],
          1200);

  /** Each panel's one chain is the truth, in a gauge of its own. */
  private List<PanelSolver.Answer> answers() {
    return IntStream.range(0, panels.count())
        .mapToObj(
            p -> {
              Spread.Part part = spread.part(panels.list().get(p).window());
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

  /** The cores of a line are consecutive CMPs. */
  private Spread core(int panel) {
    int[] cmps = panels.list().get(panel).core();
    int[] traces = spread.tracesOf(cmps);
    return new Spread(
        Arrays.stream(traces).map(t -> spread.shot()[t]).toArray(),
        Arrays.stream(traces).map(t -> spread.receiver()[t]).toArray(),
        spread.part(cmps).spread().starts(),
        spread.shots(),
        spread.x(),
        spread.y());
  }

  private List<Lags> cores() {
    List<PanelSolver.Answer> answers = answers();
    return CmpBlocks.onDemand(
        panels.count(),
        p ->
            new Lags(
                core(p),
                Traces.widen(answers.get(p).weights()),
                Traces.widen(answers.get(p).delays())));
  }

  @Test
  void aFitInBlocksIsTheFitOfTheWhole() {
    List<Lags> cores = cores();
    double[] weights =
        cores.stream().flatMapToDouble(core -> Arrays.stream(core.weights())).toArray();
    double[] targets =
        cores.stream().flatMapToDouble(core -> Arrays.stream(core.targets())).toArray();
    double[] start = new double[spread.stations()];
    assertThat(new LagFit(cores, start.length, 0.1).fitRobustly(start))
        .isEqualTo(new LagSystem(spread, weights, 0.1).fitRobustly(targets, start));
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
    assertThat(
            line.share(
                PanelJoin.of(new CmpBlocks.Here<>(cores()), Line.SEARCH, answers()).statics()))
        .isGreaterThan(0.998);
  }

  @Test
  void aDrawIsTheSameInAnyBatchAndTakesOnlyItsOwnJumps() {
    LagFit system = new LagFit(cores(), spread.stations(), 0.1);
    Gauge gauge = Gauge.of(system.blocks());
    assertThat(StationPosterior.gaussian(system, gauge, 1, 2, 4)[7][1])
        .isEqualTo(StationPosterior.gaussian(system, gauge, 1, 0, 5)[7][3])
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
    List<Lags> measured =
        CmpBlocks.onDemand(
            panels.count(),
            p ->
                new Lags(core(p), Arrays.copyOf(weights, core(p).traces()), core(p).delays(truth)));
    var none =
        new Correction(new double[truth.length], Phases.around(10, 1), new double[1][truth.length]);
    double[] left =
        Traces.minus(
            spread.delays(
                PhaseFit.update(none, knot -> new CmpBlocks.Here<>(measured)).phases()[0]),
            leads);
    new Lags(spread, weights, leads).centre(left);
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
