package org.seisemble.survey.horizon;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.core.Axis;
import org.seisemble.engine.dix.solve.CmpProfile;
import org.seisemble.io.Location;
import org.seisemble.io.picks.Horizon;
import org.seisemble.io.table.Cell;
import org.seisemble.io.table.CsvWriter;
import org.seisemble.numeric.Traces;
import org.seisemble.survey.picks.IntervalField;
import org.seisemble.survey.picks.Sites;

/** A horizon's depth and its deviation at each point. Both are NaN below the inverted times. */
public record HorizonDepths(Horizon horizon, double[] depths, double[] deviations) {
  public static final String FILE = "horizons.csv";

  public static HorizonDepths of(IntervalField field, Horizon horizon) {
    IntFunction<CmpProfile> profiles = field.at(Sites.of(horizon));
    Axis axis = field.settings().axis();
    double[] depths = new double[horizon.times().length];
    double[] deviations = new double[depths.length];
    for (int k = 0; k < depths.length; k++) {
      CmpProfile profile = profiles.apply(k);
      float index = (float) axis.indexOf(horizon.times()[k]);
      boolean inside = index < axis.count() - 0.999;
      depths[k] = inside ? Traces.at(profile.depth(), index) : Double.NaN;
      deviations[k] = inside ? Traces.at(profile.depthDeviation(), index) : Double.NaN;
    }
    return new HorizonDepths(horizon, depths, deviations);
  }

  /** Returns a point's depth some deviations below the centre. */
  public double depth(int point, double count) {
    return depths[point] + count * deviations[point];
  }

  /** Returns the table's header. */
  public static List<String> header(boolean volume) {
    List<String> header = Sites.header(volume, "depth_m", "std", "p10", "p50", "p90");
    header.add(0, "horizon");
    return header;
  }

  /** Writes the table of some horizons into a folder. */
  public static void write(Location folder, List<HorizonDepths> all, boolean volume) {
    List<String> header = header(volume);
    CsvWriter.write(
        folder.resolve(FILE), header, () -> all.stream().flatMap(h -> h.rows(volume)).iterator());
  }

  private Stream<List<Cell>> rows(boolean volume) {
    return IntStream.range(0, depths.length).mapToObj(k -> cells(k, volume));
  }

  private List<Cell> cells(int k, boolean volume) {
    double low = depth(k, -CmpProfile.P90);
    double high = depth(k, CmpProfile.P90);
    var row = new Sites.Row(k, horizon.times()[k], depths[k], deviations[k], low, depths[k], high);
    List<Cell> cells = Sites.of(horizon).cells(row, volume);
    cells.add(0, Cell.of(horizon.name()));
    return cells;
  }
}
