package org.seisemble.engine.waveform;

import java.util.Arrays;
import org.seisemble.core.Axis;
import org.seisemble.engine.reflectivity.Layers;
import org.seisemble.engine.reflectivity.Sampling;

/**
 * The first part of the record, and the cells that it can see. Its forecasts share one sampling.
 */
final class Window {
  /** A wavelet starts this many periods before its peak, and its filter rings for some more. */
  private static final double LEAD = 2;

  private static final double RINGING = 3;

  final Unknowns unknowns;
  final Axis time;
  final int layers;
  final Sampling sampling;

  /** The first sample of each trace that can hold the seabed's reflection, or what outruns it. */
  private final int[] starts;

  private final double[][] onsets;

  /** Prepares for earths near one. */
  Window(Unknowns unknowns, double[] values, double end) {
    this.unknowns = unknowns;
    Recording recording = unknowns.recording;
    time =
        recording
            .band()
            .timeUntil(Math.min(end, recording.time().last() + recording.time().step() / 2));
    Layers earth = unknowns.cells.layers(values);
    layers =
        earth.within(time.last() - recording.survey().delay() + LEAD * recording.band().period());
    Layers seen = earth.first(layers);
    sampling = Sampling.close(seen, unknowns.survey(values), time, recording.band().top());
    onsets = Onsets.of(seen, recording.offsets());
    starts = Arrays.stream(onsets).mapToInt(trace -> sample(trace[0], LEAD)).toArray();
  }

  /** Tells whether it reaches the record's end. */
  boolean whole() {
    return time.last() > unknowns.recording.time().last() - time.step() / 2;
  }

  private int sample(double onset, double periods) {
    Recording recording = unknowns.recording;
    double at = onset + recording.survey().delay() - periods * recording.band().period();
    return (int) Math.max(0, Math.min(time.count(), time.indexOf(at)));
  }

  /** Returns the first sample of a trace on which a layer, or a deeper one, has any say. */
  int onset(int trace, int layer) {
    return sample(onsets[trace][layer], LEAD + RINGING);
  }

  /** Tells whether a sample counts. */
  boolean holds(int trace, int sample) {
    return sample >= starts[trace] && !Float.isNaN(unknowns.recording.data()[trace][sample]);
  }
}
