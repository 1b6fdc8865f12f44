package org.seisemble.method.fill;

import org.seisemble.core.InputException;
import org.seisemble.core.text.Wording;
import org.seisemble.engine.fill.solve.Known;
import org.seisemble.engine.fill.solve.Lags;
import org.seisemble.engine.fill.solve.Model;
import org.seisemble.engine.fill.solve.Scores;
import org.seisemble.io.Location;
import org.seisemble.io.grid.Grid;
import org.seisemble.io.grid.GridFormat;
import org.seisemble.job.Job;
import org.seisemble.job.JobKeys;

/**
 * What every stage shares.
 *
 * @param data in their own units
 * @param across the reach that the job gives a filter, or 0
 * @param varying whether sigma may follow the residual
 * @param factors the user's factor on sigma at each cell; empty where there is none
 */
record Plan(
    Known data,
    int across,
    int down,
    FillKeys.Sigma sigma,
    boolean varying,
    float[] factors,
    boolean perturbData,
    long seed) {
  static Plan of(Job job, Input input) {
    Known data = input.data();
    FillKeys.Sigma sigma = job.get(FillKeys.SIGMA);
    float[] factors =
        input.canvas() instanceof MapCanvas map
            ? job.find(FillKeys.FACTORS).map(file -> factors(file, map)).orElse(new float[0])
            : new float[0];
    return new Plan(
        data,
        job.find(FillKeys.COLUMN_LAGS).orElse(0),
        job.find(FillKeys.ROW_LAGS).orElse(0),
        sigma,
        job.find(FillKeys.VARYING)
            .orElse(sigma.rule() == FillKeys.Rule.HELD_BACK && factors.length == 0),
        factors,
        job.get(FillKeys.PERTURB),
        job.get(JobKeys.SEED));
  }

  private static float[] factors(Location file, MapCanvas map) {
    Grid grid = GridFormat.read(file);
    int rows = map.y().count();
    float[] factors = new float[map.x().count() * rows];
    for (int n = 0; n < factors.length; n++) {
      double east = map.x().at(n / rows);
      double north = map.y().at(n % rows);
      factors[n] = (float) grid.at(east, north);
      if (!(factors[n] > 0)) {
        throw new InputException(
            file.name(),
            "it has no factor above zero at x = "
                + Wording.digits(east, 9)
                + ", y = "
                + Wording.digits(north, 9),
            "Give a grid of positive factors that covers the whole map");
      }
    }
    return factors;
  }

  double factor(int cell) {
    return factors.length == 0 ? 1 : factors[cell];
  }

  Scores scores(boolean normal) {
    return normal ? Scores.normal(data) : Scores.standard(data);
  }

  /** A tile has few equations, so on a map its filter is shorter than a stationary one. */
  Lags lags(Model model) {
    int usual = model.tiled(data) ? 2 : 3;
    return Lags.of(
        across > 0 ? across : usual, down > 0 ? down : data.traces() ? 4 : usual, data.traces());
  }
}
