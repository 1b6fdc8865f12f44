package org.seisemble.method.enkf;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.engine.kalman.Band;
import org.seisemble.engine.kalman.BlockScheme;
import org.seisemble.engine.kalman.LayerScheme;
import org.seisemble.engine.kalman.Problem;
import org.seisemble.engine.kalman.Scheme;
import org.seisemble.engine.reflectivity.Layers;
import org.seisemble.engine.reflectivity.Survey;
import org.seisemble.io.segy.TraceReader;
import org.seisemble.numeric.Traces;
import org.seisemble.survey.gather.Gathers;

/**
 * What the tasks share: all that makes a CMP's problem but its traces.
 *
 * @param survey with the wavelet low-passed and scaled
 * @param noise the deviation of the noise on the band's axis, as {@link Problem} has it
 * @param mute samples before the offset over this velocity are left out; 0 for none
 */
record Setup(
    Gathers gathers,
    Layers model,
    double[] deviations,
    boolean tied,
    Survey survey,
    Band band,
    double noise,
    boolean noiseKnown,
    double mute,
    Blocks blocks,
    int members,
    long seed) {
  /** The published scheme's settings; no groups for the default scheme. */
  record Blocks(double duration, int groups, double localisation) {}

  static double[] offsets(Gathers gathers, int cmp) {
    return Traces.widen(
        Arrays.copyOfRange(gathers.offsets(), gathers.starts()[cmp], gathers.starts()[cmp + 1]));
  }

  static float[][] raw(Gathers gathers, int cmp) {
    try (TraceReader reader = gathers.source().file().reader()) {
      return gathers.read(reader, cmp);
    }
  }

  /**
   * Returns a CMP's low-passed traces, with NaN outside the window, in a mute and where they are
   * dead.
   */
  static float[][] filtered(Gathers gathers, int cmp, Band band, double mute) {
    float[][] raw = raw(gathers, cmp);
    Axis recorded = gathers.source().time();
    Axis time = band.time();
    double[] offsets = offsets(gathers, cmp);
    float[][] data = band.filter(raw, recorded, time);
    for (int x = 0; x < data.length; x++) {
      float[] trace = raw[x];
      var live = IntStream.range(0, trace.length).filter(i -> trace[i] != 0).summaryStatistics();
      double start =
          Math.max(
              Math.max(gathers.window().first(), recorded.at(live.getMin())),
              mute > 0 ? offsets[x] / mute : 0);
      double end = Math.min(gathers.window().last(), recorded.at(live.getMax()));
      for (int i = 0; i < time.count(); i++) {
        data[x][i] = time.at(i) < start || time.at(i) > end ? Float.NaN : data[x][i];
      }
    }
    return data;
  }

  Problem problem(int cmp) {
    Survey own = survey.withOffsets(offsets(gathers, cmp));
    Axis time = band.timeUntil(gathers.window().last());
    float[][] data = Problem.scattered(filtered(gathers, cmp, band, mute), model, own, time);
    return new Problem(
        model, deviations, tied, own, time, band.top(), band.period(), data, noise, noiseKnown);
  }

  Scheme scheme(Problem problem) {
    return blocks.groups == 0
        ? new LayerScheme(problem, members, seed)
        : new BlockScheme(
            problem, members, seed, blocks.duration, blocks.groups, blocks.localisation);
  }
}
