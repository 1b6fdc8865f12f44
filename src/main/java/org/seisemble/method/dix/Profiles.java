package org.seisemble.method.dix;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.seisemble.core.Axis;
import org.seisemble.engine.dix.solve.Bounds;
import org.seisemble.engine.dix.solve.Estimate;
import org.seisemble.numeric.Exponential;
import org.seisemble.numeric.Scatter;
import org.seisemble.numeric.Traces;
import org.seisemble.spark.FieldStages;
import org.seisemble.spark.PieceId;
import org.seisemble.spark.Store;

/**
 * The posterior at any CMP, read from the stored ones around it. It is their mixture: where they
 * disagree, the variance between them adds to their own. It is not safe to share between threads.
 */
final class Profiles {
  private static final int BLOCK = 32;
  private static final int MOST_VALUES = 1 << 23;

  /** What is needed to read them. */
  record Stored(
      Nodes nodes, Store store, Axis axis, Bounds bounds, double smoothing, double shared) {}

  private final Stored stored;
  private final Scatter scatter;
  private final int member;
  private final Map<Long, float[][]> blocks = new LinkedHashMap<>(16, 0.75f, true);

  /** Reads the posterior, or where a member is not -1, that realization's velocities alone. */
  Profiles(Stored stored, int member) {
    this.stored = stored;
    this.member = member;
    scatter = stored.nodes.sites().scatter();
  }

  Profile at(int inline, int cdp) {
    return new Profile(scatter.smoothed(inline, cdp, stored.smoothing));
  }

  private float[] row(int node, int which) {
    Nodes nodes = stored.nodes;
    int rows = member < 0 ? Nodes.ROWS : 1;
    int piece = nodes.pieces()[node];
    int first = nodes.places()[node] / BLOCK * BLOCK;
    if (blocks.size() > 4 + MOST_VALUES / (BLOCK * rows * stored.axis.count())) {
      blocks.remove(blocks.keySet().iterator().next());
    }
    PieceId id =
        member < 0 ? nodes.ids().get(piece) : new PieceId(FieldStages.MEMBER, member, piece);
    return blocks
        .computeIfAbsent(
            ((long) piece << 32) + first,
            unused ->
                stored
                    .store
                    .file(id)
                    .rows(first * rows, Math.min(nodes.counts()[piece], first + BLOCK) * rows))[
        (nodes.places()[node] - first) * rows + which];
  }

  /** One CMP's posterior. Depths are those of each sample's top. */
  final class Profile {
    private final Scatter.Weights weights;
    private final float[] model;

    private Profile(Scatter.Weights weights) {
      this.weights = weights;
      model = weights.mix(node -> row(node, 0));
    }

    /** Returns the velocity some deviations above the centre. */
    float[] velocity(double deviations) {
      float[] velocity = deviations == 0 ? new float[model.length] : deviation(1, logs -> logs);
      for (int i = 0; i < velocity.length; i++) {
        velocity[i] =
            (float) stored.bounds.clamp(Exponential.of(model[i] + deviations * velocity[i]));
      }
      return velocity;
    }

    float[] deviation() {
      float[] deviation = deviation(1, logs -> logs);
      float[] velocity = velocity(0);
      for (int i = 0; i < deviation.length; i++) {
        deviation[i] *= velocity[i];
      }
      return deviation;
    }

    /** Returns the rms velocity down to each sample's time. */
    float[] rms() {
      float[] rms = velocity(0);
      double sum = 0;
      for (int i = 0; i < rms.length; i++) {
        double square = (double) rms[i] * rms[i];
        rms[i] = (float) Math.sqrt(i == 0 ? square : sum / i);
        sum += square;
      }
      return rms;
    }

    float[] depth() {
      return depths(model);
    }

    float[] depthDeviation() {
      return deviation(2, this::depths);
    }

    private float[] depths(float[] logs) {
      return Traces.narrow(Estimate.depths(Traces.widen(logs), stored.axis.step()));
    }

    private float[] deviation(int which, UnaryOperator<float[]> value) {
      float[] centre = value.apply(model);
      float[] deviation =
          weights.mix(
              node -> {
                float[] variance = row(node, which).clone();
                float[] own = weights.places().length == 1 ? centre : value.apply(row(node, 0));
                for (int i = 0; i < variance.length; i++) {
                  variance[i] = Math.abs(variance[i]) + (own[i] - centre[i]) * (own[i] - centre[i]);
                }
                return variance;
              });
      for (int i = 0; i < deviation.length; i++) {
        float common = (float) stored.shared * (which == 1 ? 1 : centre[i]);
        deviation[i] = (float) Math.sqrt(deviation[i] + common * common);
      }
      return deviation;
    }
  }
}
