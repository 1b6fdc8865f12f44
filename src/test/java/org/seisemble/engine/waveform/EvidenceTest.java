package org.seisemble.engine.waveform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.seisemble.engine.reflectivity.Derivatives;
import org.seisemble.numeric.Traces;

class EvidenceTest {
  @Test
  void thePullIsHalfTheMisfitsSlopeAlongEveryKindOfUnknown() {
    BeddedEarth earth = BeddedEarth.of(2, 300, 0.05);
    Recording recording = earth.recording(earth.trend(), true);
    Unknowns unknowns = new Unknowns(recording, Cells.fine(recording, 0.05, 1));
    double[] values = unknowns.mean();
    values[Derivatives.column(3)] = 0.2;
    values[Derivatives.column(3) + 1] = 0.4;
    values[Derivatives.column(2) + 1] = -0.55;
    Window window = new Window(unknowns, values, 1.1);
    Forecast forecast = new Forecast(window, values);
    Misfit plain =
        new Misfit(recording.data(), new float[forecast.gather.length][window.time.count()], 0.1);
    Misfit misfit =
        plain.weighted(
            ErrorModel.weights(forecast, plain.residual(forecast.gather), x -> x != 3, true));
    Evidence evidence = Evidence.of(forecast, misfit);
    int cell = Derivatives.column(3);
    for (int k :
        new int[] {
          Derivatives.WATER_DEPTH,
          Derivatives.LOSS,
          Derivatives.SHEAR_LOSS,
          cell,
          cell + 1,
          cell - 2,
          cell + 2,
          unknowns.firstTap + 2,
          unknowns.firstGain + Gain.POWER,
          unknowns.firstGain + Gain.FIRST_BELL + 1,
          unknowns.direct
        }) {
      double size = Math.sqrt(evidence.information()[k][k]);
      double[] step = new double[values.length];
      step[k] = Math.min(0.02, 0.05 / size);
      double fall =
          misfit.of(new Forecast(window, Traces.plus(values, -1, step)).gather)
              - misfit.of(new Forecast(window, Traces.plus(values, 1, step)).gather);
      assertThat(evidence.pull()[k])
          .as("unknown %d", k)
          .isCloseTo(fall / step[k] / 4, within(0.1 * size));
    }
  }
}
