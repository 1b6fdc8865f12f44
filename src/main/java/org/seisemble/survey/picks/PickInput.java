package org.seisemble.survey.picks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.seisemble.core.Axis;
import org.seisemble.core.text.Wording;
import org.seisemble.io.Location;
import org.seisemble.io.picks.PickUnits;
import org.seisemble.io.picks.Picks;
import org.seisemble.io.picks.VelocityFunction;
import org.seisemble.io.segy.TraceReader;
import org.seisemble.io.text.Numbers;
import org.seisemble.io.text.Quantity;
import org.seisemble.job.Job;
import org.seisemble.job.Key;
import org.seisemble.job.Value;
import org.seisemble.numeric.Traces;
import org.seisemble.survey.Notes;
import org.seisemble.survey.stack.Stack;
import org.seisemble.survey.stack.TraceWindow;

/** Reads a job's file of rms picks. */
public final class PickInput {
  public static final Key<Location> PICKS = Key.of("input.picks", Value::file);
  private static final Key<String> TIME_UNIT = unit("picks.time-unit", Quantity.TIME);
  private static final Key<String> VELOCITY_UNIT = unit("picks.velocity-unit", Quantity.VELOCITY);
  private static final Key<Integer> CROSSLINES =
      Key.of("picks.crosslines", value -> value.whole(2, 1_000_000));

  /** The keys that say how to read any such file. */
  public static final List<Key<?>> KEYS = List.of(TIME_UNIT, VELOCITY_UNIT, CROSSLINES);

  private static final int SAMPLED_TRACES = 20;

  private PickInput() {}

  private static Key<String> unit(String name, Quantity quantity) {
    return Key.of(
        name,
        value -> {
          if (quantity.toSi(value.text()).isEmpty()) {
            throw value.isNot(quantity.usualUnits());
          }
          return value.text();
        });
  }

  public static PickUnits units(Job job) {
    return new PickUnits(job.find(TIME_UNIT).orElse(""), job.find(VELOCITY_UNIT).orElse(""));
  }

  /**
   * Returns the functions in order, with any running 3-D numbers turned into inlines and
   * crosslines.
   */
  public static List<VelocityFunction> read(Job job, Location file, Notes notes) {
    Picks picks = Picks.read(file, units(job));
    int count = job.find(CROSSLINES).orElse(0);
    List<VelocityFunction> functions = new ArrayList<>();
    for (VelocityFunction each : picks.functions()) {
      int n = each.cdp() - 1;
      boolean running = count > 0 && each.inline() == 0;
      functions.add(
          running ? each.at(Math.floorDiv(n, count) + 1, Math.floorMod(n, count) + 1) : each);
    }
    functions.sort(VelocityFunction.BY_PLACE);
    long all = functions.stream().mapToLong(each -> each.times().length).sum();
    List<String> remarks = new ArrayList<>(picks.notes());
    remarks.add(0, Wording.count(all, "pick") + " at " + Wording.count(functions.size(), "CMP"));
    notes.say(file, remarks);
    return List.copyOf(functions);
  }

  /** Returns every nth CMP of an rms field, whose unit a sample of its traces tells. */
  public static PickSource field(Job job, Stack field, int every, Notes notes) {
    CmpGrid all = CmpGrid.of(field).ordered();
    CmpGrid analysed = all.only(all.sites().every(every));
    int[] traces = analysed.only(Sites.spread(SAMPLED_TRACES, analysed.traces().length)).traces();
    double[] samples;
    try (TraceReader reader = field.file().reader()) {
      var read = Arrays.stream(traces).mapToObj(t -> Traces.widen(reader.samples(t)));
      samples = read.flatMapToDouble(Arrays::stream).toArray();
    }
    long positive = Arrays.stream(samples).filter(v -> v > 0).count();
    long negative = Arrays.stream(samples).filter(v -> v < 0 && !Numbers.isNullValue(v)).count();
    if (positive == 0 || negative > positive / 4) {
      throw job.fault(
          PICKS,
          "the samples are zero or often negative, so they are no rms velocities",
          "Give a velocity field here; seismic traces go in input.gathers");
    }
    List<String> remarks = new ArrayList<>();
    double factor = units(job).toMetresASecond(field.file().location(), samples, remarks);
    notes.say(field.file().location(), remarks);
    Axis time = field.recorded();
    RmsFieldCheck.apply(
        field.file(),
        Arrays.stream(new TraceWindow(field.file(), time).read(traces))
            .map(trace -> Traces.times(trace, factor))
            .toList(),
        time,
        notes);
    return new PickSource.Field(analysed, field.window(), factor);
  }

  /** Refuses a key's CMPs if they are numbered unlike the picks', and warns if they lie apart. */
  public static void requireSameNumbers(Job job, Key<?> key, Sites own, Sites picked, Notes notes) {
    if (picked.count() > 1 && own.volume() != picked.volume()) {
      throw job.fault(
          key,
          own.volume()
              ? "this has inlines, and the picks have none"
              : "the picks have inlines, and this has none",
          "Number both in the same way; picks.crosslines turns running CDPs into inlines and crosslines");
    }
    var range = Arrays.stream(picked.cdps()).summaryStatistics();
    var has = Arrays.stream(own.cdps()).summaryStatistics();
    if (picked.count() > 1 && (has.getMax() < range.getMin() || has.getMin() > range.getMax())) {
      notes.warn(
          Wording.format(
              "CDPs %d to %d of %s lie outside the picks' %d to %d, so the nearest picks serve them all.",
              has.getMin(), has.getMax(), key.name(), range.getMin(), range.getMax()));
    }
  }
}
