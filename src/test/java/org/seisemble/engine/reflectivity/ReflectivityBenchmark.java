package org.seisemble.engine.reflectivity;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.seisemble.Stopwatch;
import org.seisemble.core.Axis;
import org.seisemble.core.text.Wording;
import org.seisemble.io.Location;
import org.seisemble.io.well.LayerTable;

/**
 * Prints the time of a gather of the paper's size at several samplings, with its error against the
 * finest.
 */
public final class ReflectivityBenchmark {
  static final Axis TIME = new Axis(0, 0.004, 1126);
  private static final Sources.Source SOURCE = Sources.ricker(12, 0.15);
  static final Survey SURVEY =
      new Survey(
          IntStream.rangeClosed(1, 100).mapToDouble(x -> 50 * x).toArray(),
          5,
          5,
          SOURCE.time(),
          SOURCE.samples());

  private ReflectivityBenchmark() {}

  /** Returns 46 layers under 500 m of water, whose vp rises by 0.6 m/s a metre and wavers. */
  static Layers gradient() {
    Function<IntToDoubleFunction, double[]> each =
        value -> IntStream.range(0, 47).mapToDouble(value).toArray();
    double[] vp = each.apply(j -> j == 0 ? 1500 : 1650 + 60 * j + 80 * Math.sin(2.0 * j));
    return new Layers(
        each.apply(j -> j == 0 ? 0 : 400 + 100 * j),
        vp,
        each.apply(j -> j == 0 ? 0 : 0.86 * vp[j] - 1170),
        each.apply(j -> j == 0 ? 1000 : 310 * Math.pow(vp[j], 0.25)),
        new double[47],
        new double[47],
        0);
  }

  private static Layers read(String file) {
    LayerTable table = LayerTable.read(Location.of(file));
    return new Layers(
        table.top(), table.vp(), table.vs(), table.density(), table.qp(), table.qs(), 0);
  }

  /** The argument may be a table of layers. */
  public static void main(String[] arguments) {
    Layers model = arguments.length > 0 ? read(arguments[0]) : gradient();
    Sampling fine = Sampling.fine(model, SURVEY, TIME);
    float[][] reference = new Modeller(model, SURVEY, TIME, fine).scattered(model);
    for (Sampling sampling :
        List.of(
            Sampling.quick(model, SURVEY, TIME, 38),
            Sampling.quick(model, SURVEY, TIME, 45),
            fine)) {
      double setUp = Stopwatch.fastest(2, () -> new Modeller(model, SURVEY, TIME, sampling));
      Modeller modeller = new Modeller(model, SURVEY, TIME, sampling);
      double seconds = Stopwatch.fastest(5, () -> modeller.gather(model));
      System.out.println(
          Wording.format(
              "to %.0f Hz: error %.2f%%, %.1f ms a gather after %.0f ms for the survey",
              sampling.topHertz(),
              100 * ModellerTest.error(modeller.scattered(model), reference),
              1e3 * seconds,
              1e3 * setUp));
    }
  }
}
