package org.seisemble.engine.waveform;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.seisemble.core.Axis;
import org.seisemble.engine.reflectivity.Layers;
import org.seisemble.numeric.Sinc;
import org.seisemble.numeric.Smoother;
import org.seisemble.stats.Moments;

/**
 * The error of each sample, noise and the modelling's own together, as the residual near it shows.
 *
 * <p>What the model lacks is coherent, and a coherent error pulls on the layers as one, however
 * many traces it spans. So a sample's variance is the power of the residual's local stack along the
 * moveout of primaries, where that is more than the residual's own.
 */
final class ErrorModel {
  /** The stack spans this many metres to each side. */
  private static final double REACH = 250;

  /** Powers are averaged over bells of these deviations, in periods and metres. */
  private static final double PERIODS = 1.5;

  private static final double METRES = 200;

  private ErrorModel() {}

  /** The local variances of the samples that count: their own, and that of their stack. */
  private record Powers(float[][] live, float[][] own, float[][] stacked) {}

  /**
   * Returns the weights of a window's samples; those of the traces that are left out are 0.
   *
   * @param tried whether the cells have had their chance at the residual; else what stacks is
   *     signal
   */
  static float[][] weights(
      Forecast forecast, float[][] residual, IntPredicate used, boolean tried) {
    Window window = forecast.window;
    Recording recording = window.unknowns.recording;
    Powers powers = powers(forecast, residual, used);
    double kept = recording.band().noiseKept();
    float[][] weights = new float[residual.length][window.time.count()];
    for (int x = 0; x < weights.length; x++) {
      for (int i = 0; i < weights[x].length; i++) {
        double deviation =
            Math.sqrt(Math.max(powers.own[x][i], tried ? powers.stacked[x][i] : 0)) / kept;
        weights[x][i] =
            powers.live[x][i] > 0 && deviation > 0
                ? (float) (1 / Math.max(deviation, recording.noise()))
                : 0;
      }
    }
    return weights;
  }

  /**
   * Returns the usual ratio of the errors' deviation to the residual's, which for noise is near 1.
   */
  static double coherence(Forecast forecast, float[][] residual, IntPredicate used) {
    Window window = forecast.window;
    Powers powers = powers(forecast, residual, used);
    Moments ratios = new Moments();
    for (int x = 0; x < residual.length; x++) {
      for (int i = 0; i < window.time.count(); i++) {
        if (powers.live[x][i] > 0 && powers.own[x][i] > 0) {
          ratios.add(powers.stacked[x][i] / powers.own[x][i]);
        }
      }
    }
    return ratios.mean() > 1 ? Math.sqrt(ratios.mean()) : 1;
  }

  private static Powers powers(Forecast forecast, float[][] residual, IntPredicate used) {
    Window window = forecast.window;
    Recording recording = window.unknowns.recording;
    double[] offsets = recording.offsets();
    int samples = window.time.count();
    float[][] live = new float[offsets.length][samples];
    float[][] known = new float[offsets.length][samples];
    float[][] power = new float[offsets.length][samples];
    for (int x = 0; x < offsets.length; x++) {
      for (int i = 0; i < samples && used.test(x); i++) {
        live[x][i] = window.holds(x, i) ? 1 : 0;
        known[x][i] = window.holds(x, i) ? residual[x][i] : 0;
        power[x][i] = known[x][i] * known[x][i];
      }
    }
    double spacing = Math.max(1, (offsets[offsets.length - 1] - offsets[0]) / offsets.length);
    Smoother along = new Smoother(PERIODS * recording.band().period() / window.time.step());
    Smoother across = new Smoother(METRES / spacing);
    UnaryOperator<float[][]> summed =
        values -> across.sumAcross(Arrays.stream(values).map(along::sum).toArray(float[][]::new));
    float[][] counts = summed.apply(live);
    float[][] own = summed.apply(power);
    float[][] stacked =
        summed.apply(stackPower(window, forecast.earth, recording.survey().delay(), known, live));
    for (int x = 0; x < offsets.length; x++) {
      for (int i = 0; i < samples; i++) {
        own[x][i] /= counts[x][i];
        stacked[x][i] /= counts[x][i];
      }
    }
    return new Powers(live, own, stacked);
  }

  /** Returns each local stack squared, over its fold: for white noise, that is the variance. */
  private static float[][] stackPower(
      Window window, Layers earth, double delay, float[][] residual, float[][] live) {
    double[] offsets = window.unknowns.recording.offsets();
    Axis time = window.time;
    double[] rms = earth.rms(time);
    float[][] power = new float[offsets.length][time.count()];
    for (int x = 0; x < offsets.length; x++) {
      for (int i = 0, vertical = 0; i < time.count(); i++) {
        double travel = Math.max(time.step(), time.at(i) - delay);
        while (vertical + 1 < rms.length
            && StrictMath.hypot(time.at(vertical + 1), offsets[x] / rms[vertical + 1]) < travel) {
          vertical++;
        }
        double sum = 0;
        int fold = 0;
        for (int other = 0; other < offsets.length && live[x][i] > 0; other++) {
          if (Math.abs(offsets[other] - offsets[x]) <= REACH) {
            double change =
                (offsets[other] * offsets[other] - offsets[x] * offsets[x])
                    / (rms[vertical] * rms[vertical]);
            double at =
                i + (Math.sqrt(Math.max(0, travel * travel + change)) - travel) / time.step();
            int nearest = (int) Math.round(at);
            if (nearest >= 0 && nearest < time.count() && live[other][nearest] > 0) {
              sum += Sinc.quick(residual[other], at);
              fold++;
            }
          }
        }
        power[x][i] = fold == 0 ? 0 : (float) (sum * sum / fold);
      }
    }
    return power;
  }
}
