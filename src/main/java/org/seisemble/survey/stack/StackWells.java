package org.seisemble.survey.stack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.core.InputException;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.well.CalibratedSonic;
import org.seisemble.engine.well.FineLog;
import org.seisemble.engine.well.Resampling;
import org.seisemble.engine.well.TimedLog;
import org.seisemble.io.Location;
import org.seisemble.io.las.LasFile;
import org.seisemble.io.text.TextFile;
import org.seisemble.io.well.TimeLog;
import org.seisemble.io.well.WellTable;
import org.seisemble.job.Job;
import org.seisemble.job.Key;
import org.seisemble.job.Value;
import org.seisemble.survey.Geometry;
import org.seisemble.survey.Notes;
import org.seisemble.survey.well.Well;
import org.seisemble.survey.well.WellEntry;

/**
 * A job's wells that lie in a stack's window, in the stack's order and before their ties.
 *
 * @param property what their logs hold
 */
public record StackWells(Property property, List<Entry> entries) {
  /** Impedance is inverted for where every well has density along this share of its sonic. */
  private static final double LEAST_DENSITY = 0.5;

  /**
   * One well.
   *
   * @param coarse its log on the stack's samples, with a margin above and below for its shift
   * @param source the well in depth; empty for a log that was given in time
   */
  public record Entry(PlacedWell place, float[] coarse, FineLog fine, Optional<Well> source) {}

  /**
   * The value of a key that names wells: one table of logs in time, or a list of wells in depth.
   */
  public record Source(Optional<Location> table, List<Job> entries) {
    public static Source of(Value value) {
      return value.isList()
          ? new Source(Optional.empty(), value.blocks(WellEntry.KEYS))
          : new Source(Optional.of(value.file()), List.of());
    }
  }

  /** The keys that name the wells and the property. */
  public record Keys(Key<Source> wells, Key<Property> property) {}

  /**
   * Reads the wells onto a time axis that includes the stack's window, with some samples' margin.
   */
  public static StackWells read(
      Job job, Keys keys, Stack stack, Geometry geometry, Axis time, int margin, Notes notes) {
    Reader reader =
        new Reader(job, keys, stack, time, margin, notes, new ArrayList<>(), new ArrayList<>());
    Source source = job.find(keys.wells).orElse(new Source(Optional.empty(), List.of()));
    Property property =
        source.table.isPresent()
            ? reader.inTime(source.table.get())
            : reader.inDepth(
                source.entries.stream()
                    .map(entry -> WellEntry.read(entry, geometry, notes))
                    .toList());
    if (reader.placed.isEmpty() && !reader.missed.isEmpty()) {
      throw job.fault(
          keys.wells,
          "no well lies in the section: " + reader.missed.get(0),
          "Check the wells' positions and times, segy.position and the window");
    }
    reader.missed.forEach(why -> notes.warn("A well is left out: " + why + "."));
    reader.placed.sort(
        Comparator.comparing(
            Entry::place,
            Comparator.comparingInt(PlacedWell::line).thenComparingInt(PlacedWell::trace)));
    notes.say(
        Wording.format(
            "%s; the results are %s in %s.",
            Wording.count(reader.placed.size(), "well"), property.noun, property.unit));
    return new StackWells(property, List.copyOf(reader.placed));
  }

  /** Tells whether the logs came in depth, and not in time. */
  public boolean fromDepth() {
    return entries.stream().anyMatch(entry -> entry.source.isPresent());
  }

