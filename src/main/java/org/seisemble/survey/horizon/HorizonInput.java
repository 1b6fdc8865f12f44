package org.seisemble.survey.horizon;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.seisemble.core.InputException;
import org.seisemble.io.Location;
import org.seisemble.io.grid.Grid;
import org.seisemble.io.grid.PointTable;
import org.seisemble.io.grid.SurfaceFile;
import org.seisemble.io.picks.Horizon;
import org.seisemble.io.picks.MapColumns;
import org.seisemble.io.picks.Placing;
import org.seisemble.io.table.Table;
import org.seisemble.job.Job;
import org.seisemble.job.Key;
import org.seisemble.job.Value;
import org.seisemble.survey.Geometry;
import org.seisemble.survey.Notes;
import org.seisemble.survey.picks.CmpGrid;
import org.seisemble.survey.picks.Sites;
import org.seisemble.survey.stack.Stack;

/** Reads a job's horizons. */
public final class HorizonInput {
  /** A file of horizons, and the name of those that it leaves unnamed. */
  public record Entry(Location file, String name) {}

  /** The CMPs that horizons are placed on, and their map. */
  public record Survey(Geometry geometry, Sites cmps) {
    public static Survey of(Stack stack, Geometry geometry) {
      return new Survey(geometry, CmpGrid.of(stack).sites());
    }
  }

  private static final Key<Location> FILE = Key.of("file", Value::file);
  private static final Key<String> NAME = Key.of("name", Value::text);

  public static final Key<List<Entry>> HORIZONS =
      Key.of("input.horizons", HorizonInput::entries)
          .about(
              "A [table of horizons](text-formats.md#horizons), a [grid or an export](surfaces.md#as-a-horizon), or a list of `{ file, name }`.");

  private HorizonInput() {}

  private static List<Entry> entries(Value value) {
    return value.isList()
        ? value.blocks(List.of(FILE, NAME)).stream()
            .map(block -> named(block.get(FILE), block.find(NAME)))
            .toList()
        : List.of(named(value.file(), Optional.empty()));
  }

  private static Entry named(Location file, Optional<String> name) {
    return new Entry(file, name.orElse(stem(file)));
  }

  private static String stem(Location file) {
    return file.fileName().replaceFirst("\\.\\w+(\\.gz)?$", "");
  }

  /** Returns them in the job's order; none where it names none. */
  public static List<Horizon> read(Job job, Survey survey, Notes notes) {
    return read(job, () -> Optional.of(survey), notes);
  }

  /** The same, where the job may have no map. It is asked for only if a file has x and y. */
  public static List<Horizon> read(Job job, Supplier<Optional<Survey>> survey, Notes notes) {
    List<Horizon> horizons = new ArrayList<>();
    Optional<Survey> map = Optional.empty();
    for (Entry each : job.find(HORIZONS).orElse(List.of())) {
      SurfaceFile file = SurfaceFile.read(each.file, "a horizon");
      map = needsMap(file) ? map.or(survey) : map;
      horizons.addAll(horizons(file, each.name, map, notes));
    }
    return horizons;
  }

  /** Reads horizons of which a table by CMP may have any number of times at each, unnamed. */
  public static List<Horizon> interfaces(
      Location location, Supplier<Optional<Survey>> survey, Notes notes) {
    SurfaceFile file = SurfaceFile.read(location, "a list of interfaces");
    if (needsMap(file)) {
      return horizons(file, stem(location), survey.get(), notes);
    }
    List<String> remarks = new ArrayList<>(file.notes());
    List<Horizon> interfaces =
        file.tables().stream()
            .map(each -> Horizon.interfaces(location, each.table(), remarks))
            .toList();
    notes.say(location, remarks);
    return interfaces;
  }

  private static List<Horizon> horizons(
      SurfaceFile read, String given, Optional<Survey> map, Notes notes) {
    Location file = read.file();
    List<Horizon> horizons = new ArrayList<>();
    List<String> remarks = new ArrayList<>(read.notes());
    if (read.grid().isPresent()) {
      Grid grid = read.grid().get();
      GridSampling.requireOneSign(file, grid);
      Table table = GridSampling.table(file, grid, map.orElseThrow(() -> unmapped(file)), remarks);
      horizons.addAll(Horizon.of(file, table, given, remarks));
    }
    // The job's name for a file's only horizon overrules the one in its header.
    boolean renamed = read.surfaces().size() == 1 && !given.equals(stem(file));
    for (PointTable points : read.tables()) {
      String name = renamed || points.name().isEmpty() ? given : points.name();
      horizons.addAll(placed(file, points.table(), name, map, remarks));
    }
    notes.say(file, remarks.stream().distinct().toList());
    return horizons;
  }

  private static boolean needsMap(SurfaceFile file) {
    return file.grid().isPresent() || file.tables().stream().anyMatch(HorizonInput::hasCoordinates);
  }

  private static boolean hasCoordinates(PointTable points) {
    return Stream.of(true, false)
        .anyMatch(volume -> MapColumns.of(points.table(), volume).isPresent());
  }

  private static List<Horizon> placed(
      Location file, Table table, String name, Optional<Survey> survey, List<String> remarks) {
    if (survey.isPresent()) {
      Geometry map = survey.get().geometry;
      double spacing = Math.max(map.metresAPosition(), map.metresAnInline());
      return Horizon.of(file, table, name, new OnStack(file, map, spacing), remarks);
    }
    if (Stream.of(true, false).allMatch(volume -> MapColumns.of(table, volume).isPresent())) {
      throw unmapped(file);
    }
    return Horizon.of(file, table, name, remarks);
  }

  private static InputException unmapped(Location file) {
    return new InputException(
        file.name(),
        "this horizon is placed by x and y, and the job has no traces whose headers give a map",
        "Add input.stack, or give the horizon by cdp, or by inline and crossline");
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
}
