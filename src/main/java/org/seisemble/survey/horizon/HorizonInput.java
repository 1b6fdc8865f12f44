package org.seisemble.survey.horizon;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.io.picks.Horizon;
import org.seisemble.io.picks.Placing;
import org.seisemble.job.Job;
import org.seisemble.job.Key;
import org.seisemble.job.Value;
import org.seisemble.survey.Geometry;
import org.seisemble.survey.Notes;

/** Reads a job's horizons. */
public final class HorizonInput {
  /** A table of horizons, and the name of those that it leaves unnamed. */
  public record Entry(Location file, String name) {}

  private static final Key<Location> FILE = Key.of("file", Value::file);
  private static final Key<String> NAME = Key.of("name", Value::text);

  public static final Key<List<Entry>> HORIZONS = Key.of("input.horizons", HorizonInput::entries);

  private HorizonInput() {}

  private static List<Entry> entries(Value value) {
    return value.isList()
        ? value.blocks(List.of(FILE, NAME)).stream()
            .map(block -> named(block.get(FILE), block.find(NAME)))
            .toList()
        : List.of(named(value.file(), Optional.empty()));
  }

  private static Entry named(Location file, Optional<String> name) {
    return new Entry(file, name.orElse(file.fileName().replaceFirst("\\.\\w+$", "")));
  }

  /** Returns them in the job's order; none where it names none. */
  public static List<Horizon> read(Job job, Notes notes) {
    return read(job, Optional.empty(), notes);
  }

  /** The same, for a stack on which horizons may also be placed by x and y. */
  public static List<Horizon> read(Job job, Geometry geometry, Notes notes) {
    return read(job, Optional.of(geometry), notes);
  }

  private record OnStack(Location file, Geometry geometry, double spacing) implements Placing {
    @Override
    public boolean volume() {
      return geometry.volume();
    }

    @Override
    public Cmp nearest(double x, double y) {
      if (!geometry.hasCoordinates()) {
        throw new InputException(
            file.name(),
            "its points have x and y, and the section's headers give no map",
            "Give the horizons by cdp, or by inline and crossline");
      }
      Geometry.Place place = geometry.place(x, y);
      int inline = (int) Math.rint(place.inline());
      int cdp = (int) Math.rint(place.position());
      double across = place.inline() - inline;
      double along = place.position() - cdp;
      double off = place.offLine() / spacing;
      return new Cmp(inline, cdp, Math.sqrt(across * across + along * along + off * off));
    }
  }

  private static List<Horizon> read(Job job, Optional<Geometry> geometry, Notes notes) {
    List<Horizon> horizons = new ArrayList<>();
    for (Entry each : job.find(HORIZONS).orElse(List.of())) {
      List<String> remarks = new ArrayList<>();
      if (geometry.isPresent()) {
        Geometry map = geometry.get();
        double spacing = Math.max(map.metresAPosition(), map.metresAnInline());
        horizons.addAll(
            Horizon.read(each.file, each.name, new OnStack(each.file, map, spacing), remarks));
      } else {
        horizons.addAll(Horizon.read(each.file, each.name, remarks));
      }
      notes.say(each.file, remarks);
    }
    return horizons;
  }
}
