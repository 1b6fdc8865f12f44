package org.seisemble.engine.dix.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.seisemble.core.Axis;
import org.seisemble.core.RandomStream;
import org.seisemble.numeric.ConjugateGradients;
import org.seisemble.numeric.LeakyIntegration;
import org.seisemble.numeric.Steering;
import org.seisemble.numeric.Traces;

/**
 * The linearised problem of all the picks on a lattice, after Clapp, Multiple realizations using
 * standard inversion techniques. The departure is S p for white p, where S integrates down each
 * trace and then steers along the dips. Conjugate gradients solve (J S S' J' + R) u = d,
 * preconditioned by each CMP's own exact solution, to a hundredth of a deviation a pick. It is not
 * safe to share between threads.
 */
public final class SuperDix {
  /** The picks at one CMP of the lattice. */
  public record Station(int node, RmsPicks picks) {}

  private static final double TOLERANCE = 1e-4;
  private static final int MOST_ITERATIONS = 1000;

  private final Lattice lattice;
  private final List<Station> stations;
  private final double[] trend;
  private final LeakyIntegration leak;
  private final List<Jacobian> rows = new ArrayList<>();
  private final List<KalmanSmoother> filters = new ArrayList<>();
  private final int[] starts;
  private final double[] data;
  private final double[] noise;
  private final double[] field;
  private final double[] trace;

  /** Linearises about a model of ln v at each CMP. */
  public SuperDix(LateralProblem problem, float[][] model) {
    lattice = problem.lattice();
    stations = problem.stations();
    Prior prior = problem.prior();
    Axis axis = lattice.axis();
    trend = prior.trend().on(axis);
    field = new double[lattice.nodes() * trend.length];
    trace = new double[trend.length];
    var shocks = Arrays.stream(problem.interfaces()).map(own -> prior.shocks(axis, own)).toList();
    double[] scales = shocks.stream().flatMapToDouble(Arrays::stream).map(Math::sqrt).toArray();
    leak = new LeakyIntegration(axis.count(), prior.decay(axis), scales);
    starts = new int[stations.size() + 1];
    List<double[]> parts = new ArrayList<>();
    for (Station station : stations) {
      double[] own = Traces.widen(model[station.node]);
      Jacobian jacobian = Jacobian.of(station.picks, own, axis);
      starts[rows.size() + 1] = starts[rows.size()] + station.picks.size();
      rows.add(jacobian);
      parts.add(jacobian.data(Traces.minus(own, trend)));
      double[] doubt = station.picks.doubt(prior.error());
      filters.add(new KalmanSmoother(jacobian, doubt, prior.decay(axis), shocks.get(station.node)));
    }
    data = each(parts::get);
    noise = each(s -> stations.get(s).picks.doubt(prior.error()));
  }

  private double[] shaped(List<Steering> steering, double[] white) {
    double[] values = leak.apply(white);
    steering.forEach(each -> each.applyInPlace(values));
    return values;
  }

  /** Returns the most probable ln v. */
  public float[][] mean(Coupling coupling) {
    List<Steering> shaping = coupling.steering(lattice);
    return model(covaried(shaping, solve(shaping, data)));
  }

  /**
   * Returns an equiprobable model of ln v: both the styling goal and the data goal get a random
   * right-hand side.
   *
   * @param streams each CMP's random numbers
   */
  public float[][] realization(Coupling coupling, IntFunction<RandomStream> streams) {
    List<RandomStream> random = IntStream.range(0, lattice.nodes()).mapToObj(streams).toList();
    double[] white = new double[lattice.nodes() * trend.length];
    Arrays.setAll(white, cell -> random.get(cell / trend.length).nextGaussian());
    List<Steering> shaping = coupling.steering(lattice);
    double[] draw = shaped(shaping, white);
    double[] target = Traces.minus(data, predicted(draw));
    for (int s = 0; s < stations.size(); s++) {
      for (int j = starts[s]; j < starts[s + 1]; j++) {
        target[j] += Math.sqrt(noise[j]) * random.get(stations.get(s).node).nextGaussian();
      }
    }
    double[] update = covaried(shaping, solve(shaping, target));
    Arrays.setAll(draw, cell -> draw[cell] + update[cell]);
    return model(draw);
  }

