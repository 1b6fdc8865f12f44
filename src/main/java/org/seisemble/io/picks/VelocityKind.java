package org.seisemble.io.picks;

import java.util.Optional;
import java.util.regex.Pattern;
import org.seisemble.io.text.Plausible;

/** What the velocities of a function are, and how each kind gives rms velocities. */
public enum VelocityKind {
  RMS("rms velocities"),
  INTERVAL_ABOVE("interval velocities, each from the time before it down to its own"),
  INTERVAL_BELOW("interval velocities, each from its own time down to the next"),
  INTERVAL_LINEAR("interval velocities that change linearly between their times"),
  AVERAGE("average velocities");

  private static final Pattern SAYS_RMS = said("rms|nmo|stack(?:ing)?", "rms|nmo|stack");
  private static final Pattern SAYS_INTERVAL = said("interval", "int");
  private static final Pattern SAYS_AVERAGE = said("average", "avg|ave");

  private final String description;

  VelocityKind(String description) {
    this.description = description;
  }

  /** A number after the words makes them a remark, as in "average velocity 2300". */
  private static Pattern said(String adjective, String abbreviation) {
    return Pattern.compile(
        ("(?i)(?<![a-z])(?:(?:%1$s)[ _-]?vel[a-z]*+|t?v(?:el)?_?(?:%2$s)"
                + "|(?:type|kind|velocit(?:y|ies))\\h*[:=]\\h*(?:%1$s))(?![a-z]|[\\h:=]*\\d)")
            .formatted(adjective, abbreviation));
  }

  /** Returns the kind that a title names, if it names no other. */
  static Optional<VelocityKind> in(String title) {
    boolean interval = SAYS_INTERVAL.matcher(title).find();
    return interval == SAYS_AVERAGE.matcher(title).find() || SAYS_RMS.matcher(title).find()
        ? Optional.empty()
        : Optional.of(interval ? INTERVAL_ABOVE : AVERAGE);
  }

  String description() {
    return description;
  }

  boolean isInterval() {
    return this != RMS && this != AVERAGE;
  }

  /**
   * Returns the rms velocity at each of some rising times from 0 on: the root of the time-weighted
   * mean of the squared interval velocity. It is NaN from where no rock gives the average
   * velocities.
   */
  double[] toRms(double[] times, double[] velocities) {
    if (this == RMS) {
      return velocities;
    }
    double[] rms = new double[times.length];
    double sum = 0;
    for (int i = 0; i < times.length; i++) {
      double top = i == 0 ? 0 : times[i - 1];
      double span = times[i] - top;
      double upper = velocities[Math.max(0, i - 1)];
      double own = velocities[i];
      sum +=
          span
              * switch (this) {
                case INTERVAL_BELOW -> upper * upper;
                case INTERVAL_LINEAR -> (upper * upper + upper * own + own * own) / 3;
                case AVERAGE -> {
                  double layer = i == 0 ? own : (own * times[i] - upper * top) / span;
                  yield Plausible.VELOCITY.holds(layer) ? layer * layer : Double.NaN;
                }
                default -> own * own;
              };
      rms[i] = times[i] == 0 ? own : Math.sqrt(sum / times[i]);
    }
    return rms;
  }
}
