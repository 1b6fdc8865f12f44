package org.seisemble.method.dix;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.io.Location;
import org.seisemble.io.picks.Horizon;
import org.seisemble.io.table.Cell;
import org.seisemble.io.table.CsvWriter;
import org.seisemble.numeric.Traces;
import org.seisemble.survey.picks.Sites;

/**
 * A horizon's depth at each of its points, and that depth's deviation. Both are NaN below the
 * inverted times.
 */
record HorizonDepths(Horizon horizon, double[] depths, double[] deviations) {
  static final String FILE = "horizons.csv";

  static HorizonDepths of(Profiles.Stored stored, Horizon horizon) {
    Profiles profiles = new Profiles(stored, -1);
    var result =
        new HorizonDepths(
            horizon, new double[horizon.times().length], new double[horizon.times().length]);
    for (int k = 0; k < result.depths.length; k++) {
      Profiles.Profile profile = profiles.at(horizon.inlines()[k], horizon.cdps()[k]);
      float index = (float) stored.axis().indexOf(horizon.times()[k]);
      boolean inside = index < stored.axis().count() - 0.999;
      result.depths[k] = inside ? Traces.at(profile.depth(), index) : Double.NaN;
      result.deviations[k] = inside ? Traces.at(profile.depthDeviation(), index) : Double.NaN;
    }
    return result;
  }

  /** Returns the depths some deviations below the centre. */
  double[] shifted(double count) {
    return IntStream.range(0, depths.length)
        .mapToDouble(k -> depths[k] + count * deviations[k])
        .toArray();
  }

  static void write(Location folder, List<HorizonDepths> all, boolean volume) {
    CsvWriter.write(
        folder.resolve(FILE),
        Stream.concat(
                Stream.of("horizon"),
                Sites.header(volume, "time_ms", "depth_m", "std", "p10", "p50", "p90").stream())
            .toList(),
        () ->
            all.stream()
                .flatMap(
                    each ->
                        IntStream.range(0, each.depths.length).mapToObj(k -> each.row(k, volume)))
                .iterator());
  }

  private List<Cell> row(int k, boolean volume) {
    double half = Columns.P90 * deviations[k];
    return Stream.concat(
            Stream.of(Cell.of(horizon.name())),
            Sites.row(
                volume,
                horizon.inlines()[k],
                horizon.cdps()[k],
                1000 * horizon.times()[k],
                depths[k],
                deviations[k],
                depths[k] - half,
                depths[k],
                depths[k] + half)
                .stream())
        .toList();
  }
}
