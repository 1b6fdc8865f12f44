package org.seisemble.engine.fill.solve;

import java.util.Arrays;
import org.seisemble.core.RandomStream;
import org.seisemble.numeric.Smoother;

/** The posterior's mean and deviation at some cells. */
record Prediction(double[] centres, double[] deviations) {
  private static final int MAP_DRAWS = 10;
  private static final int TRACE_DRAWS = 2;
  private static final double ALONG_A_TRACE = 8;

  /** Kriges each cell from its neighbours. */
  static Prediction local(KnownCells known, int[] cells, Fit fit, Covariance covariance) {
    var search = new Neighbourhood(known, fit.metric(known));
    double level =
        known.barriers().any() || fit.model() == Model.SGS
            ? fit.blockLevel(known)
            : fit.model() == Model.KRIGING ? KrigingPosterior.UNKNOWN_LEVEL : covariance.at(0, 0);
    var kriging =
        new LocalKriging(
            covariance, fit.white(known), level, known.rows(), KrigingPosterior.NEIGHBOURS);
    var result = new Prediction(new double[cells.length], new double[cells.length]);
    for (int k = 0; k < cells.length; k++) {
      int[] near = search.nearest(cells[k], known.count(), KrigingPosterior.NEIGHBOURS);
      result.deviations[k] = fit.sigma() * kriging.solve(cells[k], known.cells(), near);
      result.centres[k] = kriging.predict(known.values(), near);
    }
    return result;
  }

  /**
   * Takes the deviations from a few realizations. Along a trace, neighbouring samples pool theirs.
   */
  static Prediction drawn(KnownCells known, int[] cells, Posterior posterior) {
    int draws = known.traces() ? TRACE_DRAWS : MAP_DRAWS;
    float[][] squares = new float[known.columns()][known.rows()];
    for (int draw = 0; draw < draws; draw++) {
      double[] departure = posterior.departure(new RandomStream(0, draw, "held back"), true);
      for (int n = 0; n < departure.length; n++) {
        squares[n / known.rows()][n % known.rows()] +=
            (float) (departure[n] * departure[n] / draws);
      }
    }
    if (known.traces()) {
      Smoother smoother = new Smoother(ALONG_A_TRACE);
      Arrays.setAll(squares, i -> smoother.mean(squares[i]));
    }
    double widening = known.traces() ? 1 : Bands.widening(draws);
    return new Prediction(
        Arrays.stream(cells).mapToDouble(n -> posterior.centre()[n]).toArray(),
        Arrays.stream(cells)
            .mapToDouble(
                n ->
                    widening
                        * Math.sqrt(
                            squares[n / known.rows()][n % known.rows()]
                                + known.noise() * known.noise()
                                + 1e-20))
            .toArray());
  }
}