  private record Reader(
      Job job,
      Keys keys,
      Stack stack,
      Axis time,
      int margin,
      Notes notes,
      List<Entry> placed,
      List<String> missed) {
    private Axis wide() {
      return time.slice(-margin, time.count() + margin);
    }

    Property inTime(Location file) {
      if (LasFile.looksLikeLas(TextFile.read(file))) {
        throw job.fault(
            keys.wells,
            "a LAS well also needs a position and a way into time",
            "Write [{ file = \"" + file.fileName() + "\", position = ..., top-time = ... }]");
      }
      WellTable table = WellTable.read(file);
      notes.say(file, table.notes());
      Property property = Property.valueOf(table.property().name());
      if (job.find(keys.property).orElse(property) != property) {
        throw job.fault(
            keys.property, file.fileName() + " holds " + property.noun, "Remove this key");
      }
      for (TimeLog well : table.wells()) {
        if (stack.volume() && well.inline().isEmpty()) {
          throw new InputException(
              file.name(),
              well.name() + " has no inline, and the section is a volume",
              "Give each well its inline as well as its crossline");
        }
        float[] log = Resampling.ofRows(well.times(), well.values(), wide());
        place(
                well.name(),
                file,
                at -> new Geometry.Place(well.inline().orElse(0), well.position(), 0),
                log)
            .ifPresent(
                place -> placed.add(new Entry(place, log, new FineLog(log, 1), Optional.empty())));
      }
      return property;
    }

    Property inDepth(List<Well> wells) {
      boolean dense = !wells.isEmpty() && wells.stream().allMatch(well -> hasDensity(well.log()));
      Property property =
          job.find(keys.property).orElse(dense ? Property.IMPEDANCE : Property.VELOCITY);
      boolean impedance = property == Property.IMPEDANCE;
      for (var well : wells) {
        TimedLog calibrated = CalibratedSonic.of(well.log());
        float[] log = calibrated.sampled(wide(), impedance);
        if (inWindow(log).length == 0 && !hasDensity(calibrated)) {
          throw job.fault(
              keys.property,
              well.name() + " has no density in the window",
              "Name its density curve, or invert for velocity");
        }
        place(well.name(), well.file(), well::at, log)
            .ifPresent(
                place ->
                    placed.add(
                        new Entry(
                            place,
                            log,
                            FineLog.of(calibrated, wide(), impedance),
                            Optional.of(well))));
      }
      return property;
    }

    private boolean hasDensity(TimedLog log) {
      return inWindow(log.sampled(wide(), true)).length
          >= LEAST_DENSITY * inWindow(log.sampled(wide(), false)).length;
    }

    /** Returns the samples of the job's window at which a log with margins has values. */
    private int[] inWindow(float[] log) {
      int from = (int) Math.round(time.indexOf(stack.window().first()));
      return IntStream.range(from, from + stack.window().count())
          .filter(i -> !Float.isNaN(log[margin + i]))
          .toArray();
    }

    private Optional<PlacedWell> place(
        String name, Location file, DoubleFunction<Geometry.Place> hole, float[] log) {
      int[] logged = inWindow(log);
      int middle = logged.length == 0 ? 0 : logged[logged.length / 2];
      int[] inlines = new int[time.count()];
      int[] positions = new int[time.count()];
      int[] lines = new int[time.count()];
      int[] traces = new int[time.count()];
      for (int i = 0; i < time.count(); i++) {
        Geometry.Place place = hole.apply(time.at(i));
        inlines[i] = stack.volume() ? (int) Math.round(place.inline()) : 0;
        positions[i] = (int) Math.round(place.position());
        boolean same = i > 0 && inlines[i] == inlines[i - 1] && positions[i] == positions[i - 1];
        lines[i] = same ? lines[i - 1] : stack.nearestLine(inlines[i]);
        traces[i] = same ? traces[i - 1] : stack.lines().get(lines[i]).nearest(positions[i]);
      }
      IntPredicate inside =
          i -> stack.spans(inlines[i]) && stack.lines().get(lines[i]).spans(positions[i]);
      Line line = stack.lines().get(lines[middle]);
      if (!stack.spans(inlines[middle])) {
        missed.add(name + " is on inline " + inlines[middle] + ", outside the inlines used");
      } else if (!inside.test(middle)) {
        missed.add(
            Wording.format(
                "%s is at %d, and %s runs from %d to %d",
                name,
                positions[middle],
                stack.position(),
                line.positions()[0],
                line.positions()[line.size() - 1]));
      } else if (logged.length == 0) {
        missed.add(name + " has no log from " + Wording.span(stack.window()));
      } else {
        if (!Arrays.stream(logged).allMatch(inside)) {
          notes.warn(name + " leaves the section, and is taken to run down its edge from there.");
        } else if (line.positions()[traces[middle]] != positions[middle]
            || line.inline() != inlines[middle]) {
          notes.say(name + " has no trace of its own, and takes the nearest.");
        }
        float[] own = Arrays.copyOfRange(log, margin, margin + time.count());
        return Optional.of(
            alone(new PlacedWell(name, lines[middle], traces[middle], lines, traces, own), file));
      }
      return Optional.empty();
    }

    private PlacedWell alone(PlacedWell well, Location file) {
      for (Entry other : placed) {
        if (other.place.line() == well.line() && other.place.trace() == well.trace()) {
          throw new InputException(
              file.name(),
              other.place.name() + " and " + well.name() + " fall on the same trace",
              "Keep one of them, or splice their logs");
        }
      }
      return well;
    }
  }
}
