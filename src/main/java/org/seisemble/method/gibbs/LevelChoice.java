package org.seisemble.method.gibbs;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.gibbs.Levels;
import org.seisemble.job.Job;
import org.seisemble.numeric.Traces;
import org.seisemble.survey.Notes;

/** The levels that a job states, with what it leaves out taken from the logs. */
final class LevelChoice {
  private static final int USUAL_COUNT = 32;

  /** How far beyond the logs' range the levels reach, as a share of that range. */
  private static final double HEADROOM = 0.15;

  /** How far layers lie from a trend, in rms reflection coefficients: two deviations. */
  private static final double TREND_ROOM = 6;

  private LevelChoice() {}

  /** Returns a trend's traces, lowered and raised by what layers may add to them. */
  static List<float[]> aboutTrend(List<float[]> trend, double reflectivity) {
    double factor = StrictMath.exp(Math.min(0.5, TREND_ROOM * reflectivity));
    return DoubleStream.of(1 / factor, factor)
        .boxed()
        .flatMap(
            by ->
                trend.stream()
                    .map(
                        trace ->
                            Traces.narrow(
                                Arrays.stream(Traces.widen(trace)).map(v -> by * v).toArray())))
        .toList();
  }

  static Levels read(
      Job job, List<float[]> logs, boolean fromWells, Property property, Notes notes) {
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
    Optional<Levels> fromLogs =
        stated ? Optional.empty() : Optional.of(spanning(job, values, fromWells));
    double min = job.find(GibbsKeys.LEVELS_MIN).orElseGet(() -> fromLogs.orElseThrow().min());
    double max = job.find(GibbsKeys.LEVELS_MAX).orElseGet(() -> fromLogs.orElseThrow().max());
    int count =
        job.find(GibbsKeys.LEVELS_COUNT).orElse(fromLogs.map(Levels::count).orElse(USUAL_COUNT));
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
    String source = fromWells ? ", from the wells." : ", from the trend.";
    notes.say(count + " levels from " + range(min, max, property) + (stated ? "." : source));
    return levels;
  }

  /** Logs that already lie on a few even steps keep them. */
  private static Levels spanning(Job job, double[] sorted, boolean fromWells) {
    double low = sorted[0];
    double high = sorted[sorted.length - 1];
    boolean free =
        fromWells
            && !job.has(GibbsKeys.LEVELS_MIN)
            && !job.has(GibbsKeys.LEVELS_MAX)
            && !job.has(GibbsKeys.LEVELS_COUNT);
    for (int count = 2; free && count <= USUAL_COUNT; count++) {
      Levels levels = new Levels(low, high, count);
      if (Arrays.stream(sorted)
          .allMatch(v -> Math.abs(levels.value(levels.nearest(v)) - v) < 1e-5 * v)) {
        return levels;
      }
    }
    double room = HEADROOM * (high - low);
    return new Levels(Math.max(0.7 * low, low - room), high + room, USUAL_COUNT);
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
}
