package org.seisemble.method.gibbs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.seisemble.core.Axis;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.interval.IntervalRule;
import org.seisemble.engine.interval.PickCoverage;
import org.seisemble.io.picks.Horizon;
import org.seisemble.job.Job;
import org.seisemble.job.Key;
import org.seisemble.survey.Geometry;
import org.seisemble.survey.Notes;
import org.seisemble.survey.horizon.HorizonInput;
import org.seisemble.survey.horizon.HorizonTimes;
import org.seisemble.survey.stack.Line;
import org.seisemble.survey.stack.Property;
import org.seisemble.survey.stack.Stack;

/** The intervals of a job that has some, placed at every trace of its stack. */
public record IntervalInputs(Stack stack, Geometry geometry, List<Interval> intervals) {
  private static final Pattern TIME = Pattern.compile("[-+]?[\\d.]+(e[-+]?\\d+)?\\s*(m?s.*)?");

  /**
   * One interval.
   *
   * @param tops fractional indices into the window, as [line][trace]; NaN where a trace is left out
   * @param bases the same, and never less than the tops
   */
  public record Interval(String name, IntervalRule rule, double[][] tops, double[][] bases) {}

  /** Returns nothing for a job with no intervals. */
  static Optional<IntervalInputs> read(Job job, Stack stack, Property property, Notes notes) {
    List<Job> entries = job.find(IntervalKeys.INTERVALS).orElse(List.of());
    if (entries.isEmpty()) {
      return Optional.empty();
    }
    // The frame and the ties remark on the horizons' files and on the geometry.
    Notes repeated = new Notes();
    Geometry geometry = Geometry.of(stack, repeated);
    List<Horizon> horizons =
        HorizonInput.read(job, HorizonInput.Survey.of(stack, geometry), repeated);
    Reader reader = new Reader(stack, property, horizons, notes);
    List<Interval> intervals = new ArrayList<>();
    for (Job entry : entries) {
      Interval interval = reader.interval(entry);
      if (intervals.stream().anyMatch(other -> other.name.equals(interval.name))) {
        throw entry.fault(
            IntervalKeys.NAME,
            "two intervals are named " + interval.name,
            "Give each its own name");
      }
      intervals.add(interval);
    }
    return Optional.of(new IntervalInputs(stack, geometry, List.copyOf(intervals)));
  }

  /** Returns the usual step of the positions along a line. */
  int positionStep() {
    return PickCoverage.spacing(stack.lines().get(stack.lines().size() / 2).positions());
  }

  int inlineStep() {
    return PickCoverage.spacing(stack.lines().stream().mapToInt(Line::inline).toArray());
  }

  /** Returns a bin's area on a grid, or its length on a line, in metres. */
  OptionalDouble bin() {
    if (geometry.shape() == Geometry.Shape.GRID) {
      Geometry.Point origin = geometry.point(0, 0);
      Geometry.Point along = geometry.point(0, positionStep());
      Geometry.Point across = geometry.point(inlineStep(), 0);
      return OptionalDouble.of(
          Math.abs(
              (along.x() - origin.x()) * (across.y() - origin.y())
                  - (along.y() - origin.y()) * (across.x() - origin.x())));
    }
    return geometry.hasCoordinates() && stack.lines().size() == 1
        ? OptionalDouble.of(Math.abs(geometry.metresAPosition()) * positionStep())
        : OptionalDouble.empty();
  }

  /** How many traces have both ends, have them crossed, leave the window, and have thickness. */
  private record Tally(int picked, int crossed, int outside, int thick) {}

  private record Reader(Stack stack, Property property, List<Horizon> horizons, Notes notes) {
    Interval interval(Job entry) {
      double[][] tops = indices(entry, IntervalKeys.TOP, IntervalKeys.TOP_OFFSET);
      double[][] bases = indices(entry, IntervalKeys.BASE, IntervalKeys.BASE_OFFSET);
      String name =
          entry
              .find(IntervalKeys.NAME)
              .orElseGet(() -> entry.get(IntervalKeys.TOP) + " to " + entry.get(IntervalKeys.BASE));
      if (name.isEmpty()) {
        throw entry.fault(IntervalKeys.NAME, "this is empty", "Give a name, or leave the key out");
      }
      Interval interval = new Interval(name, rule(entry), tops, bases);
      check(entry, name, settle(tops, bases));
      return interval;
    }

    private IntervalRule rule(Job entry) {
      if (entry.has(IntervalKeys.VELOCITY) && !entry.has(IntervalKeys.CUT_OFF)) {
        throw entry.fault(
            IntervalKeys.VELOCITY,
            "this turns the net thickness into metres, and the interval has no cut-off",
            "Add cut-off, or remove this key");
      }
      return new IntervalRule(
          entry.get(IntervalKeys.STATISTIC),
          plausible(entry, IntervalKeys.CUT_OFF, property),
          plausible(entry, IntervalKeys.VELOCITY, Property.VELOCITY),
          property == Property.VELOCITY,
          stack.window().step());
    }

    private static double plausible(Job entry, Key<Double> key, Property kind) {
      Optional<Double> value = entry.find(key);
      if (value.isPresent() && !kind.plausible.holds(value.get())) {
        throw entry.fault(
            key,
            "no rock has the " + kind.noun + " " + Wording.digits(value.get(), 6) + " " + kind.unit,
            "Give it in "
                + kind.unit
                + ", such as "
                + (kind == Property.VELOCITY ? "2500" : "6e6"));
      }
      return value.orElse(Double.NaN);
    }

