package org.seisemble.engine.gibbs;

import java.util.Arrays;
import org.seisemble.core.Wavelet;

/** The equations of Velis's paper, in doubles and with no short cuts. Models hold level indices. */
record PlainEquations(GibbsProblem problem, SingleSiteSettings settings) {
  /** Equations 16 and 17. */
  static double[] trace(int[] column, Levels levels, Wavelet wavelet) {
    double[] trace = new double[column.length];
    for (int k = 1; k < column.length; k++) {
      double above = levels.value(column[k - 1]);
      double below = levels.value(column[k]);
      for (int i = 0; i < trace.length; i++) {
        trace[i] += wavelet.at(i - k) * (below - above) / (below + above);
      }
    }
    return trace;
  }

  /** Equation 11; 0 for a dead trace. */
  double error(int[][] model, int j) {
    double[] synthetic = trace(model[j], problem.levels(), problem.wavelet());
    double residual = 0;
    double energy = 0;
    for (int i = 0; i < synthetic.length; i++) {
      double recorded = problem.data()[j][i];
      residual += (recorded - synthetic[i]) * (recorded - synthetic[i]);
      energy += recorded * recorded;
    }
    return energy == 0 ? 0 : Math.sqrt(residual / energy);
  }

  /** Equations 5 and 9, over the neighbours that lie inside the section. */
  double continuity(int[][] model, int j, int i) {
    double alpha = 1.0 / settings.order() / (2 + 4 * settings.rho());
    double sum = 0;
    for (int column = 0; column < model.length; column++) {
      for (int row = 0; row < model[0].length; row++) {
        int across = Math.abs(column - j);
        if (across >= 1
            && across <= settings.order()
            && (row == i || Math.abs(row - i) == across)) {
          double power = Math.pow(Math.abs(model[column][row] - model[j][i]), settings.p());
          sum += (row == i ? 1 : settings.rho()) * alpha * power / (power + settings.epsilon());
        }
      }
    }
    return sum;
  }

  /** Equation 10, for the levels from lowest to highest. */
  double[] conditional(
      int[][] model, int j, int i, double beta, double temperature, int lowest, int highest) {
    int[][] trial = model.clone();
    trial[j] = model[j].clone();
    double[] costs = new double[highest - lowest + 1];
    for (int level = lowest; level <= highest; level++) {
      trial[j][i] = level;
      costs[level - lowest] = beta * continuity(trial, j, i) + (1 - beta) * error(trial, j);
    }
    return boltzmann(costs, temperature);
  }

  /** The energy whose conditionals are equation 10 when all traces share one beta. */
  double jointCost(int[][] model, double beta) {
    double cost = 0;
    for (int j = 0; j < model.length; j++) {
      cost += (1 - beta) * error(model, j);
      for (int i = 0; i < model[j].length; i++) {
        // Each clique is met from both of its cells.
        cost += beta * continuity(model, j, i) / 2;
      }
    }
    return cost;
  }

  /** Equation 3. */
  static double[] boltzmann(double[] costs, double temperature) {
    double least = Arrays.stream(costs).min().orElseThrow();
    double[] weights = Arrays.stream(costs).map(c -> Math.exp((least - c) / temperature)).toArray();
    double partition = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight / partition).toArray();
  }

  /** Equations 12 to 14, with traces counted from 1 as the paper does. */
  double beta(int sweep, int trace) {
    int[] wells = problem.wells().stream().mapToInt(well -> well.trace() + 1).sorted().toArray();
    double widest = Math.max(wells[0] - 1, problem.traces() - wells[wells.length - 1]);
    for (int l = 0; l + 1 < wells.length; l++) {
      widest = Math.max(widest, wells[l + 1] - wells[l]);
    }
    double first = settings.betaA() * settings.beta0();
    double last = settings.betaB() * settings.beta0();
    int ramp = settings.rampSweeps();
    double midway = first + (last - first) * (Math.min(sweep, ramp) - 1) / (ramp - 1);
    double eta = midway * Math.pow(widest / 2, 2) / (settings.beta0() - midway);
    double distance = Arrays.stream(wells).map(well -> Math.abs(well - trace)).min().orElseThrow();
    return settings.beta0() * eta / (distance * distance + eta);
  }
}
