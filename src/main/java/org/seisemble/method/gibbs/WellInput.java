package org.seisemble.method.gibbs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.seisemble.core.Axis;
import org.seisemble.core.InputException;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.well.Resampling;
import org.seisemble.io.Location;
import org.seisemble.io.las.LasFile;
import org.seisemble.io.text.TextFile;
import org.seisemble.io.well.TimeLog;
import org.seisemble.io.well.WellTable;
import org.seisemble.job.Job;
import org.seisemble.job.Key;
import org.seisemble.numeric.Traces;
import org.seisemble.survey.Notes;
import org.seisemble.survey.stack.Line;
import org.seisemble.survey.stack.Stack;

/** Reads a job's wells, from a table or from LAS files, and places them on the stack. */
final class WellInput {
  /** The value of {@code input.wells}: one table, or a list of LAS wells. */
  record Source(Optional<Location> table, List<Job> entries) {}

  /** The wells that lie in the window, in the stack's order, and what their logs hold. */
  record Wells(Property property, List<PlacedWell> placed) {}

  static final Key<Source> WELLS =
      Key.of(
          "input.wells",
          value ->
              value.isList()
                  ? new Source(Optional.empty(), value.blocks(LasWell.KEYS))
                  : new Source(Optional.of(value.file()), List.of()));
  static final Key<Property> PROPERTY =
      Key.of("gibbs.property", value -> value.choice(Property.class));
  static final List<Key<?>> KEYS = List.of(WELLS, PROPERTY);

  /** Impedance is inverted for where every well has density along this share of its sonic. */
  private static final double LEAST_DENSITY = 0.5;

  private final Job job;
  private final Stack stack;
  private final Axis time;
  private final Notes notes;
  private final List<PlacedWell> placed = new ArrayList<>();
  private final List<String> missed = new ArrayList<>();

  private WellInput(Job job, Stack stack, Axis time, Notes notes) {
    this.job = job;
    this.stack = stack;
    this.time = time;
    this.notes = notes;
  }

  /** Reads the wells onto a time axis that includes the stack's window. */
  static Wells read(Job job, Stack stack, Axis time, Notes notes) {
    WellInput input = new WellInput(job, stack, time, notes);
    Source source = job.find(WELLS).orElse(new Source(Optional.empty(), List.of()));
    Property property =
        source.table().isPresent()
            ? input.readTable(source.table().get())
            : input.readLas(source.entries());
    if (input.placed.isEmpty() && !input.missed.isEmpty()) {
      throw job.fault(
          WELLS,
          "no well lies in the section: " + input.missed.get(0),
          "Check the wells' positions and times, segy.position and the window");
    }
    input.missed.forEach(why -> notes.warn("A well is left out: " + why + "."));
    input.placed.sort(
        Comparator.comparingInt(PlacedWell::line).thenComparingInt(PlacedWell::trace));
    notes.say(
        Wording.format(
            "%s; the results are %s in %s.",
            Wording.count(input.placed.size(), "well"), property.noun, property.unit));
    return new Wells(property, List.copyOf(input.placed));
  }

  private Property readTable(Location file) {
    if (LasFile.looksLikeLas(TextFile.read(file))) {
      throw job.fault(
          WELLS,
          "a LAS well also needs a position and a way into time",
          "Write [{ file = \"" + file.fileName() + "\", position = ..., top-time = ... }]");
    }
    WellTable table = WellTable.read(file);
    notes.say(file, table.notes());
    Property property = Property.valueOf(table.property().name());
    if (job.find(PROPERTY).orElse(property) != property) {
      throw job.fault(PROPERTY, file.fileName() + " holds " + property.noun, "Remove this key");
    }
    for (TimeLog well : table.wells()) {
      Optional<Integer> inline = well.inline().stream().boxed().findFirst();
      float[] log = Resampling.ofRows(well.times(), well.values(), time);
      place(well.name(), file, inline, well.position(), log);
    }
    return property;
  }

  private Property readLas(List<Job> entries) {
    List<LasWell> wells = entries.stream().map(entry -> LasWell.read(entry, notes)).toList();
    boolean dense = !wells.isEmpty() && wells.stream().allMatch(this::hasDensity);
    Property property = job.find(PROPERTY).orElse(dense ? Property.IMPEDANCE : Property.VELOCITY);
    for (LasWell well : wells) {
      float[] log = well.log().inTime(well.times(), time, property == Property.IMPEDANCE);
      if (inWindow(log) == 0 && !hasDensity(well)) {
        throw job.fault(
            PROPERTY,
            well.name() + " has no density in the window",
            "Name its density curve, or invert for velocity");
      }
      place(well.name(), well.file(), well.inline(), well.position(), log);
    }
    return property;
  }

  private boolean hasDensity(LasWell well) {
    return inWindow(well.log().inTime(well.times(), time, true))
        >= LEAST_DENSITY * inWindow(well.log().inTime(well.times(), time, false));
  }

  private int inWindow(float[] log) {
    int from = (int) Math.round(time.indexOf(stack.window().first()));
    return Traces.known(Arrays.copyOfRange(log, from, from + stack.window().count()));
  }

  private void place(
      String name, Location file, Optional<Integer> inline, int position, float[] log) {
    if (stack.volume() && inline.isEmpty()) {
      throw new InputException(
          file.name(),
          name + " has no inline, and the section is a volume",
          "Give each well its inline as well as its crossline");
    }

    int wanted = stack.volume() ? inline.orElseThrow() : 0;
    int index = stack.nearestLine(wanted);
    Line line = stack.lines().get(index);
    int trace = line.nearest(position);
    if (!stack.spans(wanted)) {
      missed.add(name + " is on inline " + wanted + ", outside the inlines used");
    } else if (!line.spans(position)) {
      missed.add(
          Wording.format(
              "%s is at %d, and %s runs from %d to %d",
              name,
              position,
              stack.position(),
              line.positions()[0],
              line.positions()[line.size() - 1]));
    } else if (inWindow(log) == 0) {
      missed.add(name + " has no log from " + Wording.span(stack.window()));
    } else {
      add(new PlacedWell(name, index, trace, log), file);
      if (line.positions()[trace] != position || line.inline() != wanted) {
        notes.say(name + " has no trace of its own, and takes the nearest.");
      }
    }
  }

  private void add(PlacedWell well, Location file) {
    for (PlacedWell other : placed) {
      if (other.line() == well.line() && other.trace() == well.trace()) {
        throw new InputException(
            file.name(),
            other.name() + " and " + well.name() + " fall on the same trace",
            "Keep one of them, or splice their logs");
      }
    }
    placed.add(well);
  }
}
