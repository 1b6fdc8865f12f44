package org.seisemble.survey.depth;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.core.InputException;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.depth.WellLevel;
import org.seisemble.io.text.TextFile;
import org.seisemble.survey.Notes;
import org.seisemble.survey.well.ShotWell;

/** Gathers one well's levels, and refuses those that no earth has. */
final class WellLevels {
  /** The deviation of a horizon's or a checkshot's two-way time, in seconds. */
  private static final double TIME_ERROR = 0.001;

  /** Limits on the average velocity from the datum, in m/s. */
  private static final double FASTEST = 6300;

  private static final double SLOWEST = 1000;

  /**
   * Above this two-way time, in seconds, weathering or a small error of datum may give any average.
   */
  private static final double SHALLOW = 0.3;

  /** Two levels may be out of order by this many deviations, as where a layer pinches out. */
  private static final double OVERLAP = 3;

  /** Levels closer than this, in seconds, say little more than one does, as they share errors. */
  static final double LEVEL_SPACING = 0.2;

  private static final int MOST_LEVELS = 15;

  /** An average above this, in m/s, is more often a depth in feet than a fast rock. */
  private static final double FAST = 4800;

  private final String name;
  private final List<Sourced> levels = new ArrayList<>();

  private record Sourced(WellLevel level, String source) {
    boolean top() {
      return !level.name().isEmpty();
    }

    String inWords() {
      return Wording.format(
          "%s (%.1f m at %.0f ms)",
          top() ? TextFile.quote(level.name()) : "the checkshot",
          level.depth(),
          1000 * level.time());
    }
  }

  WellLevels(String name) {
    this.name = name;
  }

  /**
   * Returns a checkshot's deepest level and the shallowest, and those nearest to even steps between
   * them.
   */
  static List<ShotWell.Level> thinned(List<ShotWell.Level> shots) {
    if (shots.isEmpty()) {
      return shots;
    }
    double last = shots.get(shots.size() - 1).time();
    double span = last - shots.get(0).time();
    int steps = (int) Math.min(MOST_LEVELS - 1, Math.round(span / LEVEL_SPACING));
    return IntStream.rangeClosed(0, steps)
        .mapToDouble(k -> last - span * (steps - k) / Math.max(1, steps))
        .mapToObj(
            time ->
                Collections.min(
                    shots, Comparator.comparingDouble(shot -> Math.abs(shot.time() - time))))
        .distinct()
        .toList();
  }

  /** Adds a level whose deviation is that of its depth alone, given where it was read. */
  void add(WellLevel bare, String source) {
    Sourced given = new Sourced(bare, source);
    double velocity = 2 * bare.depth() / bare.time();
    if (!(velocity > 0) || (bare.time() > SHALLOW && (velocity > FASTEST || velocity < SLOWEST))) {
      throw new InputException(
          source,
          Wording.format(
              "in %s, %s means an average velocity of %.0f m/s, which rocks do not have",
              name, given.inWords(), velocity),
          velocity > FASTEST
              ? "If the depths are in feet, say so in the header, as in depth_ft; and give two-way times"
              : "Check the unit of depth, and that depths and times start at the same datum");
    }
    for (Sourced other : levels) {
      if (given.top() && other.level.name().equals(bare.name())) {
        throw new InputException(
            source,
            name
                + " has a second top of "
                + TextFile.quote(bare.name())
                + "; the first is in "
                + other.source,
            "Keep one, and give a sidetrack a name of its own");
      }
    }
    double timing = Math.min(velocity, FASTEST) * TIME_ERROR / 2;
    double deviation = Math.sqrt(bare.deviation() * bare.deviation() + timing * timing);
    levels.add(
        new Sourced(
            new WellLevel(
                bare.name(), bare.inline(), bare.cdp(), bare.time(), bare.depth(), deviation),
            source));
  }

  /** Returns the well, with its levels in order of time. */
  DepthWell well(Notes notes) {
    levels.sort(Comparator.comparingDouble(each -> each.level.time()));
    for (int k = 1; k < levels.size(); k++) {
      Sourced lower = levels.get(k);
      for (Sourced upper : levels.subList(0, k)) {
        double allowed = OVERLAP * Math.max(upper.level.deviation(), lower.level.deviation());
        if (upper.level.depth() - lower.level.depth() > allowed) {
          String problem =
              "depths do not rise with time in "
                  + name
                  + ": "
                  + lower.inWords()
                  + " is above "
                  + upper.inWords();
          if (upper.top() && lower.top()) {
            throw new InputException(
                lower.source, problem, "Check the two tops' depths and their horizons' names");
          }
          notes.warn("The " + problem + ". Check the horizon's tie, and the checkshot's datum.");
        }
      }
    }
    DepthWell well = new DepthWell(name, levels.stream().map(Sourced::level).toList());
    describe(well, notes);
    return well;
  }

  private static void describe(DepthWell well, Notes notes) {
    long tops = well.levels().stream().filter(level -> !level.name().isEmpty()).count();
    WellLevel last = well.levels().get(well.levels().size() - 1);
    double velocity = 2 * last.depth() / last.time();
    String sentence =
        Wording.format(
            "%s has %s and %s, down to %.0f m at %.0f ms: an average of %.0f m/s.",
            well.name(),
            Wording.count(tops, "top"),
            Wording.count(well.levels().size() - tops, "checkshot level"),
            last.depth(),
            1000 * last.time(),
            velocity);
    if (velocity > FAST) {
      notes.warn(sentence + " That is fast: check that the depths are not in feet.");
    } else {
      notes.say(sentence);
    }
  }
}
