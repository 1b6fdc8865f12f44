package org.seisemble.method.gibbs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.seisemble.engine.gibbs.block.PanelSampler;
import org.seisemble.stats.Moments;
import org.seisemble.stats.RHat;

/**
 * How well the seeds' chains agree, by split R-hat at a few thousand cells.
 *
 * @param median the median R-hat of the cells that ever change
 * @param disagreeing the share of all cells at which R-hat is above {@value #LIMIT}
 */
record Agreement(double median, double disagreeing) {
  static final double LIMIT = 1.2;

  /** A member's figures hold its fit, then whether its solver converged, then its halves. */
  private static final int CONVERGED = 3;

  private static final int CELLS = 4000;
  private static final double GOLDEN = 0.6180339887498949;

  /** Returns cells that are spread evenly over some traces of one of a number of panels. */
  static int[] cellsToWatch(int firstTrace, int endTrace, int samples, int panels) {
    int count = Math.max(8, CELLS / panels);
    long traces = (long) endTrace - firstTrace;
    return IntStream.range(0, count)
        .map(
            k ->
                (firstTrace + (int) (k * traces / count)) * samples
                    + (int) (k * GOLDEN % 1 * samples))
        .toArray();
  }

  /** Returns what a member's piece stores for this. */
  static float[][] figures(PanelSampler.Draw draw) {
    List<float[]> figures = new ArrayList<>();
    figures.add(new float[] {draw.converged() ? 1 : 0});
    for (Moments[] half : draw.halves()) {
      float[] pairs = new float[2 * half.length];
      for (int k = 0; k < half.length; k++) {
        pairs[2 * k] = (float) half[k].mean();
        pairs[2 * k + 1] = (float) half[k].variance();
      }
      figures.add(pairs);
    }
    return figures.toArray(float[][]::new);
  }

  static boolean converged(float[][] figures) {
    return figures[CONVERGED][0] == 1;
  }

  /**
   * Compares members, where there are chains and more than one.
   *
   * @param figures as [member][panel]
   */
  static Optional<Agreement> of(List<List<float[][]>> figures, int sweeps) {
    if (figures.size() < 2 || figures.get(0).get(0).length <= CONVERGED + 1) {
      return Optional.empty();
    }
    DoubleStream.Builder changing = DoubleStream.builder();
    int cells = 0;
    for (int panel = 0; panel < figures.get(0).size(); panel++) {
      for (int k = 0; k < figures.get(0).get(panel)[CONVERGED + 1].length; k += 2, cells++) {
        List<RHat.Draws> halves = new ArrayList<>();
        for (List<float[][]> member : figures) {
          for (int half = 1; half <= 2; half++) {
            float[] pairs = member.get(panel)[CONVERGED + half];
            halves.add(new RHat.Draws(pairs[k], pairs[k + 1]));
          }
        }
        if (!halves.stream().allMatch(half -> half.variance() == 0 && half.equals(halves.get(0)))) {
          changing.add(Math.min(1000, RHat.of(halves, PanelSampler.drawsInAHalf(sweeps))));
        }
      }
    }
    double[] sorted = changing.build().sorted().toArray();
    return Optional.of(
        new Agreement(
            sorted.length == 0 ? 1 : sorted[sorted.length / 2],
            (double) Arrays.stream(sorted).filter(rHat -> rHat > LIMIT).count() / cells));
  }
}
