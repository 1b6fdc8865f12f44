package org.seisemble.engine.gibbs.block;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.engine.gibbs.GibbsProblem;
import org.seisemble.engine.gibbs.Realization;
import org.seisemble.engine.gibbs.ZeroOffset;

/**
 * How one member fitted one panel.
 *
 * @param live the number of traces that are not dead
 * @param curveSweeps some of the sweeps, counted from 1, ending with the last
 * @param curveMisfits the misfit after each of those
 */
public record PanelFit(double misfit, int live, double[] curveSweeps, double[] curveMisfits) {
  private static final int CURVE_POINTS = 120;

  public static PanelFit of(GibbsProblem problem, Realization result) {
    int sweeps = result.misfits().length;
    int[] shown =
        IntStream.rangeClosed(0, CURVE_POINTS)
            .map(k -> (int) Math.round(StrictMath.pow(sweeps, (double) k / CURVE_POINTS)))
            .distinct()
            .toArray();
    return new PanelFit(
        ZeroOffset.misfit(problem.data(), result.model(), problem.wavelet()),
        (int)
            Arrays.stream(problem.data())
                .filter(trace -> ZeroOffset.isLive(trace, problem.wavelet()))
                .count(),
        Arrays.stream(shown).asDoubleStream().toArray(),
        Arrays.stream(shown).mapToDouble(sweep -> result.misfits()[sweep - 1]).toArray());
  }

  /** Returns the misfit over several panels. */
  public static double overall(List<PanelFit> panels) {
    double sum = panels.stream().mapToDouble(fit -> fit.misfit * fit.misfit * fit.live).sum();
    return Math.sqrt(sum / Math.max(1, panels.stream().mapToLong(PanelFit::live).sum()));
  }

  public long sweeps() {
    return (long) curveSweeps[curveSweeps.length - 1];
  }
}
