package org.seisemble.engine.gibbs.block;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.seisemble.stats.Moments;
import org.seisemble.stats.RHat;

/**
 * How well the seeds' chains agree, by split R-hat at a few thousand cells.
 *
 * @param median the median R-hat of the cells that ever change
 * @param disagreeing the share of all cells at which R-hat is above {@value #LIMIT}
 */
public record ChainAgreement(double median, double disagreeing) {
  public static final double LIMIT = 1.2;

  private static final int CELLS = 4000;
  private static final double GOLDEN = 0.6180339887498949;

  /** Returns cells that are spread evenly over some traces of one of a number of panels. */
  public static int[] cellsToWatch(int firstTrace, int endTrace, int samples, int panels) {
    int count = Math.max(8, CELLS / panels);
    long traces = (long) endTrace - firstTrace;
    return IntStream.range(0, count)
        .map(
            k ->
                (firstTrace + (int) (k * traces / count)) * samples
                    + (int) (k * GOLDEN % 1 * samples))
        .toArray();
  }

  /** One half of a chain: the mean and then the variance of each watched cell in turn. */
  public record Half(float[] pairs) {}

  /** Returns a member's halves; none where it has no chain. */
  public static List<Half> halves(PanelSampler.Draw draw) {
    List<Half> halves = new ArrayList<>();
    for (Moments[] half : draw.halves()) {
      float[] pairs = new float[2 * half.length];
      for (int k = 0; k < half.length; k++) {
        pairs[2 * k] = (float) half[k].mean();
        pairs[2 * k + 1] = (float) half[k].variance();
      }
      halves.add(new Half(pairs));
    }
    return halves;
  }

  /**
   * Compares members, where there are chains and more than one.
   *
   * @param members as [member][panel][half]
   */
  public static Optional<ChainAgreement> of(List<List<List<Half>>> members, int sweeps) {
    if (members.size() < 2 || members.get(0).get(0).isEmpty()) {
      return Optional.empty();
    }
    DoubleStream.Builder changing = DoubleStream.builder();
    int cells = 0;
    for (int panel = 0; panel < members.get(0).size(); panel++) {
      for (int k = 0; k < members.get(0).get(panel).get(0).pairs.length; k += 2, cells++) {
        List<RHat.Draws> halves = new ArrayList<>();
        for (List<List<Half>> member : members) {
          for (Half half : member.get(panel)) {
            halves.add(new RHat.Draws(half.pairs[k], half.pairs[k + 1]));
          }
        }
        if (!halves.stream().allMatch(half -> half.variance() == 0 && half.equals(halves.get(0)))) {
          changing.add(Math.min(1000, RHat.of(halves, PanelSampler.drawsInAHalf(sweeps))));
        }
      }
    }
    double[] sorted = changing.build().sorted().toArray();
    return Optional.of(
        new ChainAgreement(
            sorted.length == 0 ? 1 : sorted[sorted.length / 2],
            (double) Arrays.stream(sorted).filter(rHat -> rHat > LIMIT).count() / cells));
  }
}
