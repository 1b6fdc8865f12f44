package org.seisemble.method.gibbs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.gibbs.Levels;
import org.seisemble.engine.poststack.LevelRange;
import org.seisemble.job.Job;
import org.seisemble.numeric.Traces;
import org.seisemble.stats.Statistic;
import org.seisemble.survey.Notes;
import org.seisemble.survey.stack.PlacedWell;
import org.seisemble.survey.stack.Property;

/** The levels that a job states, with what it leaves out taken from the logs. */
final class LevelInputs {

  private LevelInputs() {}

  /** Reads the levels, given traces from all over any trend. */
  static Levels read(Job job, TieInputs ties, List<float[]> trend, Notes notes) {
    Property property = ties.wells().property();
    boolean fromWells = !ties.tied().isEmpty();
    List<float[]> logs =
        fromWells
            ? ties.tied().stream().map(PlacedWell::log).toList()
            : LevelRange.aboutTrend(trend, ties.calibration().reflectivity());
    double[] values =
        logs.stream()
            .flatMapToDouble(log -> Arrays.stream(Traces.widen(log)))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    boolean stated = job.has(GibbsKeys.LEVELS_MIN) && job.has(GibbsKeys.LEVELS_MAX);
    if (!stated && (values.length == 0 || values[0] == values[values.length - 1])) {
      throw job.fault(
          job.has(GibbsKeys.LEVELS_MIN) ? GibbsKeys.LEVELS_MAX : GibbsKeys.LEVELS_MIN,
          "this key is missing, and no well gives a range of values",
          "Set gibbs.levels { min, max }, or add input.wells");
    }
    boolean free =
        fromWells
            && Stream.of(GibbsKeys.LEVELS_MIN, GibbsKeys.LEVELS_MAX, GibbsKeys.LEVELS_COUNT)
                .noneMatch(job::has);
    Optional<Levels> fromLogs =
        stated ? Optional.empty() : Optional.of(LevelRange.spanning(values, free));
    double min = job.find(GibbsKeys.LEVELS_MIN).orElseGet(() -> fromLogs.orElseThrow().min());
    double max = job.find(GibbsKeys.LEVELS_MAX).orElseGet(() -> fromLogs.orElseThrow().max());
    int count =
        job.find(GibbsKeys.LEVELS_COUNT)
            .orElse(fromLogs.map(Levels::count).orElse(LevelRange.USUAL_COUNT));
    if (min <= 0 || max <= min) {
      throw job.fault(
          job.has(GibbsKeys.LEVELS_MIN) ? GibbsKeys.LEVELS_MIN : GibbsKeys.LEVELS_MAX,
          "the levels would run from " + range(min, max, property),
          "Give a min above 0 and a max above it");
    }
    Levels levels = new Levels(min, max, count);
    if (fromWells) {
      checkAgainstLogs(job, levels, values, property, notes);
    }
    checkUnit(job, trend, levels, property);

    return levels;
  }

  private static void checkUnit(Job job, List<float[]> trend, Levels levels, Property property) {
    double mean =
        trend.stream()
            .flatMapToDouble(trace -> Arrays.stream(Traces.widen(trace)))
            .average()
            .orElse(levels.min());
    boolean inside = mean >= levels.min() && mean <= levels.max();
    if (!inside || (!trend.isEmpty() && !property.plausible.holds(mean))) {
      throw job.fault(
          GibbsKeys.TREND,
          "the model's values, near "
              + Wording.digits(mean, 3)
              + (inside ? ", are not those of rocks" : ", lie outside the levels"),
          "Give " + property.noun + " in " + property.unit);
    }
  }

  /** Returns the fields that a job asks for. */
  static List<Statistic> statistics(Job job, Levels levels, boolean onLevels) {
    List<Statistic> statistics = new ArrayList<>(Statistic.FIELDS);
    statistics.add(Statistic.MODE);
    if (job.has(GibbsKeys.RANGE_MIN) || job.has(GibbsKeys.RANGE_MAX)) {
      double low = job.find(GibbsKeys.RANGE_MIN).orElse(onLevels ? levels.min() : 0);
      double high = job.find(GibbsKeys.RANGE_MAX).orElse(onLevels ? levels.max() : Float.MAX_VALUE);
      if (onLevels
          ? IntStream.range(0, levels.count())
              .mapToDouble(levels::value)
              .noneMatch(v -> (float) v >= (float) low && (float) v <= (float) high)
          : low >= Math.min(high, levels.max()) || high <= levels.min()) {
        throw job.fault(
            job.has(GibbsKeys.RANGE_MIN) ? GibbsKeys.RANGE_MIN : GibbsKeys.RANGE_MAX,
            "no level lies in this range",
            Wording.format(
                "Give a range that holds one: they run from %s to %s in steps of %s",
                Wording.digits(levels.min(), 4),
                Wording.digits(levels.max(), 4),
                Wording.digits(levels.step(), 4)));
      }
      statistics.add(new Statistic("probability", Statistic.Kind.SHARE_WITHIN, low, high));
    }
    return statistics;
  }

  private static void checkAgainstLogs(
      Job job, Levels levels, double[] sorted, Property property, Notes notes) {
    double slack = levels.step() / 2;
    long outside =
        Arrays.stream(sorted)
            .filter(v -> v < levels.min() - slack || v > levels.max() + slack)
            .count();
    if (outside == 0) {
      return;
    }
    String problem =
        Wording.format(
            "%d of the logs' %d samples lie outside the levels: the logs run from %s",
            outside, sorted.length, range(sorted[0], sorted[sorted.length - 1], property));
    if (2 * outside > sorted.length) {
      throw job.fault(GibbsKeys.LEVELS_MIN, problem, "Check the units, or remove gibbs.levels");
    }
    notes.warn(problem + ". They are held at the nearest level.");
  }

  private static String range(double low, double high, Property property) {
    return Wording.digits(low, 4) + " to " + Wording.digits(high, 4) + " " + property.unit;
  }

  static void describe(Levels levels, Property property, Notes notes) {
    notes.say(
        "Values lie on "
            + levels.count()
            + " levels from "
            + range(levels.min(), levels.max(), property)
            + ".");
  }
}
