package org.seisemble.method.fill;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.fill.solve.Bands;
import org.seisemble.engine.fill.solve.Scores;
import org.seisemble.io.Location;
import org.seisemble.spark.Cluster;
import org.seisemble.spark.PieceFile;
import org.seisemble.spark.PieceId;
import org.seisemble.spark.Store;

/**
 * Turns stored means and departures into statistics and result files, on the executors. The mean
 * score is exact, so only the deviation comes from the members.
 *
 * @param widening the factor on P10-P90 for the deviation's own uncertainty
 * @param threshold the value whose exceedance is wanted, or NaN
 */
record Fields(
    Store store,
    Location folder,
    Canvas canvas,
    int columns,
    int rows,
    Scores scores,
    List<PieceId> centres,
    List<Integer> members,
    double widening,
    double threshold) {
  static final String TABLE = "grid.csv";
  static final String EXCEEDANCE = "exceedance";
  private static final List<String> NAMES = List.of("mean", "std", "p10", "p50", "p90", EXCEEDANCE);
  private static final int CELLS_IN_A_SLAB = 100_000;

  private static List<String> statistics(double threshold) {
    return NAMES.subList(0, Double.isNaN(threshold) ? 5 : 6);
  }

  /** Returns the result files. */
  static List<String> names(Canvas canvas, double threshold, List<Integer> kept) {
    return Stream.concat(
            canvas instanceof MapCanvas ? Stream.of(TABLE) : Stream.empty(),
            Stream.concat(
                    statistics(threshold).stream(),
                    kept.stream().map(member -> Wording.format("members/%04d", member)))
                .flatMap(stem -> canvas.extensions().stream().map(extension -> stem + extension)))
        .toList();
  }

  private int width() {
    return Math.max(1, CELLS_IN_A_SLAB / rows);
  }

  private int width(int slab) {
    return Math.min(width(), columns - slab * width());
  }

  private List<Integer> slabs() {
    return IntStream.range(0, (columns + width() - 1) / width()).boxed().toList();
  }

  private PieceFile file(int slab) {
    return store.file(new PieceId("statistics", 0, slab));
  }

  void write(Cluster cluster, boolean keepMembers) {
    cluster.run("Statistics", this, slabs(), Fields::summarise);
    cluster.run(
        "Writing results",
        this,
        names(canvas, threshold, keepMembers ? members : List.of()),
        Fields::export);
  }

  /** Removes the statistics from the store. */
  void discard() {
    slabs().forEach(slab -> file(slab).location().delete());
  }

  /** Returns the mean over some pieces of their values, or of their squares. */
  private double[][] mean(List<PieceId> pieces, int from, int to, boolean squares) {
    double[][] mean = new double[to - from][rows];
    for (PieceId piece : pieces) {
      float[][] values = store.file(piece).rows(from, to);
      for (int i = 0; i < mean.length; i++) {
        for (int j = 0; j < rows; j++) {
          mean[i][j] += (squares ? values[i][j] : 1.0) * values[i][j] / pieces.size();
        }
      }
    }
    return mean;
  }

  private Boolean summarise(int slab) {
    int from = slab * width();
    int count = width(slab);
    double[][] centre = mean(centres, from, from + count, false);
    double[][] variance =
        mean(members.stream().map(Draws::member).toList(), from, from + count, true);
    float[][] all = new float[NAMES.size() * count][rows];
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < rows; j++) {
        double[] bands =
            Bands.of(scores, centre[i][j], Math.sqrt(variance[i][j]), widening, threshold);
        for (int k = 0; k < bands.length; k++) {
          all[k * count + i][j] = (float) bands[k];
        }
      }
    }
    file(slab).write(all);
    return true;
  }

  float[][] statistic(String name) {
    int k = NAMES.indexOf(name);
    return slabs().stream()
        .flatMap(slab -> Arrays.stream(file(slab).rows(k * width(slab), (k + 1) * width(slab))))
        .toArray(float[][]::new);
  }

  float[][] realization(int member) {
    float[][] field = store.file(Draws.member(member)).rows(0, columns);
    double[][] centre = mean(centres, 0, columns, false);
    for (int i = 0; i < columns; i++) {
      for (int j = 0; j < rows; j++) {
        field[i][j] = (float) scores.value(centre[i][j] + field[i][j]);
      }
    }
    return field;
  }

  private Boolean export(String name) {
    String stem = name.substring(name.indexOf('/') + 1, name.indexOf('.'));
    if (name.equals(TABLE) && canvas instanceof MapCanvas map) {
      map.writeTable(
          folder.resolve(name),
          statistics(threshold),
          statistics(threshold).stream().map(this::statistic).toList());
    } else if (NAMES.contains(stem)) {
      canvas.write(folder.resolve(name), stem, statistic(stem));
    } else {
      canvas.write(folder.resolve(name), "member " + stem, realization(Integer.parseInt(stem)));
    }
    return true;
  }
}
