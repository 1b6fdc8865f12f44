package org.seisemble.survey.gather;

import java.util.Arrays;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.prestack.Moveout;
import org.seisemble.engine.velan.scan.Flatness;
import org.seisemble.io.Location;
import org.seisemble.io.segy.TraceReader;
import org.seisemble.numeric.Traces;
import org.seisemble.survey.Notes;
import org.seisemble.survey.picks.Sites;

/** Names gathers that have no moveout to measure: those in angle, and those already flattened. */
public final class MoveoutCheck {
  private static final int SAMPLED_CMPS = 5;
  private static final int MOST_TRACES = 120;
  private static final double LARGEST_ANGLE = 90;

  /**
   * Moveout at the speed of sound in water, at a quarter of the window, is what can be hoped for.
   */
  private static final double SLOW = 1500;

  private MoveoutCheck() {}

  /**
   * Warns where a sample of the gathers is in angle or is flat.
   *
   * @param period the traces' main period, in seconds
   */
  public static void warn(Headers headers, Gathers gathers, double period, Notes notes) {
    Location file = gathers.source().file().location();
    double farthest = gathers.farthest();
    double early = Math.max(period, (3 * gathers.window().first() + gathers.window().last()) / 4);
    if (farthest / headers.metres() <= LARGEST_ANGLE
        && Moveout.recorded(early, farthest / SLOW, 0) - early < period / 8) {
      notes.warn(
          file,
          Wording.format(
              "This looks like an angle gather: the offset header reaches only %.0f, and such offsets give no moveout to measure. The velocities mean nothing. Give offset gathers before NMO, or set segy.offset",
              farthest / headers.metres()));
    } else if (flat(gathers, period)) {
      notes.warn(
          file,
          "The events are flat across the offsets, so their moveout (NMO) seems already removed, and velocities found from them mean nothing. Give the gathers from before NMO or migration, or restore the moveout");
    }
  }

  private static boolean flat(Gathers gathers, double period) {
    int[] cmps = gathers.fullest(SAMPLED_CMPS);
    int flat = 0;
    try (TraceReader reader = gathers.source().file().reader()) {
      for (int cmp : cmps) {
        int[] some = Sites.spread(MOST_TRACES, gathers.fold(cmp));
        int[] indices = gathers.traces(cmp);
        float[] distances = gathers.offsets(cmp);
        float[][] traces =
            gathers.source().read(reader, Arrays.stream(some).map(n -> indices[n]).toArray());
        float[] offsets =
            Traces.narrow(Arrays.stream(some).mapToDouble(n -> distances[n]).toArray());
        flat +=
            Flatness.of(traces, offsets, gathers.source().time(), gathers.window(), period).share()
                    > 0.5
                ? 1
                : 0;
      }
    }
    return 2 * flat > cmps.length;
  }
}
