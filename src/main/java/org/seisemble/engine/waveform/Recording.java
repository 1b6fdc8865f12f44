package org.seisemble.engine.waveform;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.engine.kalman.LowPass;
import org.seisemble.engine.reflectivity.Layers;
import org.seisemble.engine.reflectivity.Survey;

/**
 * One gather, and what the job says of it.
 *
 * @param report the job's layers, in which results are given
 * @param model the prior's mean: those layers, hung from this gather's seabed
 * @param deviations the prior's deviation of ln vp in each of them under the water
 * @param survey with a low-passed wavelet; where none is known, a low-passed spike at its delay
 * @param seabedSeen whether the seabed's reflection is recorded
 * @param data low-passed, with any direct wave, as [offset][sample]; NaN where muted
 * @param noise the least deviation of white noise on that axis; 0 where nothing is known of it
 */
public record Recording(
    Layers report,
    Layers model,
    double[] deviations,
    Survey survey,
    boolean waveletKnown,
    boolean seabedSeen,
    LowPass band,
    Axis time,
    float[][] data,
    double noise) {
  double[] offsets() {
    return survey.offsets();
  }

  /** Tells whether the seabed's reflection and its multiples measure any gain. */
  boolean gainMeasured() {
    return seabedSeen && survey.surface() > 0;
  }

  /** Tells whether nothing shows the wavelet's phase and polarity. */
  boolean blind() {
    return !waveletKnown && !seabedSeen;
  }

  /** Returns the vertical two-way time through the water. */
  double seabedTime() {
    return 2 * model.top()[1] / model.vp()[0];
  }

  /** Returns when the first reflections are recorded: the seabed's, or later under a mute. */
  double firstArrival() {
    int live = Arrays.stream(data).mapToInt(Recording::firstLive).min().orElseThrow();
    return Math.max(time.at(live), model.reflectionTime(1, offsets()[0]) + survey.delay());
  }

  /** Returns a trace's first sample that is not muted, or its length. */
  static int firstLive(float[] trace) {
    return IntStream.range(0, trace.length)
        .filter(i -> !Float.isNaN(trace[i]))
        .findFirst()
        .orElse(trace.length);
  }
}
