package org.seisemble.method.fill;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.engine.fill.solve.Bands;
import org.seisemble.engine.fill.solve.ModelSelection;
import org.seisemble.engine.fill.solve.PlainInterpolation;
import org.seisemble.engine.fill.solve.Scores;
import org.seisemble.numeric.Traces;
import org.seisemble.spark.FieldStages;
import org.seisemble.spark.PieceFile;
import org.seisemble.spark.PieceId;
import org.seisemble.spark.Store;

/**
 * What a fill found.
 *
 * @param choice the models that were tried and taken
 * @param plain how plain interpolation does on the same held-back data
 */
public record FillResult(ModelSelection.Choice choice, PlainInterpolation plain, Fields fields) {
  /**
   * The filled fields, as [column][row], which stay in the store until they are asked for. The mean
   * score is exact, so only the deviation comes from the members.
   *
   * @param centres how many models are averaged in the mean
   * @param kriging whether the one member is a deviation, and no realization
   * @param threshold the value whose exceedance is wanted, or NaN
   * @param holes the cells that faults cut off from all data, which are NaN in every field
   */
  public record Fields(
      Store store,
      int columns,
      int rows,
      Scores scores,
      int centres,
      List<Integer> members,
      boolean kriging,
      double threshold,
      int[] holes) {
    private static final int CELLS_IN_A_SLAB = 100_000;

    static PieceId centre(int fit) {
      return new PieceId("centre", 0, fit);
    }

    static PieceId member(int member) {
      return new PieceId(FieldStages.MEMBER, member, 0);
    }

    /** Returns one of {@link Bands#NAMES}. */
    public float[][] statistic(String name) {
      int k = Bands.NAMES.indexOf(name);
      return holed(
          slabs().stream()
              .flatMap(
                  slab -> Arrays.stream(file(slab).rows(k * width(slab), (k + 1) * width(slab))))
              .toArray(float[][]::new));
    }

    private float[][] holed(float[][] field) {
      Arrays.stream(holes).forEach(n -> field[n / rows][n % rows] = Float.NaN);
      return field;
    }

    /** Returns a member, in the data's units. */
    public float[][] realization(int member) {
      float[][] field = store.file(member(member)).rows(0, columns);
      double[][] centre = meanScore(0, columns);
      Arrays.setAll(field, i -> scores.valuesOf(Traces.plus(centre[i], 1, Traces.widen(field[i]))));
      return holed(field);
    }

    /** Removes the statistics from the store. */
    public void discard() {
      slabs().forEach(slab -> file(slab).location().delete());
    }

    List<Integer> slabs() {
      return IntStream.range(0, (columns + width() - 1) / width()).boxed().toList();
    }

    /** The task that stores a slab's statistics. */
    Boolean summarise(int slab) {
      int from = slab * width();
      int to = from + width(slab);
      double[][] variance =
          Bands.average(
              members.size(), n -> store.file(member(members.get(n))).rows(from, to), true);
      double widening = kriging ? 1 : Bands.widening(members.size());
      file(slab).write(Bands.fields(scores, meanScore(from, to), variance, widening, threshold));
      return true;
    }

    private double[][] meanScore(int from, int to) {
      return Bands.average(centres, fit -> store.file(centre(fit)).rows(from, to), false);
    }

    private int width() {
      return Math.max(1, CELLS_IN_A_SLAB / rows);
    }

    private int width(int slab) {
      return Math.min(width(), columns - slab * width());
    }

    private PieceFile file(int slab) {
      return store.file(new PieceId("statistics", 0, slab));
    }
  }
}
