package org.seisemble.engine.reflectivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.special.BesselJ;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.seisemble.core.Axis;
import org.seisemble.engine.prestack.Stacking;
import org.seisemble.numeric.Kernels;
import org.seisemble.numeric.Traces;
import org.seisemble.stats.Moments;

class ModellerTest {
  private static final Axis TIME = new Axis(0, 0.004, 400);
  private static final Sources.Source RICKER = Sources.ricker(15, 0.12);
  private static final Survey SURVEY =
      new Survey(new double[] {30, 410, 1500}, 6, 9, RICKER.time(), RICKER.samples());

  private static Layers layers(double seabed, double softest, double causal) {
    return new Layers(
        new double[] {0, seabed, seabed + 30, seabed + 200, seabed + 450},
        new double[] {1500, 1600, 2100, 1900, 3200},
        new double[] {0, softest, 800, 700, 1800},
        new double[] {1000, 1600, 2100, 2000, 2500},
        new double[] {0, 40, 0, 80, 200},
        new double[] {0, 20, 0, 40, 0},
        causal);
  }

  private static float[][] scattered(Layers model, Sampling sampling) {
    return new Modeller(model, SURVEY, TIME, sampling).scattered(model);
  }

  static double error(float[][] gather, float[][] reference) {
    return Math.sqrt(
        IntStream.range(0, gather.length)
                .mapToDouble(
                    x ->
                        Traces.energy(
                            Stacking.sum(
                                new float[][] {gather[x], Traces.times(reference[x], -1)})))
                .sum()
            / Arrays.stream(reference).mapToDouble(Traces::energy).sum());
  }

  @ParameterizedTest
  @CsvSource({"400, 400, 30", "400, 400, 2", "20, 80, 25", "20, 80, 5"})
  void theMinorsGiveWhatKennettsRecursionGives(double seabed, double softest, double hertz) {
    Layers model = layers(seabed, softest, 0);
    Complex w = new Complex(2 * Math.PI * hertz, -2);
    double step = 1.5 * w.getReal() / 1500 / 64;
    Complexes response =
        new Recursion(new ScalarLayerKernel(), 5, 64, 100, false)
            .respond(new Moduli(model), new Lanes(w, model, SURVEY, step, 64));
    Moments errors = new Moments();
    Moments sizes = new Moments();
    for (int lane = 0; lane < 64; lane++) {
      Complex nu = PlainKennett.vertical(model.p(0), w, lane * step);
      Complex echo =
          PlainKennett.reflection(model, w, lane * step).multiply(nu.multiply(-2 * seabed).exp());
      Complex expected =
          nu.multiply(6)
              .sinh()
              .multiply(nu.multiply(9).sinh())
              .multiply(4)
              .divide(nu)
              .multiply(echo)
              .divide(echo.add(1));
      errors.add(expected.subtract(new Complex(response.re()[lane], response.im()[lane])).abs());
      sizes.add(expected.abs());
    }
    assertThat(errors.rms()).isLessThan(5e-4 * sizes.rms());
  }

  @ParameterizedTest
  @ValueSource(doubles = {25, 300})
  void aSeabedThatDiffersOnlyInDensityGivesTheSumOfImages(double seabed) {
    Layers model =
        new Layers(
            new double[] {0, seabed},
            new double[] {1500, 1500},
            new double[2],
            new double[] {1000, 3000},
            new double[2],
            new double[2],
            0);
    float[][] images = new float[3][TIME.count()];
    for (int x = 0; x < 3; x++) {
      for (int bounces = 0; bounces < 40; bounces++) {
        for (int image = 0; image < (bounces == 0 ? 2 : 4); image++) {
          int source = image % 2 * 2 - 1;
          int receiver = image / 2 * 2 - 1;
          double distance =
              Math.hypot(SURVEY.offsets()[x], 2 * bounces * seabed + 6 * source + 9 * receiver);
          for (int i = 0; i < TIME.count(); i++) {
            double square = Math.pow(Math.PI * 15 * (TIME.at(i) - 0.12 - distance / 1500), 2);
            images[x][i] +=
                (float)
                    (-source
                        * receiver
                        * Math.pow(-0.5, bounces)
                        * (1 - 2 * square)
                        * Math.exp(-square)
                        / distance);
          }
        }
      }
    }
    float[][] gather =
        new Modeller(model, SURVEY, TIME, Sampling.fine(model, SURVEY, TIME)).gather(model);
    for (int x = 0; x < 3; x++) {
      assertThat(error(new float[][] {gather[x]}, new float[][] {images[x]}))
          .as("offset %d", x)
          .isLessThan(0.01);
    }
  }

