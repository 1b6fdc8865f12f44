package org.seisemble.engine.dix.solve;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.simple.SimpleMatrix;
import org.seisemble.Stopwatch;
import org.seisemble.core.Axis;
import org.seisemble.numeric.Traces;

/** Times one CMP against dense Gauss-Newton, and a run of CMPs with their prior's fit. */
final class DixBenchmark {
  private DixBenchmark() {}

  private static Sounding picks(Axis axis, int every, Random random) {
    double[] layers = random.doubles(20, 0.9, 1.1).toArray();
    return PlainDix.sounding(
        IntStream.range(0, axis.count())
            .mapToDouble(i -> (1800 + 400 * axis.at(i)) * layers[i / 50])
            .toArray(),
        axis,
        IntStream.range(1, axis.count() / every).mapToDouble(j -> axis.at(j * every)).toArray(),
        0.005,
        random);
  }

  public static void main(String[] arguments) {
    Random random = new Random(1);
    for (int every : new int[] {25, 1}) {
      Axis axis = new Axis(0, 0.004, 1000);
      Sounding picks = picks(axis, every, random);
      Prior prior = new Evidence(0.1, 0.3, 0.005, 0).fit(List.of(picks), Bounds.USUAL, axis.step());
      Inverter inverter = new Inverter(axis, Bounds.USUAL, prior);
      double fast = Stopwatch.fastest(3, () -> inverter.invert(picks));
      PlainDix plain = new PlainDix(picks, prior, axis);
      double dense = Stopwatch.fastest(3, () -> plain.solve(2e-3));
      System.out.printf(
          Locale.ROOT,
          "Dix, 1000 samples, %d picks: %.3f ms with the deviation, %.0f times dense Gauss-Newton's speed, differing by %.2f%%%n",
          picks.size(),
          1000 * fast,
          dense / fast,
          100
              * new SimpleMatrix(Traces.minus(plain.solve(2e-3), inverter.invert(picks).model()))
                  .elementMaxAbs());
    }
    Axis axis = new Axis(0, 0.004, 750);
    List<Sounding> pool = Stream.generate(() -> picks(axis, 25, random)).limit(1024).toList();
    double seconds =
        Stopwatch.fastest(
            3,
            () ->
                pool.forEach(
                    new Inverter(
                            axis,
                            Bounds.USUAL,
                            new Evidence(0, 0, 0, 0).fit(pool, Bounds.USUAL, axis.step()))
                        ::invert));
    System.out.printf(
        Locale.ROOT,
        "Dix, 750 samples, with the prior's fit: %.0f CMPs a second%n",
        pool.size() / seconds);
  }
}
