package org.seisemble.survey.picks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.seisemble.core.Axis;
import org.seisemble.core.InputException;
import org.seisemble.core.text.Wording;
import org.seisemble.io.Location;
import org.seisemble.io.picks.PickPlace;
import org.seisemble.io.picks.PickUnits;
import org.seisemble.io.picks.Picks;
import org.seisemble.io.picks.VelocityFunction;
import org.seisemble.io.picks.VelocityKind;
import org.seisemble.io.segy.TraceReader;
import org.seisemble.io.text.Numbers;
import org.seisemble.io.text.Quantity;
import org.seisemble.job.Job;
import org.seisemble.job.Key;
import org.seisemble.job.Value;
import org.seisemble.numeric.Traces;
import org.seisemble.survey.Geometry;
import org.seisemble.survey.Notes;
import org.seisemble.survey.gather.Gathers;
import org.seisemble.survey.stack.Stack;
import org.seisemble.survey.stack.TraceWindow;

/** Reads a job's file of rms picks. */
public final class PickInput {
  public static final Key<Location> PICKS =
      Key.of("input.picks", Value::traces)
          .about(
              "[Velocity picks](picks.md). `statics` removes moveout with them. `dix` also takes a field in SEG-Y.");
  private static final Key<String> TIME_UNIT =
      unit("picks.time-unit", Quantity.TIME).about("The unit, where the file states none.");
  private static final Key<String> VELOCITY_UNIT =
      unit("picks.velocity-unit", Quantity.VELOCITY).about("The unit, where the file states none.");
  private static final Key<Integer> CROSSLINES =
      Key.of("picks.crosslines", value -> value.whole(2, 1_000_000))
          .about(
              "The crosslines in an inline, to turn running CDP numbers into inlines and crosslines.");

  private static final Key<VelocityKind> KIND =
      Key.of("picks.kind", value -> value.choice(VelocityKind.class))
          .about(
              "[What the velocities are](picks.md#interval-and-average-velocities), where no column's name says: `rms`, `average`, `interval-above`, `interval-below` or `interval-linear`.");
  private static final Key<Place> PLACE =
      Key.of("picks.place", value -> value.choice(Place.class))
          .about(
              "`coordinates` places picks by their [x and y](picks.md#picks-by-x-and-y) even where they have numbers. `numbers` is what a file with both gets.");

  /** The keys that say how to read any such file. */
  public static final List<Key<?>> KEYS =
      List.of(TIME_UNIT, VELOCITY_UNIT, CROSSLINES, KIND, PLACE);

  private static final int SAMPLED_TRACES = 20;

  enum Place {
    NUMBERS,
    COORDINATES
  }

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

  /** Returns the functions in order, on the CMPs of some gathers. */
  public static List<VelocityFunction> read(Job job, Location file, Gathers gathers, Notes notes) {
    Sites sites = new Sites(gathers.inlines(), gathers.cdps());
    return read(
        job,
        file,
        notes,
        Optional.of(new PickPlacing(file, sites, own -> Geometry.of(gathers, own))));
  }

  /** The same on a stack's CMPs, or where there is none, at the file's own numbers. */
  public static List<VelocityFunction> read(
      Job job, Location file, Optional<Stack> stack, Notes notes) {
    return read(
        job,
        file,
        notes,
        stack.map(
            own ->
                new PickPlacing(
                    file, CmpGrid.of(own).sites(), remarks -> Geometry.of(own, remarks))));
  }

  /** Any running 3-D numbers are first turned into inlines and crosslines. */
  private static List<VelocityFunction> read(
      Job job, Location file, Notes notes, Optional<PickPlacing> survey) {
    if (job.has(PICKS) && job.files(PICKS).files().size() > 1) {
      throw job.fault(
          PICKS,
          "this names several files, and only those of traces can be read as one",
          "Join the picks into one file, or sweep the job over the files");
    }
    Picks picks = Picks.read(file, units(job), job.find(KIND));
    picks.warnings().forEach(warning -> notes.warn(file.fileName() + ": " + warning + "."));
    boolean mapped = picks.places().stream().allMatch(PickPlace::mapped);
    boolean byNumbers =
        job.find(PLACE)
            .map(Place.NUMBERS::equals)
            .orElse(!mapped || picks.places().get(0).numbered());
    if (byNumbers ? mapped && !picks.places().get(0).numbered() : !mapped) {
      throw job.fault(
          PLACE, "the picks have no " + (byNumbers ? "CDP numbers" : "x and y"), "Remove this key");
    }
    if (!byNumbers && survey.isEmpty()) {
      throw new InputException(
          file.name(),
          "its picks are placed by x and y, and the job has no traces to take a map from",
          "Add input.stack, or give the picks by cdp, or by inline and crossline");
    }
    int count = job.find(CROSSLINES).orElse(0);
    List<VelocityFunction> functions = new ArrayList<>();
    for (VelocityFunction each : picks.functions()) {
      int n = each.cdp() - 1;
      boolean running = count > 0 && each.inline() == 0;
      functions.add(
          running ? each.at(Math.floorDiv(n, count) + 1, Math.floorMod(n, count) + 1) : each);
    }
    long all = functions.stream().mapToLong(each -> each.times().length).sum();
    List<String> remarks = new ArrayList<>(picks.notes());
    remarks.add(0, Wording.count(all, "pick") + " at " + Wording.count(functions.size(), "CMP"));
    notes.say(file, remarks);
    return survey
        .map(own -> own.place(functions, picks.places(), byNumbers, notes))
        .orElse(functions)
        .stream()
        .sorted(VelocityFunction.BY_PLACE)
        .toList();
  }

  /** Returns every nth CMP of an rms field, whose unit a sample of its traces tells. */
  public static PickSource field(Job job, Stack field, int every, Notes notes) {
    if (job.find(KIND).filter(kind -> kind != VelocityKind.RMS).isPresent()) {
      throw job.fault(
          KIND,
          "a field in SEG-Y is only read as rms velocities",
          "Give an rms field, or export these velocities as a table");
    }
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
