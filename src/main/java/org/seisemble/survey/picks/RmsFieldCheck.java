package org.seisemble.survey.picks;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.core.InputException;
import org.seisemble.io.segy.SegyFile;
import org.seisemble.io.text.Plausible;
import org.seisemble.survey.Notes;

/**
 * Tells an rms field from other velocities. No header says which a file holds, so the signs are its
 * text, and samples that Dix's formula turns into velocities that no rock has.
 */
final class RmsFieldCheck {
  private static final Pattern OTHER =
      Pattern.compile("(?i)\\b(int(erval)?|av(era)?ge?|instantaneous)[. _-]*vel\\w*|\\bv_?int\\b");
  private static final Pattern RMS =
      Pattern.compile("(?i)\\bv?_?rms\\b|\\b(stacking|nmo)[. _-]*vel|\\bv_?(nmo|stk)\\b");

  /** Velocities are averaged over this many seconds, which takes out noise and rounding. */
  private static final double LAYER = 0.1;

  private static final double FASTEST = 8000;

  /** An rms velocity is continuous, so it never stays level and then jumps by this share. */
  private static final double JUMP = 0.03;

  private RmsFieldCheck() {}

  /**
   * Refuses a field whose text and samples both show another velocity, and warns where one does.
   *
   * @param traces a sample of the traces, in m/s
   */
  static void apply(SegyFile file, List<float[]> traces, Axis time, Notes notes) {
    Matcher named = OTHER.matcher(file.text());
    boolean called = named.find() && !RMS.matcher(file.text()).find();
    boolean shaped =
        2 * traces.stream().filter(trace -> blocky(trace) || impossible(trace, time)).count()
            > traces.size();
    String text = called ? "its textual header says \"" + named.group() + "\"" : "";
    String samples = "most traces jump or fall as no rms velocity can";
    String cure = "Give rms or stacking velocities against two-way time";
    if (called && shaped) {
      throw new InputException(
          file.location().name(),
          "this is no rms field, but interval or average velocity, in time or in depth: "
              + text
              + ", and "
              + samples,
          cure);
    }
    if (called || shaped) {
      notes.warn(
          file.location(),
          "This may be interval velocity, or in depth, and it is inverted as an rms field in time: "
              + (called ? text : samples)
              + ". "
              + cure);
    }
  }

  private static boolean blocky(float[] trace) {
    return IntStream.range(3, trace.length - 2)
        .anyMatch(
            i ->
                Plausible.VELOCITY.holds(trace[i - 1])
                    && Plausible.VELOCITY.holds(trace[i])
                    && Math.abs(trace[i] / trace[i - 1] - 1) > JUMP
                    && trace[i - 3] == trace[i - 1]
                    && trace[i] == trace[i + 2]);
  }

  private static boolean impossible(float[] trace, Axis time) {
    int length = Math.max(1, (int) Math.round(LAYER / time.step()));
    double above = Double.NaN;
    for (int from = 0; from + length <= trace.length; from += length) {
      double product =
          IntStream.range(from, from + length)
                  .mapToDouble(
                      i ->
                          Plausible.VELOCITY.holds(trace[i])
                              ? time.at(i) * trace[i] * trace[i]
                              : Double.NaN)
                  .sum()
              / length;
      double square = (product - above) / (length * time.step());
      if (square < 0 || square > FASTEST * FASTEST) {
        return true;
      }
      above = product;
    }
    return false;
  }
}
