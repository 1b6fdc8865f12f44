package org.seisemble.engine.waveform;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.seisemble.engine.kalman.VelocityProfile;
import org.seisemble.numeric.Traces;

/** What a finished descent leaves of the data, on the traces that it used and on the others. */
final class Leftover {
  /** Without the direct wave, and 0 where they do not count. */
  final float[][] observed;

  final float[][] modelled;

  /** The energy of the traces that were held back, and of their residual. */
  final double heldBack;

  final double heldBackLeft;

  private final Descent descent;
  private final IntPredicate used;
  private final double energy;
  private final double left;
  private final long count;

  Leftover(Descent descent, IntPredicate used) {
    this.descent = descent;
    this.used = used;
    Forecast forecast = descent.forecast;
    Window window = forecast.window;
    int traces = forecast.gather.length;
    observed = new float[traces][window.time.count()];
    modelled = new float[traces][window.time.count()];
    double[] energies = new double[2];
    double[] lefts = new double[2];
    long samples = 0;
    for (int x = 0; x < traces; x++) {
      float strength = (float) descent.misfit.strength(forecast.gather, x);
      int kind = used.test(x) ? 0 : 1;
      for (int i = 0; i < window.time.count(); i++) {
        if (window.holds(x, i)) {
          observed[x][i] = descent.misfit.data()[x][i] - strength * forecast.direct(x, i);
          modelled[x][i] = strength * (forecast.gather[x][i] - forecast.direct(x, i));
          double residual = observed[x][i] - modelled[x][i];
          energies[kind] += (double) observed[x][i] * observed[x][i];
          lefts[kind] += residual * residual;
          samples += 1 - kind;
        }
      }
    }
    energy = energies[0];
    left = lefts[0];
    heldBack = energies[1];
    heldBackLeft = lefts[1];
    count = samples;
  }

  double explained() {
    return 1 - left / energy;
  }

  /**
   * Returns the mean logarithm of the errors' deviation, on all traces. Those held back get their
   * channels' strengths, or ensembles would be ranked by which channels they did not see.
   */
  double level() {
    Forecast forecast = descent.forecast;
    Misfit all = descent.misfit.weighted(descent.weights(x -> true, true));
    return Arrays.stream(
            ErrorModel.weights(forecast, all.residual(forecast.gather), x -> true, true))
        .flatMapToDouble(trace -> Arrays.stream(Traces.widen(trace)))
        .filter(weight -> weight > 0)
        .map(weight -> -StrictMath.log(weight))
        .average()
        .orElse(0);
  }

  /** Unless the noise was stated, it is the part of the residual that does not stack. */
  VelocityProfile.Quality quality() {
    Recording recording = descent.unknowns.recording;
    double deviation = Math.sqrt(left / count) / recording.band().noiseKept();
    double noise =
        recording.noise() > 0
            ? recording.noise()
            : deviation
                / ErrorModel.coherence(
                    descent.forecast, descent.misfit.residual(descent.forecast.gather), used);
    return new VelocityProfile.Quality(
        deviation / noise, explained(), noise / recording.band().noiseFactor());
  }
}
