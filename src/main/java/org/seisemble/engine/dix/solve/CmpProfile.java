package org.seisemble.engine.dix.solve;

import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.seisemble.core.Axis;
import org.seisemble.numeric.Exponential;
import org.seisemble.numeric.Scatter;
import org.seisemble.numeric.Traces;

/**
 * The posterior at one CMP, as the mixture of those around it: where they disagree, the variance
 * between them adds to their own. Depths are those of each sample's top.
 */
public final class CmpProfile {
  /** A CMP is stored as the centre of ln v, its variance, and the variance of the depth. */
  public static final int ROWS = 3;

  /** The Gaussian P90, in deviations. */
  public static final double P90 = 1.2815515655446004;

  static final int MODEL = 0;
  static final int VARIANCE = 1;
  static final int DEPTH_VARIANCE = 2;

  /** The samples, the bounds, and a relative error that all the picks share. */
  public record Settings(Axis axis, Bounds bounds, double sharedError) {}

  private final Scatter.Weights weights;
  private final IntFunction<float[][]> rows;
  private final Settings settings;
  private final float[] model;

  /** Takes the weights of some CMPs, and what gives the rows of each. */
  public CmpProfile(Scatter.Weights weights, IntFunction<float[][]> rows, Settings settings) {
    this.weights = weights;
    this.rows = rows;
    this.settings = settings;
    model = weights.mix(node -> rows.apply(node)[MODEL]);
  }

  /** Returns the velocity some deviations above the centre. */
  public float[] velocity(double deviations) {
    float[] trace = deviations == 0 ? new float[model.length] : deviation(VARIANCE, logs -> logs);
    for (int i = 0; i < trace.length; i++) {
      trace[i] = (float) settings.bounds.clamp(Exponential.of(model[i] + deviations * trace[i]));
    }
    return trace;
  }

  public float[] deviation() {
    float[] deviation = deviation(VARIANCE, logs -> logs);
    float[] velocity = velocity(0);
    for (int i = 0; i < deviation.length; i++) {
      deviation[i] *= velocity[i];
    }
    return deviation;
  }

  /** Returns the rms velocity down to each sample's time. */
  public float[] rms() {
    float[] rms = velocity(0);
    double sum = 0;
    for (int i = 0; i < rms.length; i++) {
      double square = (double) rms[i] * rms[i];
      rms[i] = (float) Math.sqrt(i == 0 ? square : sum / i);
      sum += square;
    }
    return rms;
  }

  public float[] depth() {
    return depths(model);
  }

  public float[] depthDeviation() {
    return deviation(DEPTH_VARIANCE, this::depths);
  }

  /** Returns the velocity at depths in km. The last velocity holds below the last time. */
  public float[] inDepth(Axis kilometres) {
    float[] velocity = velocity(0);
    float[] tops = depth();
    float[] trace = new float[kilometres.count()];
    for (int k = 0, i = 0; k < trace.length; k++) {
      while (i + 1 < tops.length && tops[i + 1] <= 1000 * kilometres.at(k)) {
        i++;
      }
      trace[k] = velocity[i];
    }
    return trace;
  }

  private float[] depths(float[] logs) {
    return Traces.narrow(Posterior.depths(Traces.widen(logs), settings.axis.step()));
  }

  private float[] deviation(int row, UnaryOperator<float[]> value) {
    float[] centre = value.apply(model);
    float[] deviation =
        weights.mix(
            node -> {
              float[] variance = rows.apply(node)[row].clone();
              float[] own =
                  weights.places().length == 1 ? centre : value.apply(rows.apply(node)[MODEL]);
              for (int i = 0; i < variance.length; i++) {
                variance[i] = Math.abs(variance[i]) + (own[i] - centre[i]) * (own[i] - centre[i]);
              }
              return variance;
            });
    for (int i = 0; i < deviation.length; i++) {
      float common = (float) settings.sharedError * (row == VARIANCE ? 1 : centre[i]);
      deviation[i] = (float) Math.sqrt(deviation[i] + common * common);
    }
    return deviation;
  }
}
