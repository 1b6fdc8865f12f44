package org.seisemble.engine.dix.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seisemble.core.Axis;
import org.seisemble.core.RandomStream;
import org.seisemble.numeric.Operators;
import org.seisemble.numeric.Traces;

class SuperDixTest {
  private static final Axis AXIS = new Axis(0, 0.1, 12);
  private static final Prior PRIOR =
      new Prior(new Trend(new double[] {Math.log(2000), 0.2}, 1.2), 0.08, 0.4, 0.1, 0.01);

  @ParameterizedTest
  @CsvSource({"1,6", "2,3"})
  void realizationsHaveTheExactPosteriorsMeanAndCovariance(int lines, int length) {
    Lattice lattice = new Lattice(lines, length, AXIS);
    double[] trend = PRIOR.trend().on(AXIS);
    Random random = new Random(1);
    List<SuperDix.Station> stations =
        IntStream.of(0, 2, 5)
            .mapToObj(
                node ->
                    new SuperDix.Station(
                        node,
                        PlainDix.sounding(
                            Arrays.stream(trend).map(Math::exp).toArray(),
                            AXIS,
                            new double[] {0.35, 0.7, 1.1},
                            0.02,
                            random)))
            .toList();
    PlainDix plain = new PlainDix(stations.get(0).picks(), PRIOR, AXIS);
    SimpleMatrix prior =
        Operators.matrix(
                6,
                6,
                (a, b) ->
                    Math.exp(
                        -(Math.abs(a / length - b / length) + Math.abs(a % length - b % length))
                            / 4.0))
            .kron(plain.covariance());
    SimpleMatrix rows =
        Operators.matrix(3, 6, (s, node) -> stations.get(s).node() == node ? 1 : 0)
            .kron(plain.jacobian(trend));
    SimpleMatrix gain =
        prior
            .mult(rows.transpose())
            .mult(
                rows.mult(prior)
                    .mult(rows.transpose())
                    .plus(SimpleMatrix.identity(9).scale(1e-4))
                    .invert());
    SimpleMatrix exact =
        gain.mult(
            Operators.matrix(
                9,
                1,
                (j, unused) -> {
                  RmsPicks picks = stations.get(j / 3).picks();
                  return Math.log(picks.velocities()[j % 3])
                      - PlainDix.logRms(trend, AXIS, picks.times()[j % 3]);
                }));

    SuperDix problem =
        new SuperDix(
            new LateralProblem(lattice, stations, PRIOR, new double[6][0]),
            Stream.generate(() -> Traces.narrow(trend)).limit(6).toArray(float[][]::new));
    Coupling coupling = Coupling.flat(lattice, 4);
    Function<float[][], SimpleMatrix> departure =
        model ->
            Operators.matrix(
                72, 1, (k, unused) -> model[k / 12][k % 12] - trend[k % 12] - exact.get(k));
    assertThat(departure.apply(problem.mean(coupling)).elementMaxAbs()).isLessThan(1e-3);
    SimpleMatrix sampled = new SimpleMatrix(72, 72);
    for (int member = 0; member < 3000; member++) {
      RandomStream stream = new RandomStream(1, member, "test");
      SimpleMatrix draw = departure.apply(problem.realization(coupling, node -> stream));
      sampled = sampled.plus(1 / 3000.0, draw.mult(draw.transpose()));
    }
    SimpleMatrix posterior = prior.minus(gain.mult(rows).mult(prior));
    assertThat(sampled.minus(posterior).normF() / posterior.normF()).isLessThan(0.12);
  }
}
