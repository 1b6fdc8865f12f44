package org.seisemble.engine.fill.solve;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A model's predictions of data that it did not see.
 *
 * @param radii the radii of the sigma maps that were tried; 0 is a constant
 * @param deviations for each radius, each prediction's deviation
 */
record HeldBack(double[] centres, int[] radii, double[][] deviations) {
  /**
   * A filter with many taps is estimated again without each fold. A stationary model's few numbers
   * are not.
   */
  static HeldBack of(KnownCells known, Patches patches, Fit fit, Lags lags, boolean varying) {
    int[][] held = patches.held();
    int count = Arrays.stream(held).mapToInt(fold -> fold.length).sum();
    int least = (int) Math.max(3, Math.sqrt((double) known.size() / known.count()));
    int[] radii =
        IntStream.concat(IntStream.of(0), IntStream.range(0, varying ? 4 : 0).map(k -> least << k))
            .toArray();
    var result = new HeldBack(new double[count], radii, new double[radii.length][count]);
    Optional<Covariance> covariance =
        fit.model().tiled(known) ? Optional.empty() : Optional.of(fit.covariance(known, lags));
    double[] residuals = covariance.map(own -> fit.residuals(known, own)).orElse(new double[0]);
    for (int fold = 0, done = 0; fold < held.length; done += held[fold++].length) {
      int[] others = patches.data(fold, false);
      KnownCells kept = known.only(others);
      int[] cells = known.only(held[fold]).cells();
      Optional<Posterior> posterior =
          covariance.isPresent()
              ? Optional.empty()
              : Optional.of(Fit.of(fit.model(), kept, lags).given(kept, lags));
      Prediction prediction =
          posterior
              .map(own -> Prediction.drawn(kept, cells, own))
              .orElseGet(() -> Prediction.local(kept, cells, fit, covariance.orElseThrow()));
      double[] seen =
          posterior
              .map(Posterior::residuals)
              .orElseGet(() -> Arrays.stream(others).mapToDouble(k -> residuals[k]).toArray());
      System.arraycopy(prediction.centres(), 0, result.centres, done, cells.length);
      for (int r = 0; r < radii.length; r++) {
        SigmaMap map = new SigmaMap(kept, seen, radii[r]);
        for (int k = 0; k < cells.length; k++) {
          result.deviations[r][done + k] = prediction.deviations()[k] * map.at(cells[k]);
        }
      }
    }
    return result;
  }
}
