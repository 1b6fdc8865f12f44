package org.seisemble.method.reflectivity;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.reflectivity.Layers;
import org.seisemble.engine.reflectivity.Sampling;
import org.seisemble.engine.reflectivity.Sources;
import org.seisemble.engine.reflectivity.Survey;
import org.seisemble.io.segy.SegyWriter;
import org.seisemble.job.Job;
import org.seisemble.survey.Notes;
import org.seisemble.survey.marine.MarineInput;

/**
 * The checked inputs of a modelled gather.
 *
 * @param offsets with their signs, where the survey has distances
 */
public record ReflectivityInputs(Layers layers, Survey survey, double[] offsets, Axis time) {
  public ReflectivityInputs {
    if (offsets.length != survey.offsets().length || time.first() != 0) {
      throw new IllegalArgumentException("give the survey's offsets, and a record from time zero");
    }
  }

  public static ReflectivityInputs read(Job job, Notes notes) {
    Layers layers = MarineInput.layers(job, job.get(MarineInput.MODEL), notes);
    int count = job.get(ReflectivityKeys.COUNT);
    double first = job.get(ReflectivityKeys.FIRST);
    double step = count > 1 ? job.get(ReflectivityKeys.STEP) : 0;
    double[] offsets = IntStream.range(0, count).mapToDouble(x -> first + x * step).toArray();
    double interval = job.get(ReflectivityKeys.INTERVAL);
    double samples = job.get(ReflectivityKeys.LENGTH) / interval + 1 + 1e-6;
    Axis time = new Axis(0, interval, (int) Math.min(1e6, samples));
    SegyWriter.requireWritable(time);
    String cure = "Set wavelet.peak, wavelet { low, high } or input.wavelet";
    Sources.Source source =
        MarineInput.wavelet(job)
            .orElseThrow(() -> job.fault(MarineInput.MODEL, "modelling needs a wavelet", cure));
    MarineInput.requireInWater(job, layers);
    Survey survey =
        MarineInput.survey(job, Arrays.stream(offsets).map(Math::abs).toArray(), source)
            .scaled(job.find(MarineInput.SCALE).orElse(1.0));
    if (survey.highest(0.05) > 0.5 / interval) {
      String highest = Wording.digits(survey.highest(0.05), 3);
      throw job.fault(
          ReflectivityKeys.INTERVAL,
          "the wavelet reaches " + highest + " Hz, which samples this far apart cannot hold",
          "Give a shorter interval");
    }
    ReflectivityInputs inputs = new ReflectivityInputs(layers, survey, offsets, time);
    MarineInput.requireFeasible(job, inputs.sampling().points(layers, survey, time));
    return inputs;
  }

  Sampling sampling() {
    return Sampling.fine(layers, survey, time);
  }
}
