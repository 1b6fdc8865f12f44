package org.seisemble.engine.waveform;

import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.engine.reflectivity.Layers;
import org.seisemble.engine.reflectivity.Modeller;
import org.seisemble.engine.reflectivity.Sampling;
import org.seisemble.engine.reflectivity.Survey;

/**
 * The first part of the record, and the cells that it can see. Its forecasts share one sampling.
 */
final class Window {
  final Unknowns unknowns;
  final Axis time;
  final int layers;

  /** The first sample of each trace that can hold the seabed's reflection, or what outruns it. */
  final int[] starts;

  private final Sampling sampling;

  /** Prepares for earths near one. */
  Window(Unknowns unknowns, double[] values, double end) {
    this.unknowns = unknowns;
    Recording recording = unknowns.recording;
    Axis whole = recording.time();
    time = whole.slice(0, (int) Math.max(2, Math.min(whole.count(), end / whole.step() + 1)));
    Layers earth = unknowns.cells.layers(values);
    Survey survey = unknowns.survey(values);
    double early = recording.survey().delay() - 2 * recording.band().period();
    layers = earth.within(time.last() - early);
    Layers seen = earth.first(layers);
    sampling = Sampling.close(seen, survey, time, recording.band().top());
    starts = new int[recording.offsets().length];
    for (int x = 0; x < starts.length; x++) {
      double offset = recording.offsets()[x];
      double first =
          IntStream.range(1, layers)
              .filter(j -> j % 4 == 1)
              .mapToDouble(j -> seen.reflectionTime(j, offset))
              .min()
              .orElseThrow();
      starts[x] = (int) Math.max(0, Math.min(time.count(), time.indexOf(first + early)));
    }
  }

  Layers earth(double[] values) {
    return unknowns.cells.layers(values).first(layers);
  }

  Modeller modeller(Layers earth, Survey survey) {
    return new Modeller(earth, survey, time, sampling);
  }

  /** Returns a gather before its gain, with a share of the direct wave. */
  float[][] ungained(Modeller modeller, Layers earth, double direct) {
    float[][] gather = modeller.scattered(earth);
    float[][] first = modeller.direct();
    for (int x = 0; x < gather.length; x++) {
      for (int i = 0; i < time.count(); i++) {
        gather[x][i] += (float) direct * first[x][i];
      }
    }
    return gather;
  }

  float[] gain(int trace, double[] values) {
    return unknowns.gain.along(trace, time.count(), values, unknowns.firstGain);
  }

  /** Returns the gather for some unknowns, with every channel at its usual strength. */
  float[][] forecast(double[] values) {
    Layers earth = earth(values);
    float[][] gather =
        ungained(modeller(earth, unknowns.survey(values)), earth, values[unknowns.direct]);
    return gained(gather, values, 1);
  }

  /** Returns the direct wave's part of that. */
  float[][] direct(double[] values) {
    float[][] gather = Modeller.direct(earth(values).vp()[0], unknowns.survey(values), time);
    return gained(gather, values, (float) values[unknowns.direct]);
  }

  /** Multiplies a gather, in place, by the gain and a factor. */
  private float[][] gained(float[][] gather, double[] values, float factor) {
    for (int x = 0; x < gather.length; x++) {
      float[] gain = gain(x, values);
      for (int i = 0; i < gain.length; i++) {
        gather[x][i] *= gain[i] * factor;
      }
    }
    return gather;
  }

  /** Tells whether a sample counts. */
  boolean holds(int trace, int sample) {
    return sample >= starts[trace] && !Float.isNaN(unknowns.recording.data()[trace][sample]);
  }
}
