package org.seisemble.engine.reflectivity;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.seisemble.Stopwatch;
import org.seisemble.core.Axis;
import org.seisemble.io.Location;
import org.seisemble.io.table.Table;
import org.seisemble.study.Wording;

/**
 * Prints the time of a gather of the paper's size at several samplings, with its error against the
 * finest and its speed as a multiple of a plain Kennett recursion's at the same points.
 */
public final class ReflectivityBenchmark {
  private static final Axis TIME = new Axis(0, 0.004, 1126);
  private static final int PLAIN_POINTS = 300;

  private ReflectivityBenchmark() {}

  /** The argument is a table of layers. */
  public static void main(String[] arguments) {
    Table table = Table.read(Location.of(arguments[0]));
    double[][] c =
        IntStream.range(0, 6).mapToObj(k -> table.column(k).numbers()).toArray(double[][]::new);
    Layers model = new Layers(c[0], c[1], c[2], c[3], c[4], c[5], 0);
    Sources.Source source = Sources.ricker(12, 0.15);
    Survey survey =
        new Survey(
            IntStream.rangeClosed(1, 100).mapToDouble(x -> 50 * x).toArray(),
            5,
            5,
            source.time(),
            source.samples());
    Sampling fine = Sampling.fine(model, survey, TIME);
    float[][] reference = new Modeller(model, survey, TIME, fine).scattered(model);
    double plain =
        Stopwatch.fastest(
                3,
                () ->
                    IntStream.range(0, PLAIN_POINTS)
                        .forEach(
                            k -> PlainKennett.reflection(model, new Complex(120, -1), k * 2e-4)))
            / PLAIN_POINTS;
    for (Sampling sampling :
        List.of(
            Sampling.quick(model, survey, TIME, 38),
            Sampling.quick(model, survey, TIME, 45),
            fine)) {
      double setUp = Stopwatch.fastest(2, () -> new Modeller(model, survey, TIME, sampling));
      Modeller modeller = new Modeller(model, survey, TIME, sampling);
      double seconds = Stopwatch.fastest(5, () -> modeller.gather(model));
      System.out.println(
          Wording.format(
              "to %.0f Hz: error %.2f%%, %.1f ms a gather after %.0f ms for the survey, %.0f times the plain recursion",
              sampling.topHertz(),
              100 * ModellerTest.error(modeller.scattered(model), reference),
              1e3 * seconds,
              1e3 * setUp,
              plain * sampling.points(model, survey, TIME) / seconds));
    }
  }
}
