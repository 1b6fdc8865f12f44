package org.seisemble.engine.dix.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.seisemble.core.RandomStream;
import org.seisemble.numeric.Traces;

/**
 * The picks on a lattice: their fit, and its test on the seventh of them that it is solved without.
 *
 * @param interfaces those of each CMP of the lattice
 */
public record LateralProblem(
    Lattice lattice, List<SuperDix.Station> stations, Prior prior, double[][] interfaces) {
  private static final double FIRST_REACH = 8;
  private static final double SHORTEST = 0.5;
  private static final double LONGEST = 500;
  private static final int HALVINGS = 5;
  private static final int DIP_ROUNDS = 6;
  private static final double LONGEST_STEP = 0.4;
  private static final int HELD_EVERY = 7;
  private static final int REALIZATIONS = 8;

  /** Fits it with some dips, or those that the velocities show. A reach of 0 is to be chosen. */
  public LateralFit fit(Coupling given, boolean findDips) {
    double[] trend = prior.trend().on(lattice.axis());
    float[][] model = new float[lattice.nodes()][];
    Arrays.fill(model, Traces.narrow(trend));
    Coupling coupling = new Coupling(given.dips(), given.reach() > 0 ? given.reach() : FIRST_REACH);
    for (int round = 0; round < DIP_ROUNDS; round++) {
      model = toward(model, new SuperDix(this, model).mean(coupling));
      if (findDips) {
        coupling =
            new Coupling(VelocityDips.corrected(lattice, coupling, model, trend), coupling.reach());
      }
    }
    SuperDix problem = new SuperDix(this, model);
    if (given.reach() == 0) {
      double low = SHORTEST;
      double high = LONGEST;
      for (int n = 0; n < HALVINGS; n++) {
        double middle = Math.sqrt(low * high);
        boolean longer = problem.gradient(new Coupling(coupling.dips(), middle)) > 0;
        low = longer ? middle : low;
        high = longer ? high : middle;
      }
      coupling = new Coupling(coupling.dips(), Math.sqrt(low * high));
    }
    return new LateralFit(problem.mean(coupling), coupling);
  }

  private static float[][] toward(float[][] from, float[][] to) {
    for (int node = 0; node < to.length; node++) {
      for (int i = 0; i < to[node].length; i++) {
        double capped = Math.min(from[node][i] + LONGEST_STEP, to[node][i]);
        to[node][i] = (float) Math.max(from[node][i] - LONGEST_STEP, capped);
      }
    }
    return to;
  }

  /** Returns each held-back pick's distance from the prediction, in predicted deviations. */
  public double[] surprises(LateralFit fit) {
    SuperDix problem = withoutHeldBack(fit);
    float[][] centre = problem.mean(fit.coupling());
    double[] mean = ofHeldBack(s -> residuals(s, centre));
    double[] variance = ofHeldBack(s -> stations.get(s).picks().doubt(prior.error()));
    for (int m = 0; m < REALIZATIONS; m++) {
      RandomStream random = new RandomStream(0, m, "held back");
      float[][] drawn = problem.realization(fit.coupling(), node -> random);
      double[] departure = Traces.minus(ofHeldBack(s -> residuals(s, drawn)), mean);
      Arrays.setAll(variance, j -> variance[j] + departure[j] * departure[j] / REALIZATIONS);
    }
    Arrays.setAll(mean, j -> mean[j] / Math.sqrt(variance[j]));
    return mean;
  }

  /** Returns the errors of the same predictions. */
  public PickErrors errors(LateralFit fit) {
    float[][] centre = withoutHeldBack(fit).mean(fit.coupling());
    IntFunction<PickErrors> at =
        s -> PickErrors.of(stations.get(s).picks(), residuals(s, centre), held(s));
    return PickErrors.total(IntStream.range(0, stations.size()).mapToObj(at).toList());
  }

  private static IntPredicate held(int station) {
    return pick -> (pick + 3 * station) % HELD_EVERY == 1;
  }

  private SuperDix withoutHeldBack(LateralFit fit) {
    List<SuperDix.Station> rest = new ArrayList<>();
    for (SuperDix.Station each : stations) {
      IntStream kept = IntStream.range(0, each.picks().size()).filter(held(rest.size()).negate());
      rest.add(new SuperDix.Station(each.node(), each.picks().only(kept.toArray())));
    }
    return new SuperDix(new LateralProblem(lattice, rest, prior, interfaces), fit.model());
  }

  private double[] residuals(int station, float[][] model) {
    SuperDix.Station own = stations.get(station);
    return Jacobian.of(own.picks(), Traces.widen(model[own.node()]), lattice.axis()).residuals();
  }

  private double[] ofHeldBack(IntFunction<double[]> ofStation) {
    DoubleStream.Builder values = DoubleStream.builder();
    for (int s = 0; s < stations.size(); s++) {
      double[] own = ofStation.apply(s);
      IntStream.range(0, own.length).filter(held(s)).forEach(j -> values.add(own[j]));
    }
    return values.build().toArray();
  }
}
