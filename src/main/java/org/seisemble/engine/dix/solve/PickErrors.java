package org.seisemble.engine.dix.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * How far some held-back picks lie from their predictions, as sums of relative errors. A CMP's
 * first and last picks are left out, since the plain answer cannot reach them.
 *
 * @param plainSum the same for a straight line between the picks above and below
 */
public record PickErrors(int count, double sum, double plainSum) {

  /** Takes a CMP's picks, the relative error of each one's prediction, and which were held back. */
  public static PickErrors of(RmsPicks picks, double[] misses, IntPredicate held) {
    double[] t = picks.times();
    double[] v = picks.velocities();
    List<PickErrors> each = new ArrayList<>();
    for (int j : IntStream.range(1, picks.size() - 1).filter(held).toArray()) {
      double line = v[j - 1] + (v[j + 1] - v[j - 1]) * (t[j] - t[j - 1]) / (t[j + 1] - t[j - 1]);
      each.add(new PickErrors(1, Math.abs(misses[j]), 2 * Math.abs(v[j] - line) / (v[j] + line)));
    }
    return total(each);
  }

  public static PickErrors total(List<PickErrors> parts) {
    return new PickErrors(
        parts.stream().mapToInt(PickErrors::count).sum(),
        parts.stream().mapToDouble(PickErrors::sum).sum(),
        parts.stream().mapToDouble(PickErrors::plainSum).sum());
  }

  /** Counts the picks in their P10-P90 band, given their errors in deviations. */
  public static int inBand(double[] surprises) {
    return (int) Arrays.stream(surprises).filter(z -> Math.abs(z) <= CmpProfile.P90).count();
  }
}
