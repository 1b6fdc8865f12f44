package org.seisemble.engine.fill.solve;

import java.util.function.DoubleBinaryOperator;
import org.seisemble.numeric.Fourier;
import org.seisemble.numeric.SpectralFilter;

/**
 * The covariance of a stationary filter's inverse, on a torus that leaves a margin around the grid.
 */
final class Spectrum implements Covariance {
  private static final int LEAST_MARGIN = 8;

  private final SpectralFilter filter;
  private final double[] table;
  private final int rows;

  private Spectrum(KnownCells known, double across, double down, DoubleBinaryOperator gain) {
    var torus =
        new SpectralFilter.Size(padded(known.columns(), across), padded(known.rows(), down));
    filter = new SpectralFilter(torus, gain);
    rows = torus.rows();
    table =
        filter.apply(
            new double[] {1},
            new SpectralFilter.Size(1, 1),
            new SpectralFilter.Size(Math.max(2, known.columns()), rows),
            false);
  }

  private static int padded(int count, double reach) {
    return 2
        * Fourier.quickLength(
            (count + (int) Math.max(LEAST_MARGIN, Math.min(reach, Math.max(64, 0.75 * count))) + 1)
                / 2);
  }

  static Spectrum of(Fit fit, KnownCells known, Lags lags) {
    if (fit.model().matern()) {
      Matern matern = Likelihood.matern(known, fit.shape());
      Metric dual = matern.metric().dual();
      return new Spectrum(
          known,
          1.5 * matern.range() * Math.sqrt(dual.square(1, 0)),
          1.5 * matern.range() * Math.sqrt(dual.square(0, 1)),
          matern.spectrum());
    }
    double reach = known.extent() / 2;
    return new Spectrum(
        known,
        reach,
        reach / known.aspect(),
        fit.model() == Model.PEF
            ? lags.inversePower(fit.shape())
            : (x, y) -> {
              double laplacian =
                  damping(known) + known.aspect() * bend(x) + bend(y) / known.aspect();
              return 1 / (fit.model() == Model.GRADIENT ? laplacian : laplacian * laplacian);
            });
  }

  /**
   * What is added to the Laplacian, so that the field returns to its mean over a fifth of the grid.
   */
  static double damping(KnownCells known) {
    return 25 * known.aspect() / (known.extent() * known.extent());
  }

  private static double bend(double wavenumber) {
    return 2 - 2 * StrictMath.cos(wavenumber);
  }

  SpectralFilter filter() {
    return filter;
  }

  @Override
  public double at(int across, int down) {
    int row = across < 0 ? -down : down;
    return table[Math.abs(across) * rows + (row < 0 ? row + rows : row)];
  }
}
