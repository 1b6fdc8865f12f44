package org.seisemble.engine.fill.solve;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.seisemble.core.RandomStream;
import org.seisemble.numeric.Diagonal;
import org.seisemble.numeric.Fourier;
import org.seisemble.numeric.Smoother;
import org.seisemble.numeric.SpectralFilter;
import org.seisemble.numeric.TiledConvolution;
import org.seisemble.numeric.Traces;
import org.seisemble.stats.Moments;

/**
 * The posterior under a filter that may change from tile to tile, solved for the cells themselves.
 * A weak tie to the mean keeps wide gaps finite.
 */
final class TiledPosterior implements Posterior {
  private static final double TIE = 0.02;
  private static final double TRACE_TIE = 0.3;
  private static final double EDGE_TIE = 0.2;

  /** An exact datum weighs this many times more than the filter. */
  private static final double EXACT = 1e4;

  private static final int NEIGHBOURS = 20;
  private static final double MAP_SHARE = 1e-3;
  private static final double TRACE_SHARE = 3e-3;

  private final KnownCells known;
  private final double sigma;
  private final double[] weights;
  private final LeastSquares goals;
  private final double[] centre;
  private final double[] styled;
  private final Optional<SpectralFilter> colour;

  /**
   * Takes a filter whose output has a deviation of sigma, and on a map a stationary one like it.
   */
  TiledPosterior(
      KnownCells known, TiledConvolution filter, double sigma, Optional<Covariance> similar) {
    this.known = known;
    this.sigma = sigma;
    double[] energies = filter.energies();
    weights =
        known.scatter(
            Arrays.stream(known.cells())
                .mapToDouble(
                    n ->
                        known.noiseStated() && known.noise() > 0
                            ? sigma / known.noise()
                            : EXACT * Math.sqrt(energies[n] + 1))
                .toArray(),
            0);
    double[] ties = known.traces() ? traceTies(known) : mapTies(known);
    Arrays.setAll(weights, n -> weights[n] > 0 ? weights[n] : sigma * ties[n]);
    Arrays.setAll(energies, n -> 1 / (energies[n] + weights[n] * weights[n]));
    goals =
        new LeastSquares(
            new Diagonal(weights),
            filter,
            similar
                .map(covariance -> acrossGaps(known, covariance, energies))
                .orElse(new Diagonal(energies)::apply));
    double[] data = known.scatter(known.values(), 0);
    centre = goals.solve(Traces.times(weights, data), new double[data.length], data, share());
    styled = filter.apply(centre);
    colour = known.traces() ? Optional.of(colour()) : Optional.empty();
  }

  /**
   * The filter holds the cells at a map's edge from one side only, so they are tied more firmly.
   */
  static double[] mapTies(KnownCells known) {
    int rows = known.rows();
    return IntStream.range(0, known.size())
        .mapToDouble(
            n ->
                Math.min(
                            Math.min(n / rows, known.columns() - 1 - n / rows),
                            Math.min(n % rows, rows - 1 - n % rows))
                        < 2
                    ? EDGE_TIE
                    : TIE)
        .toArray();
  }

  /**
   * A missing trace is about as loud as its neighbours. That damps the ringing that aliased dips
   * leave free.
   */
  private static double[] traceTies(KnownCells known) {
    Smoother along = new Smoother(8);
    Smoother across = new Smoother(3);
    UnaryOperator<double[]> smoothed =
        values ->
            Arrays.stream(
                    across.sumAcross(
                        Arrays.stream(Traces.columns(known.scatter(values, 0), known.rows()))
                            .map(along::sum)
                            .toArray(float[][]::new)))
                .flatMapToDouble(trace -> Arrays.stream(Traces.widen(trace)))
                .toArray();
    double[] squares = smoothed.apply(Traces.times(known.values(), known.values()));
    double[] counts = smoothed.apply(Arrays.stream(known.values()).map(unused -> 1).toArray());
    double usual = 1e-4 * Arrays.stream(counts).max().orElseThrow();
    return IntStream.range(0, squares.length)
        .mapToDouble(n -> TRACE_TIE * Math.sqrt((counts[n] + usual) / (squares[n] + usual)))
        .toArray();
  }

  /** The diagonal alone would take thousands of iterations to cross a map's gaps. */
  private static UnaryOperator<double[]> acrossGaps(
      KnownCells known, Covariance covariance, double[] diagonal) {
    int[] gaps = KnownCells.shuffled(known.unknown(), new RandomStream(0, 0, "path"));
    var whitener =
        new Whitener(
            known,
            IntStream.concat(Arrays.stream(known.cells()), Arrays.stream(gaps)).toArray(),
            known.count(),
            covariance,
            1e-3,
            Metric.of(known.aspect(), 0, 0),
            NEIGHBOURS);
    return residual -> {
      double[] eased = Traces.times(diagonal, residual);
      double[] inGaps = new double[gaps.length];
      Arrays.setAll(inGaps, k -> residual[gaps[k]]);
      whitener.colour(inGaps);
      for (int k = 0; k < gaps.length; k++) {
        eased[gaps[k]] = inGaps[k];
      }
      return eased;
    };
  }

  private double share() {
    return known.traces() ? TRACE_SHARE : MAP_SHARE;
  }

  /**
   * A filter across traces leaves their band, so the random right-hand side gets the residual's
   * spectrum.
   */
  private SpectralFilter colour() {
    Fourier fourier = new Fourier(known.rows());
    float[] power = new float[fourier.frequencies()];
    for (int i = 0; i < known.columns(); i++) {
      double[] spectrum =
          fourier.forward(
              Traces.narrow(Arrays.copyOfRange(styled, i * known.rows(), (i + 1) * known.rows())));
      for (int f = 0; f < power.length; f++) {
        power[f] +=
            (float)
                (spectrum[2 * f] * spectrum[2 * f]
                    + spectrum[2 * f + 1] * spectrum[2 * f + 1]
                    + 1e-30);
      }
    }
    double mean = Moments.of(power).mean();
    return new SpectralFilter(
        new SpectralFilter.Size(Fourier.quickLength(known.columns()), 2 * power.length),
        (x, y) -> Traces.at(power, (float) (y / Math.PI * power.length)) / mean);
  }

  @Override
  public double[] centre() {
    return centre;
  }

  @Override
  public double[] departure(RandomStream random, boolean perturbData) {
    double[] style =
        colour
            .map(
                filter ->
                    filter.apply(
                        random.gaussians(filter.torus().cells()),
                        filter.torus(),
                        new SpectralFilter.Size(known.columns(), known.rows()),
                        true))
            .orElseGet(() -> random.gaussians(known.size()));
    double[] data = random.gaussians(known.size());
    if (!perturbData || !known.noiseStated() || known.noise() == 0) {
      Arrays.stream(known.cells()).forEach(n -> data[n] = 0);
    }
    double[] zero = new double[data.length];
    return Traces.plus(zero, sigma, goals.solve(data, style, zero, share()));
  }

  @Override
  public double[] residuals() {
    return known.gather(styled);
  }

  @Override
  public double roughness() {
    return Traces.rms(styled);
  }
}
