package org.seisemble.survey.stack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.seisemble.core.Axis;
import org.seisemble.io.Location;
import org.seisemble.io.text.Plausible;
import org.seisemble.job.Job;
import org.seisemble.job.Key;
import org.seisemble.numeric.Traces;
import org.seisemble.survey.Notes;

/**
 * A low-frequency model that stands in for the wells' trend.
 *
 * @param deviation that of its values, in their unit
 * @param converted whether it holds velocities, which Gardner's rule turns into impedances
 */
public record TrendModel(CoarseField model, Optional<CoarseField> deviation, boolean converted) {
  private static final int SAMPLE_TRACES = 50;
  private static final double GARDNER_FACTOR = 310;
  private static final double GARDNER_POWER = 1.25;

  /** The keys that name the model and its deviation. */
  public record Keys(Key<Location> model, Key<Location> deviation) {}

  /** Reads a job's model of a property onto a section's traces and a time axis, if it names one. */
  public static Optional<TrendModel> read(
      Job job, Keys keys, Stack section, Axis time, Property property, Notes notes) {
    if (!job.has(keys.model)) {
      if (job.has(keys.deviation)) {
        throw job.fault(
            keys.deviation,
            "there is no model for this deviation",
            "Set " + keys.model.name() + ", or remove this key");
      }
      return Optional.empty();
    }
    CoarseField model = CoarseField.read(job, keys.model, section, time, true, notes);
    Optional<CoarseField> deviation =
        job.find(keys.deviation)
            .map(file -> CoarseField.read(job, keys.deviation, section, time, false, notes));
    TrendModel plain = new TrendModel(model, deviation, false);
    float[] first = plain.sample().get(0);
    boolean converted =
        property == Property.IMPEDANCE
            && Plausible.VELOCITY.holds(Plausible.typical(Traces.widen(first)));
    if (converted) {
      notes.say("The trend holds velocities, which Gardner's rule turns into impedances.");
    }
    if (plain
        .relativeDeviations(new Panel(0, 0, 1))
        .filter(shares -> Traces.rms(Traces.widen(shares[0])) > 0.5)
        .isPresent()) {
      throw job.fault(
          keys.deviation,
          "its values are over half of the model's",
          "Give the model's standard deviation, such as a dix result's std.sgy");
    }
    return Optional.of(new TrendModel(model, deviation, converted));
  }

  public float[][] values(Panel panel) {
    float[][] values = model.values(panel);
    return converted
        ? map(values, velocity -> GARDNER_FACTOR * StrictMath.pow(velocity, GARDNER_POWER))
        : values;
  }

  public float[][] logarithms(Panel panel) {
    return map(values(panel), StrictMath::log);
  }

  /** Returns the deviation of those logarithms. */
  public Optional<float[][]> relativeDeviations(Panel panel) {
    return deviation.map(
        field -> {
          float[][] shares = field.values(panel);
          float[][] values = model.values(panel);
          for (int j = 0; j < shares.length; j++) {
            for (int i = 0; i < shares[j].length; i++) {
              shares[j][i] *= (float) (converted ? GARDNER_POWER : 1) / values[j][i];
            }
          }
          return shares;
        });
  }

  public float[] at(PlacedWell well) {
    return well.along(crossing -> values(crossing.panel())[0]);
  }

  /** Returns traces from all over the model. */
  public List<float[]> sample() {
    List<Line> lines = model.wanted();
    List<float[]> sample = new ArrayList<>();
    for (int k = 0; k < SAMPLE_TRACES; k++) {
      double place = (k + 0.5) / SAMPLE_TRACES * lines.size();
      int trace = (int) (place % 1 * lines.get((int) place).size());
      sample.add(values(new Panel((int) place, trace, trace + 1))[0]);
    }
    return sample;
  }

  private static float[][] map(float[][] traces, DoubleUnaryOperator function) {
    return Arrays.stream(traces)
        .map(trace -> Traces.narrow(Arrays.stream(Traces.widen(trace)).map(function).toArray()))
        .toArray(float[][]::new);
  }
}