  /**
   * Returns the sign and size of the marginal likelihood's gradient by the reach: u' K' u less the
   * trace of K^-1 K', which a fixed probe estimates.
   */
  double gradient(Coupling coupling) {
    List<Steering> here = coupling.steering(lattice);
    List<Steering> longer = new ArrayList<>();
    for (Steering s : here) {
      double correlation = StrictMath.pow(s.correlation(), 0.99);
      longer.add(new Steering(s.samples(), s.chains(), s.shifts(), correlation));
    }
    UnaryOperator<double[]> change =
        u -> Traces.minus(predicted(covaried(longer, u)), predicted(covaried(here, u)));
    double[] solution = solve(here, data);
    // A probe drawn from the model itself has far less scatter than a white one.
    RandomStream random = new RandomStream(0, 0, "probe");
    var white = DoubleStream.generate(random::nextGaussian);
    double[] probe =
        predicted(shaped(here, white.limit(1L * lattice.nodes() * trend.length).toArray()));
    Arrays.setAll(probe, j -> probe[j] + Math.sqrt(noise[j]) * random.nextGaussian());
    double[] solved = solve(here, probe);
    return Traces.dot(solution, change.apply(solution)) - Traces.dot(solved, change.apply(solved));
  }

  private float[][] model(double[] departure) {
    Arrays.setAll(departure, cell -> departure[cell] + trend[cell % trend.length]);
    return IntStream.range(0, lattice.nodes())
        .mapToObj(node -> Traces.narrow(lattice.trace(departure, node)))
        .toArray(float[][]::new);
  }

  private double[] solve(List<Steering> shaping, double[] target) {
    var solution =
        ConjugateGradients.solve(
            u -> {
              double[] image = predicted(covaried(shaping, u));
              Arrays.setAll(image, j -> image[j] + noise[j] * u[j]);
              return image;
            },
            residual -> each(s -> filters.get(s).solve(part(residual, s))),
            target,
            TOLERANCE * target.length,
            MOST_ITERATIONS);
    if (!solution.converged()) {
      throw new IllegalStateException(
          "conjugate gradients did not converge; give a shorter dix.lateral.reach or a larger dix.pick-error");
    }
    return solution.x();
  }

  /** Returns S S' J' times a solution, in an array that the next call overwrites. */
  private double[] covaried(List<Steering> shaping, double[] solution) {
    Arrays.fill(field, 0);
    for (int s = 0; s < stations.size(); s++) {
      int first = stations.get(s).node * trace.length;
      System.arraycopy(field, first, trace, 0, trace.length);
      rows.get(s).adjoint(part(solution, s), trace);
      System.arraycopy(trace, 0, field, first, trace.length);
    }
    for (int d = shaping.size() - 1; d >= 0; d--) {
      shaping.get(d).adjointInPlace(field);
    }
    leak.covaryInPlace(field);
    shaping.forEach(each -> each.applyInPlace(field));
    return field;
  }

  private double[] predicted(double[] departure) {
    return each(
        s -> {
          System.arraycopy(departure, stations.get(s).node * trace.length, trace, 0, trace.length);
          return rows.get(s).apply(trace);
        });
  }

  private double[] part(double[] values, int station) {
    return Arrays.copyOfRange(values, starts[station], starts[station + 1]);
  }

  private double[] each(IntFunction<double[]> part) {
    double[] all = new double[starts[stations.size()]];
    for (int s = 0; s < stations.size(); s++) {
      System.arraycopy(part.apply(s), 0, all, starts[s], starts[s + 1] - starts[s]);
    }
    return all;
  }
}
