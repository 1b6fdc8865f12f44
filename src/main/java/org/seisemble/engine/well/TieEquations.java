package org.seisemble.engine.well;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.simple.SimpleMatrix;
import org.seisemble.numeric.Traces;

/**
 * One Gauss-Newton step of a tie. The unknowns are the wavelet's weights c, which all wells share,
 * and each well's delays d at its knots. Each well's are eliminated first, so the cost is linear in
 * the number of wells.
 *
 * <p>The priors are Gaussian. The bands' amplitudes scatter about their mean, and so do their
 * phases; the delays are a random walk, since they integrate an error in velocity. The three
 * deviations are those of the greatest marginal likelihood, so a wavelet of constant phase and an
 * unstretched log are kept unless the data ask for more.
 */
final class TieEquations {
  private static final double[][] CHOICES = {
    {0.05, 0.15, 0.4}, {0.02, 0.1, 0.3}, {0.003, 0.01, 0.03}
  };

  /** A precision that holds an unknown where it starts. */
  private static final double HELD = 1e8;

  /**
   * One well's normal equations, with the weights first.
   *
   * @param spacing the samples from knot to knot
   * @param deviation of the mean delay, in samples; 0 holds it at zero
   */
  record Normal(SimpleMatrix matrix, SimpleMatrix right, double spacing, double deviation) {}

  /**
   * The posterior.
   *
   * @param covariance that of the weights
   * @param evidence the logarithm of the marginal likelihood, less a constant
   */
  record Solution(double[] weights, SimpleMatrix covariance, List<Delays> wells, double evidence) {}

  /**
   * One well's delays.
   *
   * @param covariance theirs, given the weights
   * @param coupling their change for a unit change in each weight
   */
  record Delays(double[] mean, SimpleMatrix covariance, SimpleMatrix coupling) {}

  private final List<Normal> wells;
  private final int bands;
  private final double amplitude;
  private final boolean freePhase;

  /** Takes the size of an in-phase weight, and whether the bands' mean phase may change. */
  TieEquations(List<Normal> wells, int bands, double amplitude, boolean freePhase) {
    this.wells = wells;
    this.bands = bands;
    this.amplitude = amplitude;
    this.freePhase = freePhase;
  }

  /** Solves for the deviations of amplitude, phase and stretch, after improving each if asked. */
  Solution solve(double[] deviations, boolean choose) {
    Solution best = solve(deviations);
    for (int which = 0; choose && which < CHOICES.length; which++) {
      for (double choice : CHOICES[which]) {
        double[] tried = deviations.clone();
        tried[which] = choice;
        Solution other = choice == deviations[which] ? best : solve(tried);
        if (other.evidence > best.evidence) {
          best = other;
          deviations[which] = choice;
        }
      }
    }
    return best;
  }

  /** Returns the deviations to start from. */
  static double[] middleDeviations() {
    return Arrays.stream(CHOICES).mapToDouble(choices -> choices[1]).toArray();
  }

  private Solution solve(double[] deviations) {
    int count = 2 * bands;
    SimpleMatrix matrix = weightPrior(deviations);
    SimpleMatrix right = new SimpleMatrix(count, 1);
    double evidence = logDeterminant(matrix);
    List<Delays> alone = new ArrayList<>();
    for (Normal well : wells) {
      int size = well.matrix.getNumRows();
      SimpleMatrix prior = delayPrior(well, size - count, deviations[2]);
      SimpleMatrix own = well.matrix.extractMatrix(count, size, count, size).plus(prior);
      SimpleMatrix cross = well.matrix.extractMatrix(count, size, 0, count);
      SimpleMatrix pull = well.right.rows(count, size);
      SimpleMatrix covariance = own.invert();
      SimpleMatrix coupling = covariance.mult(cross).negative();
      SimpleMatrix mean = covariance.mult(pull);
      matrix =
          matrix
              .plus(well.matrix.extractMatrix(0, count, 0, count))
              .plus(cross.transpose().mult(coupling));
      right = right.plus(well.right.rows(0, count)).plus(coupling.transpose().mult(pull));
      evidence += pull.dot(mean) + logDeterminant(prior) - logDeterminant(own);
      alone.add(new Delays(values(mean), covariance, coupling));
    }
    SimpleMatrix covariance = matrix.invert();
    SimpleMatrix weights = covariance.mult(right);
    return new Solution(
        values(weights),
        covariance,
        alone.stream()
            .map(
                well ->
                    new Delays(
                        Traces.plus(well.mean, 1, values(well.coupling.mult(weights))),
                        well.covariance,
                        well.coupling))
            .toList(),
        (evidence + right.dot(weights) - logDeterminant(matrix)) / 2);
  }

  private SimpleMatrix weightPrior(double[] deviations) {
    SimpleMatrix prior = new SimpleMatrix(2 * bands, 2 * bands);
    for (int part = 0; part < 2; part++) {
      double scatter = 1 / (deviations[part] * deviations[part]);
      double ofMean = (part == 1 && !freePhase ? HELD : 0.01) / (bands * bands);
      for (int a = 0; a < bands; a++) {
        for (int b = 0; b < bands; b++) {
          double precision = scatter * ((a == b ? 1 : 0) - 1.0 / bands) + ofMean;
          prior.set(part * bands + a, part * bands + b, precision / (amplitude * amplitude));
        }
      }
    }
    return prior;
  }

  private static SimpleMatrix delayPrior(Normal well, int knots, double stretch) {
    double ofMean = well.deviation == 0 ? HELD : 1 / (well.deviation * well.deviation);
    SimpleMatrix prior = SimpleMatrix.filled(knots, knots, ofMean / (knots * knots));
    double step = 1 / (stretch * stretch * well.spacing * well.spacing);
    for (int k = 1; k < knots; k++) {
      prior.set(k, k, prior.get(k, k) + step);
      prior.set(k - 1, k - 1, prior.get(k - 1, k - 1) + step);
      prior.set(k, k - 1, prior.get(k, k - 1) - step);
      prior.set(k - 1, k, prior.get(k - 1, k) - step);
    }
    return prior;
  }

  /** Returns vectors whose sum, with unit normal weights, has a covariance. */
  static List<double[]> modes(SimpleMatrix covariance) {
    SimpleMatrix root = root(covariance);
    return IntStream.range(0, root.getNumCols()).mapToObj(k -> values(root.getColumn(k))).toList();
  }

  private static double logDeterminant(SimpleMatrix matrix) {
    return 2 * Arrays.stream(values(root(matrix).diag())).map(StrictMath::log).sum();
  }

  private static SimpleMatrix root(SimpleMatrix matrix) {
    var cholesky = DecompositionFactory_DDRM.chol(matrix.getNumRows(), true);
    if (!cholesky.decompose(matrix.plus(matrix.transpose()).scale(0.5).getDDRM())) {
      throw new IllegalStateException("the tie's equations are singular");
    }
    return SimpleMatrix.wrap(cholesky.getT(null));
  }

  static double[] values(SimpleMatrix vector) {
    return Arrays.copyOf(vector.getDDRM().getData(), vector.getNumElements());
  }
}
