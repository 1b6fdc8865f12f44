package org.seisemble.engine.fill.solve;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.Random;
import org.seisemble.Stopwatch;
import org.seisemble.core.RandomStream;
import org.seisemble.io.Location;
import org.seisemble.io.grid.Points;
import org.seisemble.io.grid.SurfaceFile;
import org.seisemble.numeric.ConjugateGradients;
import org.seisemble.numeric.Traces;

/**
 * Times one realization against plain conjugate gradients on the same goals. Give a file of points,
 * or take ship tracks that are made here.
 */
final class FillBenchmark {
  private static final Lags LAGS = Lags.of(1, 1, false);

  private FillBenchmark() {}

  private static double[][] tracks() {
    Random random = new Random(1);
    double[][] points = new double[3][80_000];
    for (int track = 0; track < 80; track++) {
      double angle = Math.PI * random.nextDouble();
      double x = random.nextDouble();
      double y = random.nextDouble();
      for (int k = 1000 * track; k < 1000 * track + 1000; k++) {
        points[0][k] = (x + 100 + k * Math.cos(angle) / 1000) % 1;
        points[1][k] = (y + 100 + k * Math.sin(angle) / 1000) % 1;
        points[2][k] =
            Math.sin(9 * points[0][k]) * Math.cos(14 * points[1][k]) + 0.05 * random.nextGaussian();
      }
    }
    return points;
  }

  private static KnownCells binned(double[][] points, int side) {
    var x = Arrays.stream(points[0]).summaryStatistics();
    var y = Arrays.stream(points[1]).summaryStatistics();
    double[] field = new double[side * side];
    Arrays.fill(field, Double.NaN);
    for (int k = 0; k < points[0].length; k++) {
      field[bin(points[0][k], x, side) * side + bin(points[1][k], y, side)] = points[2][k];
    }
    KnownCells known = KnownCells.of(side, field, 1, false);
    return Scores.standard(known).of(known);
  }

  /** Applies the damped Laplacian, with reflecting edges. */
  private static double[] laplacian(double[] in, int side, double damping) {
    double[] out = new double[in.length];
    for (int i = 0; i < side; i++) {
      int own = i * side;
      int left = Math.max(0, i - 1) * side;
      int right = Math.min(side - 1, i + 1) * side;
      for (int j = 0; j < side; j++) {
        out[own + j] =
            (4 + damping) * in[own + j]
                - in[left + j]
                - in[right + j]
                - in[own + Math.max(0, j - 1)]
                - in[own + Math.min(side - 1, j + 1)];
      }
    }
    return out;
  }

  public static void main(String[] arguments) {
    double[][] points = tracks();
    if (arguments.length > 0) {
      Points read =
          Points.of(
              SurfaceFile.read(Location.of(Path.of(arguments[0])), "points"), Points.Choice.NONE);
      points = new double[][] {read.x(), read.y(), read.values()};
    }
    for (int side : new int[] {250, 500, 1000, 2000}) {
      KnownCells known = binned(points, side);
      Fit fit = Fit.of(Model.LAPLACIAN, known, LAGS);
      double setUp = Stopwatch.fastest(1, () -> fit.given(known, LAGS));
      var posterior = (SpectralPosterior) fit.given(known, LAGS);
      double ours =
          Stopwatch.fastest(3, () -> posterior.departure(new RandomStream(1, 0, "fill"), true));
      System.out.printf(
          Locale.ROOT,
          "Fill, %d x %d cells, %d known: %.3f s a realization, %.0f ns a cell, after %.2f s for the set-up and the mean%n",
          side,
          side,
          known.count(),
          ours,
          1e9 * ours / known.size(),
          setUp);
      if (side == 1000) {
        plain(known, fit, posterior, ours);
      }
    }
  }

  /**
   * Solves for the mean in the cells themselves, until the residual of the normal equations is as
   * small as ours.
   */
  private static void plain(KnownCells known, Fit fit, SpectralPosterior posterior, double ours) {
    int side = known.rows();
    double damping = Spectrum.damping(known);
    double[] dual = posterior.solve(known.values(), fit.sigma()).x();
    double share =
        Traces.rms(Traces.minus(posterior.covariance(dual), known.values()))
            / Traces.rms(known.values());
    double weight = 1 / Math.max(1e-3, fit.white(known));
    double[] weights =
        known.scatter(Arrays.stream(known.values()).map(unused -> weight).toArray(), 0);
    double[] right = Traces.times(weights, known.scatter(known.values(), 0));
    long start = System.nanoTime();
    var solution =
        ConjugateGradients.solve(
            model -> {
              double[] out = laplacian(laplacian(model, side, damping), side, damping);
              for (int n : known.cells()) {
                out[n] += weight * model[n];
              }
              return out;
            },
            residual -> residual,
            right,
            share * share * Traces.dot(right, right),
            20_000);
    double seconds = (System.nanoTime() - start) / 1e9;
    System.out.printf(
        Locale.ROOT,
        "  plain conjugate gradients to a residual of %.1e: %d iterations%s, %.1f s, %.0f times ours; its model is still %.2f deviations from ours%n",
        share,
        solution.iterations(),
        solution.converged() ? "" : " without reaching it",
        seconds,
        seconds / ours,
        Traces.rms(Traces.minus(solution.x(), posterior.centre())));
  }

  private static int bin(double value, DoubleSummaryStatistics range, int side) {
    return (int) ((side - 1) * (value - range.getMin()) / (range.getMax() - range.getMin()));
  }
}
