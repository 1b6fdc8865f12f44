package org.seisemble.report;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.numeric.Traces;

/** Figures of marine gathers and layers. */
public final class GatherFigures {
  private GatherFigures() {}

  /** Returns a gather, gained in proportion to time, on the colour scale of a reference gather. */
  public static Image gather(
      String title, float[][] traces, float[][] reference, double[] offsets, Axis time) {
    double[] sizes =
        Arrays.stream(gained(reference, time))
            .flatMapToDouble(trace -> Arrays.stream(Traces.widen(trace)))
            .map(Math::abs)
            .filter(v -> v > 0)
            .sorted()
            .toArray();
    double clip = sizes.length == 0 ? 1 : sizes[(int) (0.985 * sizes.length)];
    return Image.of(
            title,
            new Scale("Offset (m)", new Axis(0, 1, offsets.length)),
            new Scale("Time (ms)", new Axis(1000 * time.first(), 1000 * time.step(), time.count())),
            gained(traces, time),
            "Pressure times time",
            Palette.AMPLITUDE)
        .xLabels(offsets)
        .range(-clip, clip);
  }

  private static float[][] gained(float[][] traces, Axis time) {
    float[][] gained = new float[traces.length][time.count()];
    for (int x = 0; x < traces.length; x++) {
      for (int i = 0; i < time.count(); i++) {
        gained[x][i] = (float) (traces[x][i] * time.at(i));
      }
    }
    return gained;
  }

  /**
   * Returns the depths of a stepped curve through layers. The half-space is drawn as thick as the
   * layer above.
   */
  public static double[] depths(double[] top) {
    int last = top.length - 1;
    return IntStream.range(2, 2 * top.length)
        .mapToDouble(n -> (n + 1) / 2 <= last ? top[(n + 1) / 2] : 2 * top[last] - top[last - 1])
        .toArray();
  }

  /** Returns the values of such a curve, given where those of the layers under the water start. */
  public static double[] steps(double[] values, int first) {
    return Arrays.stream(values).skip(first).flatMap(v -> DoubleStream.of(v, v)).toArray();
  }
}
