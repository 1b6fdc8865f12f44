package org.seisemble.method.depth;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.LongStream;
import org.seisemble.engine.depth.RockVolume;
import org.seisemble.io.Location;
import org.seisemble.io.grid.Grid;
import org.seisemble.io.grid.GridFormat;
import org.seisemble.io.grid.MapField;
import org.seisemble.io.grid.MapLattice;
import org.seisemble.io.grid.Units;
import org.seisemble.io.picks.Horizon;
import org.seisemble.io.table.Cell;
import org.seisemble.io.table.CsvWriter;
import org.seisemble.method.depth.HorizonInputs.Proposal;
import org.seisemble.method.depth.HorizonInputs.Trap;
import org.seisemble.method.depth.HorizonResult.Crossing;
import org.seisemble.method.depth.HorizonResult.Surface;
import org.seisemble.stats.Statistic;
import org.seisemble.survey.depth.MapResampling;
import org.seisemble.survey.horizon.HorizonDepths;
import org.seisemble.survey.picks.Sites;

/**
 * Writes the horizons' depths as a table and as grids, the prognoses, and each member's volumes.
 */
final class HorizonTables {
  static final String PROGNOSIS = "prognosis.csv";
  static final String VOLUMES = "volumes.csv";

  /** Keeps a grid within {@link Grid#MOST_CELLS}. */
  private static final int MOST_ON_A_SIDE = (int) Math.sqrt(Grid.MOST_CELLS);

  private static final int LONGEST_STEM = 60;

  private HorizonTables() {}

  static List<String> names(HorizonInputs inputs) {
    List<String> names = new ArrayList<>();
    names.addAll(inputs.horizons().isEmpty() ? List.of() : List.of(HorizonDepths.FILE));
    names.addAll(inputs.proposals().isEmpty() ? List.of() : List.of(PROGNOSIS));
    names.addAll(inputs.traps().isEmpty() ? List.of() : List.of(VOLUMES));
    for (String stem : stems(inputs)) {
      for (Statistic statistic : Statistic.FIELDS) {
        inputs.formats().forEach(format -> names.add(gridName(stem, statistic, format)));
      }
    }
    return names;
  }

  static void write(HorizonInputs inputs, HorizonResult result, Location folder) {
    if (!inputs.horizons().isEmpty()) {
      writeDepths(inputs, result, folder.resolve(HorizonDepths.FILE));
    }
    if (!inputs.horizons().isEmpty() && !inputs.formats().isEmpty()) {
      writeGrids(inputs, result, folder);
    }
    if (!inputs.proposals().isEmpty()) {
      writePrognoses(inputs, result, folder.resolve(PROGNOSIS));
    }
    if (!inputs.traps().isEmpty()) {
      writeVolumes(inputs, result, folder.resolve(VOLUMES));
    }
  }

  /**
   * Returns names that any file system takes, and that differ even where letter case does not
   * count.
   */
  private static List<String> stems(HorizonInputs inputs) {
    Set<String> taken = new HashSet<>();
    List<String> stems = new ArrayList<>();
    for (Horizon horizon : inputs.horizons()) {
      String plain =
          Normalizer.normalize(horizon.name(), Normalizer.Form.NFKD)
              .replaceAll("\\p{M}", "")
              .replaceAll("[^A-Za-z0-9]+", "_")
              .replaceAll("^_|_$", "");
      String start =
          plain.isEmpty()
              ? String.valueOf(stems.size() + 1)
              : plain.substring(0, Math.min(LONGEST_STEM, plain.length()));
      String stem = start;
      for (int copy = 2; !taken.add(stem.toLowerCase(Locale.ROOT)); copy++) {
        stem = start + "-" + copy;
      }
      stems.add(stem);
    }
    return stems;
  }

  private static String gridName(String stem, Statistic statistic, GridFormat format) {
    return "horizon-" + stem + "-" + statistic.name() + format.extension();
  }

