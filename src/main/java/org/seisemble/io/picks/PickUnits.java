package org.seisemble.io.picks;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.seisemble.core.InputException;
import org.seisemble.core.text.Wording;
import org.seisemble.io.Location;
import org.seisemble.io.text.Plausible;
import org.seisemble.io.text.Quantity;

/** The units of a file's times and velocities, as they are spelt; blank where none is stated. */
public record PickUnits(String time, String velocity) {
  public static final PickUnits UNSTATED = new PickUnits("", "");

  /** No reflection record is longer, in seconds. */
  private static final double LONGEST_RECORD = 20;

  /** The typical rms velocity of a survey lies between these, in m/s. */
  private static final double SLOWEST = 200;

  private static final double FASTEST = 6500;

  private static final Pattern FEET =
      Pattern.compile("(?i)(?<![a-z])((ft|feet) ?(/|per) ?s|units?[ :=]{1,9}(ft|feet)\\b)");

  /** Returns a file's own units where it states them, and else these. */
  PickUnits under(PickUnits own) {
    return new PickUnits(
        own.time.isEmpty() ? time : own.time, own.velocity.isEmpty() ? velocity : own.velocity);
  }

  /** Takes feet from a title where no unit is stated and the velocities cannot be in m/s. */
  PickUnits orTitle(String title, double[] velocities, List<String> warnings) {
    if (!velocity.isEmpty() || !FEET.matcher(title).find()) {
      return this;
    }
    if (Plausible.typical(velocities) > FASTEST) {
      return new PickUnits(time, "ft/s");
    }
    warnings.add(
        "its title speaks of feet, but the velocities are read as m/s. Set picks.velocity-unit to settle that");
    return this;
  }

  /** Returns what turns some times into seconds. */
  double toSeconds(Location file, double[] times, boolean usuallySeconds, List<String> notes) {
    boolean late = Arrays.stream(times).anyMatch(each -> each > LONGEST_RECORD);
    if (time.isEmpty()
        && !late
        && !usuallySeconds
        && Arrays.stream(times).noneMatch(each -> each % 0.5 > 0)) {
      throw new InputException(
          file.name(),
          "the times could be in s or in ms",
          "Name the column time_s or time_ms, or set picks.time-unit");
    }
    String unit = time.isEmpty() ? (late ? "ms" : "s") : time;
    double factor = Quantity.TIME.toSi(unit).orElseThrow();
    if (Plausible.typical(times) * factor > 3 * LONGEST_RECORD) {
      throw new InputException(
          file.name(), "the times are too late to be in " + unit, "Correct their unit");
    }
    notes.add("Times are in " + unit + (time.isEmpty() ? ", to judge by their size" : ""));
    return factor;
  }

  /** Returns what turns some rms velocities into m/s. */
  public double toMetresASecond(Location file, double[] velocities, List<String> notes) {
    String unit = velocity.isEmpty() ? "m/s" : velocity;
    double factor = Quantity.VELOCITY.toSi(unit).orElseThrow();
    double typical = Plausible.typical(velocities) * factor;
    if (typical < SLOWEST
        || (velocity.isEmpty()
            ? typical > FASTEST
            : !Plausible.VELOCITY.holds(typical) && typical > 0)) {
      throw new InputException(
          file.name(),
          Wording.format(
              "the velocities are near %.5g, which does not look like %s", typical / factor, unit),
          "Set picks.velocity-unit to %s, or put the unit in the column's name"
              .formatted(Quantity.VELOCITY.usualUnits()));
    }
    notes.add("Velocities are in " + unit);
    return factor;
  }
}
