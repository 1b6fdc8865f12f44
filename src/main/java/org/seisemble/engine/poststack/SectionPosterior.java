package org.seisemble.engine.poststack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.seisemble.engine.statics.solve.Correction;
import org.seisemble.numeric.Exponential;
import org.seisemble.numeric.Spectrum;
import org.seisemble.numeric.Traces;

/** A {@link SmoothModel} with its wells in place, from which members are drawn. */
public final class SectionPosterior {
  final SmoothModel model;
  final List<Hole> holes;
  final WellKriging kriging;

  /** The mean square of the given trend's deviation at the wells, which their logs already show. */
  final double knownDoubt;

  /** Takes a hole for each of the model's wells. */
  public SectionPosterior(SmoothModel model, List<Hole> holes) {
    this(model, holes, model.unknown());
  }

  private SectionPosterior(SmoothModel model, List<Hole> holes, List<Spectrum> covariance) {
    this.model = model;
    this.holes = holes;
    kriging =
        new WellKriging(
            IntStream.range(0, holes.size())
                .mapToObj(w -> holes.get(w).path(model.axis(), model.tie().wells().get(w).log()))
                .toList(),
            covariance,
            model.tiedLogNoise());
    knownDoubt =
        holes.stream()
            .map(hole -> hole.along(EstimatedTrace::doubt))
            .mapToDouble(doubt -> Traces.energy(doubt) / doubt.length)
            .average()
            .orElse(0);
  }

  /** Returns the kriging weights that bring a field to some logs. Both are logarithms. */
  SmoothMember.Weights weights(Function<EstimatedTrace, float[]> field, IntFunction<float[]> logs) {
    List<float[]> residuals = new ArrayList<>();
    for (Hole hole : holes) {
      double[] residual =
          Traces.minus(Traces.widen(logs.apply(residuals.size())), Traces.widen(hole.along(field)));
      residuals.add(model.axis().flatten(Traces.narrow(residual), hole.ages()));
    }
    return kriging.solve(residuals);
  }

  /** Returns the logarithm's mean along a hole. */
  float[] mean(Hole hole) {
    return kriged(
        hole,
        trace ->
            Traces.narrow(Traces.plus(Traces.widen(trace.trend()), 1, Traces.widen(trace.seen()))));
  }

  /** Returns the same from the wells alone, kriged in the frame with no seismic data. */
  float[] wellsAlone(Hole hole) {
    return new SectionPosterior(model, holes, model.resolution().prior())
        .kriged(hole, EstimatedTrace::trend);
  }

  private float[] kriged(Hole hole, Function<EstimatedTrace, float[]> field) {
    WellKriging.Correction correction =
        kriging
        .new Correction(weights(field, w -> logarithm(model.tie().wells().get(w).log())).wells());
    return hole.along(
        trace -> {
          float[] flat = new float[model.axis().count()];
          correction.addTo(flat, trace.x(), trace.y());
          float[] values = field.apply(trace).clone();
          model.axis().addAtAges(flat, trace.ages(), values);
          return values;
        });
  }

  static float[] logarithm(float[] values) {
    return Traces.narrow(Arrays.stream(Traces.widen(values)).map(StrictMath::log).toArray());
  }

  static float[] exponential(float[] logarithms) {
    float[] values = new float[logarithms.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) Exponential.of(logarithms[i]);
    }
    return values;
  }
}