  private static void writeDepths(HorizonInputs inputs, HorizonResult result, Location file) {
    int count = inputs.cmps().count();
    boolean volume = inputs.cmps().volume();
    CsvWriter.write(
        file,
        HorizonDepths.header(volume),
        () ->
            LongStream.range(0, (long) count * inputs.horizons().size())
                .filter(
                    n ->
                        !Float.isNaN(
                            result.surfaces().get((int) (n / count)).times()[(int) (n % count)]))
                .mapToObj(n -> cells(inputs, result, (int) (n / count), (int) (n % count), volume))
                .iterator());
  }

  private static List<Cell> cells(
      HorizonInputs inputs, HorizonResult result, int horizon, int cmp, boolean volume) {
    Surface surface = result.surfaces().get(horizon);
    double[] values = Arrays.stream(surface.depths()).mapToDouble(field -> field[cmp]).toArray();
    List<Cell> cells =
        inputs.cmps().cells(new Sites.Row(cmp, surface.times()[cmp], values), volume);
    cells.add(0, Cell.of(inputs.horizons().get(horizon).name()));
    return cells;
  }

  private static void writeGrids(HorizonInputs inputs, HorizonResult result, Location folder) {
    MapResampling grid = MapResampling.of(inputs.lattice(), MOST_ON_A_SIDE);
    boolean listed = inputs.formats().get(0).lists();
    MapLattice nodes = listed ? inputs.lattice().bins() : MapLattice.northUp(grid.x(), grid.y());
    List<String> stems = stems(inputs);
    for (int h = 0; h < stems.size(); h++) {
      for (Statistic statistic : Statistic.FIELDS) {
        float[] depths = result.surfaces().get(h).field(statistic);
        var map =
            new MapField(
                stems.get(h),
                new Units("m", "m"),
                nodes,
                listed ? inputs.lattice().onBins(depths) : grid.apply(depths));
        for (GridFormat format : inputs.formats()) {
          folder.resolve(gridName(stems.get(h), statistic, format)).write(format.content(map));
        }
      }
    }
  }

  private static void writePrognoses(HorizonInputs inputs, HorizonResult result, Location file) {
    boolean volume = inputs.cmps().volume();
    List<String> header = HorizonDepths.header(volume);
    header.add(0, "well");
    header.addAll(
        List.of(
            "interval_top",
            "thickness_m",
            "thickness_std",
            "thickness_p10",
            "thickness_p50",
            "thickness_p90"));
    List<List<Cell>> rows = new ArrayList<>();
    for (int p = 0; p < inputs.proposals().size(); p++) {
      Proposal well = inputs.proposals().get(p);
      for (Crossing crossing : result.prognoses().get(p)) {
        List<Cell> row =
            new ArrayList<>(List.of(Cell.of(well.name()), Cell.of(crossing.horizon())));
        row.addAll(volume ? rounded(well.inline()) : List.of());
        row.addAll(rounded(well.cdp(), 1000 * crossing.time()));
        row.addAll(rounded(crossing.depth().values()));
        row.add(Cell.of(crossing.above()));
        row.addAll(rounded(crossing.thickness().values()));
        rows.add(row);
      }
    }
    CsvWriter.write(file, header, rows);
  }

  private static void writeVolumes(HorizonInputs inputs, HorizonResult result, Location file) {
    String size = inputs.lattice().areal() ? "volume_m3" : "section_area_m2";
    List<List<Cell>> rows = new ArrayList<>();
    for (int t = 0; t < inputs.traps().size(); t++) {
      Trap trap = inputs.traps().get(t);
      RockVolume rock = result.fillings().get(t).rock();
      for (int m = 0; m < rock.sizes().length; m++) {
        rows.add(
            List.of(
                Cell.of(trap.name()),
                Cell.of(m),
                Cell.of(trap.contact()),
                Cell.ofFloat((float) rock.sizes()[m]),
                Cell.ofFloat(rock.crests()[m]),
                Cell.of(rock.open()[m] ? 1 : 0)));
      }
    }
    CsvWriter.write(
        file, List.of("name", "member", "contact_m", size, "crest_m", "reaches_edge"), rows);
  }

  private static List<Cell> rounded(double... values) {
    return Arrays.stream(values)
        .mapToObj(value -> Cell.of(Math.rint(1000 * value) / 1000))
        .toList();
  }
}
