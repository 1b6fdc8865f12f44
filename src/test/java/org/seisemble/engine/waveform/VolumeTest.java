package org.seisemble.engine.waveform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.seisemble.core.RandomStream;
import org.seisemble.engine.reflectivity.Derivatives;
import org.seisemble.numeric.Cholesky;
import org.seisemble.numeric.Traces;

class VolumeTest {
  private static final BeddedEarth EARTH = BeddedEarth.of(2, 300, 0.05);
  private static final Recording RECORDING = EARTH.recording(EARTH.trend(), true);
  private static final Unknowns UNKNOWNS = new Unknowns(RECORDING, Cells.fine(RECORDING, 0.08, 1));
  private static final Window WINDOW = new Window(UNKNOWNS, UNKNOWNS.mean(), 1.1);
  private static final Forecast FORECAST = new Forecast(WINDOW, UNKNOWNS.mean());
  private static final double[][] PRIOR = new Prior(UNKNOWNS, FirstGain.NONE).precision;
  private static final Misfit MISFIT = misfit();

  private final RandomStream random = new RandomStream(1, 0, "volume");

  private static Misfit misfit() {
    float[][] weights = new float[FORECAST.gather.length][WINDOW.time.count()];
    for (int x = 0; x < weights.length; x++) {
      for (int i = 0; i < weights[x].length; i++) {
        weights[x][i] = WINDOW.holds(x, i) ? 3e5f : 0;
      }
    }
    return new Misfit(FORECAST.gather, weights, Misfit.EVEN);
  }

  /** Returns the posterior of the rocks, with the wavelet and the gain fixed. */
  private static Cholesky rocks(Forecast forecast) {
    Misfit own = new Misfit(forecast.gather, MISFIT.weights(), MISFIT.channels());
    return new Evidence(Evidence.of(forecast, own).information(), new double[UNKNOWNS.firstTap])
        .with(PRIOR, 1);
  }

  private double[] draw(Cholesky rocks) {
    return Arrays.copyOf(rocks.draw(random.gaussians(UNKNOWNS.firstTap)), UNKNOWNS.count);
  }

  @Test
  void itsEnergyIsTheInformationOnTheDraw() {
    double[] drawn = draw(rocks(FORECAST));
    double[][] information = Evidence.of(FORECAST, MISFIT).information();

    Volume volume = Volume.of(new Sensitivity(FORECAST), MISFIT, drawn);

    double energy =
        IntStream.range(0, drawn.length)
            .mapToDouble(k -> drawn[k] * Traces.dot(information[k], drawn))
            .sum();
    assertThat(energy).isGreaterThan(10);
    assertThat(Arrays.stream(volume.energies(FORECAST)).sum())
        .isCloseTo(energy, withinPercentage(5));
  }

  @Test
  void itsMeanPullIsHalfTheSlopeOfTheLogDeterminant() {
    Cholesky rocks = rocks(FORECAST);
    Sensitivity here = new Sensitivity(FORECAST);
    Volume mean = Volume.none(UNKNOWNS);
    for (int n = 1; n <= 60; n++) {
      mean = mean.mixed(Volume.of(here, MISFIT, draw(rocks)), 1.0 / n);
    }

    double[] pull = mean.pull(FORECAST.values);

    for (int k :
        new int[] {Derivatives.SOURCE_DEPTH, Derivatives.LOSS, UNKNOWNS.firstGain + Gain.POWER}) {
      double[] step = new double[pull.length];
      step[k] = 0.05;
      double fall =
          rocks(new Forecast(WINDOW, Traces.minus(FORECAST.values, step))).logDeterminant()
              - rocks(new Forecast(WINDOW, Traces.plus(FORECAST.values, 1, step))).logDeterminant();
      assertThat(pull[k]).as("unknown %d", k).isCloseTo(fall / step[k] / 4, withinPercentage(15));
    }
  }
}
