package org.seisemble.engine.dix.solve;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.Stopwatch;
import org.seisemble.core.Axis;

/** Times a run of CMPs with their prior's fit. */
final class DixBenchmark {
  private DixBenchmark() {}

  static RmsPicks picks(Axis axis, int every, Random random) {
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
    Axis axis = new Axis(0, 0.004, 750);
    List<RmsPicks> pool = Stream.generate(() -> picks(axis, 25, random)).limit(1024).toList();
    double seconds =
        Stopwatch.fastest(
            3,
            () ->
                pool.forEach(
                    new CmpInverter(
                            axis,
                            Bounds.USUAL,
                            new PriorSearch(0, 0, 0, 0).fit(pool, Bounds.USUAL, axis.step()))
                        ::invert));
    System.out.printf(
        Locale.ROOT,
        "Dix, 750 samples, with the prior's fit: %.0f CMPs a second%n",
        pool.size() / seconds);
  }
}
