package org.seisemble.engine.dix.solve;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.seisemble.numeric.Smoother;
import org.seisemble.numeric.Steering;
import org.seisemble.numeric.Traces;

/** Corrects dips by what a model of ln v still changes along them, in smoothed least squares. */
final class VelocityDips {
  /** The deviations of the smoothing, in seconds and in CMPs of the lattice. */
  private static final double SECONDS = 0.5;

  private static final double TRACES = 8;

  /** A model leans to the dips that it was made with, so it shows only part of their error. */
  private static final double GAIN = 1.5;

  private static final double DAMPING = 0.05;

  /** No dip is steeper than this, in seconds a CMP of the lattice. */
  private static final double STEEPEST = 0.1;

  private VelocityDips() {}

  static float[][][] corrected(
      Lattice lattice, Coupling coupling, float[][] model, double[] trend) {
    float[][][] dips = new float[lattice.directions()][lattice.nodes()][];
    Smoother down = new Smoother(SECONDS / lattice.axis().step());
    float steepest = (float) (STEEPEST / lattice.axis().step());
    List<Steering> steering = coupling.steering(lattice);
    for (int d = 0; d < dips.length; d++) {
      float[][] products = new float[lattice.nodes()][trend.length];
      float[][] squares = new float[lattice.nodes()][trend.length];
      int[][] chains = steering.get(d).chains();
      for (int c = 0; c < chains.length; c++) {
        for (int j = 1; j < chains[c].length; j++) {
          int node = chains[c][j];
          double[] here = Traces.minus(Traces.widen(model[node]), trend);
          double[] before = Traces.minus(Traces.widen(model[chains[c][j - 1]]), trend);
          double[] carried = steering.get(d).shifts().get(c).apply(before, j);
          for (int i = 1; i < trend.length - 1; i++) {
            double slope = (here[i + 1] - here[i - 1] + carried[i + 1] - carried[i - 1]) / 4;
            products[node][i] = (float) (slope * (carried[i] - here[i]));
            squares[node][i] = (float) (slope * slope);
          }
        }
      }
      products = smoothed(lattice, products, down);
      squares = smoothed(lattice, squares, down);
      var all = Arrays.stream(squares).map(Traces::widen).flatMapToDouble(Arrays::stream);
      double floor = DAMPING * all.average().orElseThrow() + 1e-20;
      for (int node = 0; node < lattice.nodes(); node++) {
        dips[d][node] = coupling.dips()[d][node].clone();
        for (int i = 0; i < trend.length; i++) {
          float dip =
              dips[d][node][i] + (float) (GAIN * products[node][i] / (squares[node][i] + floor));
          dips[d][node][i] = Math.max(-steepest, Math.min(steepest, dip));
        }
      }
    }
    return dips;
  }

  private static float[][] smoothed(Lattice lattice, float[][] field, Smoother down) {
    float[][] out = Arrays.stream(field).map(down::sum).toArray(float[][]::new);
    for (int d = 0; d < lattice.directions(); d++) {
      for (int[] chain : lattice.chains(d)) {
        float[][] sums = new Smoother(TRACES).sumAcross(Lattice.along(out, chain));
        IntStream.range(0, chain.length).forEach(j -> out[chain[j]] = sums[j]);
      }
    }
    return out;
  }
}
