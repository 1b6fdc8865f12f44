package org.seisemble.engine.dix.solve;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.seisemble.core.RandomStream;
import org.seisemble.numeric.Traces;

/** Tests a lateral fit on picks that it is solved without. */
public final class HeldBack {
  private static final int EVERY = 7;
  private static final int REALIZATIONS = 8;

  private HeldBack() {}

  /** Returns each held-back pick's distance from the prediction, in predicted deviations. */
  public static double[] surprises(
      Lattice lattice,
      List<SuperDix.Station> stations,
      Prior prior,
      double[][] interfaces,
      LateralFit fit) {
    SuperDix problem = new SuperDix(lattice, part(stations, false), prior, interfaces, fit.model());
    List<SuperDix.Station> held = part(stations, true);
    Function<float[][], double[]> residuals =
        model ->
            held.stream()
                .flatMapToDouble(
                    station ->
                        Arrays.stream(
                            Jacobian.of(
                                    station.picks(),
                                    Traces.widen(model[station.node()]),
                                    lattice.axis())
                                .residuals()))
                .toArray();
    double[] mean = residuals.apply(problem.mean(fit.coupling()));
    double[] variance =
        part(
                stations.stream()
                    .map(
                        station ->
                            new SuperDix.Station(
                                station.node(),
                                station.picks().withWeights(station.picks().doubt(prior.error()))))
                    .toList(),
                true)
            .stream()
            .flatMapToDouble(station -> Arrays.stream(station.picks().weights()))
            .toArray();
    for (int m = 0; m < REALIZATIONS; m++) {
      RandomStream random = new RandomStream(0, m, "held back");
      double[] departure =
          Traces.minus(residuals.apply(problem.realization(fit.coupling(), node -> random)), mean);
      Arrays.setAll(variance, j -> variance[j] + departure[j] * departure[j] / REALIZATIONS);
    }
    return IntStream.range(0, mean.length)
        .mapToDouble(j -> mean[j] / Math.sqrt(variance[j]))
        .toArray();
  }

  private static List<SuperDix.Station> part(List<SuperDix.Station> stations, boolean held) {
    return IntStream.range(0, stations.size())
        .mapToObj(
            s -> {
              Sounding picks = stations.get(s).picks();
              return new SuperDix.Station(
                  stations.get(s).node(),
                  picks.only(
                      IntStream.range(0, picks.size())
                          .filter(j -> ((j + 3 * s) % EVERY == 1) == held)
                          .toArray()));
            })
        .toList();
  }
}
