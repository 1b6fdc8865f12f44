package org.seisemble.engine.gibbs;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.seisemble.core.Wavelet;
import org.seisemble.numeric.Convolution;
import org.seisemble.numeric.Traces;

/**
 * The single-site sampler's state, laid out for vector lanes.
 *
 * <p>Columns further apart than the neighbourhood are independent given the rest. So columns get
 * one of order + 1 colours in turn, and a row stores each colour's columns side by side, in
 * <em>slots</em>. A neighbour at a given distance is then a fixed number of slots away, and cells
 * outside the section are padding that weighs nothing.
 */
final class Lattice {
  /** Each colour's slots fill whole vectors of any width up to this. */
  static final int WIDEST_LANES = 16;

  /** A level so far from all others that its potential is the same for each. */
  static final float OUTSIDE = 10_000;

  final int traces;
  final int samples;
  final int levels;
  final int order;
  final float rho;
  final float epsilon;

  /** The potential of two cells in a row whose levels lie far apart. */
  final float alpha;

  /** Slots that a kernel works on for one colour. */
  final int lanes;

  /** Slots for one colour: its lanes, and one of padding at each end. */
  final int stride;

  /** Slots in a row. */
  final int width;

  /** How many rows away a reflection coefficient still touches the correlation. */
  final int reach;

  /** The lowest level's value in steps, so that level l has the value l + lowestValue. */
  final float lowestValue;

  /** The levels' numbers, since converting an int is slow inside a vector loop. */
  final float[] numbers;

  /** Each cell's level, at {@link #cell}; {@link #OUTSIDE} in the padding. */
  final float[] level;

  /** The reflection coefficient at each cell's top, at {@link #cell}. */
  final float[] reflection;

  /** W'd, the data's correlation with the wavelet, at {@link #cell}. */
  final float[] matched;

  /** W'W, at {@link #gramIndex}. */
  final float[] gram;

  /** Each slot's residual energy. */
  final float[] error;

  /** One over each slot's data energy; 0 for a dead trace. */
  final float[] inverseEnergy;

  private final int margin;
  private final GibbsProblem problem;

  Lattice(GibbsProblem problem, SingleSiteSettings settings) {
    this.problem = problem;
    traces = problem.traces();
    samples = problem.samples();
    levels = problem.levels().count();
    order = settings.order();
    rho = (float) settings.rho();
    epsilon = (float) settings.epsilon();
    alpha = (float) settings.alpha();
    int colours = order + 1;
    lanes = ((traces - 1) / colours / WIDEST_LANES + 1) * WIDEST_LANES;
    stride = lanes + 2;
    width = colours * stride;
    double peak = problem.wavelet().peak();
    Wavelet wavelet = problem.wavelet().trimmed(1e-5).times(1 / peak);
    Convolution convolution = new Convolution(wavelet, samples);
    reach = convolution.reach();
    margin = reach + 4;

    lowestValue = (float) (problem.levels().min() / problem.levels().step());
    int cells = Math.multiplyExact(samples + 2 * margin, width);
    numbers = Traces.narrow(IntStream.range(0, levels).asDoubleStream().toArray());
    level = new float[cells];
    Arrays.fill(level, OUTSIDE);
    reflection = new float[cells];
    matched = new float[cells];
    gram = new float[(samples + 1) * (2 * reach + 4)];
    for (int i = 0; i < samples; i++) {
      for (int lag = -reach; lag <= reach; lag++) {
        gram[gramIndex(i, lag)] = (float) convolution.gram(i, i + lag);
      }
    }
    error = new float[width];
    inverseEnergy = new float[width];
    for (int j = 0; j < traces; j++) {
      double energy = Traces.energy(problem.data()[j]) / (peak * peak);
      inverseEnergy[slot(j)] =
          ZeroOffset.isLive(problem.data()[j], problem.wavelet()) ? (float) (1 / energy) : 0;
      double[] correlation = convolution.adjoint(Traces.widen(problem.data()[j]));
      for (int i = 0; i < samples; i++) {
        matched[cell(i, slot(j))] = (float) (correlation[i] / peak);
      }
    }
  }

  /** Returns a column's slot. Column c, for c up to the order, is the first of colour c. */
  int slot(int column) {
    return Math.floorMod(column, order + 1) * stride + Math.floorDiv(column, order + 1) + 1;
  }

  int cell(int row, int slot) {
    return (row + margin) * width + slot;
  }

  /** Returns how many columns have a colour. */
  int columns(int colour) {
    return (traces - colour + order) / (order + 1);
  }

  /** Returns where W'W[row][row + lag] is stored, for lags from -reach to reach + 3. */
  int gramIndex(int row, int lag) {
    return row * (2 * reach + 4) + reach + lag;
  }

  /** Puts a cell at a level. A column must be filled from the top down. */
  void start(int row, int slot, int to) {
    int cell = cell(row, slot);
    level[cell] = to;
    if (row > 0) {
      reflection[cell] = (to - level[cell - width]) / (to + level[cell - width] + 2 * lowestValue);
    }
  }

  /** Returns the model as [trace][sample]. */
  float[][] model() {
    float[][] model = new float[traces][samples];
    for (int j = 0; j < traces; j++) {
      int slot = slot(j);
      for (int i = 0; i < samples; i++) {
        model[j][i] = (float) problem.levels().value((int) level[cell(i, slot)]);
      }
    }
    return model;
  }

  /** Works the residual energies out afresh, which clears the rounding that updates gather. */
  void refreshErrors() {
    float[][] model = model();
    for (int j = 0; j < traces; j++) {
      double share = ZeroOffset.unexplained(problem.data()[j], model[j], problem.wavelet());
      error[slot(j)] = inverseEnergy[slot(j)] == 0 ? 0 : (float) (share / inverseEnergy[slot(j)]);
    }
  }

  /** Returns the misfit that the residual energies give. */
  double misfit() {
    double sum = 0;
    int live = 0;
    for (int slot = 0; slot < width; slot++) {
      sum += error[slot] * inverseEnergy[slot];
      live += inverseEnergy[slot] > 0 ? 1 : 0;
    }
    return Math.sqrt(Math.max(0, sum) / Math.max(1, live));
  }
}
