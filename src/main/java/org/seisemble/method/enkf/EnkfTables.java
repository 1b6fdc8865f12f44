package org.seisemble.method.enkf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.engine.kalman.Scheme;
import org.seisemble.engine.kalman.Scores;
import org.seisemble.io.Location;
import org.seisemble.io.table.Cell;
import org.seisemble.io.table.CsvWriter;
import org.seisemble.job.Value;
import org.seisemble.stats.Statistic;

/** The ensemble Kalman method's CSV results. */
final class EnkfTables {
  static final String PROFILE = "profile.csv";
  static final String CYCLES = "cycles.csv";

  private EnkfTables() {}

  static void write(Location folder, Setup setup, List<Profile> profiles) {
    List<String> header =
        Stream.of(
                List.of("cdp", "top_m"),
                Profile.STATISTICS.stream().map(Statistic::name).toList(),
                List.of("trusted", "inline"))
            .flatMap(List::stream)
            .toList();
    write(
        folder.resolve(PROFILE),
        header,
        profiles.size(),
        cmp ->
            IntStream.range(1, setup.model().count())
                .mapToObj(j -> layer(setup, cmp, profiles.get(cmp), j)));
    write(
        folder.resolve(CYCLES),
        List.of(
            "cdp",
            "cycle",
            "start_ms",
            "end_ms",
            "near_m",
            "far_m",
            "depth_m",
            "energy_score",
            "variogram_score",
            "coverage",
            "misfit",
            "fate",
            "inline"),
        profiles.size(),
        cmp ->
            IntStream.range(0, profiles.get(cmp).entries().size())
                .boxed()
                .flatMap(
                    cycle ->
                        profiles.get(cmp).entries().get(cycle).stream()
                            .map(entry -> block(setup, cmp, cycle + 1, entry))));
  }

  private static void write(
      Location file, List<String> header, int cmps, Function<Integer, Stream<List<Cell>>> rows) {
    CsvWriter.write(file, header, () -> IntStream.range(0, cmps).boxed().flatMap(rows).iterator());
  }

  private static List<Cell> layer(Setup setup, int cmp, Profile profile, int layer) {
    double top = setup.model().top()[layer];
    DoubleStream values =
        DoubleStream.concat(
            DoubleStream.of(top),
            Arrays.stream(profile.statistics()).mapToDouble(row -> row[layer - 1]));
    return row(setup, cmp, values, Cell.of((float) top < profile.trusted() ? 1 : 0));
  }

  private static List<Cell> block(Setup setup, int cmp, int cycle, Scheme.Entry entry) {
    Scores scores = entry.scores();
    return row(
        setup,
        cmp,
        DoubleStream.of(
            cycle,
            1000 * entry.start(),
            1000 * entry.end(),
            entry.nearest(),
            entry.farthest(),
            entry.depth(),
            scores.energy(),
            scores.variogram(),
            scores.coverage(),
            scores.misfit()),
        Cell.of(Value.spelling(entry.fate())));
  }

  private static List<Cell> row(Setup setup, int cmp, DoubleStream values, Cell last) {
    List<Cell> row = new ArrayList<>(List.of(Cell.of(setup.gathers().cdps()[cmp])));
    values.forEach(value -> row.add(Cell.of(Math.rint(1e3 * value) / 1e3)));
    row.addAll(List.of(last, Cell.of(setup.gathers().inlines()[cmp])));
    return row;
  }
}
