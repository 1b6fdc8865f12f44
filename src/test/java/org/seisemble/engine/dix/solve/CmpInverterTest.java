package org.seisemble.engine.dix.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.seisemble.core.Axis;
import org.seisemble.numeric.Operators;
import org.seisemble.numeric.Traces;

class CmpInverterTest {
  private static final Axis AXIS = new Axis(0, 0.02, 100);
  private static final Prior PRIOR =
      new Prior(new Trend(new double[] {Math.log(1800), 0.5}, 2), 0.1, 0.3, 0.1, 0.005);
  private static final CmpInverter INVERTER = new CmpInverter(AXIS, Bounds.USUAL, PRIOR);
  private static final double[] TIMES =
      IntStream.range(0, 18).mapToDouble(j -> 0.105 + 0.11 * j).toArray();
  private static final double[] LAYERS =
      IntStream.range(0, 100).mapToDouble(i -> i < 35 ? 1900 : i < 70 ? 2600 : 3100).toArray();

  private static RmsPicks picks(double error) {
    return PlainDix.sounding(LAYERS, AXIS, TIMES, error, new Random(1));
  }

  private static double error(Posterior estimate) {
    return Math.sqrt(
        IntStream.range(0, 98)
            .mapToDouble(i -> Math.pow(estimate.model()[i] - Math.log(LAYERS[i]), 2))
            .average()
            .orElseThrow());
  }

  @Test
  void theJacobianIsTheDenseOne() {
    double[] model = Arrays.stream(LAYERS).map(Math::log).toArray();
    Operators.assertTwin(
        Jacobian.of(picks(0), model, AXIS), new PlainDix(picks(0), PRIOR, AXIS).jacobian(model));
  }

  @Test
  void theFilterGivesTheDensePosterior() {
    Posterior estimate = INVERTER.invert(picks(0.005));
    PlainDix plain = new PlainDix(picks(0.005), PRIOR, AXIS);
    double[] model = plain.solve(1e-6);
    assertThat(estimate.model()).containsExactly(model, within(1e-3));
    SimpleMatrix rows = plain.jacobian(model);
    SimpleMatrix posterior =
        plain
            .covariance()
            .invert()
            .plus(rows.transpose().mult(rows).divide(0.005 * 0.005))
            .invert();
    SimpleMatrix toDepth =
        Operators.matrix(100, 100, (i, k) -> k < i ? Math.exp(model[k]) * AXIS.step() / 2 : 0);
    SimpleMatrix depths = toDepth.mult(posterior).mult(toDepth.transpose());
    for (int i = 1; i < 100; i++) {
      assertThat(estimate.variance()[i]).isCloseTo(posterior.get(i, i), withinPercentage(1));
      assertThat(estimate.depthVariance()[i]).isCloseTo(depths.get(i, i), withinPercentage(1));
    }
  }

  @Test
  void theFilterGivesTheDenseDeterminantAndLeaveOneOutVariances() {
    double[] model = PRIOR.trend().on(AXIS);
    PlainDix plain = new PlainDix(picks(0), PRIOR, AXIS);
    SimpleMatrix rows = plain.jacobian(model);
    SimpleMatrix data =
        rows.mult(plain.covariance())
            .mult(rows.transpose())
            .plus(SimpleMatrix.identity(18).scale(1e-4));
    KalmanSmoother filter =
        new KalmanSmoother(
            Jacobian.of(picks(0), model, AXIS),
            picks(0).noise(0.01),
            PRIOR.decay(AXIS),
            PRIOR.shocks(AXIS, new double[0]));
    assertThat(filter.logDeterminant()).isCloseTo(Math.log(data.determinant()), within(1e-6));
    assertThat(filter.spread(AXIS.step()).precision())
        .containsExactly(data.invert().diag().getDDRM().data, within(1e-3));
  }

  @Test
  void anOutlierIsListedAndBarelyMovesTheResult() {
    RmsPicks spoilt = picks(0.003);
    spoilt.velocities()[9] *= 1.045;
    Posterior estimate = INVERTER.invert(spoilt);
    assertThat(estimate.flags()).extracting(Posterior.Flag::time).containsExactly(TIMES[9]);
    assertThat(estimate.model())
        .containsExactly(INVERTER.invert(picks(0.003)).model(), within(0.03));
  }

  @Test
  void aPicksMissIsThatOfAnInversionWithoutIt() {
    RmsPicks all = picks(0.005);
    double[] misses = INVERTER.invert(all).misses();
    for (int held : new int[] {3, 9, 14}) {
      RmsPicks rest = all.only(IntStream.range(0, 18).filter(j -> j != held).toArray());
      double predicted = PlainDix.logRms(INVERTER.invert(rest).model(), AXIS, TIMES[held]);
      assertThat(misses[held])
          .isCloseTo(Math.log(all.velocities()[held]) - predicted, within(3e-4));
    }
  }

  @Test
  void thePlainAnswerIsAStraightLineBetweenTheNeighbouringPicks() {
    RmsPicks picks =
        RmsPicks.of(
            new double[] {1, 2, 5}, new double[] {2000, 2200, 2400}, new double[] {1, 1, 1});
    PickErrors errors = PickErrors.of(picks, new double[] {9, -0.01, 9}, pick -> true);
    assertThat(errors).isEqualTo(new PickErrors(1, 0.01, 100 / 2150.0));
  }

  @Test
  void velocitiesStayWithinTheBounds() {
    Posterior estimate = new CmpInverter(AXIS, new Bounds(1500, 3000), PRIOR).invert(picks(0));
    assertThat(estimate.bounded()).isTrue();
    assertThat(Arrays.stream(estimate.model()).max().orElseThrow())
        .isEqualTo(Math.log(3000), within(1e-9));
  }

  @Test
  void interfacesGivenOrFoundSharpenTheLayers() {
    CmpInverter exact =
        new CmpInverter(
            AXIS,
            Bounds.USUAL,
            new Prior(new Trend(new double[] {Math.log(2400), 0}, 2), 0.15, 1, 0.3, 0.001));
    double smooth = error(exact.invert(picks(0.001)));
    assertThat(error(Solver.FIND_INTERFACES.solve(exact, picks(0.001)))).isLessThan(0.8 * smooth);
    assertThat(error(exact.invert(picks(0.001).withInterfaces(new double[] {0.7, 1.4}))))
        .isLessThan(0.6 * smooth);
  }

  @Test
  void theClassicFormulaIsExactWithPicksOnTheInterfaces() {
    RmsPicks picks = PlainDix.sounding(LAYERS, AXIS, new double[] {0.7, 1.4, 2}, 0, new Random(1));
    assertThat(error(Solver.CLASSIC.solve(INVERTER, picks))).isLessThan(1e-9);
    assertThat(PlainDix.logRms(Solver.MONOTONE.solve(INVERTER, picks).model(), AXIS, 1.4))
        .isCloseTo(Math.log(picks.velocities()[1]), within(1e-9));
  }

  @Test
  void anInterpolatedCurveIsReducedToItsCorners() {
    Axis fine = new Axis(0, 0.004, 501);
    double[] times = IntStream.range(0, 501).mapToDouble(fine::at).toArray();
    RmsPicks curve =
        RmsPicks.of(
            times,
            Traces.linear(new double[] {0, 0.8, 2}, new double[] {1500, 2300, 2600}, fine),
            Arrays.stream(times).map(t -> 1).toArray());
    assertThat(curve.interpolated()).isTrue();
    assertThat(curve.times()).containsExactly(new double[] {0, 0.8, 2}, within(1e-9));
  }
}
