package org.seisemble.engine.moveout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.seisemble.core.Axis;
import org.seisemble.core.RandomStream;
import org.seisemble.core.Wavelet;
import org.seisemble.numeric.Convolution;
import org.seisemble.numeric.Traces;

class ResidualMoveoutTest {
  private static final Axis TIME = new Axis(0, 0.004, 450);
  private static final double PERIOD = 0.036;
  private static final float[] OFFSETS =
      Traces.narrow(IntStream.range(0, 40).mapToDouble(x -> 100 + 50 * x).toArray());
  private static final LayeredEarth EARTH =
      new LayeredEarth(
          IntStream.rangeClosed(0, 16).mapToDouble(j -> 0.4 + 0.08 * j).toArray(),
          IntStream.rangeClosed(0, 16)
              .mapToDouble(j -> j == 0 ? Seabed.WATER : j < 8 ? 2000 : 2700)
              .toArray(),
          new double[17]);

  /** Ricker wavelets from some knots, with noise. The amplitude takes the knot and the offset. */
  private static float[][] traces(
      Traveltimes times, int[] knots, DoubleBinaryOperator amplitude, double noise, int seed) {
    RandomStream random = new RandomStream(seed, 0, "noise");
    float[][] traces = new float[OFFSETS.length][TIME.count()];
    Convolution band = new Convolution(Wavelet.ricker(26, TIME.step()), TIME.count());
    for (int x = 0; x < traces.length; x++) {
      double[] random1 = band.apply(random.gaussians(TIME.count()));
      for (int i = 0; i < TIME.count(); i++) {
        traces[x][i] = (float) (noise * random1[i]);
        for (int knot : knots) {
          double square = Math.pow(Math.PI * 26 * (TIME.at(i) - times.time(knot, x)), 2);
          traces[x][i] +=
              (float)
                  (amplitude.applyAsDouble(knot, OFFSETS[x])
                      * (1 - 2 * square)
                      * Math.exp(-square));
        }
      }
    }
    return traces;
  }

  private static FineGather gather(
      int[] knots, DoubleBinaryOperator amplitude, double noise, int seed) {
    return FineGather.of(
        traces(
            new Traveltimes(EARTH, OFFSETS, Traveltimes.Slab.NONE), knots, amplitude, noise, seed),
        OFFSETS,
        TIME);
  }

  /** Returns the pick about knot 25, and its deviation. */
  private static double[] pick(FineGather gather, double scale) {
    var near =
        ResidualMoveout.of(
                new FlatGather(gather, EARTH.scaled(scale), Traveltimes.Slab.NONE, 0.5), PERIOD)
            .stream()
            .filter(window -> Math.abs(window.knot() - 25) <= 1)
            .map(ResidualMoveout::velocity)
            .toList();
    double information = near.stream().mapToDouble(ResidualMoveout.Pick::information).sum();
    return new double[] {
      near.stream().mapToDouble(ResidualMoveout.Pick::sum).sum() / information,
      1 / Math.sqrt(information)
    };
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anErrorOfVelocityIsMeasuredWhetherOrNotThePolarityReverses(boolean reverses) {
    FineGather gather =
        gather(
            new int[] {25}, (knot, offset) -> reverses ? 1 - offset * offset / 1.4e6 : 1, 0.01, 1);
    assertThat(pick(gather, 1)[0]).isCloseTo(0, within(0.001));
    assertThat(pick(gather, 1.005)[0]).isCloseTo(-0.005, within(0.0012));
  }

  @Test
  void picksScatterAsTheirWeightsSay() {
    double[] errors =
        IntStream.range(0, 60)
            .mapToObj(seed -> pick(gather(new int[] {25}, (knot, offset) -> 1, 0.25, seed), 1))
            .mapToDouble(pick -> pick[0] / pick[1])
            .toArray();
    assertThat(Traces.rms(errors)).isBetween(0.6, 1.4);
  }

  @Test
  void annealingFindsALayeringThatIsCyclesAway() {
    FineGather gather = gather(new int[] {7, 11, 15, 19, 25, 31}, (knot, offset) -> 1, 0.1, 1);
    LayeredEarth start =
        EARTH.with(
            IntStream.rangeClosed(0, 16)
                .mapToDouble(j -> j == 0 ? Seabed.WATER : 1950 + 50 * j)
                .toArray());
    PowerTable table =
        PowerTable.traced(
            List.of(gather), start, new Axis(0.8, 0.01, 41), Traveltimes.Slab.NONE, 0.5, PERIOD);
    LayeredEarth found =
        LayerAnnealer.anneal(table, 1, new RandomStream(1, 0, "annealing")).earth();
    assertThat(start.rms(0.96) / EARTH.rms(0.96)).isGreaterThan(1.04);
    for (int knot : new int[] {11, 15, 19, 25, 31}) {
      double time = EARTH.knots()[knot];
      assertThat(found.rms(time)).isCloseTo(EARTH.rms(time), withinPercentage(1.5));
    }
  }

  @Test
  void theSeabedIsFoundAndItsMultiplesAreSubtracted() {
    int[] knots = {1, 9, 15};
    float[][] primaries = gather(knots, (knot, offset) -> knot == 1 ? 1 : 0.4, 0.005, 1).traces();
    float[][] multiples =
        traces(
            new Traveltimes(EARTH, OFFSETS, new Traveltimes.Slab(0.4, Seabed.WATER, 0)),
            knots,
            (knot, offset) -> offset > 1000 ? 0 : knot == 1 ? -0.3 : -0.24,
            0,
            1);
    float[] near = Arrays.copyOf(OFFSETS, 18);
    FineGather both =
        FineGather.of(
            IntStream.range(0, near.length)
                .mapToObj(
                    x ->
                        Traces.narrow(
                            Traces.plus(Traces.widen(primaries[x]), 1, Traces.widen(multiples[x]))))
                .toArray(float[][]::new),
            near,
            TIME);
    assertThat(Seabed.find(both, PERIOD)).isCloseTo(0.4, within(0.002));
    float[][] left = WaterMultiples.subtract(both, EARTH, 0.4, 0.5, PERIOD).gather().traces();
    double error =
        IntStream.range(0, near.length)
            .mapToDouble(
                x ->
                    Traces.energy(
                        Traces.narrow(
                            Traces.minus(Traces.widen(left[x]), Traces.widen(primaries[x])))))
            .sum();
    assertThat(error / Arrays.stream(multiples, 0, near.length).mapToDouble(Traces::energy).sum())
        .isLessThan(0.35);
    assertThat(Seabed.find(gather(new int[] {15, 25}, (knot, offset) -> 1, 0.2, 1), PERIOD))
        .isNaN();
  }
}
