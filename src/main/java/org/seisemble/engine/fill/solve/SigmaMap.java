package org.seisemble.engine.fill.solve;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.seisemble.numeric.Smoother;
import org.seisemble.numeric.Traces;

/**
 * A sigma that varies in space, relative to its usual value: the local rms of the styling goal's
 * residual.
 */
public final class SigmaMap {
  /** The usual value counts as this many residuals everywhere. */
  private static final double USUAL = 3;

  private final int rows;
  private final int side;
  private final float[][] factors;

  /** Smooths over a radius in cells; 0 gives a constant. */
  public SigmaMap(KnownCells known, double[] residuals, int radius) {
    rows = known.rows();
    side = radius == 0 ? Math.max(known.columns(), rows) : (radius + 1) / 2;
    float[][] squares = new float[known.columns() / side + 2][rows / side + 2];
    float[][] counts = new float[squares.length][squares[0].length];
    double rms = Traces.rms(residuals) + 1e-30;
    for (int k = 0; k < residuals.length && radius > 0; k++) {
      int cell = known.cells()[k];
      squares[cell / rows / side][cell % rows / side] +=
          (float) (residuals[k] / rms * residuals[k] / rms);
      counts[cell / rows / side][cell % rows / side]++;
    }
    Smoother smoother = new Smoother(2);
    UnaryOperator<float[][]> smoothed =
        values ->
            smoother.sumAcross(Arrays.stream(values).map(smoother::sum).toArray(float[][]::new));
    double usual = USUAL * smoothed.apply(new float[][] {{1}})[0][0] * (known.traces() ? 0.1 : 1);
    factors = smoothed.apply(squares);
    float[][] weights = smoothed.apply(counts);
    for (int i = 0; i < factors.length; i++) {
      for (int j = 0; j < factors[i].length; j++) {
        factors[i][j] = (float) Math.sqrt((factors[i][j] + usual) / (weights[i][j] + usual));
      }
    }
  }

  public double at(int cell) {
    int column = cell / rows;
    double x = Math.max(0, (column + 0.5) / side - 0.5);
    float y = (float) Math.max(0, (cell % rows + 0.5) / side - 0.5);
    int i = (int) x;
    return (i + 1 - x) * Traces.at(factors[i], y) + (x - i) * Traces.at(factors[i + 1], y);
  }
}