  @ParameterizedTest
  @CsvSource({"400, 400", "20, 80"})
  void theChosenSamplingsAreNearAFarFinerOne(double seabed, double softest) {
    Layers model = layers(seabed, softest, 0);
    float[][] reference = scattered(model, new Sampling(1600, 1e5, 70, 20_000, 14));
    assertThat(error(scattered(model, Sampling.fine(model, SURVEY, TIME)), reference))
        .isLessThan(0.003);
    assertThat(error(scattered(model, Sampling.quick(model, SURVEY, TIME, 60)), reference))
        .isLessThan(0.02);
  }

  @Test
  void theVectorKernelGivesTheBitsOfItsScalarTwin() {
    Layers model = layers(100, 200, 20);
    Sampling sampling = Sampling.fine(model, SURVEY, TIME);
    assertThat(Kernels.choose(LayerKernel.class, ScalarLayerKernel::new).getClass().getSimpleName())
        .isEqualTo("VectorLayerKernel");
    assertThat(scattered(model, sampling))
        .isDeepEqualTo(
            new Modeller(model, SURVEY, TIME, sampling, new ScalarLayerKernel()).scattered(model));
  }

  @Test
  void causalQHasTheStatedLossAndIsFasterAtHigherFrequencies() {
    Complex at = layers(100, 200, 20).dispersion(50, new Complex(2 * Math.PI * 20));
    assertThat(at.getImaginary() / at.getReal()).isCloseTo(0.01, within(1e-5));
    assertThat(layers(100, 200, 20).dispersion(50, new Complex(2 * Math.PI * 20 * Math.E)).abs())
        .isCloseTo(1 + 1 / (50 * Math.PI), within(1e-4));
  }

  @Test
  void besselAgreesWithTheLibrary() {
    DoubleStream.iterate(0.1, x -> x < 300, x -> 1.1 * x)
        .forEach(x -> assertThat(Hankel.bessel(x)).isCloseTo(BesselJ.value(0, x), within(1e-7)));
  }

  @Test
  void aButterworthWaveletIsAtHalfPowerOnItsCorners() {
    Sources.Source source = Sources.butterworth(5, 40, 0);
    DoubleUnaryOperator size =
        hertz ->
            SURVEY
                .withWavelet(source.time(), source.samples())
                .spectrum(new Complex(2 * Math.PI * hertz))
                .abs();
    assertThat(
            DoubleStream.of(5, 40)
                .map(f -> size.applyAsDouble(f) / size.applyAsDouble(15))
                .toArray())
        .containsExactly(new double[] {0.707, 0.707}, within(0.005));
  }

  @Test
  void aRayInOneLayerIsAHyperbola() {
    assertThat(layers(400, 400, 0).reflectionTime(1, 600)).isCloseTo(1000.0 / 1500, within(1e-6));
  }

  @Test
  void withoutMultiplesOnlyTheLaterEchoesOfTheSeabedGo() {
    Layers floor = layers(100, 200, 20).first(2);
    Survey absorbing = SURVEY.withSurface(0);
    Sampling sampling = Sampling.fine(floor, SURVEY, TIME);
    float[] with = scattered(floor, sampling)[0];
    float[] without = new Modeller(floor, absorbing, TIME, sampling).scattered(floor)[0];
    int between = (int) TIME.indexOf(3 * floor.top()[1] / 1500 + SURVEY.delay());
    double first = Traces.energy(Arrays.copyOf(with, between));
    assertThat(Traces.energy(Arrays.copyOf(without, between)))
        .isCloseTo(first, within(1e-3 * first));
    assertThat(Traces.energy(without) - first).isLessThan(0.05 * (Traces.energy(with) - first));
  }
}
