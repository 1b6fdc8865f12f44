package org.seisemble.engine.gibbs.block;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.seisemble.engine.gibbs.GibbsProblem;
import org.seisemble.engine.gibbs.Well;
import org.seisemble.numeric.Traces;

/**
 * The blocky posterior under one constant dip, by enumeration, in doubles and with no short cuts.
 * Models hold level indices, and are numbered in the mixed radix of the levels that wells allow.
 */
final class PlainPosterior {
  private final GibbsProblem problem;
  private final BlockChain.Setting setting;
  private final int samples;
  private final int[] lowest;
  private final int[] choices;
  final double[] probabilities;

  PlainPosterior(GibbsProblem problem, BlockChain.Setting setting) {
    this.problem = problem;
    this.setting = setting;
    samples = problem.samples();
    lowest = new int[problem.traces() * samples];
    choices = new int[lowest.length];
    Arrays.fill(choices, problem.levels().count());
    for (Well well : problem.wells()) {
      for (int i = 0, cell = well.trace() * samples; i < samples; i++, cell++) {
        lowest[cell] = well.lowest(problem.levels(), i);
        choices[cell] = well.highest(problem.levels(), i) - lowest[cell] + 1;
      }
    }
    double[] weights =
        IntStream.range(0, Arrays.stream(choices).reduce(1, Math::multiplyExact))
            .mapToDouble(number -> Math.exp(-energy(model(number))))
            .toArray();
    double partition = Arrays.stream(weights).sum();
    probabilities = Arrays.stream(weights).map(weight -> weight / partition).toArray();
  }

  /** Returns each cell's level in a model. */
  int[] model(int number) {
    int[] model = new int[lowest.length];
    for (int cell = model.length - 1, rest = number; cell >= 0; rest /= choices[cell--]) {
      model[cell] = lowest[cell] + rest % choices[cell];
    }
    return model;
  }

  int number(int[] model) {
    int number = 0;
    for (int cell = 0; cell < model.length; cell++) {
      if (model[cell] < lowest[cell] || model[cell] >= lowest[cell] + choices[cell]) {
        throw new AssertionError("cell " + cell + " left its well's bounds");
      }
      number = number * choices[cell] + model[cell] - lowest[cell];
    }
    return number;
  }

  /**
   * Returns the total variation distance to some counts of visits, over the distance that as many
   * independent draws from this posterior would have on average.
   */
  double surprise(int[] visits) {
    double draws = Arrays.stream(visits).sum();
    double distance = 0;
    double chance = 0;
    for (int number = 0; number < visits.length; number++) {
      double p = probabilities[number];
      distance += Math.abs(visits[number] / draws - p);
      chance += Math.min(2 * p, Math.sqrt(2 * p * (1 - p) / (Math.PI * draws)));
    }
    return distance / chance;
  }

  private double energy(int[] model) {
    Prior.Weights weights = setting.prior().weights();
    double energy = 0;
    for (int j = 0; j < problem.traces(); j++) {
      energy += misfit(model, j);
      for (int i = 0, cell = j * samples; i < samples; i++, cell++) {
        int jump = i == 0 ? 0 : Math.abs(model[cell] - model[cell - 1]);
        energy += jump == 0 ? 0 : weights.step() + weights.growth() * Math.log(jump);
        double off = Math.log(problem.levels().value(model[cell])) - setting.trend()[j][i];
        energy += weights.pull() * off * off + links(model, j, i);
      }
    }
    return energy;
  }

  private double misfit(int[] model, int j) {
    double residual = 0;
    for (int i = 0; i < samples; i++) {
      double left = problem.data()[j][i];
      for (int k = 1; k < samples; k++) {
        double above = problem.levels().value(model[j * samples + k - 1]);
        double below = problem.levels().value(model[j * samples + k]);
        left -= problem.wavelet().at(i - k) * (below - above) / (below + above);
      }
      residual += left * left;
    }
    double variance = setting.noiseShare() * Traces.energy(problem.data()[j]) / samples;
    return variance == 0 ? 0 : residual / (2 * variance);
  }

  /** Returns the cost of a cell's links to the right, and to the guides on its trace. */
  private double links(int[] model, int j, int i) {
    int level = model[j * samples + i];
    double cost = 0;
    for (int k = 1; k <= Links.REACH && j + k < problem.traces(); k++) {
      int sample = Math.round(i + k * setting.strata().dips().slopes()[0][0]);
      cost += sample < 0 || sample >= samples ? 0 : link(level, model[(j + k) * samples + sample]);
    }
    for (Guide guide : setting.guides()) {
      if (guide.trace() == j && !Float.isNaN(guide.values()[i])) {
        double fading =
            Math.pow(
                setting.prior().texture().lateral(), Math.hypot(guide.along(), guide.across()));
        cost += Links.REACH * fading * link(level, problem.levels().nearest(guide.values()[i]));
      }
    }
    return cost;
  }

  private double link(int one, int other) {
    int jump = Math.abs(one - other);
    return jump == 0 ? 0 : setting.prior().weights().lateral() * (1 + Math.log(jump) / 2);
  }
}
