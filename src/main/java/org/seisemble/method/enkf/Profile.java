package org.seisemble.method.enkf;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seisemble.engine.kalman.Appraisal;
import org.seisemble.engine.kalman.Scheme;
import org.seisemble.numeric.Traces;
import org.seisemble.stats.Statistic;

/**
 * One CMP's result.
 *
 * @param statistics vp of each layer under the water, for each of {@link #STATISTICS}
 * @param noise the deviation of the noise in the last cycle, in the data's units
 * @param entries what became of each block, cycle by cycle
 * @param failed how many forecasts were dropped
 */
record Profile(
    float[][] statistics,
    double misfit,
    double explained,
    double trusted,
    double noise,
    List<List<Scheme.Entry>> entries,
    int failed) {
  static final List<Statistic> STATISTICS =
      List.of(
          Statistic.MEAN,
          Statistic.DEVIATION,
          new Statistic("p2_5", Statistic.Kind.QUANTILE, 0.025, 0),
          Statistic.P10,
          Statistic.P50,
          Statistic.P90,
          new Statistic("p97_5", Statistic.Kind.QUANTILE, 0.975, 0));

  static float[][] figures(double[][] members, Appraisal appraisal, double noise) {
    List<float[]> layers =
        IntStream.range(0, members[0].length)
            .mapToObj(
                i ->
                    Traces.narrow(
                        Arrays.stream(members)
                            .mapToDouble(member -> StrictMath.exp(member[i]))
                            .sorted()
                            .toArray()))
            .toList();
    return Stream.concat(
            Stream.of(
                new double[] {
                  appraisal.misfit(), appraisal.explained(), appraisal.trusted(), noise
                }),
            STATISTICS.stream()
                .map(statistic -> layers.stream().mapToDouble(statistic::of).toArray()))
        .map(Traces::narrow)
        .toArray(float[][]::new);
  }

  static Profile of(float[][] figures, List<List<Scheme.Entry>> entries, int failed) {
    return new Profile(
        Arrays.copyOfRange(figures, 1, figures.length),
        figures[0][0],
        figures[0][1],
        figures[0][2],
        figures[0][3],
        entries,
        failed);
  }

  double[] statistic(String name) {
    return Traces.widen(
        statistics[STATISTICS.stream().map(Statistic::name).toList().indexOf(name)]);
  }

  boolean fits() {
    return Double.isInfinite(trusted);
  }
}