    private double[][] indices(Job entry, Key<String> end, Key<Double> offsetKey) {
      String level = entry.get(end);
      List<Horizon> named = horizons.stream().filter(each -> each.name().equals(level)).toList();
      if (named.size() > 1) {
        throw entry.fault(end, "two horizons are named " + level, "Give each its own name");
      }
      if (named.isEmpty() && !TIME.matcher(level).matches()) {
        throw entry.fault(
            end,
            "no horizon is named " + level,
            horizons.isEmpty()
                ? "Give input.horizons, or a time such as 1.2 s"
                : Wording.format(
                    "Give a time such as 1.2 s, or one of %s with any %s",
                    String.join(", ", horizons.stream().map(Horizon::name).toList()),
                    offsetKey.name()));
      }
      double[][] times =
          named.isEmpty() ? flat(entry.get(IntervalKeys.asTime(end))) : picked(named.get(0));
      if (Arrays.stream(times).flatMapToDouble(Arrays::stream).allMatch(Double::isNaN)) {
        throw entry.fault(
            end,
            "horizon " + level + " reaches none of the section's traces",
            "Number it as the section's headers are, with inlines only for a volume");
      }
      double offset = entry.find(offsetKey).orElse(0.0);
      for (double[] line : times) {
        // Rounding keeps a time on the edge of a sample from taking a sliver of the next.
        Arrays.setAll(line, j -> Math.rint(1e4 * stack.window().indexOf(line[j] + offset)) / 1e4);
      }
      return times;
    }

    private double[][] flat(double time) {
      return stack.lines().stream()
          .map(line -> Arrays.stream(line.positions()).mapToDouble(position -> time).toArray())
          .toArray(double[][]::new);
    }

    private double[][] picked(Horizon horizon) {
      HorizonTimes times = new HorizonTimes(List.of(horizon));
      PickCoverage coverage = new PickCoverage(horizon.inlines(), horizon.cdps());
      int own = horizon.inlines()[0];
      boolean oneLine = stack.lines().size() == 1 && horizon.onOneLine();
      List<double[]> lines = new ArrayList<>();
      for (Line line : stack.lines()) {
        int inline = oneLine && (own == 0 || line.inline() == 0) ? own : line.inline();
        lines.add(
            Arrays.stream(line.positions())
                .mapToDouble(
                    at -> coverage.covers(inline, at) ? times.of(0, inline, at) : Double.NaN)
                .map(time -> Math.rint(1e6 * time) / 1e6)
                .toArray());
      }
      return lines.toArray(double[][]::new);
    }

    /** Pinches the interval out where its ends cross, and blanks it where it is not whole. */
    private Tally settle(double[][] tops, double[][] bases) {
      int picked = 0;
      int crossed = 0;
      int outside = 0;
      int thick = 0;
      for (int line = 0; line < tops.length; line++) {
        for (int j = 0; j < tops[line].length; j++) {
          double top = tops[line][j];
          double base = Math.max(top, bases[line][j]);
          boolean inside = top >= -0.5 && base <= stack.window().count() - 0.5;
          picked += Double.isNaN(base) ? 0 : 1;
          crossed += bases[line][j] < top ? 1 : 0;
          outside += inside || Double.isNaN(base) ? 0 : 1;
          thick += inside && base > top ? 1 : 0;
          tops[line][j] = inside ? top : Double.NaN;
          bases[line][j] = inside ? base : Double.NaN;
        }
      }
      return new Tally(picked, crossed, outside, thick);
    }

    private void check(Job entry, String name, Tally tally) {
      Axis window = stack.window();
      if (tally.picked == 0) {
        throw entry.fault(
            IntervalKeys.BASE,
            "no trace has both the top and the base of " + name,
            "Choose horizons that overlap");
      }
      if (2 * tally.crossed > tally.picked) {
        throw entry.fault(
            IntervalKeys.BASE,
            Wording.format(
                "the base of %s lies above its top at %d of %s",
                name, tally.crossed, Wording.count(tally.picked, "trace")),
            "Swap them, or check the offsets: a positive one is later");
      }
      if (tally.outside == tally.picked) {
        throw entry.fault(
            IntervalKeys.TOP,
            name + " is at no trace wholly inside the window, " + Wording.span(window),
            "Move the interval, or widen the window");
      }
      if (tally.thick == 0) {
        throw entry.fault(
            IntervalKeys.BASE,
            name + " has no thickness",
            "Give another base, or offsets such as top-offset = -10 ms, base-offset = 10 ms");
      }
      notes.say(
          Wording.format(
              "The interval %s is measured at %d of %s%s%s.",
              name,
              tally.picked - tally.outside,
              Wording.count(stack.traces(), "trace"),
              tally.picked < stack.traces()
                  ? "; a horizon is missing at " + (stack.traces() - tally.picked)
                  : "",
              tally.crossed > 0 ? "; it pinches out at " + tally.crossed : ""));
      if (tally.outside > 0) {
        notes.warn(
            Wording.format(
                "The interval %s leaves the window, %s, at %s. Their rows are blank, and its totals lack them.",
                name, Wording.span(window), Wording.count(tally.outside, "trace")));
      }
    }
  }
}
