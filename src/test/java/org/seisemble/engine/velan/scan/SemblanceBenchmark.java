package org.seisemble.engine.velan.scan;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;
import org.seisemble.Stopwatch;
import org.seisemble.core.Axis;
import org.seisemble.numeric.Kernels;

/** Times a panel on each kernel and from the definition. */
final class SemblanceBenchmark {
  private SemblanceBenchmark() {}

  public static void main(String[] arguments) {
    Hyperbolas gather = Hyperbolas.of(60, 0.2, 1, new double[] {1, 2000, 1});
    Axis logs = Panel.logs(1400, 6000, 0.005);
    Function<SemblanceKernel, Panel> scan =
        kernel ->
            Panel.of(
                new Scanner(gather.traces(), gather.offsets(), Hyperbolas.TIME, 0.024, 0.5, kernel),
                Hyperbolas.TIME,
                logs);
    SemblanceKernel chosen = Kernels.choose(SemblanceKernel.class, ScalarSemblanceKernel::new);
    Panel[] last = {scan.apply(chosen)};
    double vector = Stopwatch.fastest(3, () -> last[0] = scan.apply(chosen));
    double scalar = Stopwatch.fastest(3, () -> last[0] = scan.apply(new ScalarSemblanceKernel()));
    Axis times = last[0].times();
    double[] plainPanel = new double[times.count() * logs.count()];
    double plain =
        Stopwatch.fastest(
            3,
            () ->
                Arrays.setAll(
                    plainPanel,
                    k ->
                        PlainSemblance.at(
                            gather,
                            times.at(k / logs.count()),
                            Math.exp(logs.at(k % logs.count())),
                            8)));
    System.out.printf(
        Locale.ROOT,
        "Semblance, 60 traces, %d times, %d velocities: %.2f ms, %.1f times the scalar kernel's speed and %.0f times the plain twin's%n",
        times.count(),
        logs.count(),
        1000 * vector,
        scalar / vector,
        plain / vector);
  }
}
